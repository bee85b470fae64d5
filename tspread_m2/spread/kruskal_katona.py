"""f_t-vectors, Macaulay expansions and t-lex ideals."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import SupportsIndex, overload

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.combinatorics import faces
from tspread_m2.combinatorics.expansions import macaulay_expansion
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.combinatorics.integers import binomial_value
from tspread_m2.combinatorics.lex_ideals import LexIdeal, NoSuchIdeal, lex_ideal
from tspread_m2.errors import InputError
from tspread_m2.spread import arguments
from tspread_m2.spread.arguments import Spread


def _outside(I: Ideal, gaps: Gaps) -> Iterator[int]:
    data = arguments.spread_ideal(I, gaps)
    stable = data.strongly_stable(gaps)
    return stable.outside(I.ring.n, gaps) if stable else faces.outside(I.ring.n, gaps, data.listed)


def f_t_vector(I: Ideal, t: Spread) -> list[int]:
    """Count the t-spread monomials outside a t-spread ideal, in each degree from 0 to ceil(n/t).

    For a sequence of gaps the degrees end at ``len(t) + 1``. A t-strongly stable ideal takes
    n additions for each degree; for others the cost can be exponential, but nothing is listed.

    >>> f_t_vector(Ring(5).ideal("x_1*x_4"), 2)
    [1, 5, 5, 1]
    """
    gaps = arguments.gaps(t)
    top = arguments.top_degree(arguments.ideal(I).ring.n, gaps)
    limits.check_degree(top)
    return list(islice(_outside(I, gaps), top + 1))


def t_macaulay_expansion(
    a: SupportsIndex, n: SupportsIndex, d: SupportsIndex, t: Spread, *, shift: bool = False
) -> list[tuple[int, int]]:
    """Write a as C(a_d, d) + C(a_{d-1}, d-1) + ..., and return the pairs (a_j, j).

    With ``shift``, return the pairs (a_j + 1 - t, j + 1) whose top is not negative. Their sum is
    the exact bound on the entry after f_d = a in an f_t-vector in n variables.

    >>> t_macaulay_expansion(50, 12, 2, 1), t_macaulay_expansion(50, 12, 2, 1, shift=True)
    ([(10, 2), (5, 1)], [(10, 3), (5, 2)])
    """
    value, degree = checks.integer(a, "a", 0), checks.integer(d, "the degree", 0)
    variables, gaps = checks.integer(n, "n", 1), arguments.gaps(t)
    shifted = checks.boolean(shift, "shift")
    limits.check_degree(degree)
    if degree == 0:
        if value > 1:
            raise checks.expected("0 or 1 for a in degree 0", value)
        return [(variables, int(shifted))] * value
    terms = macaulay_expansion(value, degree)
    if not shifted:
        return terms
    if not gaps.allows(degree + 1):
        return []
    gap = gaps.after(degree)
    return [(top + 1 - gap, j + 1) for top, j in terms if top + 1 >= gap]


def solve_binomial_expansion(l: Iterable[Iterable[SupportsIndex]]) -> int:
    """Sum the binomial coefficients of some pairs (top, bottom); the top may be negative.

    >>> solve_binomial_expansion([(10, 3), (5, 2)])
    130
    """
    pairs = checks.pairs(l, "the binomials")
    return sum(binomial_value(top, bottom) for top, bottom in pairs)


def _from_vector(S: object, f: object, t: object) -> LexIdeal:
    n, vector, gaps = arguments.ring(S).n, checks.integers(f, "the f_t-vector"), arguments.gaps(t)
    return lex_ideal(n, gaps, [*vector, 0])  # after one zero, all the entries are zero


def _from_ideal(I: Ideal, gaps: Gaps) -> LexIdeal:
    data, n = arguments.spread_ideal(I, gaps), I.ring.n
    top = gaps.top_degree(n)
    if top is None:
        return lex_ideal(n, gaps, _outside(I, gaps), settled=data.degree)
    return lex_ideal(n, gaps, islice(_outside(I, gaps), top + 1))


def is_f_t_vector(S: Ring, f: Iterable[SupportsIndex], t: Spread) -> bool:
    """Tell whether some t-strongly stable ideal has this f_t-vector; missing entries are zeros.

    >>> [is_f_t_vector(Ring(12), [1, 12, 50, 20, 15], t) for t in (1, 2)]
    [True, False]
    """
    try:
        _from_vector(S, f, t)
    except NoSuchIdeal:
        return False
    return True


@overload
def t_lex_ideal(source: Ideal, t: Spread, /) -> Ideal: ...
@overload
def t_lex_ideal(source: Ideal, /, *, t: Spread) -> Ideal: ...
@overload
def t_lex_ideal(source: Ring, /, f: Iterable[SupportsIndex], t: Spread) -> Ideal: ...
def t_lex_ideal(source: Ideal | Ring, /, f: object = None, t: object = None) -> Ideal:
    """Return the t-lex ideal with the f_t-vector of an ideal, ``(I, t)``, or a given one, ``(S, f, t)``.

    It is held by its last monomial in each degree. A vector that no t-lex ideal has is refused.

    >>> t_lex_ideal(Ring(5), [1, 5, 3], 2)
    ideal(x_1*x_3, x_1*x_4, x_1*x_5)
    """
    if isinstance(source, Ring):
        return ideal_of(source, _from_vector(source, f, t))
    if (f is None) == (t is None):
        raise InputError("expected the arguments (I, t) or (S, f, t)")
    lex = _from_ideal(source, arguments.gaps(f if t is None else t))
    return ideal_of(source.ring, lex)


def is_t_lex_ideal(I: Ideal, t: Spread) -> bool:
    """Tell whether the t-spread monomials of a t-spread ideal form a t-lex set in each degree.

    >>> S = Ring(5)
    >>> [is_t_lex_ideal(S.ideal(text), 2) for text in ("x1x3, x1x4", "x1x3, x1x4, x2x4")]
    [True, False]
    """
    gaps = arguments.gaps(t)
    stable = arguments.spread_ideal(I, gaps).strongly_stable(gaps)
    if stable is None:
        return False
    # Shadows of t-lex sets are t-lex, so the degrees of the generators decide.
    f = islice(stable.outside(I.ring.n, gaps), stable.degree + 1)
    return stable.equals(lex_ideal(I.ring.n, gaps, f))
