"""The operators of the notation, on numbers, polynomials, ideals and sets."""

import math
from fractions import Fraction
from functools import reduce
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import is_given_by_terms, terms_of
from tspread_m2.algebra.elements import Monomial, Polynomial, element_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.algebra.sequences import LazySequence
from tspread_m2.combinatorics.integers import binomial_value, factorial_value
from tspread_m2.errors import InputError
from tspread_m2.notation.values import (
    Bracketed,
    Context,
    Number,
    Sense,
    expected,
    integer,
    is_ideal,
    is_number,
    is_set,
    members,
    number,
    unbracketed,
)

_SYMBOLIC = (
    Sense("with the symbolic power by the associated primes"),
    Sense("with the symbolic power by the minimal primes"),
)
_SQUARE_EXPONENT = (
    Sense("with ^[k] as the squarefree power"),
    Sense("with ^[k] as the Frobenius power"),
)
ROUND_EXPONENT = (
    Sense("with ^(k) as the symbolic power"),
    Sense("with ^(k) as the ordinary power"),
)


def _finite(value: object) -> int | Fraction:
    if isinstance(found := number(value), float):
        raise InputError("expected a finite number, got infinity")
    return found


def _bits(value: int | Fraction) -> int:
    return max(abs(value.numerator), value.denominator).bit_length()


def _check_bits(bits: int) -> None:
    limits.check(bits, limits.MAX_INTEGER_BITS, "bits in a number")


def _scalar(context: Context, value: object) -> Any:
    """A number or a polynomial."""
    return _finite(value) if is_number(unbracketed(value)) else context.element(value)


def _only_ideals(context: Context, values: tuple[object, ...]) -> list[Ideal]:
    for value in values:
        if not is_ideal(value):
            raise expected("an ideal", value)
    return [context.ideal(value) for value in values]


def brackets(context: Context, *items: Any, are_angles: bool = False) -> Any:
    """Round brackets group, list numbers, or generate an ideal. Angle brackets always generate."""
    plain = [unbracketed(item) for item in items]
    if not are_angles and len(items) == 1:
        (item,) = items
        if is_number(item) or isinstance(item, Monomial | Polynomial):
            return Bracketed(item, (item,))
        return context.generated_by(items) if is_set(item) else item
    if not are_angles and all(is_number(x) or type(x) is tuple for x in plain):
        return tuple(plain)
    return context.generated_by(items)


def braces(context: Context, *items: Any) -> Any:
    """A set. In ``B_t{N}`` and the like a set between braces stands for itself, as it does here."""
    if len(items) == 1 and isinstance(items[0], LazySequence):
        return items[0]
    is_of_ideals = any(
        isinstance(x, Ideal) or (isinstance(x, Bracketed) and x.element == x.generators[0])
        for x in items
    )
    if any(map(is_set, items)):
        return frozenset(frozenset(members(x)) for x in items)
    return frozenset(map(context.ideal if is_of_ideals else unbracketed, items))


def add(context: Context, *summands: Any) -> Any:
    if any(isinstance(x, Ideal) for x in summands):
        return context.generated_by(_only_ideals(context, summands))
    if all(isinstance(x, BettiTable) for x in summands):
        return sum(summands[1:], summands[0])
    scalars = [_scalar(context, x) for x in summands]
    if all(map(is_number, scalars)):
        total = sum(scalars)
    else:
        terms = (term for x in scalars for term in terms_of(context.element(x)).items())
        total = element_of(context.ring, terms)
    if all(isinstance(x, Bracketed) for x in summands):
        return Bracketed(total, tuple(f for x in summands for f in x.generators))
    return total


def negate(context: Context, value: Any) -> Any:
    return -math.inf if value == math.inf else -_scalar(context, value)


def _times(context: Context, a: Any, b: Any) -> Any:
    is_extension = isinstance(b, Ring) or (isinstance(b, Quotient) and b.ideal == context.modulo)
    if is_extension:  # as in xS, or IS
        return context.ideal(a)
    if isinstance(a, Ideal) or isinstance(b, Ideal):
        if is_number(unbracketed(a)) or is_number(unbracketed(b)):
            raise InputError("a number beside an ideal is not read as a product")
        return context.times(context.ideal(a), context.ideal(b))
    x, y = _scalar(context, a), _scalar(context, b)
    if is_number(x) and is_number(y):
        _check_bits(_bits(_finite(x)) + _bits(_finite(y)))
    if not (isinstance(a, Bracketed) or isinstance(b, Bracketed)):
        return x * y
    left, right = (v.generators if isinstance(v, Bracketed) else (v,) for v in (a, b))
    limits.check(len(left) * len(right), limits.MAX_TERMS, "products of generators")
    return Bracketed(x * y, tuple(f * g for f in left for g in right))


def multiply(context: Context, *factors: Any) -> Any:
    return reduce(lambda a, b: _times(context, a, b), factors)


def divide(context: Context, a: Any, b: Any) -> Any:
    if isinstance(a, Ring | Quotient):
        if not is_ideal(b) and b != 0:
            raise expected("an ideal after the ring", b)
        I = context.ideal(b)  # over the ring it stays the very ideal, which keeps its Betti table
        return Quotient(I if isinstance(a, Ring) else a.ideal + I)
    if isinstance(a, Ideal) or isinstance(b, Ideal):
        raise InputError("a quotient of two ideals is not read; the colon ideal is written I : J")
    x, y = _scalar(context, a), _scalar(context, b)
    if y == 0:
        raise InputError("it divides by zero")
    if is_number(x) and is_number(y):
        return number(Fraction(x) / Fraction(y))
    return context.element(x) / y


def _ideal_power(context: Context, I: Ideal, k: int) -> Ideal:
    if is_given_by_terms(I) or k < 0:
        return context.ideal(context.ask("Ideal.__pow__", I, k))
    limits.check_degree(k)
    return reduce(context.times, [I] * k, context.ideal(1))


def power(context: Context, base: Any, exponent: Any) -> Any:
    k = integer(exponent)
    if isinstance(base, Ideal):
        return _ideal_power(context, base, k)
    if isinstance(base, Bracketed):
        if len(base.generators) > 1 and not is_number(base.element):
            return _ideal_power(context, context.ideal(base), k)
        found = power(context, base.element, k)
        return Bracketed(found, (found,))
    x = _scalar(context, base)
    if not is_number(x):
        return x**k
    if x == 0 and k <= 0:
        raise InputError("a power of zero with this exponent has no agreed value")
    _check_bits((_bits(_finite(x)) - 1) * abs(k))
    return number(Fraction(x) ** k)


def symbolic_power(context: Context, base: Any, exponent: Any) -> Ideal:
    (I,), k = _only_ideals(context, (base,)), integer(exponent)
    name = ("Ideal.symbolic_power", "symbolicPower UseMinimalPrimes")[context.choose(*_SYMBOLIC)]
    return context.ideal(context.ask(name, I, k))


def round_power(context: Context, base: Any, exponent: Any) -> Any:
    """``I^(2)`` in typed text is the symbolic power, though Macaulay2 would take the ordinary one."""
    if isinstance(base, Ideal) and not context.choose(*ROUND_EXPONENT):
        return symbolic_power(context, base, exponent)
    return power(context, base, exponent)


def square_power(context: Context, base: Any, exponent: Any) -> Any:
    """``I^[k]`` is the squarefree power, or else the ideal of the k-th powers of the generators."""
    (I,), k = _only_ideals(context, (base,)), integer(exponent)
    if not context.choose(*_SQUARE_EXPONENT):
        return context.ask("Ideal.squarefree_power", I, k)
    context.require_polynomial_ring()
    return context.generated_by([u**k for u in members(I.minimal_generators)])


def integral_closure(context: Context, base: Any) -> Any:
    return context.ask("Ideal.integral_closure", *_only_ideals(context, (base,)))


def dual(context: Context, base: Any) -> Any:
    return context.ask("Ideal.alexander_dual", *_only_ideals(context, (base,)))


def radical(context: Context, *items: Any) -> Any:
    value = brackets(context, *items)
    if is_number(unbracketed(value)) and unbracketed(value) not in (0, 1):
        raise InputError("the root of a number is not read")
    return context.ask("Ideal.radical", context.ideal(value))


def intersect(context: Context, *operands: Any) -> Any:
    if all(map(is_set, operands)):
        small, *others = sorted(operands, key=size)
        return frozenset(x for x in members(small) if all(x in other for other in others))
    first, *rest = _only_ideals(context, operands)
    return reduce(lambda I, J: context.ask("Ideal.intersection", I, J), rest, first)


def union(_: Context, a: Any, b: Any) -> frozenset[Any]:
    return frozenset([*members(a), *members(b)])


def difference(_: Context, a: Any, b: Any) -> frozenset[Any]:
    return frozenset(members(a)).difference(members(b))


def colon(context: Context, a: Any, b: Any) -> Any:
    if is_number(unbracketed(a)) and is_number(unbracketed(b)):
        raise InputError("a ratio of two numbers is not read")
    return context.ask("Ideal.colon", context.ideal(a), context.ideal(b))


def saturate(context: Context, a: Any, b: Any) -> Any:
    return context.ask("Ideal.saturation", context.ideal(a), context.ideal(b))


def size(value: Any) -> int:
    return value.cardinality if isinstance(value, LazySequence) else len(members(value))


def absolute(_: Context, value: Any) -> Number:
    """``|x|`` for a number or a set."""
    if not is_number(unbracketed(value)):
        return size(value)
    return max(found := _finite(value), -found)


def binomial(_: Context, top: Any, bottom: Any) -> int:
    n, k = integer(top), integer(bottom)
    if n < 0:
        raise InputError("a binomial coefficient with a negative top has two meanings")
    return binomial_value(n, k)


def factorial(_: Context, value: Any) -> int:
    return factorial_value(integer(value))


def floor(_: Context, value: Any) -> int:
    return math.floor(_finite(value))


def ceiling(_: Context, value: Any) -> int:
    return math.ceil(_finite(value))
