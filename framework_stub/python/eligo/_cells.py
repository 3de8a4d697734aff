"""A Python value as the text that a file would have for it. The core alone knows what it means."""

import numbers
import sys
from collections.abc import Iterable, Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from enum import Enum
from typing import Any

from eligo._core import Kind

EMPTY = "", Kind.text


def is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def items_of(values: Iterable[Any]) -> list[Any]:
    """A set's order changes from run to run, and a plan should not."""
    return sorted(values, key=str) if type(values) in (set, frozenset) else list(values)


def cell(value: Any) -> tuple[str, Kind]:
    """Its text is empty if the value is a missing one."""
    if isinstance(value, Enum):
        return cell(value.value)
    if isinstance(value, str):
        return value, Kind.text
    numpy, pandas = sys.modules.get("numpy"), sys.modules.get("pandas")
    if value is None or (pandas and (value is pandas.NA or value is pandas.NaT)):
        return EMPTY
    if isinstance(value, date | time):
        return str(value), Kind.text
    if isinstance(value, timedelta):
        seconds = f"{Decimal(value // timedelta(microseconds=1)).scaleb(-6):f}"
        return seconds.removesuffix(".000000") + " s", Kind.number
    if numpy and isinstance(value, numpy.generic):
        return numpy_cell(value)
    if isinstance(value, bool):
        return str(value).lower(), Kind.text
    if isinstance(value, numbers.Real | Decimal):
        return number_cell(value)
    if isinstance(value, bytes | Mapping):
        return repr(value), Kind.unusable
    return list_cell(value) if is_list(value) else (str(value), Kind.text)


def number_cell(value: Any) -> tuple[str, Kind]:
    number = Decimal(value if isinstance(value, int | Decimal) else repr(float(value)))
    return EMPTY if number.is_nan() else (f"{number:f}".removesuffix(".0"), Kind.number)


def numpy_cell(value: Any) -> tuple[str, Kind]:
    if value.dtype.kind == "f":
        return number_cell(Decimal(str(value)))  # A float32 of 0.1 is not 0.10000000149.
    if value.dtype.name in ("datetime64[ns]", "timedelta64[ns]"):
        return cell(value.astype(value.dtype.name.replace("ns", "us")).item())
    plain = value.item()
    # Months have no length in seconds, and must not pass for a number of minutes.
    return cell(str(value) if value.dtype.kind in "mM" and isinstance(plain, int) else plain)


def list_cell(values: Iterable[Any]) -> tuple[str, Kind]:
    items = items_of(values)
    cells = [EMPTY if is_list(item) else cell(item) for item in items]
    if any(not text or kind is Kind.unusable for text, kind in cells):
        return repr(items), Kind.unusable
    return "|".join(text for text, _ in cells), Kind.text
