"""Checks on plain arguments, with messages that say what was expected and what came."""

import operator
from collections.abc import Iterable, Mapping, Set
from itertools import islice
from numbers import Real
from typing import Any, TypeGuard, TypeVar

from tspread_m2 import limits
from tspread_m2.errors import InputError
from tspread_m2.export.extras import is_sage
from tspread_m2.text import brief

T = TypeVar("T")


def expected(what: str, value: object) -> InputError:
    # SymPy's expressions print as ours do, so the message would seem to contradict itself.
    foreign = type(value).__module__.startswith("sympy.") and getattr(value, "free_symbols", None)
    advice = " (SymPy's: from_sympy converts it)" if foreign and "monomial" in what else ""
    return InputError(f"expected {what}, got {brief(value)}{advice}")


def integer(value: Any, what: str, least: int | None = None) -> int:
    """An integer of Python, Sage, SymPy or NumPy as an ``int``."""
    try:
        number = None if isinstance(value, bool) else operator.index(value)
    except TypeError:
        number = None
    if number is None:
        raise expected(f"an integer for {what}", value)
    if least is not None and number < least:
        raise expected(f"at least {least} for {what}", number)
    return number


def boolean(value: object, what: str) -> bool:
    if value is True or value is False:
        return value
    raise expected(f"True or False for {what}", value)


def engine(value: str) -> str:
    """Who answers in ``verify`` and ``search``."""
    if value not in ("auto", "python", "both"):
        raise expected('"auto", "python" or "both" as the engine', value)
    return value


def timeout(value: object) -> float:
    if isinstance(value, bool) or not (
        isinstance(value, Real) and not value < 0 and value <= 10**8
    ):
        raise expected("a number of seconds as the timeout", value)
    return float(value)


def instance(value: object, kind: type[T], what: str) -> T:
    if not isinstance(value, kind):
        raise expected(what, value)
    return value


def is_collection(value: object) -> TypeGuard[Iterable[Any]]:
    """Whether it has items. Text and Sage's polynomials can be iterated, but are single things."""
    single = isinstance(value, str | bytes) or is_sage(value, "RingElement")
    return isinstance(value, Iterable) and not single


def items(value: object, what: str, *, ordered: bool = True) -> list[Any]:
    """The items of a finite iterable. Text, mappings and, where order counts, sets are refused."""
    wrong = isinstance(value, Mapping) or (ordered and isinstance(value, Set))
    if wrong or not is_collection(value):
        raise expected(what, value)
    found = list(islice(value, limits.MAX_LISTED + 1))
    limits.check_listing(len(found))
    return found


def integers(value: object, what: str, least: int | None = None) -> list[int]:
    return [integer(a, f"each of {what}", least) for a in items(value, f"a list for {what}")]


def exponents(value: object, n: int) -> dict[int, int]:
    """One exponent for each of n variables, by the variable's position."""
    found = integers(value, "the exponents", 0)
    if len(found) != n:
        raise expected(f"{n} exponents, one for each variable", found)
    return dict(enumerate(found, 1))


def pairs(value: object, what: str) -> list[tuple[int, int]]:
    found = [integers(pair, what) for pair in items(value, f"a list of pairs for {what}")]
    for pair in found:
        if len(pair) != 2:
            raise expected(f"pairs of integers for {what}", pair)
    return [(a, b) for a, b in found]
