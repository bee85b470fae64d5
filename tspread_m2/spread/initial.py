"""The initial degree and the initial ideal of any ideal."""

from math import inf

from tspread_m2.algebra import checks
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.combinatorics.ideals import MonomialIdeal
from tspread_m2.spread import arguments


def initial_degree(I: Ideal) -> int | float:
    """Return the least degree of a nonzero element of a graded ideal; infinity for the zero ideal.

    >>> initial_degree(Ring(3).ideal("x_1^3, x_1*x_2 - x_3^2"))
    2
    """
    data = arguments.ideal(I)._data
    if isinstance(data, MonomialIdeal):
        return len(data.minimal.unrank(0)) if data.minimal.cardinality else inf
    if data.homogeneous is None:
        raise checks.expected("a homogeneous ideal", I)
    return min(len(u) for f in data.homogeneous for u in f._terms)


def initial_ideal(I: Ideal) -> Ideal:
    """Return the initial ideal in GRevLex, Macaulay2's default order, by a Gröbner basis in SymPy.

    >>> initial_ideal(Ring(3).ideal("x_1*x_3 - x_2^2, x_1*x_2"))
    ideal(x_1*x_2, x_2^2, x_1^2*x_3)
    """
    data = arguments.ideal(I)._data
    if isinstance(data, PolynomialIdeal):
        return Ideal(I.ring, data.initial)
    return I.ring.ideal(I.minimal_generators)
