"""A plan's columns as a frame. Numbers and Arrow's text are lent, and not copied."""

from datetime import timedelta, timezone
from typing import Any

from eligo._core import Column, Type


def pandas_frame(columns: list[Column]) -> Any:
    import pandas

    return pandas.DataFrame({one.header: pandas_series(one) for one in columns}, copy=False)


def pandas_series(column: Column) -> Any:
    import pandas

    if column.type is Type.real:
        return pandas.Series(column.words().view("float64"), copy=False)
    if column.type is Type.integer:
        return pandas.Series(column.to_list(), dtype="Int64")
    if column.type is Type.clock:
        times = pandas.Series(column.words().view("datetime64[us]"), copy=False)
        if column.utc_offset is None:
            return times
        return times.dt.tz_localize("UTC").dt.tz_convert(timezone(timedelta(0, column.utc_offset)))
    usual_for_text = pandas.Series(["text"]).dtype
    if getattr(usual_for_text, "storage", None) == "pyarrow":
        import pyarrow

        return pandas.Series(usual_for_text.__from_arrow__(pyarrow.array(column)), copy=False)
    return pandas.Series(column.to_list(), dtype=usual_for_text)


def polars_frame(columns: list[Column]) -> Any:
    import polars

    return polars.DataFrame({one.header: polars.Series(one) for one in columns})
