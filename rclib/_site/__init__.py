"""Building and serving the book."""


class BuildError(Exception):
    """The book could not be built. The text says why."""
