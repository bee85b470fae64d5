"""One error for every optional dependency that is missing."""

from collections.abc import Iterator
from contextlib import contextmanager

from tspread_m2.errors import TSpreadError


class MissingExtra(TSpreadError, ImportError):
    """An optional dependency is not installed."""


def how_to_install(extra: str) -> str:
    return f'run  pip install ".[{extra}]"  in a clone of tspread-m2'


@contextmanager
def needs(extra: str, what: str) -> Iterator[None]:
    """Wrap the imports of an optional dependency."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise MissingExtra(f"this needs {what} ({error}): {how_to_install(extra)}") from error
