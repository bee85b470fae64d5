"""The values that terms have, and the context in which they get them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple, TypeGuard

from tspread_m2 import binding, catalogue, limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import generators_of, is_given_by_terms
from tspread_m2.algebra.elements import Element, as_element
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.algebra.sequences import LazySequence
from tspread_m2.errors import InputError
from tspread_m2.notation.lists import Generator

Number = int | Fraction | float
"""The only floats are the infinities."""

# On ideals that contain Q, these have the same meaning in S and in S/Q.
_SAME_IN_A_QUOTIENT = frozenset(
    "Ideal.__pow__ Ideal.colon Ideal.intersection Ideal.saturation Ideal.radical "
    "Ideal.minimal_primes Ideal.associated_primes Quotient.dimension Quotient.depth "
    "Quotient.multiplicity Quotient.is_cohen_macaulay Quotient.is_gorenstein".split()
)


@dataclass(frozen=True)
class Bracketed:
    """``(f)`` is an element or the ideal that it generates, and so is ``(f) + (g)``.

    It holds both readings until an operation needs one of them.
    """

    element: Number | Generator
    generators: tuple[Number | Generator, ...]


class Sense(NamedTuple):
    """One of the meanings that papers give a notation.

    A claim that is true only in an ``unusual`` sense is not said to hold, but does not fail either.
    """

    text: str
    unusual: bool = False


Question = tuple[Sense, ...]

_KINDS: tuple[tuple[Any, str], ...] = (
    (bool, "a truth value"),
    (Number, "a number"),
    (Element | Bracketed, "a polynomial"),
    (Ideal, "an ideal"),
    (Ring, "a ring"),
    (Quotient, "a quotient ring"),
    (BettiTable, "a Betti table"),
    (tuple, "a tuple"),
    (frozenset | list | LazySequence, "a set"),
)


def kind_of(value: object) -> str:
    return next((name for kind, name in _KINDS if isinstance(value, kind)), "another kind of value")


def expected(what: str, value: object) -> InputError:
    return InputError(f"expected {what}, got {kind_of(value)}")


def is_number(value: object) -> TypeGuard[Number]:
    return isinstance(value, Number) and not isinstance(value, bool)


def is_set(value: object) -> bool:
    return isinstance(value, frozenset | list | LazySequence)


def is_ideal(value: object) -> bool:
    return isinstance(value, Ideal | Bracketed)


def unbracketed(value: Any) -> Any:
    return value.element if isinstance(value, Bracketed) else value


def number(value: object) -> Number:
    if not is_number(found := unbracketed(value)):
        raise expected("a number", found)
    return found.numerator if isinstance(found, Fraction) and found.denominator == 1 else found


def integer(value: object) -> int:
    if not isinstance(found := number(value), int):
        raise InputError(f"expected an integer, got {found}")
    return found


def members(value: object) -> list[Any]:
    """The members of a set, listed."""
    if isinstance(value, LazySequence):
        limits.check_listing(value.cardinality)
    elif not isinstance(value, frozenset | list):
        raise expected("a set", value)
    return list(value)


def answer(name: str, *arguments: Any) -> Any:
    """Python's answer for an entry of the catalogue. A method gets its receiver first."""
    if "." in name:  # unlike its function, a method may take an ideal that is not monomial
        return getattr(arguments[0], name.partition(".")[2])(*arguments[1:])
    entry, given = binding.as_in_m2(catalogue.BY_NAME[name], name, arguments)
    if entry.on and any(isinstance(x, Quotient) for x in given):
        if not (isinstance(arguments[0], Quotient) and hasattr(Quotient, entry.python)):
            raise InputError(f"expected an ideal for {name}, got a quotient ring")
        return getattr(arguments[0], entry.python)(*arguments[1:])
    return binding.function_of(entry)(*given)


@dataclass
class Context:
    """The ring to evaluate in, and the senses to take. By default each is the library's meaning."""

    ring: Ring
    positions: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """For the word of each variable, its position in the ring."""
    modulo: Ideal | None = None
    """In S/Q this is Q, and an ideal of S/Q is held as the ideal of S that contains Q."""
    chosen: Mapping[Question, int] = field(default_factory=dict)
    asked: dict[Question, None] = field(default_factory=dict)
    """The notations with several senses that the evaluation has met."""
    answerer: Callable[..., Any] = answer
    given: Ideal | None = None
    """In a search, the ideal of the case at hand."""

    def choose(self, *senses: Sense) -> int:
        """The position of the sense to take."""
        self.asked[senses] = None
        return self.chosen.get(senses, 0)

    def ask(self, name: str, *arguments: Any) -> Any:
        """Evaluate an entry of the catalogue."""
        self.require_polynomial_ring(name in _SAME_IN_A_QUOTIENT)
        return self.answerer(name, *arguments)

    def require_polynomial_ring(self, is_exempt: bool = False) -> None:
        if self.modulo is not None and not is_exempt:
            raise InputError("it is not computed in a quotient ring")

    def element(self, value: object) -> Generator:
        found = unbracketed(value)
        if isinstance(found, float) or not (is_number(found) or isinstance(found, Element)):
            raise expected("a polynomial", found)
        return as_element(self.ring, found)

    def monomials(self, values: Sequence[object]) -> Any:
        """The monomials among some arguments, which may be sets or ideals. One lazy set stays lazy."""
        sets = [x.minimal_generators if isinstance(x, Ideal) else x for x in values]
        if len(sets) == 1 and isinstance(sets[0], MonomialSet):
            return sets[0]
        return [self.element(u) for x in sets for u in (members(x) if is_set(x) else [x])]

    def generated_by(self, values: Sequence[object]) -> Ideal:
        """The ideal of some elements, sets and ideals."""
        elements: list[Generator] = []
        ideals: list[Ideal] = []
        for value in values:
            if isinstance(value, Ideal):
                ideals.append(value)
            elif isinstance(value, MonomialSet):
                ideals.append(self.ring.ideal(value))
            else:
                elements += map(self._generator, members(value) if is_set(value) else [value])
        ideals += [self.ring.ideal(elements)] if elements or not ideals else []
        ideals += [] if self.modulo is None else [self.modulo]
        return sum(ideals[1:], ideals[0])

    def _generator(self, value: object) -> Generator:
        found = unbracketed(value)
        if is_number(found) and found not in (0, 1):
            raise InputError(f"a number on its own, {found}, is ambiguous as a generator")
        return self.element(found)

    def ideal(self, value: object) -> Ideal:
        """An ideal, or what stands for one: ``(f)``, an element, 0, or the whole ring."""
        if isinstance(value, Ring) or (isinstance(value, Quotient) and value.ideal == self.modulo):
            return self.generated_by([1])
        if isinstance(value, Bracketed):
            return self.generated_by(value.generators)
        if not (isinstance(value, Ideal | Element) or is_number(value)):
            raise expected("an ideal", value)
        return self.generated_by([value])

    def module(self, value: object) -> Ideal | Quotient:
        """An ideal or a quotient; the ring is its quotient by 0."""
        if isinstance(value, Ring):
            return Quotient(self.ideal(0))
        if not isinstance(value, Ideal | Bracketed | Quotient):
            raise expected("an ideal or a quotient ring", value)
        return value if isinstance(value, Quotient) else self.ideal(value)

    def quotient(self, value: object) -> Quotient:
        """S/I, whether that or I is given."""
        found = self.module(value)
        return found if isinstance(found, Quotient) else Quotient(found)

    def times(self, I: Ideal, J: Ideal) -> Ideal:
        """The product of two ideals. The library multiplies only monomial ones."""
        if is_given_by_terms(I) and is_given_by_terms(J):
            return self.ideal(I * J)
        left, right = generators_of(I), generators_of(J)
        limits.check(len(left) * len(right), limits.MAX_TERMS, "products of generators")
        return self.generated_by(list(dict.fromkeys(f * g for f in left for g in right)))
