"""The second opinion on an entry of the catalogue, whether the package or Macaulay2 itself has it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import permutations
from math import lcm, prod
from typing import Any

from tspread_m2 import catalogue
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import is_monomial, representation_of
from tspread_m2.algebra.derived import Step
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.catalogue import Function
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import from_exponents
from tspread_m2.combinatorics.sets import in_order
from tspread_m2.crosscheck.source import pasteable
from tspread_m2.errors import InputError
from tspread_m2.macaulay2.requests import string
from tspread_m2.macaulay2.session import Macaulay2
from tspread_m2.monomial.hilbert import HilbertPolynomial


def _check_ideal(entry: Function, value: object) -> None:
    I = checks.instance(value, Ideal, "an ideal")
    if not is_monomial(I):
        raise checks.expected(f"a monomial ideal for a cross-check of {entry.python}", I)
    data = representation_of(I)
    if entry.domain == "one degree" and data.best.analytic_spread_in_reach is None:
        raise checks.expected("a smaller Newton polyhedron, since only M2 answers for this one", I)
    if entry.domain == "squarefree" and not data.is_squarefree:
        raise checks.expected("a squarefree ideal", I)
    if entry.domain == "strongly stable" and not data.best.closed:
        raise checks.expected("a strongly stable ideal, since only M2 answers for others", I)


def _check_sets(entry: Function, value: object, ring: object) -> None:
    S = checks.instance(ring, Ring, "a ring")
    sets = [checks.items(each, "a list of variables") for each in checks.items(value, "a list")]
    for each in sets:
        if len({x for x in each if isinstance(x, Monomial) and x in S.variables}) < len(each):
            raise checks.expected(f"a list of distinct variables of {S}", each)
    if entry.needs == "EdgeIdeals" and any(a <= b for a, b in permutations(map(set, sets), 2)):
        raise checks.expected("edges of which none contains another, as M2 requires", value)


def check_arguments(entry: Function, arguments: Sequence[Any]) -> None:
    """Refuse a query that would not have two independent answers.

    Macaulay2's own functions share none of our refusals, and some answers Python takes from them.
    """
    if entry not in catalogue.OPERATIONS:
        return
    names = entry.forms[0].split()
    if len(arguments) != len(names):
        raise InputError(
            f"expected the arguments ({', '.join(names)}) for {entry.m2}, got {len(arguments)}"
        )
    for name, value in zip(names, arguments, strict=True):
        if name in ("I", "J"):
            _check_ideal(entry, value)
        elif name == "G":
            _check_sets(entry, value, arguments[-1])
        elif name == "k" and entry.expression:
            checks.integer(value, "an exponent", 0)
        elif name == "a":  # where Python refuses it, M2 has only an error
            arguments[0].alexander_dual(value)
        elif name == "d":
            checks.integer(value, "the degree")


def _function(entry: Function) -> str:
    return f"({entry.forms[0].replace(' ', ', ')}) -> {entry.expression}"


def ask(
    m2: Macaulay2, entry: Function, arguments: Sequence[object], options: Mapping[str, object]
) -> Any:
    """Macaulay2's answer."""
    if entry.expression is None:
        return m2.call(entry.m2, *arguments, **options)
    # Each function is parsed once, and its package is taken out of sight again: the session may
    # be the user's, with functions of the same names.
    code, needs = string(_function(entry)), f'needsPackage "{entry.needs}";' * bool(entry.needs)
    function = m2.eval(f"""
        if not Nothing#?{code} then (
            Nothing#"tspread is loading" = true;
            before := (dictionaryPath, loadedPackages); {needs}
            Nothing#{code} = value {code};
            (dictionaryPath, loadedPackages) = before;
            remove(Nothing, "tspread is loading"));
        Nothing#{code}""")
    return function(*arguments)


def query(entry: Function, arguments: Sequence[object], options: Mapping[str, object]) -> str:
    """The query as Macaulay2 code for a person to paste."""
    name = entry.m2 if entry.expression is None else f"({_function(entry)})"
    needs = f'needsPackage "{entry.needs}"; ' * bool(entry.needs)
    return needs + pasteable(name, arguments, options)


def _words(monomials: Iterable[Monomial]) -> list[Indices]:
    return [u.indices for u in monomials]


def _ideals(ideals: Iterable[Ideal]) -> list[Ideal]:
    return sorted(ideals, key=lambda I: _words(I.minimal_generators))


def _numerator(I: Ideal, series: Any) -> list[tuple[int, int]]:
    import sympy

    (t,) = series.free_symbols or [sympy.Symbol("t")]
    numerator = sympy.Poly(sympy.cancel(series * (1 - t) ** I.ring.n), t)
    return sorted((j, int(c)) for (j,), c in numerator.terms() if c)


def _polynomial(terms: Iterable[tuple[Sequence[int], Any]]) -> HilbertPolynomial:
    """From the terms of M2 or of SymPy, which are pairs of one exponent and a rational number."""
    coefficients = {j: Fraction(c.numerator, c.denominator) for (j,), c in terms if c}
    denominator = lcm(*(c.denominator for c in coefficients.values()))
    degrees = range(max(coefficients, default=-1) + 1)
    return HilbertPolynomial(
        tuple(int(coefficients.get(j, 0) * denominator) for j in degrees), denominator
    )


def _sympy_polynomial(_: Ideal, f: Any) -> HilbertPolynomial:
    import sympy

    return _polynomial(sympy.Poly(f, sympy.Symbol("t")).terms())


def _standard_pairs(pairs: Iterable[Sequence[Any]]) -> list[Step]:
    found = [(u, tuple(sorted(variables, reverse=True))) for u, variables in pairs]
    return sorted(found, key=lambda pair: (-len(pair[1]), _words([*pair[1], pair[0]])))


def _renumbered(words: Sequence[Sequence[int]]) -> tuple[Indices, ...]:
    """The monomials in just the variables that they use, as Macaulay2's polarization has them."""
    number = {i: r for r, i in enumerate(sorted({i for u in words for i in u}), 1)}
    return in_order({tuple(number[i] for i in u) for u in words})


def _shifts(_: Ideal, F: Any) -> list[list[Indices]]:
    bases = map(F.basis, range(len(F.ranks)))
    return [sorted(prod(variables, start=u).indices for u, variables in each) for each in bases]


def _shifts_of_m2(modules: list[list[list[int]]]) -> list[list[Indices]]:
    return [sorted(from_exponents(dict(enumerate(b, 1))) for b in each) for each in modules]


# For a kind of result: how Python's answer about an ideal, and how M2's, become one and the same.
_NORMAL_FORMS: dict[catalogue.Result, tuple[Callable[[Ideal, Any], Any], Callable[[Any], Any]]] = {
    "ideals": (lambda _, ideals: _ideals(ideals), _ideals),
    "facets": (lambda _, facets: sorted(facets), lambda facets: sorted(_words(facets))),
    "series": (_numerator, lambda terms: sorted((j, c) for (j,), c in terms)),
    "polynomial": (_sympy_polynomial, _polynomial),
    "standard pairs": (lambda _, pairs: _standard_pairs(pairs), _standard_pairs),
    "quotients": (lambda _, pairs: [[u, list(variables)] for u, variables in pairs], list),
    "polarization": (lambda _, J: _renumbered(_words(J.minimal_generators)), _renumbered),
    "resolution": (_shifts, _shifts_of_m2),
}


def comparable(
    entry: Function, arguments: Sequence[Any], python: Any, m2: Any
) -> tuple[object, object]:
    """The two answers without what is a matter of choice, such as the order of the primes."""
    if entry.result not in _NORMAL_FORMS:
        return python, m2
    ours, theirs = _NORMAL_FORMS[entry.result]
    return (
        python if isinstance(python, Exception | None) else ours(arguments[0], python),
        m2 if isinstance(m2, Exception | None) else theirs(m2),
    )
