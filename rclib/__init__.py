"""Reinforced concrete design to EIT 1008-38 and ACI 318-95, in kgf and cm.

The mechanics are in modules by subject, such as `rclib.flexure`. `example` and `calculator` work through
the book's own calculations and return a `Sheet`.
"""

from __future__ import annotations

from importlib import import_module
from types import ModuleType

from ._core.errors import InputError
from ._core.sheet import Sheet
from ._core.work import Work
from ._course import find as _find
from .bars import Bar, bar
from .materials import Materials

__all__ = ["Bar", "InputError", "Materials", "Sheet", "Work", "bar", "calculator", "example"]


def example(id: str, /, **givens: object) -> Sheet:
    """Work through an example of the book, with any givens changed: ``example("5.1", fc="28 MPa")``.

    A bare number is in the given's own unit.
    """
    return _find("example", id).run(givens)


def calculator(name: str, /, **givens: object) -> Sheet:
    """Run a calculator of the book: ``calculator("rectangular-analysis", As=20)``."""
    return _find("calculator", name).run(givens)


def _subjects() -> list[str]:
    from pkgutil import iter_modules

    return [module.name for module in iter_modules(__path__) if not module.name.startswith("_")]


def __getattr__(name: str) -> ModuleType:
    """Load a subject on first use, so that a page or command pays only for what it needs."""
    try:
        return import_module(f"{__name__}.{name}")
    except ModuleNotFoundError as error:
        if error.name != f"{__name__}.{name}":
            raise
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}") from None


def __dir__() -> list[str]:
    return sorted(__all__ + _subjects())
