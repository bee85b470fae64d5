"""Values as text, and errors."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, NoReturn

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Element
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import (
    M2_FAILURES,
    InputError,
    LimitError,
    Macaulay2Error,
    TSpreadError,
)
from tspread_m2.export import plain
from tspread_m2.limits import MAX_LISTED
from tspread_m2.macaulay2.objects import M2Object
from tspread_m2.macaulay2.values import is_monomial_class
from tspread_m2.migrate.runtime import reals
from tspread_m2.migrate.runtime.chance import Timed
from tspread_m2.migrate.runtime.classes import Class
from tspread_m2.migrate.runtime.containers import MutableList, Table
from tspread_m2.migrate.runtime.nets import Net, beside
from tspread_m2.migrate.runtime.rings import Field, spelled_names
from tspread_m2.migrate.runtime.symbols import Option, Symbol
from tspread_m2.migrate.runtime.tallies import AnyTable, m2_pairs
from tspread_m2.migrate.runtime.term_orders import terms_in_order
from tspread_m2.migrate.runtime.values import (
    List,
    Structure,
    Unsupported,
    generators,
    is_function,
    is_real,
    listed,
    unsupported,
)

FAILURES = (
    TSpreadError,
    ArithmeticError,
    AssertionError,
    AttributeError,
    LookupError,
    NameError,
    RecursionError,
    TypeError,
    ValueError,
)
"""What a translated statement raises where M2 would report an error."""


def describe(failure: BaseException) -> str:
    """The cause of a failure, in words."""
    if isinstance(failure, AssertionError):
        return "assertion failed"
    if isinstance(failure, RecursionError):
        return "expected less recursion or nesting, got more than Python's stack holds"
    return str(failure)


def _polynomial(f: Element) -> str:
    p, pieces = f.ring.characteristic, []
    for u, c in terms_in_order(f):
        if p and c > p // 2:
            c -= p
        number = plain.fraction(abs(c))
        factors = [
            f"({number})" if u and "/" in number else number,
            plain.monomial(spelled_names(f.ring), u),
        ]
        pieces.append("-+"[c > 0] + ("*".join(x for x in factors if x != "1") or "1"))
    return "".join(pieces).removeprefix("+") or "0"


def _spelled(value: Any, inner: Callable[[Any], str]) -> str | None:
    """What ``show`` and ``to_string`` write alike."""
    match value:
        case None:
            return "null"
        case bool():
            return str(value).lower()
        case int() | Fraction():
            return plain.fraction(Fraction(value))
        case float() if is_real(value):
            return reals.spelled(value)
        case float():
            return str(value).replace("inf", "infinity").replace("nan", "indeterminate")
        case str():
            return value
        case Element():
            return _polynomial(value)
        case Symbol() | Class() | Net():
            return str(value)
        case Option(key, item):
            return f"{inner(key)} => {inner(item)}"
        case Field(p):
            return f"ZZ/{p}" if p else "QQ"
        case list() | MonomialSet():
            return "{" + ", ".join(map(inner, listed("printing", value))) + "}"
        case tuple((only,)):
            return f"1 : ({inner(only)})"
    return None


def to_string(value: Any) -> str:
    """``toString``, character for character; refused where versions of M2 or names matter."""
    if isinstance(value, List | tuple) and any(x is None for x in listed("toString", value)):
        raise unsupported("toString", value, hint="it holds null")
    if (text := _spelled(value, to_string)) is not None:
        return text
    if isinstance(value, tuple):
        return "(" + ",".join(map(to_string, value)) + ")"
    if isinstance(value, Structure):
        return value.spelled(to_string)
    if isinstance(value, BettiTable) and all(min(key) >= 0 for key in value):
        return "new BettiTally from " + to_string([Option(*pair) for pair in m2_pairs(value)])
    if isinstance(value, Ideal) and (given := generators(value)):
        name = "monomialIdeal" if is_monomial_class(value) else "ideal"
        text = ",".join(map(to_string, given))
        bare = len(given) == 1 and not set(text) & set("+-*/")
        return f"{name} {text}" if bare else f"{name}({text})"
    raise unsupported("toString", value)


def display(value: Any) -> str:
    """Any value, on one line unless it is a Betti table. What is too long to list is abbreviated."""
    if listing_size(value) > MAX_LISTED:
        return repr(value)
    if (text := _spelled(value, _inside)) is not None:
        return text
    match value:
        case tuple():
            return "(" + ", ".join(map(_inside, value)) + ")"
        case Ideal():
            name = "monomialIdeal" if is_monomial_class(value) else "ideal"
            return f"{name}({', '.join(map(display, generators(value)))})"
        case Structure():
            return value.shown(display)
        case Quotient():
            return f"{display(value.ring)}/{display(value.ideal)}"
        case Table(kind="Set"):
            return "set " + display([x for x, _ in value.sorted_pairs()])
        case Table():
            return value.kind + display([Option(*pair) for pair in value.entries.values()])
        case Timed(seconds, item):
            return f"{display(item)}\n-- {seconds} seconds"
        case MutableList():
            return f"MutableList{{...{len(value)}...}}"
        case M2Object():
            return repr(value)
        case BettiTable() | Ring():
            return repr(value)
    return "a function" if is_function(value) else str(value)


def _inside(value: Any) -> str:
    text = display(value)
    return f"\n{text}\n" if isinstance(value, AnyTable | Net) else text


def show(value: Any) -> None:
    """Print a value in M2's spelling. Null prints nothing, as at M2's prompt."""
    if value is not None:
        print(display(value))


def write(*items: Any, error: bool = False) -> None:
    """``<< a << b``. What has several rows is set beside the rest of its line."""
    lines: list[list[Net | str]] = [[]]
    for item in items:
        if isinstance(item, str):
            first, *rest = item.split("\n")
            lines[-1].append(first)
            lines += [[text] for text in rest]
        elif item is not None:
            rows = Net(tuple(display(item).split("\n")), isinstance(item, AnyTable))
            lines[-1].append(item if isinstance(item, Net) else rows)
    text = "\n".join(row for line in lines for row in beside(line).rows)
    print(text, end="", file=sys.stderr if error else sys.stdout)


def catch(failure: Exception) -> None:
    """``try``. It must not hide a failure that only Python has, since M2 would have had a value."""
    is_error = isinstance(
        failure, InputError | Macaulay2Error | AssertionError | ZeroDivisionError | IndexError
    )
    if not is_error or isinstance(failure, (Unsupported, LimitError, *M2_FAILURES)):
        raise failure


def error(*message: Any) -> NoReturn:
    """``error``."""
    raise InputError("".join(map(display, message)))


@contextmanager
def may_fail() -> Iterator[None]:
    """Around a statement that failed in the saved session: print the error and go on, as M2 did."""
    try:
        yield
    except FAILURES as failure:
        print(f"error: {describe(failure)}", file=sys.stderr)
