"""The Macaulay2 values that the library has no class for, and how to tell values apart."""

import operator
from collections.abc import Callable, Hashable
from fractions import Fraction
from math import isfinite
from types import FunctionType
from typing import Any, ClassVar, TypeGuard

from tspread_m2 import limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import (
    is_given_by_terms,
    members_of,
)
from tspread_m2.algebra.elements import Element, Monomial, Polynomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, LimitError
from tspread_m2.macaulay2.objects import M2Object
from tspread_m2.macaulay2.values import is_monomial_class, listed_generators
from tspread_m2.text import brief

List = list | MonomialSet  # type: ignore[type-arg]
Visible = list | MonomialSet | tuple  # type: ignore[type-arg]


IN_A_FUNCTION = "It arose in a function of the program."
"""The note on a failure that must not be tried again in M2: the function may have had effects."""


class Unsupported(InputError):
    """Macaulay2 may have an answer, but Python could not be sure to give the same one."""


Text = Callable[[Any], str]


class Structure:
    """A value of M2's mathematics that the library has no class for. ``text`` spells its parts."""

    kind: ClassVar[str]
    """Its class in M2."""

    def shown(self, text: Text) -> str:
        raise NotImplementedError

    def in_words(self) -> str:
        """For a message."""
        return f"a {self.kind}"

    def spelled(self, text: Text) -> str:
        """``toString``."""
        raise unsupported("toString", self)

    def identity(self) -> Hashable:
        raise unsupported("strict equality", self)

    def equals(self, other: Any) -> bool:
        raise unsupported("==", self, other)

    def item(self, key: Any) -> Any:
        raise unsupported("_", self, key)

    def applied(self, argument: Any) -> Any:
        raise unsupported("juxtaposition", self, argument, hint="write * for a product")

    def generators(self) -> list[Any]:
        raise unsupported("_*", self)

    def as_ideal(self) -> Ideal:
        raise unsupported("ideal", self)


class Container:
    """A set, a tally, a hash table or a mutable list. ``kind`` is its class in M2."""

    kind: str
    has_moved = False

    def require_here(self) -> None:
        if self.has_moved:
            raise Unsupported(f"this {self.kind} has moved to Macaulay2")


class Dispatching:
    """A function that takes several arguments, or one sequence of them."""

    def __call__(self, /, *given: Any, **keywords: Any) -> Any:
        raise NotImplementedError


def is_function(value: object) -> bool:
    return isinstance(value, FunctionType | Dispatching)


_KINDS: tuple[tuple[Any, str], ...] = (
    (bool, "a Boolean"),
    (int, "an integer"),
    (Fraction, "a rational number"),
    (float, "a real number or infinity"),
    (str, "a string"),
    (type(None), "null"),
    (List, "a list"),
    (tuple, "a sequence"),
    (Monomial, "a monomial"),
    (Polynomial, "a polynomial"),
    (Ideal, "an ideal"),
    (Quotient, "a quotient ring"),
    (BettiTable, "a Betti table"),
    (FunctionType | Dispatching, "a function"),
)


def _in_words(x: object) -> str:
    if isinstance(x, Structure):
        return x.in_words()
    return f"a {x.kind if isinstance(x, Container) else type(x).__name__.lower()}"


def unsupported(operation: str, *values: object, hint: str = "") -> Unsupported:
    kinds = (
        next((name for kind, name in _KINDS if isinstance(x, kind)), None) or _in_words(x)
        for x in values[:4]
    )
    message = f"{operation} is not supported for {' and '.join(kinds) or 'no arguments'}"
    return Unsupported(f"{message}: {hint}" if hint else message)


def is_integer(value: object) -> TypeGuard[int]:
    return type(value) is int


def is_number(value: object) -> bool:
    """Infinity is one. Python's Booleans are integers, but M2's are not."""
    return type(value) in (int, Fraction, float)


def is_real(value: object) -> TypeGuard[float]:
    return type(value) is float and isfinite(value)


def is_scalar(value: object) -> bool:
    return is_number(value) or isinstance(value, Element)


def holds_object(value: object) -> bool:
    """Whether it is an object of Macaulay2, or a list with one in it."""
    if isinstance(value, list | tuple):
        return any(map(holds_object, value))
    return isinstance(value, M2Object) or (isinstance(value, Container) and value.has_moved)


def listed(operation: str, value: object) -> list[Any]:
    """The items of a list or a sequence."""
    if isinstance(value, MonomialSet):
        return members_of(value)
    if not isinstance(value, list | tuple):
        raise unsupported(operation, value)
    return list(value)


def like(model: object, items: list[Any]) -> Any:
    """A sequence if the model is one, and otherwise a list."""
    limits.check_listing(len(items))
    return tuple(items) if isinstance(model, tuple) else items


def identity(value: Any) -> Hashable:
    """Equal for the values that ``===`` calls equal: 2 is not 4/2, and rings count as objects."""
    if is_integer(value):
        return value
    if isinstance(value, Element):
        return id(value.ring), value
    if isinstance(value, Visible):
        return isinstance(value, tuple), tuple(map(identity, listed("===", value)))
    if isinstance(value, Ideal):
        return Ideal, id(value.ring), is_monomial_class(value), tuple(generators(value))
    if isinstance(value, Ring):
        return Ring, id(value)
    if isinstance(value, float):
        return float, value.hex()  # 0.0 is not -0.0
    if value is None or isinstance(value, int | Fraction | str | BettiTable):
        return type(value).__name__, value
    if isinstance(value, M2Object) and value.type == "Symbol":
        return "Symbol", value.text
    if is_function(value):
        return id(value)
    if hasattr(type(value), "identity"):
        return value.identity()  # type: ignore[no-any-return]
    raise unsupported("strict equality", value)


def identical_to(x: Any) -> Callable[[Any], bool]:
    """The test ``y === x``, for many y. Unlike ``identity``, it stops at the first difference."""
    kind, key = type(x), identity(x)
    if kind in (list, tuple):
        size, tests = len(x), list(map(identical_to, x))
        return lambda y: (
            len(y) == size and all(map(operator.call, tests, y))
            if type(y) is kind
            else identity(y) == key
        )
    if kind is Monomial:
        indices, S = x.indices, x.ring
        return lambda y: (
            y.indices == indices and y.ring is S if type(y) is kind else identity(y) == key
        )
    return lambda y: identity(y) == key


def generators(I: Any) -> list[Any]:
    """``I_*``."""
    if isinstance(I, Structure):
        return I.generators()
    if isinstance(I, Ring):
        return list(I.variables)
    if not isinstance(I, Ideal):
        raise unsupported("_*", I)
    return listed_generators(I)


def monomial(operation: str, I: object) -> Ideal:
    """I, if it is an ideal generated by terms."""
    if not isinstance(I, Ideal):
        raise unsupported(operation, I)
    if not is_given_by_terms(I):
        raise Unsupported(f"{operation} is supported only for ideals generated by monomials")
    return I


def boolean(value: object) -> bool:
    """A condition: M2 takes nothing but true and false for one."""
    if not isinstance(value, bool):
        raise unsupported("a condition", value, hint="expected true or false")
    return value


def earlier(value: Any, *later: Any) -> Any:
    """``oo`` or ``ooo``, which would have passed over a value that is null."""
    if value is None or any(x is None for x in later):
        raise Unsupported("cannot tell which statement oo is: give the value a name")
    return value


def call(function: Any, argument: Any, options: Any = None) -> Any:
    """``f x``, where a sequence stands for several arguments.

    ``options`` go to the function's keyword-only parameter; if it has none, it takes them first.
    """
    if isinstance(function, Structure):
        return function.applied(argument)
    if not (is_function(function) or isinstance(function, M2Object)):
        raise unsupported("juxtaposition", function, argument, hint="write * for a product")
    count, keywords = 1, {}
    if isinstance(function, FunctionType):
        count, names = function.__code__.co_argcount, function.__code__.co_varnames
        bound = function.__kwdefaults__ or {}
        keywords = {
            x: options
            for x in names[count:][: function.__code__.co_kwonlyargcount]
            if x not in bound
        }
    if options is not None and not keywords:
        return call(call(function, options), argument)
    if count != 1 and (not isinstance(argument, tuple) or len(argument) != count):
        raise InputError(f"expected {count} arguments, got {brief(argument)}")
    try:
        return function(*((argument,) if count == 1 else argument), **keywords)
    except (Unsupported, LimitError) as error:
        if IN_A_FUNCTION not in getattr(error, "__notes__", ()):
            error.add_note(IN_A_FUNCTION)
        raise
