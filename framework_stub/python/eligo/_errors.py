"""One exception for each of the command's exit codes from 2 on."""


class Error(Exception):
    """The base of eligo's exceptions. Several mistakes stand one a line."""


class InputError(Error, ValueError):
    """A keyword, config or table is wrong, or a file cannot be written."""


class Unschedulable(Error):
    """The input is valid, but the shop has no plan, or the solver cannot take it or found none."""


class PluginError(Error):
    """A solver is missing, failed, or returned a wrong schedule."""


class InputWarning(UserWarning):
    """What the command prints as a warning, such as a column that has no effect."""
