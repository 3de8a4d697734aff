"""The keywords' types, and their values in the shape that the config's reader takes."""

import os
from collections.abc import Callable, Iterable, Mapping
from datetime import date, time, timedelta
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

from eligo._cells import cell, is_list, items_of
from eligo._core import Kind
from eligo._errors import InputError
from eligo._records import Progress
from eligo._results import Plan
from eligo._tables import is_frame_of, table_from


class Frame(Protocol):
    @property
    def columns(self) -> Any: ...


File: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = File | Iterable[Any] | Frame
Time: TypeAlias = str | float | timedelta | date | time


class ShopKeywords(TypedDict, total=False):
    machines: Table | int | None
    jobs: Table | None
    qualifications: Table | None
    times: Table | None
    setups: Table | None
    downtime: Table | None
    tools: Table | None

    version: Literal[1, 2] | None
    time_unit: str | None
    start: str | date | time | None
    horizon: Time | None
    now: Time | None
    goals: str | Iterable[str] | None
    goal: str | Iterable[str] | None
    unplaced: Literal["allow", "forbid"] | None
    breaks: Literal["avoid", "pause", "unattended"] | None
    calendars: Mapping[str, str | Iterable[str]] | None
    capabilities: Mapping[str, str | Iterable[str]] | None

    unused_columns: str | Iterable[str] | None
    encoding: str | None
    decimal_mark: Literal["point", "comma"] | None
    date_order: Literal["dmy", "mdy"] | None
    outputs: File | Iterable[File] | None
    output: File | Iterable[File] | None

    solver: str | Mapping[str, Any] | None
    params: Mapping[str, Any] | None
    param: Mapping[str, Any] | None
    fallback: str | None
    time_limit: float | timedelta | None
    threads: int | None
    seed: int | None
    plugins: File | Iterable[File] | None
    plugin: File | Iterable[File] | None


class SolveKeywords(ShopKeywords, total=False):
    progress: Callable[[Progress], object] | None
    from_: Table | Plan | None
    plan: Mapping[str, Any] | None
    freeze: str | float | timedelta | None


TABLES = {"machines", "jobs", "qualifications", "times", "setups", "downtime", "tools"}
PLANS = {"plan", "from_"}
# The flags that are repeated for what the config has a list for.
KEY_OF_FLAG = {"goal": "goals", "output": "outputs", "param": "params", "plugin": "plugins"}


def settings_of(keywords: Mapping[str, Any], has_config: bool) -> dict[bytes, object]:
    given = {key: value for key, value in keywords.items() if value is not None}
    for flag, key in KEY_OF_FLAG.items():
        if flag in given and key in given:
            raise InputError(f"'{flag}' and '{key}' are the same keyword; give one")
        if flag in given:
            given[key] = given.pop(flag)
    if "goals" in given or not has_config:
        given.setdefault("version", 2)
    if "from_" in given:
        given["from_"] = given.pop("from_")  # After `plan`, which says how to read it.
    return {os.fsencode(key): setting(value, key) for key, value in given.items()}


def setting(value: Any, key: str) -> object:
    """Text as bytes, a table, or a list or a dict of settings."""
    if isinstance(value, os.PathLike):
        return os.fsencode(value)
    if isinstance(value, Mapping):
        if key in TABLES and "file" not in value:
            raise InputError(f"'{key}' is a dict without 'file'; give a list of dicts, or a frame")
        inner = {"file": key, "time_limit": "time_limit"}
        entries = ((name, item) for name, item in value.items() if item is not None)
        return {setting(name, ""): setting(item, inner.get(name, "")) for name, item in entries}
    if key in PLANS and isinstance(value, Plan):
        return value._to_table(key)
    if key in TABLES | PLANS and (is_list(value) or is_frame_of("polars", value, "LazyFrame")):
        return table_from(value, key)
    if is_list(value):
        return [setting(item, "") for item in items_of(value)]
    if key == "time_limit" and isinstance(value, timedelta):
        value = value.total_seconds()
    text, kind = cell(value)
    if kind is Kind.unusable or "\0" in text:
        raise InputError(f"{value!r} is no value for a keyword")
    return text.encode(errors="surrogateescape")
