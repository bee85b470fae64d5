"""The helpers, under the names that migrated scripts use."""

from tspread_m2.migrate.runtime.arithmetic import (
    binomial,
    colon,
    concatenate,
    direct_sum,
    divide,
    factorial,
    gcd,
    lcm,
    minus,
    negative,
    plus,
    power,
    product,
    quotient,
    remainder,
    stacked,
    tensor,
    times,
)
from tspread_m2.migrate.runtime.arithmetic import total as sum
from tspread_m2.migrate.runtime.bases import ambient_map as super
from tspread_m2.migrate.runtime.bases import (
    basis,
    integral_closure,
    is_monomial_ideal,
    polarize,
)
from tspread_m2.migrate.runtime.chance import random, set_random_seed, timing
from tspread_m2.migrate.runtime.classes import Class, class_of, instance, uniform
from tspread_m2.migrate.runtime.combining import (
    accumulate,
    between,
    compositions,
    deep_splice,
    delete,
    fold,
    insert,
    max_position,
    min_position,
    number,
    pack,
    partition,
    permutations,
    position,
    positions,
    replace,
    select_first,
    splice,
    table,
)
from tspread_m2.migrate.runtime.complexes import (
    cover_ideal,
    edge_ideal,
    edges,
    facets,
    graph,
    hyper_graph,
    simplicial_complex,
)
from tspread_m2.migrate.runtime.containers import (
    apply_values,
    dot,
    elements,
    hash_table,
    keys,
    new,
    pairs,
    remove,
    store,
    tally,
    to_set,
    values_of,
)
from tspread_m2.migrate.runtime.decompositions import (
    independent_sets,
    is_primary,
    is_prime,
    primary_decomposition,
    standard_pairs,
    symbolic_power,
    top_components,
)
from tspread_m2.migrate.runtime.dimensions import analytic_spread, codim, depth, dim, is_gorenstein
from tspread_m2.migrate.runtime.gradings import graded_ring
from tspread_m2.migrate.runtime.hilbert import (
    degree,
    denominator,
    hilbert_function,
    hilbert_polynomial,
    hilbert_series,
    numerator,
    poincare,
    reduce_hilbert,
)
from tspread_m2.migrate.runtime.images import OverIntegers
from tspread_m2.migrate.runtime.lists import (
    apply,
    apply_both,
    at,
    drop,
    flatten,
    has_key,
    items,
    join,
    length,
    member,
    reverse,
    select,
    size,
    sort,
    span,
    subscript,
    subsets,
    take,
    to_list,
    unique,
)
from tspread_m2.migrate.runtime.lists import greatest as max
from tspread_m2.migrate.runtime.lists import least as min
from tspread_m2.migrate.runtime.matrices import (
    compress,
    degrees,
    det,
    entries,
    matrix,
    num_columns,
    num_rows,
    rank,
    source,
    submatrix,
    target,
    transpose,
)
from tspread_m2.migrate.runtime.matrices import variables as vars
from tspread_m2.migrate.runtime.methods import Method, with_options
from tspread_m2.migrate.runtime.modules import annihilator, is_ideal
from tspread_m2.migrate.runtime.nets import join_strings, net, net_list, peek
from tspread_m2.migrate.runtime.order import compare, equal, identical
from tspread_m2.migrate.runtime.other_rings import (
    associated_primes,
    borel,
    dual,
    gens,
    ideal,
    intersect,
    irreducible_decomposition,
    is_borel,
    is_square_free,
    is_subset,
    mingens,
    minimal_primes,
    monomial_ideal,
    numgens,
    radical,
    saturate,
    trim,
    truncate,
)
from tspread_m2.migrate.runtime.polynomials import (
    coefficient,
    coefficients,
    contract,
    diff,
    exponents,
    index,
    indices,
    is_homogeneous,
    lead_coefficient,
    lead_monomial,
    lead_term,
    monomials,
    support,
    terms,
)
from tspread_m2.migrate.runtime.printing import catch, error, may_fail, show, to_string, write
from tspread_m2.migrate.runtime.reals import exp, log, numeric, sqrt
from tspread_m2.migrate.runtime.reals import nearest as round
from tspread_m2.migrate.runtime.resolutions import (
    betti,
    cokernel,
    image,
    minimal_betti,
    module,
    package,
    pdim,
    regularity,
    res,
)
from tspread_m2.migrate.runtime.rings import (
    Field,
    ambient,
    char,
    coefficient_ring,
    degrees_ring,
    is_polynomial_ring,
    no_ring,
    ring,
)
from tspread_m2.migrate.runtime.substitution import lift, promote, sub
from tspread_m2.migrate.runtime.symbols import (
    Indexed,
    Option,
    Symbol,
    rebound,
    stem,
    variable_names,
)
from tspread_m2.migrate.runtime.tagged import factor, partitions
from tspread_m2.migrate.runtime.tallies import shift
from tspread_m2.migrate.runtime.term_orders import OrderedRing
from tspread_m2.migrate.runtime.unassigned import unassigned
from tspread_m2.migrate.runtime.values import boolean, call, earlier, generators

__all__ = [
    "Class", "Field", "Indexed", "Method", "Option", "OrderedRing", "OverIntegers", "Symbol",
    "accumulate", "ambient", "analytic_spread", "annihilator", "apply", "apply_both",
    "apply_values", "associated_primes", "at", "basis", "betti", "between", "binomial", "boolean",
    "borel", "call", "catch", "char", "class_of", "codim", "coefficient", "coefficient_ring",
    "coefficients", "cokernel", "colon", "compare", "compositions", "compress", "concatenate",
    "contract", "cover_ideal", "deep_splice", "degree", "degrees", "degrees_ring", "delete",
    "denominator", "depth", "det", "diff", "dim", "direct_sum", "divide", "dot", "drop", "dual",
    "earlier", "edge_ideal", "edges", "elements", "entries", "equal", "error", "exp", "exponents",
    "facets", "factor", "factorial", "flatten", "fold", "gcd", "generators", "gens", "graded_ring", "graph",
    "has_key", "hash_table", "hilbert_function", "hilbert_polynomial", "hilbert_series",
    "hyper_graph", "ideal", "identical", "image", "independent_sets", "index", "indices", "insert",
    "instance", "integral_closure", "intersect", "irreducible_decomposition", "is_borel",
    "is_gorenstein", "is_homogeneous", "is_ideal", "is_monomial_ideal", "is_polynomial_ring",
    "is_primary", "is_prime", "is_square_free", "is_subset", "items", "join", "join_strings",
    "keys", "lcm", "lead_coefficient", "lead_monomial", "lead_term", "length", "lift", "log",
    "matrix", "max", "max_position", "may_fail", "member", "min", "min_position", "mingens",
    "minimal_betti", "minimal_primes", "minus", "module", "monomial_ideal", "monomials", "negative",
    "net", "net_list", "new", "no_ring", "num_columns", "num_rows", "number", "numerator", "numeric",
    "numgens", "pack", "package", "pairs", "partition", "partitions", "pdim", "peek",
    "permutations", "plus", "poincare", "polarize", "position", "positions", "power",
    "primary_decomposition", "product", "promote", "quotient", "radical", "random", "rank",
    "rebound", "reduce_hilbert", "regularity", "remainder", "remove", "replace", "res", "reverse",
    "ring", "round", "saturate", "select", "select_first", "set_random_seed", "shift", "show",
    "simplicial_complex", "size", "sort", "source", "span", "splice", "sqrt", "stacked",
    "standard_pairs", "stem", "store", "sub", "submatrix", "subscript", "subsets", "sum", "super",
    "support", "symbolic_power", "table", "take", "tally", "target", "tensor", "terms", "times",
    "timing", "to_list", "to_set", "to_string", "top_components", "transpose", "trim", "truncate",
    "unassigned", "uniform", "unique", "values_of", "variable_names", "vars", "with_options",
    "write",
]  # fmt: skip
