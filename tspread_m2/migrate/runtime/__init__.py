"""What migrated scripts call where Python's own operators would not mean what Macaulay2's do.

Lists are ``list`` or ``MonomialSet``, sequences are tuples, rationals are ``Fraction`` and null is
``None``. A helper that cannot give M2's very answer for its arguments raises ``InputError``.

Users keep their scripts, so no name in ``__all__`` may ever be removed or change its meaning.
"""

from tspread_m2.migrate.runtime.arithmetic import (
    binomial,
    colon,
    concatenate,
    divide,
    gcd,
    lcm,
    minus,
    plus,
    power,
    product,
    quotient,
    remainder,
    times,
)
from tspread_m2.migrate.runtime.arithmetic import total as sum
from tspread_m2.migrate.runtime.ideals import (
    dual,
    entries,
    gens,
    ideal,
    intersect,
    is_subset,
    mingens,
    minimal_primes,
    monomial_ideal,
    numgens,
    radical,
    trim,
)
from tspread_m2.migrate.runtime.lists import (
    apply,
    at,
    drop,
    flatten,
    has_key,
    items,
    join,
    member,
    reverse,
    select,
    size,
    sort,
    span,
    subscript,
    subsets,
    take,
    tally,
    to_list,
    unique,
)
from tspread_m2.migrate.runtime.lists import greatest as max
from tspread_m2.migrate.runtime.lists import least as min
from tspread_m2.migrate.runtime.order import compare, equal, identical
from tspread_m2.migrate.runtime.printing import error, may_fail, show, to_string
from tspread_m2.migrate.runtime.resolutions import betti, codim, dim, module, pdim, regularity, res
from tspread_m2.migrate.runtime.rings import (
    Field,
    Indexed,
    degree,
    exponents,
    index,
    no_ring,
    ring,
    support,
)
from tspread_m2.migrate.runtime.values import boolean, call, generators

__all__ = [
    "Field", "Indexed", "apply", "at", "betti", "binomial", "boolean", "call", "codim", "colon",
    "compare", "concatenate", "degree", "dim", "divide", "drop", "dual", "entries", "equal",
    "error", "exponents", "flatten", "gcd", "generators", "gens", "has_key", "ideal", "identical",
    "index", "intersect", "is_subset", "items", "join", "lcm", "max", "may_fail", "member", "min",
    "mingens", "minimal_primes", "minus", "module", "monomial_ideal", "no_ring", "numgens", "pdim", "plus",
    "power", "product", "quotient", "radical", "regularity", "remainder", "res", "reverse", "ring",
    "select", "show", "size", "sort", "span", "subscript", "subsets", "sum", "support", "take",
    "tally", "times", "to_list", "to_string", "trim", "unique",
]  # fmt: skip
