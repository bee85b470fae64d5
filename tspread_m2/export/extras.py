"""Optional dependencies: one error for a missing one, and Sage's objects told without it."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from tspread_m2.errors import TSpreadError


class MissingExtra(TSpreadError, ImportError):
    """An optional dependency is not installed."""


def how_to_install(extra: str) -> str:
    if sys.platform == "win32" and extra in ("m2", "sage", "graphs"):  # no wheels for it
        return "use tspread-m2 inside WSL (wsl --install), which has it"
    return f'run  pip install ".[{extra}]"  in a clone of tspread-m2'


def wheel_program(*names: str) -> str | None:
    """The first of these programs that a wheel of passagemath has brought. None is put on PATH."""
    spec = find_spec("sage_wheels")
    for folder in (spec and spec.submodule_search_locations) or ():
        for name in names:
            if found := shutil.which(Path(folder, "bin", name)):
                return os.fspath(found)
    return None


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
