"""Polymatroidal ideals, whose generators have one degree and the exchange property.

The property is that, if u has more of x_i than v has, then x_j u / x_i is a generator too, for some
x_j of which v has more than u. For w = u / x_i, call x_j an *extension* if x_j w is a generator. The
property then says that every generator has more of some extension than w has.

>>> [is_polymatroidal(I) for I in (((1, 2), (1, 3), (2, 3)), ((1, 2), (3, 4)))]
[True, False]
"""

from collections import defaultdict

from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, colon
from tspread_m2.monomial.betti.masks import support
from tspread_m2.monomial.columns import Columns


def is_polymatroidal(I: Generators) -> bool:
    """Tell whether the ideal is polymatroidal. It takes one union of columns for each w."""
    if len(set(map(len, I))) > 1:
        return False
    columns = Columns(I)
    extensions: dict[Indices, list[tuple[int, int]]] = defaultdict(list)
    for u, powers in zip(I, columns.rows, strict=True):
        for i, e in powers.items():
            extensions[colon(u, (i,))].append((i, e))
    return all(
        support(columns.at_least(*power) for power in powers) == columns.everything
        for powers in extensions.values()
    )
