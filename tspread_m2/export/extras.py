"""Optional dependencies: one error for a missing one, and Sage's objects told without it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from tspread_m2.errors import TSpreadError


class MissingExtra(TSpreadError, ImportError):
    """An optional dependency is not installed."""


def how_to_install(extra: str) -> str:
    if sys.platform == "win32" and extra in ("m2", "sage"):  # their wheels are not built for it
        return "use tspread-m2 inside WSL (wsl --install), which has it"
    return f'run  pip install ".[{extra}]"  in a clone of tspread-m2'


@contextmanager
def needs(extra: str, what: str) -> Iterator[None]:
    """Wrap the imports of an optional dependency."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise MissingExtra(f"this needs {what} ({error}): {how_to_install(extra)}") from error


def is_sage(value: object, kind: str = "Element") -> bool:
    """Whether it is of this class in ``sage.structure.element``. Sage is not imported for that."""
    elements = sys.modules.get("sage.structure.element")
    return elements is not None and isinstance(value, getattr(elements, kind))
