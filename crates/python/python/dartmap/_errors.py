"""The package's exceptions and its warning."""


class DartmapError(Exception):
    """The base of the errors that dartmap defines."""

    __module__ = "dartmap"


class InputError(ValueError, DartmapError):
    """The labels, a file or an option cannot be used, or the map lacks what was asked of it."""

    __module__ = "dartmap"


# With MemoryError second, `__new__` would fail, and so Dask could not pass this from a worker.
class TooLargeError(MemoryError, DartmapError):
    """An image, a map or an output is beyond a limit, or does not fit in memory."""

    __module__ = "dartmap"


class DartmapWarning(UserWarning):
    """A file may not mean what it says, or was written without something that the map has."""

    __module__ = "dartmap"
