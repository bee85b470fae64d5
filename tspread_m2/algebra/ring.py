"""Polynomial rings."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import isqrt
from typing import Any, ClassVar, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.elements import (
    Element,
    Monomial,
    Polynomial,
    as_element,
    as_monomial,
    monomial_of,
    monomials_of,
    same_ring,
)
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.value import Value
from tspread_m2.combinatorics.monomials import from_exponents
from tspread_m2.export import latex
from tspread_m2.export.extras import is_sage

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]{0,63}(_[0-9]{1,18}){0,8}")


class Ring(Value):
    """A polynomial ring over the rationals or a prime field.

    ``variables`` is their number, for x_1, ..., x_n, or their names. Rings with the same names
    and characteristic are equal. ``S / I`` is the ``Quotient`` by an ideal, or by its generators.

    >>> Ring(13), Ring(["a", "b", "c"], characteristic=2)
    (QQ[x_1..x_13], ZZ/2[a, b, c])
    """

    __slots__ = (
        "__weakref__",
        "_characteristic",
        "_hash",
        "_keeps_symbols",
        "_names",
        "_sage",
        "_symbols",
        "_variables",
    )
    _GUESSES: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(("gens", "generators", "vars"), "S.variables"),
        **dict.fromkeys(("ngens", "numgens"), "S.n"),
        **dict.fromkeys(("quotient", "quo", "quotient_ring"), "S / I"),
        "gen": "S.variables[i]",
        "variable_names": "S.names",
        "one": "S.monomial()",
        "zero": "S.polynomial(0)",
    }

    def __init__(
        self, variables: SupportsIndex | Iterable[str], characteristic: SupportsIndex = 0
    ) -> None:
        self._names = _names(variables)
        self._characteristic = _characteristic(characteristic)
        self._hash = hash((self._names, self._characteristic))
        # These are made on demand, unless the ring came with the caller's own from SymPy or Sage.
        self._variables: tuple[Monomial, ...] = ()
        self._symbols: tuple[Any, ...] = ()
        self._keeps_symbols = False
        self._sage: Any = None

    @property
    def n(self) -> int:
        """The number of variables."""
        return len(self._names)

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the variables, greatest first."""
        return self._names

    @property
    def characteristic(self) -> int:
        """0 for the rationals, or the prime."""
        return self._characteristic

    @property
    def variables(self) -> tuple[Monomial, ...]:
        """The variables as monomials."""
        if not self._variables:
            self._variables = tuple(monomials_of(self, zip(range(1, self.n + 1))))
        return self._variables

    def monomial(
        self,
        *factors: SupportsIndex | str | Element | Iterable[SupportsIndex],
        exponents: Iterable[SupportsIndex] | None = None,
    ) -> Monomial:
        """The monomial with these 1-based positions, in this text, or with one exponent per variable.

        >>> S = Ring(5)
        >>> S.monomial(3, 1, 1), S.monomial("x_2*x_5"), S.monomial()
        (x_1^2*x_3, x_2*x_5, 1)
        >>> S.monomial(exponents=[2, 0, 1, 0, 0])
        x_1^2*x_3
        """
        if exponents is not None:
            if factors:
                raise checks.expected("no factors beside exponents=", factors)
            powers = checks.exponents(exponents, self.n)
            limits.check_degree(sum(powers.values()))
            return monomial_of(self, from_exponents(powers))
        only: Any = factors[0] if len(factors) == 1 else factors
        if isinstance(only, str):
            return as_monomial(self, seam.above.read_polynomial(self, only))
        if isinstance(only, Element) or (is_sage(only) and hasattr(only, "is_monomial")):
            return as_monomial(self, only)
        return Monomial(self, only if isinstance(only, Iterable) else (only,))

    def polynomial(self, value: str | Element | SupportsIndex) -> Monomial | Polynomial:
        """A polynomial from text or a constant; a ``Monomial`` if it is one.

        >>> Ring(3).polynomial("(x_1 + x_2)^2 - x_3/2")
        x_1^2 + 2*x_1*x_2 + x_2^2 - 1/2*x_3
        """
        if not isinstance(value, str):
            return as_element(self, value)
        return as_element(self, seam.above.read_polynomial(self, value))

    def ideal(self, *generators: object) -> Ideal:
        """The ideal of some monomials, polynomials or texts, or of one iterable of them.

        >>> Ring(5).ideal("x1x3, x_{2} x_{5}")
        ideal(x_1*x_3, x_2*x_5)
        """
        if len(generators) == 1 and isinstance(generators[0], Ideal):
            same_ring(self, generators[0].ring)
            return generators[0]
        return Ideal(self, generators[0] if len(generators) == 1 else generators)

    def __truediv__(self, ideal: Ideal | Element | Sequence[object]) -> Quotient:
        if not isinstance(ideal, Ideal | Element | Sequence):
            return NotImplemented
        return Quotient(self.ideal(ideal))

    def to_sympy(self) -> tuple[Any, ...]:
        """The variables as SymPy symbols: the caller's own, if the ring came from SymPy."""
        from tspread_m2.export import sympy_objects

        self._symbols = self._symbols or sympy_objects.symbols(self._names)
        return self._symbols

    def to_sage(self) -> Any:
        """The Sage ring with these names and this field."""
        from tspread_m2.export import sage_objects

        if self._sage is None:
            self._sage = sage_objects.ring(self._names, self._characteristic)
        return self._sage

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ring):
            return NotImplemented
        return self is other or (
            self._hash == other._hash
            and self._characteristic == other._characteristic
            and self._names == other._names
        )

    def __hash__(self) -> int:
        return self._hash

    def _with_copies(self, copies: Sequence[tuple[int, int]]) -> "Ring":
        """A ring with one variable for each (i, c): the c-th copy of the i-th variable."""
        names = [f"{self._names[i - 1]}_{c}" for i, c in copies]
        if not all(map(is_name, names)):
            names = [f"x_{i}_{c}" for i, c in copies]
        return Ring(names, self._characteristic)

    def _require_standard_grading(self) -> None:
        """Called before each answer that depends on the grading. A ring from M2 may refuse here."""

    def _is_numbered(self) -> bool:
        stem, _, first = self._names[0].rpartition("_")
        numbered = enumerate(self._names, int(first)) if stem else None
        return self.n > 2 and numbered is not None and all(x == f"{stem}_{i}" for i, x in numbered)

    def __repr__(self) -> str:
        field = f"ZZ/{self._characteristic}" if self._characteristic else "QQ"
        if self._is_numbered():
            return f"{field}[{self._names[0]}..{self._names[-1]}]"
        return f"{field}[{', '.join(self._names)}]"

    def _tex(self) -> str:
        p = self._characteristic
        field = rf"\mathbb{{F}}_{{{p}}}" if p else r"\mathbb{Q}"
        names = [latex.variable(name) for name in self._names]
        if self._is_numbered() or self.n > 30:
            names[1:-1] = [r"\ldots"]
        return f"{field}[{', '.join(names)}]"


def is_name(name: object) -> bool:
    """Whether a variable may have this name."""
    return isinstance(name, str) and _NAME.fullmatch(name) is not None


def _names(variables: object) -> tuple[str, ...]:
    if not isinstance(variables, Iterable):
        n = checks.integer(variables, "the number of variables", 1)
        limits.check(n, limits.MAX_VARIABLES, "variables")
        return tuple(f"x_{i}" for i in range(1, n + 1))
    names = checks.items(variables, "a number of variables or a list of names")
    limits.check(len(names), limits.MAX_VARIABLES, "variables")
    if not names:
        raise checks.expected("at least one variable", names)
    for name in names:
        if not is_name(name):
            raise checks.expected("a variable name such as a, x1 or x_1", name)
    name, copies = Counter(names).most_common(1)[0]
    if copies > 1:
        raise checks.expected("different variable names", [name] * copies)
    return tuple(map(str, names))


def _characteristic(value: object) -> int:
    p = checks.integer(value, "the characteristic", 0)
    limits.check(p.bit_length(), 64, "bits in the characteristic")
    if p < 2**32:  # importing SymPy would cost more than trial division
        prime = p > 1 and all(p % q for q in range(2, isqrt(p) + 1))
    else:
        from sympy import isprime

        prime = isprime(p)
    if p and not prime:
        raise checks.expected("0 or a prime for the characteristic", p)
    return p
