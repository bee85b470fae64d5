"""Primes and components of a monomial ideal, in Macaulay2's order and with its generators."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

from tspread_m2.algebra import checks
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.combinatorics.monomials import complement
from tspread_m2.macaulay2.values import is_monomial_class
from tspread_m2.migrate.runtime import bases, chance
from tspread_m2.migrate.runtime.gradings import graded
from tspread_m2.migrate.runtime.ideals import (
    as_basis,
    as_class,
    in_monomial_order,
    is_monic,
    like_ideal,
    of_class,
)
from tspread_m2.migrate.runtime.symbols import Symbol
from tspread_m2.migrate.runtime.term_orders import grevlex
from tspread_m2.migrate.runtime.values import Unsupported, is_integer, monomial, unsupported


def _like(I: Ideal, components: Iterable[Ideal]) -> list[Ideal]:
    return [like_ideal(I, P) for P in checks.items(components, "ideals")]


def minimal_primes(I: Any) -> list[Ideal]:
    """``minimalPrimes``. A zero or a coefficient among the generators changes M2's order."""
    if not monomial("minimalPrimes", I).generators:
        return [I if is_monomial_class(I) else I.ring.ideal()]
    covers = in_monomial_order(I.radical().alexander_dual())
    if not is_monic(I):
        if graded(I):
            raise Unsupported(
                "minimalPrimes is not supported with Degrees and 0 or coefficients: use trim"
            )
        covers.sort(key=lambda u: grevlex(u.indices))
    return _like(I, (I.ring.ideal([I.ring.monomial(i) for i in u.indices]) for u in covers))


def associated_primes(I: Any) -> list[Ideal]:
    """``associatedPrimes``: by height, and then lex-greatest first."""
    if not is_monic(monomial("associatedPrimes", I)):
        chance.unspecified_order()
    return _like(I, I.associated_primes())


def primary_decomposition(I: Any, *, strategy: Any = None) -> list[Ideal]:
    """``primaryDecomposition``, in the order of the associated primes."""
    if strategy not in (None, Symbol("Monomial")):
        raise unsupported("primaryDecomposition", I, hint="expected Monomial as its Strategy")
    if not is_monic(monomial("primaryDecomposition", I)) and I.generators:
        if I.associated_primes() != I.minimal_primes():
            raise Unsupported(
                "M2 chooses other embedded components with 0 or coefficients: use trim"
            )
        chance.unspecified_order()
    return _like(I, I.primary_decomposition())


def irreducible_decomposition(I: Any) -> list[Ideal]:
    """``irreducibleDecomposition``, in the order of the generators of the Alexander dual."""
    S = of_class("irreducibleDecomposition", I).ring
    top = bases.lcm_of(I).exponents
    return [
        as_class(
            S.ideal(
                [S.monomial(i) ** (top[i - 1] + 1 - u.indices.count(i)) for i in set(u.indices)]
            )
        )
        for u in in_monomial_order(I.alexander_dual())
    ]


def top_components(I: Any) -> Ideal:
    """``topComponents``: the intersection of the primary components of least height."""
    height = monomial("topComponents", I).height()
    top = [Q for Q in _like(I, I.primary_decomposition()) if Q.height() == height]
    return as_basis(top[0].intersection(*top[1:]) if top else I)


def is_prime(I: Any) -> bool:
    """``isPrime``, of an integer or a monomial ideal."""
    if is_integer(I):
        from sympy import isprime

        return bool(isprime(abs(I)))
    return monomial("isPrime", I).is_prime()


def is_primary(I: Any) -> bool:
    """``isPrimary``."""
    return monomial("isPrimary", I).is_primary()


def symbolic_power(I: Any, k: Any, *, use_minimal_primes: Any = False) -> Ideal:
    """``symbolicPower``. It gives a MonomialIdeal, or by the minimal primes one of the class of I."""
    if not (is_integer(k) and k > 0 and is_monic(monomial("symbolicPower", I)) and 1 not in I):
        raise unsupported("symbolicPower", I, k, hint="expected monomials, and a positive power")
    if checks.boolean(use_minimal_primes, "UseMinimalPrimes"):
        return like_ideal(I, I.symbolic_power(k, primes="minimal"))
    return as_class(I.symbolic_power(k))


def _free_variables(P: Ideal) -> tuple[int, ...]:
    return complement(tuple(u.indices[0] for u in P.minimal_generators), P.ring.n)


def independent_sets(I: Any) -> list[Monomial]:
    """``independentSets``: the largest sets of variables that no generator lies in, as products."""
    height = monomial("independentSets", I).height()
    chance.unspecified_order()
    primes = checks.items(I.minimal_primes(), "primes")[::-1]
    return [I.ring.monomial(_free_variables(P)) for P in primes if P.height() == height]


def standard_pairs(I: Any) -> list[list[Any]]:
    """``standardPairs``. M2 lists the variables of a pair by their hash codes."""
    pairs = (of_class("standardPairs", I).ring / I).standard_pairs()
    chance.unspecified_order()
    return [
        [u, list(variables)]
        for variables, alike in groupby(pairs, key=lambda pair: pair[1])
        for u, _ in sorted(alike, key=lambda pair: pair[0].indices)
    ]
