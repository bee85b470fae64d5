"""Macaulay2's operators on numbers, polynomials, lists and ideals."""

import math
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from operator import add, and_, mul, or_, sub, truediv
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.contents import (
    terms_of,
)
from tspread_m2.algebra.elements import (
    Element,
    Monomial,
    as_element,
    same_ring,
)
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.combinatorics.integers import binomial_value, factorial_value
from tspread_m2.errors import InputError
from tspread_m2.macaulay2.values import is_monomial_class
from tspread_m2.migrate.runtime import ideals, nets, other_rings, reals
from tspread_m2.migrate.runtime.containers import combine_sets, is_set
from tspread_m2.migrate.runtime.images import Image, OverIntegers, lifted, normal_form
from tspread_m2.migrate.runtime.lists import apply, join
from tspread_m2.migrate.runtime.nets import Net, beside
from tspread_m2.migrate.runtime.operations import operated
from tspread_m2.migrate.runtime.printing import to_string
from tspread_m2.migrate.runtime.structures import Matrix
from tspread_m2.migrate.runtime.tallies import AnyTable
from tspread_m2.migrate.runtime.values import (
    Container,
    List,
    Visible,
    generators,
    is_integer,
    is_number,
    is_real,
    is_scalar,
    listed,
    unsupported,
)


def _itemwise(operation: Callable[[Any, Any], Any], a: Any, b: Any) -> list[Any]:
    if len(a) != len(b):
        raise InputError(f"expected lists of one length, got {len(a)} and {len(b)} items")
    return list(map(operation, listed("+", a), listed("+", b)))


def _with_ideal(a: object, b: object) -> bool:
    kinds = [isinstance(x, Ideal) for x in (a, b) if isinstance(x, Ideal | Element)]
    return len(kinds) == 2 and any(kinds)


def _rest(sign: str, a: Any, b: Any) -> Any:
    is_container = isinstance(a, Container) or isinstance(b, Container)
    return (combine_sets if is_container else operated)(sign, a, b)


def _on_scalars(sign: str, operation: Callable[[Any, Any], Any], a: Any, b: Any) -> Any:
    if not (is_real(a) or is_real(b)):
        return operation(a, b)
    is_infinite = any(type(x) is float and math.isinf(x) for x in (a, b))
    is_rounded = not is_infinite or (0 in (a, b) and sign == "*")
    return reals.exactly(sign, operation, a, b) if is_rounded else operation(a, b)


def plus(a: Any, b: Any) -> Any:
    """``a + b``: lists add as vectors."""
    if is_scalar(a) and is_scalar(b):
        return _on_scalars("+", add, a, b)
    if isinstance(a, List) and isinstance(b, List):
        return _itemwise(plus, a, b)
    if isinstance(a, Ideal) and _with_ideal(a, b):
        return ideals.add(a, b)
    return _rest("+", a, b)


def minus(a: Any, b: Any) -> Any:
    """``a - b``: lists subtract as vectors."""
    if is_scalar(a) and is_scalar(b):
        return _on_scalars("-", sub, a, b)
    if isinstance(a, List) and isinstance(b, List):
        return _itemwise(minus, a, b)
    return _rest("-", a, b)


def negative(a: Any) -> Any:
    """``-a``."""
    if not (is_scalar(a) or isinstance(a, List | Image | Matrix | AnyTable)):
        raise unsupported("-", a)
    return times(-1, a)


def times(a: Any, b: Any) -> Any:
    """``a * b``: a scalar times a list multiplies each item."""
    if is_scalar(a) and is_scalar(b):
        return _on_scalars("*", mul, a, b)
    if is_scalar(a) and isinstance(b, List):
        return [times(a, x) for x in listed("*", b)]
    if isinstance(a, List) and is_scalar(b):
        return [times(x, b) for x in listed("*", a)]
    if _with_ideal(a, b):
        return ideals.multiply(a, b)
    return _rest("*", a, b)


def divide(a: Any, b: Any) -> Any:
    """``a / b``: exact division, a function mapped over a list, or a quotient by an ideal."""
    if isinstance(a, Visible | Ideal) and callable(b):
        return apply(generators(a) if isinstance(a, Ideal) else a, b)
    if type(b) in (int, Fraction):
        if b == 0:
            raise InputError("division by zero")
        if type(a) in (int, Fraction):
            return Fraction(a, b)
        if isinstance(a, Element):
            return a / b
    if isinstance(a, List) and is_number(b):
        return [divide(x, b) for x in listed("/", a)]
    if is_real(a) or is_real(b):
        return reals.exactly("/", truediv, a, b)
    return operated("/", a, b)


def _divided(operation: str, a: Any, b: Any) -> Any:
    if is_integer(a) and is_integer(b):
        rest = a % abs(b) if b else a
        return rest if operation == "%" else (a - rest) // b if b else 0
    if is_scalar(a) and is_scalar(b) and (isinstance(a, Element) or isinstance(b, Element)):
        S = (a if isinstance(a, Element) else b).ring
        if len(terms_of(divisor := as_element(S, b))) == 1:
            left = normal_form(a, S.ideal(divisor))
            return left if operation == "%" else (a - left) / divisor
    if (
        isinstance(a, Image)
        and isinstance(a.ring, OverIntegers)
        and isinstance(lifted(b), Monomial)
    ):
        return other_rings.on_generators(quotient if operation == "//" else remainder)(a, b)
    return operated(operation, a, b)


def quotient(a: Any, b: Any) -> Any:
    """``a // b``, rounded so that the remainder is never negative."""
    return _divided("//", a, b)


def remainder(a: Any, b: Any) -> Any:
    """``a % b``: never negative for integers; the normal form modulo a monomial ideal."""
    return normal_form(a, b) if isinstance(b, Ideal) and is_scalar(a) else _divided("%", a, b)


def power(a: Any, e: Any) -> Any:
    """``a ^ e``: exact for negative e. A power of an ideal keeps its redundant generators."""
    if is_integer(e) and type(a) in (int, Fraction):
        if a == 0 and e < 0:
            raise InputError("division by zero")
        size = max(abs(a.numerator), a.denominator).bit_length() - 1
        limits.check(size * abs(e), limits.MAX_INTEGER_BITS, "bits in a power")
        return a**e if e >= 0 else _inverse(a**-e)
    if is_integer(e) and e >= 0 and isinstance(a, Element):
        return a**e
    if is_integer(e) and e >= 0 and isinstance(a, Ideal):
        return ideals.raised(a, e)
    if isinstance(e, Fraction) and e.denominator == 1:
        return power(a, e.numerator)
    return reals.raised(a, e) if is_number(a) and is_number(e) else operated("^", a, e)


def _inverse(a: int | Fraction) -> int | Fraction:
    """M2 keeps the inverses of the units 1 and -1 in ZZ."""
    return a if abs(a) == 1 else Fraction(1, a)


def concatenate(a: Any, b: Any) -> Any:
    """``a | b``: joins lists, sequences or strings; the bitwise or of integers."""
    if any(isinstance(a, kind) and isinstance(b, kind) for kind in (List, tuple)):
        return join(a, b)
    if is_integer(a) and is_integer(b):
        return a | b
    if all(isinstance(x, str) or is_integer(x) for x in (a, b)):
        return to_string(a) + to_string(b)
    if isinstance(a, str | Net) and isinstance(b, str | Net):
        return beside([a, b])
    return operated("|", a, b)


def stacked(a: Any, b: Any) -> Any:
    """``a || b``, for strings, nets and matrices."""
    return nets.stacked(a, b) if isinstance(a, str | Net) else operated("||", a, b)


def direct_sum(a: Any, b: Any) -> Any:
    """``a ++ b``, for Betti tables."""
    return operated("++", a, b)


def tensor(a: Any, b: Any) -> Any:
    """``a ** b``: the pairs from two lists, or the product of Betti tables."""
    return operated("**", a, b)


def colon(a: Any, b: Any) -> Any:
    """``a : b``: a quotient of monomial ideals, or a sequence of a copies of b."""
    if not is_integer(a):
        return other_rings.ideal_quotient(a, b)
    limits.check_listing(a)
    return (b,) * max(a, 0)


def _terms(operation: str, values: Any) -> list[Any]:
    return [x for x, _ in values.sorted_pairs()] if is_set(values) else listed(operation, values)


def total(values: Any) -> Any:
    """``sum``."""
    found = _terms("sum", values)
    return reduce(plus, found) if found else 0


def product(values: Any) -> Any:
    """``product``."""
    found = _terms("product", values)
    if all(map(is_integer, found)) and all(found):
        bits = sum(a.bit_length() - 1 for a in found)
        limits.check(bits, limits.MAX_INTEGER_BITS, "bits in a product")
    return reduce(times, found) if found else 1


def binomial(n: Any, k: Any) -> int:
    """``binomial``: zero for negative k, and the polynomial in n for negative n."""
    if not (is_integer(n) and is_integer(k)):
        raise unsupported("binomial", n, k)
    return binomial_value(n, k)


def factorial(n: Any) -> int:
    """``n!``."""
    if not is_integer(n):
        raise unsupported("!", n)
    return factorial_value(n)


def _lattice(name: str, given: tuple[Any, ...], numbers: Any, powers: Any) -> Any:
    parts = listed(name, given[0]) if len(given) == 1 and not is_number(given[0]) else given
    if all(map(is_integer, parts)):
        return parts[0] if len(parts) == 1 else numbers(*parts)  # one number keeps its sign
    S = next((u.ring for u in parts if isinstance(u, Monomial)), None)
    parts = [S.monomial() if S and is_integer(u) and u == 1 else u for u in parts]
    if not all(isinstance(u, Monomial) for u in parts):
        raise unsupported(name, *parts)
    for u in parts:
        same_ring(parts[0].ring, u.ring)
    return parts[0].ring.monomial(reduce(powers, (Counter(u.indices) for u in parts)).elements())


@other_rings.on_ideals
def gcd(*given: Any) -> Any:
    """``gcd``, of integers or of monomials."""
    return _lattice("gcd", given, math.gcd, and_)


@other_rings.on_ideals
def lcm(*given: Any) -> Any:
    """``lcm``, of integers, of monomials or of the generators of a MonomialIdeal."""
    if len(given) == 1 and is_monomial_class(I := given[0]):
        given = ([I.ring.monomial(), *I.minimal_generators],)
    return _lattice("lcm", given, math.lcm, or_)
