"""Betti tables, by the formula, the Python engine or a resolution in Macaulay2."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Literal, get_args

from tspread_m2.algebra import checks
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import (
    is_given_by_terms,
    is_homogeneous,
    is_monomial,
    representation_of,
)
from tspread_m2.algebra.elements import Monomial, monomial_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.batches import check_executor, map_in_batches
from tspread_m2.macaulay2.session import Macaulay2, session_or_shared
from tspread_m2.monomial.betti import multigraded_betti
from tspread_m2.progress import shares, stopwatch

if TYPE_CHECKING:
    from concurrent.futures import Executor

Engine = Literal["auto", "python", "m2"]


def _engine(engine: object) -> None:
    if engine not in get_args(Engine):
        raise checks.expected('"auto", "python" or "m2" for the engine', engine)


def _for_python(I: Ideal, engine: Engine) -> Ideal | None:
    """The ideal, given by monomials, or None if M2 is to answer."""
    _engine(engine)
    if not is_homogeneous(checks.instance(I, Ideal, "an ideal")):
        raise checks.expected("a homogeneous ideal", I)
    # "auto" does not look for a monomial ideal in disguise: SymPy could take longer than M2.
    if engine == "m2" or (engine == "auto" and not is_given_by_terms(I)):
        return None
    if not is_monomial(I):
        raise checks.expected('a monomial ideal for the engine "python" (others need "m2")', I)
    return ideal_of(I.ring, representation_of(I))


def _resolved(function: str, I: Ideal, m2: Macaulay2 | None) -> BettiTable:
    with stopwatch("resolving in Macaulay2"):
        return BettiTable(session_or_shared(m2).call(function, I), n=I.ring.n)


def minimal_betti_numbers_ideal(
    I: Ideal,
    *,
    engine: Engine = "auto",
    m2: Macaulay2 | None = None,
    executor: Executor | None = None,
) -> BettiTable:
    """Return the graded Betti numbers of a graded ideal I, over its ring's field.

    In Python, an ideal that is strongly stable for some spread gets the closed formula and is not
    listed; any other monomial ideal gets the homology of its multidegrees, at a cost that can be
    exponential in n. ``engine="m2"`` resolves I in Macaulay2, in the session ``m2`` if one is
    given. ``"auto"`` does so only if a generator has several terms. In Python, the parts of a hard
    table run on the ``executor``, such as a process pool or Dask's.

    >>> minimal_betti_numbers_ideal(Ring(4).ideal("x1x3, x1x4, x2x4"))
           0 1
    total: 3 2
        2: 3 2
    """
    J = _for_python(I, engine)
    if J is None:
        return _resolved("minimalBettiNumbersIdeal", I, m2)
    return J.betti(executor=executor)


def minimal_betti_numbers(
    I: Ideal,
    *,
    engine: Engine = "auto",
    m2: Macaulay2 | None = None,
    executor: Executor | None = None,
) -> BettiTable:
    """Return the graded Betti numbers of S/I; see ``minimal_betti_numbers_ideal`` for the options.

    >>> minimal_betti_numbers(Ring(4).ideal("x1x3, x1x4, x2x4"))
           0 1 2
    total: 1 3 2
        0: 1 . .
        1: . 3 2
    """
    J = _for_python(I, engine)
    if J is None:
        return _resolved("minimalBettiNumbers", I, m2)
    return Quotient(J).betti(executor=executor)


def multigraded_betti_numbers(
    I: Ideal, *, executor: Executor | None = None
) -> dict[tuple[int, Monomial], int]:
    """Return the nonzero Betti numbers of a monomial ideal by (i, multidegree as a monomial).

    More than a million of them are a ``LimitError``.

    >>> multigraded_betti_numbers(Ring(3).ideal("x1x2, x2x3"))
    {(0, x_1*x_2): 1, (0, x_2*x_3): 1, (1, x_1*x_2*x_3): 1}
    """
    generators = representation_of(checks.instance(I, Ideal, "an ideal")).listed
    with shares("Betti numbers") as tick:
        found = multigraded_betti(generators, I.ring.characteristic, tick, executor=executor)
    keys = sorted(found, key=lambda key: (key[0], len(key[1]), key[1]))
    return {(i, monomial_of(I.ring, u)): found[i, u] for i, u in keys}


def betti_tables(
    ideals: Iterable[Ideal], *, engine: Engine = "auto", executor: Executor | None = None
) -> Iterator[BettiTable]:
    """Iterate over the Betti tables of many ideals, in their order.

    With any ``concurrent.futures.Executor``, a bounded number of small batches is under way at a
    time, so ``ideals`` may be endless.

    >>> [table.totals for table in betti_tables(Ring(3).ideal(s) for s in ("x1", "x1, x2"))]
    [(1,), (2, 1)]
    """
    _engine(engine)
    check_executor(executor)
    given = iter(checks.instance(ideals, Iterable, "an iterable of ideals"))  # type: ignore[type-abstract]
    return map_in_batches(partial(minimal_betti_numbers_ideal, engine=engine), given, executor)
