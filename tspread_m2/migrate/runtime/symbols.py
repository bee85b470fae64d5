"""Symbols, indexed names and options."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from math import prod
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.elements import Element, Monomial
from tspread_m2.macaulay2.requests import variable
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.names import m2_name
from tspread_m2.migrate.runtime.images import Named, below, lifted, variables_of
from tspread_m2.migrate.runtime.rings import Polarized
from tspread_m2.migrate.runtime.values import (
    Structure,
    Text,
    Unsupported,
    Visible,
    identity,
    is_integer,
    listed,
    unsupported,
)
from tspread_m2.text import brief


@dataclass(frozen=True)
class Symbol:
    """``symbol name``."""

    name: str

    def __str__(self) -> str:
        return self.name

    def identity(self) -> Hashable:
        return "Symbol", self.name

    def recipe(self) -> Recipe:
        return Recipe("symbol", self.name)


@dataclass(frozen=True)
class Option:
    """``key => value``."""

    key: Any
    value: Any

    def identity(self) -> Hashable:
        return Option, identity(self.key), identity(self.value)

    def recipe(self) -> Recipe:
        return Recipe("made", "=>", (self.key, self.value))


@dataclass(frozen=True)
class IndexedSymbol(Structure):
    """``x_1`` with no value, on its way to a ring."""

    stem: str
    key: int | tuple[int, ...]
    kind = "IndexedVariable"

    def shown(self, text: Text) -> str:
        return f"{self.stem}_{text(self.key)}"

    spelled = shown

    def identity(self) -> Hashable:
        return self


class Indexed:
    """The names ``x_1``, ``x_2``, ... as ``x[1]``, ``x[2]``, ...

    >>> x = Indexed("x")
    >>> x.use(Ring(x.names(0, 3)))
    >>> x[0] * x[3], x.span(1, 2)
    (x_0*x_3, (x_1, x_2))
    """

    def __init__(self, stem: str) -> None:
        self._stem = stem
        self._values: dict[Hashable, tuple[Any, Any]] = {}
        self._changes = 0

    def __getitem__(self, key: Any) -> Any:
        try:
            return self._values[identity(key)][1]
        except KeyError:
            index = (
                f"({key.numerator}/{key.denominator})" if isinstance(key, Fraction) else brief(key)
            )
            raise Unsupported(f"{self._stem}_{index} has no value") from None

    def __setitem__(self, key: Any, value: Any) -> None:
        self._values[identity(key)] = key, value
        self._changes += 1

    def use(self, S: Named) -> None:
        """Stand for the ring's variables with this stem. Other indices keep their values."""
        for name, value in _by_name(S).items():
            stem, *indices = variable(name)
            if stem == self._stem and indices and not isinstance(S, Polarized):
                self[indices[0] if len(indices) == 1 else tuple(indices)] = value

    def names(self, first: Any, last: Any) -> list[str]:
        """``x_first..x_last`` as the names for a new ring, where x_(1,2) is x_1_2."""
        return [_name(self._stem, key) for key in _indices(first, last)]

    def unbound(self, *ends: Any) -> Any:
        """``x_i`` or ``x_i..x_j``, where a name that has no value stands for itself."""
        found = tuple(
            self[key] if identity(key) in self._values else IndexedSymbol(self._stem, key)
            for key in _indices(ends[0], ends[-1])
        )
        return found if len(ends) > 1 else found[0]

    def span(self, first: Any, last: Any) -> tuple[Any, ...]:
        """The values of ``x_first..x_last``, for variables of a ring."""
        values = tuple(self[i] for i in _indices(first, last))
        found = list(map(lifted, values))
        in_one_ring = all(isinstance(x, Element) and x.ring is found[0].ring for x in found)
        if not in_one_ring or list(map(repr, found)) != self.names(first, last):
            raise Unsupported(f"expected variables of one ring in a range of {self._stem}")
        return values


def stem(value: Any, name: str) -> Indexed:
    """The new value of a name that gets subscripts, and may so far have been a ring's variable."""
    if isinstance(value, Indexed):
        return value
    if variable_names(value) != [name]:
        raise Unsupported(f"{name} has a value, so it cannot be given subscripts")
    return Indexed(name)


def _by_name(S: Any) -> dict[str, Any]:
    """The variables that ``use S`` brings into use."""
    if not isinstance(S, Named):
        raise unsupported("use", S)
    return dict(zip(below(S).names, variables_of(S), strict=True))


def entries_of(table: Indexed) -> list[tuple[Any, Any]]:
    return list(table._values.values())


def changes_of(table: Indexed) -> int:
    """A number that grows with each assignment."""
    return table._changes


def refill(table: Indexed, entries: Iterable[tuple[Any, Any]]) -> None:
    table._values.clear()
    for key, value in entries:
        table[key] = value


def _indices(first: Any, last: Any) -> Sequence[Any]:
    if isinstance(first, tuple) and isinstance(last, tuple) and len(first) == len(last) > 1:
        sides = [_range(*pair) for pair in zip(first, last, strict=True)]
        limits.check(prod(map(len, sides)), limits.MAX_VARIABLES, "variables")
        return list(product(*sides))
    return _range(first, last)


def _range(first: Any, last: Any) -> range:
    if not (is_integer(first) and is_integer(last)):
        raise unsupported("a range of variables", first, last)
    limits.check(last - first + 1, limits.MAX_VARIABLES, "variables")
    limits.check(max(abs(first), abs(last)), 10**18, "as an index")
    return range(first, last + 1)


def _name(stem: str, key: int | tuple[int, ...]) -> str:
    name = "_".join(map(str, (stem, *key) if isinstance(key, tuple) else (stem, key)))
    if "-" in name:
        raise Unsupported(f"a variable with a negative index is not supported, got {name}")
    return name


def variable_names(given: Any) -> list[str]:
    """The names for a new ring, from symbols, variables of other rings, and lists of those."""
    x = lifted(given)
    if isinstance(x, Visible):
        return [name for item in listed("a ring", x) for name in variable_names(item)]
    if isinstance(x, Symbol | IndexedSymbol):
        return [x.name if isinstance(x, Symbol) else _name(x.stem, x.key)]
    is_plain = not isinstance(getattr(x, "ring", None), Polarized)
    if not (isinstance(x, Monomial) and x.degree == 1 and is_plain):
        raise unsupported("a ring's variable", given)
    return [repr(x)]


def rebound(S: Any, /, *taken: str, **values: Any) -> tuple[Any, ...]:
    """The values of some names once a ring is in use. Those that are ``taken`` must keep theirs."""
    found = _by_name(S)
    for name in found.keys() & taken:
        raise Unsupported(f"{name} has another use here, so it cannot be a ring's variable")
    return tuple(found.get(m2_name(python) or "", value) for python, value in values.items())
