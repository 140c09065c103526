"""What a call raises and warns of."""


class Error(Exception):
    """swipt could not answer."""


class InputError(Error, ValueError):
    """A file or a value is wrong. The attributes give the place of the first error, if it has one."""

    def __init__(
        self, message: str, file: str | None = None, line: int | None = None, column: int | None = None
    ) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.column = column


class ProcessError(Error):
    """swipt's process was not found, could not start or ended during a call."""


class SwiptWarning(UserWarning):
    """A file draws a warning, a step could not run, or results contradict each other."""
