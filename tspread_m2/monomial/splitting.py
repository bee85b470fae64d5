"""Vertex splittable ideals.

The zero ideal and the principal ideals are vertex splittable. So is x J + K, if J and K are vertex
splittable ideals without the variable x, K lies in J, and the minimal generators of x J and K are
those of the sum. The path with two edges is x_2 (x_1, x_3), and two disjoint edges do not split:

>>> [is_vertex_splittable(I) for I in (((1, 2), (2, 3)), ((1, 2), (3, 4)))]
[True, False]
"""

from collections.abc import Generator

from tspread_m2.combinatorics.monomials import Generators
from tspread_m2.monomial.betti.masks import Masks, support, words
from tspread_m2.monomial.betti.work import Memo, evaluate
from tspread_m2.monomial.pivots import unary


def is_vertex_splittable(I: Generators) -> bool:
    """Try each variable in turn, which can take exponential time.

    Setting a variable to 0 keeps an ideal vertex splittable. So one K that is not settles the matter.
    """
    masks, fields = unary(I)

    def step(ideal: Masks) -> Generator[Masks, bool, bool]:
        if len(ideal) < 2:
            return True
        lcm = support(ideal)
        for x in (lcm & field for field in fields.values()):
            if x.bit_count() != 1:
                continue
            J = tuple([u ^ x for u in ideal if u & x])
            K = tuple([u for u in ideal if not u & x])
            if all(any(v & u == v for v in J) for u in K):
                if not (yield K):
                    return False
                if (yield J):
                    return True
        return False

    return evaluate(step, tuple(sorted(masks)), Memo(lambda ideal, _: words(ideal)))
