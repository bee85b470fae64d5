"""The edge ideal of a graph in nauty's graph6 or sparse6 format, which NetworkX decodes.

The vertex i, counted from 0, is the variable x_(i+1).

>>> edge_ideal_of("Dhc", 0)
ideal(x_1*x_2, x_1*x_5, x_2*x_3, x_3*x_4, x_4*x_5)
"""

import re
from functools import lru_cache

from networkx import NetworkXError
from networkx.readwrite import graph6, sparse6

from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.text import brief

_CODE = re.compile(r"(?:>>graph6<<|>>sparse6<<)?(?P<sparse>:)?(?P<body>[?-~]+)")
_ring = lru_cache(64)(Ring)


def edge_ideal_of(code: str, characteristic: int) -> Ideal:
    """Return the ideal of one code. A loop, which sparse6 allows, gives a square."""
    problem = f"expected a graph in graph6 or sparse6, got {brief(code)}"
    found = _CODE.fullmatch(code)
    if not found:
        raise InputError(problem)
    body = found["body"].encode()
    try:
        # The ring refuses a number of vertices that NetworkX would run out of memory on.
        S = _ring(graph6.data_to_n([c - 63 for c in body[:8]])[0], characteristic)
        G = (
            sparse6.from_sparse6_bytes(b":" + body)
            if found["sparse"]
            else graph6.from_graph6_bytes(body)
        )
    except (NetworkXError, IndexError):
        raise InputError(f"{problem}, whose length does not fit its first letter") from None
    except InputError as error:
        raise InputError(f"{problem}: {error}") from None
    return ideal_of(S, sorted({(min(edge) + 1, max(edge) + 1) for edge in G.edges()}))
