"""Runs a command in a thread of its own.

Python handles a signal only between its own steps, so the caller's thread stays out of C++. It
waits, and is the one to warn, to call `progress` and to meet Ctrl-C.
"""

import os
import time
import warnings
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from pathlib import Path
from threading import Thread
from typing import Any

from eligo._core import Call, Command, Outcome
from eligo._errors import InputError, InputWarning
from eligo._keywords import File, settings_of
from eligo._records import Progress
from eligo._results import Plan

BUNDLED_PLUGINS = Path(__file__).parent / "lib/eligo"
SECONDS_BETWEEN_LOOKS = 0.1


def run(command: Command, config: File | None, keywords: Mapping[str, Any]) -> Outcome:
    if not isinstance(config, str | os.PathLike | None):
        raise InputError("a config is the name of a YAML file; give anything else as keywords")
    call = Call(command, f"{command.name}()", config or "", BUNDLED_PLUGINS)
    call.set_keywords(settings_of({**keywords, "progress": None}, has_config=bool(config)))
    future: Future[Outcome] = Future()
    try:
        # Not a daemon, since Python must not be torn down under it.
        Thread(target=work, args=(call, future), name="eligo", daemon=False).start()
        follow(call, future, keywords.get("progress"))
    except BaseException as error:
        call.stop()
        is_done = not future.cancel() and future.exception() is None
        if isinstance(error, KeyboardInterrupt) and command in (Command.solve, Command.explain):
            error.plan = Plan(future.result().plan()) if is_done else None  # type: ignore[attr-defined]
        raise
    if failure := future.exception():
        raise failure.with_traceback(None)
    outcome = future.result()
    if outcome.outputs:
        outcome.write(outcome.outputs)
    return outcome


def work(call: Call, future: Future[Outcome]) -> None:
    try:
        if future.set_running_or_notify_cancel():
            future.set_result(call.run())
    except Exception as error:
        future.set_exception(error)


def follow(
    call: Call, future: Future[Outcome], progress: Callable[[Progress], object] | None
) -> None:
    started = time.monotonic()
    ended = False
    while not ended:
        ended = bool(wait([future], SECONDS_BETWEEN_LOOKS).done)
        for warning in call.take_warnings():
            warnings.warn(warning, InputWarning, stacklevel=4)
        if progress is None or (standing := call.progress()) is None:
            continue
        try:
            progress(
                Progress(
                    solver=standing.solver,
                    goal=standing.goal,
                    value=standing.value,
                    lower_bound=standing.lower_bound,
                    seconds=time.monotonic() - started,
                )
            )
        except StopIteration:
            call.stop()
            progress = None
