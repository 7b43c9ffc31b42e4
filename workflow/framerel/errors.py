"""The errors that users see as one line, without a traceback."""


class FramerelError(Exception):
    """A run cannot go on, and the message says why."""


class InputError(FramerelError, ValueError):
    """Bad input. The message names the file, the place in it and the cause."""


class UnexpectedError(FramerelError):
    """Work in another process raised something else. Its traceback is in that process's log."""
