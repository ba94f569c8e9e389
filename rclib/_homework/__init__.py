"""Exercises: problem files, the numbers each student gets, and marking."""


class ProblemError(ValueError):
    """Something wrong in a problem or assignment file, at a `line` if that is known."""

    def __init__(self, reason: str, line: int = 0) -> None:
        super().__init__(reason)
        self.line = line
