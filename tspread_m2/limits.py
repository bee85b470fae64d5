"""The limits that turn an input which would exhaust the machine into a quick refusal."""

from tspread_m2.errors import LimitError
from tspread_m2.text import brief

MAX_VARIABLES = 100_000
MAX_M2_VARIABLES = 5_000
"""Macaulay2 needs memory quadratic in the number of variables."""
MAX_DEGREE = 10_000
MAX_LISTED = 1_000_000
"""Monomials, or other items, held in memory at once. Iteration has no limit."""
MAX_LISTED_FACTORS = 30_000_000
"""The sum of the degrees of those monomials."""
MAX_TERMS = 100_000
"""Pairs of terms in one product of polynomials."""
MAX_COEFFICIENT_BITS = 100_000
MAX_FILE_BYTES = 64 * 2**20
MAX_NESTING = 100
MAX_FORMULA = 100_000
"""Characters in one formula. A plain list of generators is no formula, and may be longer."""
MAX_EXPANSION = 20_000
"""Tokens that one use of a macro may expand to, counting the macros inside it."""
MAX_DOCUMENT_TOKENS = 5_000_000
"""Tokens that are read or expanded in one document, with the files that it includes."""
MAX_INTEGER_BITS = 10_000_000
"""The size of a power, a factorial or a binomial coefficient that the input asks for."""
MAX_FACTORED_BITS = 128
MAX_CODE = 1_000_000
"""Characters of Macaulay2 code in one file, without recorded outputs."""
MAX_SUM_TERMS = 1_000
"""Terms in one sum or product of that code. Python's compiler recurses once for each."""
MAX_TABLE_BYTES = 500 * 2**20
"""The estimated size of the tables of one dynamic programme."""


def check(value: int, limit: int, what: str) -> None:
    """Refuse ``value`` if it is over ``limit``; ``what`` is a plural, such as "variables"."""
    if value > limit:
        raise LimitError(f"expected at most {limit:,} {what}, got {brief(value)}")


def check_degree(degree: int) -> None:
    """Refuse a monomial too long to hold."""
    if degree > MAX_DEGREE:
        raise LimitError(f"expected a degree of at most {MAX_DEGREE:,}, got {brief(degree)}")


def check_listing(count: int, degree: int = 0) -> None:
    """Refuse to hold ``count`` monomials of about this degree at once."""
    check(count, MAX_LISTED, "items to list at once (iteration has no limit)")
    check(count * degree, MAX_LISTED_FACTORS, "factors in the monomials listed at once")


def check_table(size: int) -> None:
    """Refuse to let the tables of a count grow past ``size`` bytes."""
    check(size, MAX_TABLE_BYTES, "bytes of working tables")
