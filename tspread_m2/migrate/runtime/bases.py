"""Lists of monomials: bases, and the truncations, closures and polarization of an ideal."""

from typing import Any, cast

from tspread_m2 import limits
from tspread_m2.algebra.contents import members_of, representation_of
from tspread_m2.algebra.elements import Monomial, monomial_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring, is_name
from tspread_m2.combinatorics import monomials as words
from tspread_m2.errors import InputError
from tspread_m2.macaulay2.values import Recipe, is_monomial_class
from tspread_m2.migrate.runtime import ideals
from tspread_m2.migrate.runtime.gradings import GradedRing, graded, require_standard
from tspread_m2.migrate.runtime.images import image
from tspread_m2.migrate.runtime.resolutions import as_module
from tspread_m2.migrate.runtime.rings import Polarized
from tspread_m2.migrate.runtime.structures import Basis, Free, Matrix, Module, table_of
from tspread_m2.migrate.runtime.term_orders import in_order
from tspread_m2.migrate.runtime.values import generators, is_integer, monomial, unsupported
from tspread_m2.monomial import arithmetic
from tspread_m2.monomial.integral_closure import integral_closure as closure_of_power
from tspread_m2.monomial.standard import standard_monomials
from tspread_m2.spread.borel import is_t_strongly_stable_ideal, t_strongly_stable_ideal


def lcm_of(I: Ideal) -> Monomial:
    top = words.lcm_exponents(u.indices for u in members_of(I.minimal_generators))
    return I.ring.monomial(words.from_exponents(top))


def _listed(I: Ideal, low: int, high: int) -> list[Monomial]:
    require_standard("a part in some degrees", I)
    limits.check_degree(high)
    Q = I.ring / I
    limits.check_listing(sum(map(Q.hilbert_function, range(max(low, 0), high + 1))), high)
    found = standard_monomials(representation_of(I).contains, I.ring.n, range(low, high + 1))
    return [monomial_of(I.ring, u) for u in found]


def in_multidegree(degree: Any, M: Module) -> list[Monomial]:
    """The monomials of that degree in a module over a ring with ``Degrees``."""
    S, holds = cast(GradedRing, M.ring), representation_of(M.ideal).contains
    return [monomial_of(S, u) for u in S.words_of(degree) if holds(u) != M.is_quotient]


def _of_ideal(M: Module, low: int, high: int, origin: Recipe) -> Basis:
    """M2 puts each monomial with the generator that leaves the least factor."""
    given, S = generators(M.ideal), M.ring
    if not ideals.is_monic(M.ideal):
        raise unsupported("basis", M.ideal, hint="it has 0 or a coefficient among its generators")
    columns = []
    monomials = [u for u in given if isinstance(u, Monomial)]
    for row, u in enumerate(monomials):
        better = [
            monomial_of(S, words.colon(v.indices, u.indices))
            for other, v in enumerate(monomials)
            if (in_order(v), -other) > (in_order(u), -row)
        ]
        columns += [(row, w) for w in _listed(S.ideal(better), low - u.degree, high - u.degree)]
        limits.check_listing(len(columns), high)
    zero = S.polynomial(0)
    limits.check_table(8 * len(given) * len(columns))
    rows = tuple(tuple(w if i == row else zero for row, w in columns) for i in range(len(given)))
    ambient = table_of(S, [[monomials[row] * w for row, w in columns]])
    return Basis(S, rows, len(columns), origin, ambient)


def basis(*given: Any) -> Matrix:
    """``basis``: in one degree, between two, or in all, of a ring, an ideal or a module."""
    *bounds, value = given
    bounds = [d[0] if isinstance(d, list) and len(d) == 1 else d for d in bounds]
    M = as_module("basis", value, quotient=False, rings=True)
    origin = Recipe("made", "basis", given if bounds else value)
    if graded(M) and len(bounds) == 1 and M.is_quotient:
        return _standard_row(value, M, in_multidegree(bounds[0], M), origin)
    if len(bounds) > 2 or not all(map(is_integer, bounds)) or not (bounds or M.is_quotient):
        raise unsupported("basis", *given)
    if not bounds and M.ideal.height() < M.ring.n:
        raise InputError("expected a degree, as the basis is infinite")
    low, high = (bounds[0], bounds[-1]) if bounds else (0, lcm_of(M.ideal).degree)
    if not M.is_quotient:
        return _of_ideal(M, low, high, origin)
    return _standard_row(value, M, _listed(M.ideal, low, high), origin)


def _standard_row(value: Any, M: Module, found: list[Monomial], origin: Recipe) -> Matrix:
    ring = value if isinstance(value, Quotient) and value.ideal.generators else M.ring
    row = table_of(ring, [[image(ring, u) for u in found]])
    if isinstance(value, Ring | Quotient | Free):
        return row
    return Matrix(ring, row.rows, row.width, origin)


def ambient_map(M: Any) -> Matrix:
    """``super``, of a basis."""
    if isinstance(M, Basis):
        return M.ambient
    if not isinstance(M, Matrix) or isinstance(M.grading, Recipe):
        raise unsupported("super", M)
    return M


def truncate(d: Any, I: Any) -> Ideal:
    """``truncate``: the part of an ideal, or of a ring, in the degrees from d on."""
    degree = d[0] if isinstance(d, list) and len(d) == 1 else d
    if not is_integer(degree):
        raise unsupported("truncate", d, I)
    J = I.ideal(1) if isinstance(I, Ring) else monomial("truncate", I)
    if not J.generators:
        return J.ring.ideal()
    require_standard("a part in some degrees", J)
    return ideals.as_basis(J.truncation(degree))


def integral_closure(I: Any, k: Any = 1) -> Ideal:
    """``integralClosure``, of a monomial ideal or of its k-th power."""
    if not (is_integer(k) and k >= 0):
        raise unsupported("integralClosure", I, k)
    given = representation_of(monomial("integralClosure", I)).listed
    return ideals.as_basis(ideal_of(I.ring, closure_of_power(given, k)))


def borel(I: Any) -> Any:
    """``borel``: the least strongly stable ideal that holds a MonomialIdeal."""
    return ideals.as_class(t_strongly_stable_ideal(ideals.of_class("borel", I), 0))


def is_borel(I: Any) -> bool:
    """``isBorel``: whether a MonomialIdeal is strongly stable."""
    return is_t_strongly_stable_ideal(ideals.of_class("isBorel", I), 0)


def is_square_free(I: Any) -> bool:
    """``isSquareFree``, of a MonomialIdeal."""
    return representation_of(ideals.of_class("isSquareFree", I)).is_squarefree


def is_monomial_ideal(I: Any) -> bool:
    """``isMonomialIdeal``: whether each generator, as given, is a monomial."""
    if not isinstance(I, Ideal):
        raise unsupported("isMonomialIdeal", I)
    return is_monomial_class(I) or all(isinstance(u, Monomial) for u in generators(I))


def polarize(I: Any, *, variable_base_name: Any = "z") -> Ideal:
    """``polarize``: in a new ring, where z_{i, j} is the j-th copy of the i-th variable, from 0."""
    given = representation_of(ideals.of_class("polarize", I)).listed
    polarized, copies = arithmetic.polarization(given, I.ring.n)
    places = {old: new for new, old in enumerate(sorted({i for u in polarized for i in u}), 1)}
    if not (places and is_name(f"{variable_base_name}_0") and str(variable_base_name).isalnum()):
        raise unsupported("polarize", I, variable_base_name, hint="expected variables to name")
    used = (copies[old - 1] for old in places)
    R = Polarized([f"{variable_base_name}_{i - 1}_{c - 1}" for i, c in used], I.ring.characteristic)
    return ideals.as_class(R.ideal(R.monomial(map(places.__getitem__, u)) for u in polarized))
