"""Lists and frames as the core's tables. A library that is not imported yet has made no frame."""

import dataclasses
import sys
from collections.abc import Iterable, Mapping
from typing import Any

from eligo._cells import cell, items_of
from eligo._core import Table


def is_frame_of(library: str, value: object, kind: str = "DataFrame") -> bool:
    return isinstance(value, getattr(sys.modules.get(library), kind, ()))


def table_from(rows: Any, name: str) -> Table:
    """`name` is what messages call the table."""
    table = Table(name, "")
    if is_frame_of("pandas", rows):
        add_pandas(table, rows)
    elif is_frame_of("polars", rows):
        add_polars(table, rows)
    elif is_frame_of("polars", rows, "LazyFrame"):
        add_polars(table, rows.collect())
    else:
        add_rows(table, rows)
    return table


def header_of(label: object) -> str:
    return cell(label)[0]


def fields_of(row: Any) -> Mapping[Any, Any]:
    if isinstance(row, Mapping):
        return row
    if dataclasses.is_dataclass(row):
        return {field.name: getattr(row, field.name) for field in dataclasses.fields(row)}
    if hasattr(row, "_asdict"):
        return dict(row._asdict())
    return {"id": row}


def add_rows(table: Table, rows: Iterable[Any]) -> None:
    entries = [row if type(row) is dict else fields_of(row) for row in items_of(rows)]
    for key in dict.fromkeys(key for entry in entries for key in entry):
        table.add_objects(header_of(key), [entry.get(key) for entry in entries], cell)


def add_pandas(table: Table, frame: Any) -> None:
    index = frame.index
    for level, name in enumerate(index.names):
        # Numbers without a name are what is left of an earlier frame, unless this is a matrix.
        is_numbering = name is None and index.dtype.kind in "iu" and not index.equals(frame.columns)
        if not is_numbering and name not in frame.columns:
            add_series(table, name, index.get_level_values(level).to_series())
    for label, series in frame.items():
        add_series(table, label, series)


def add_series(table: Table, label: object, series: Any) -> None:
    dtype = series.dtype
    is_arrow_text = dtype.name in ("str", "string") and getattr(dtype, "storage", "") == "pyarrow"
    if is_arrow_text and hasattr(series, "__arrow_c_stream__"):
        table.add_arrow(header_of(label), series.__arrow_c_stream__())
    elif dtype.kind == "f" and dtype.itemsize < 8:
        table.add_objects(header_of(label), list(series.array), cell)
    else:
        table.add_objects(header_of(label), series.tolist(), cell)


def add_polars(table: Table, frame: Any) -> None:
    polars = sys.modules["polars"]
    for series in frame.get_columns():
        if series.dtype in (polars.String, polars.Int64):
            table.add_arrow(series.name, series.__arrow_c_stream__())
        elif series.dtype == polars.Float32:
            widened = series.cast(polars.String).cast(polars.Float64)  # 0.1 stays 0.1
            table.add_objects(series.name, widened.to_list(), cell)
        else:
            table.add_objects(series.name, series.to_list(), cell)
