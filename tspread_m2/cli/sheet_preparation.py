"""The work that all the lines of ``tspread info`` share, within one line's time."""

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import adopt_basis, is_given_by_terms, is_monomial
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.cli.sheet import Shape, shape_of
from tspread_m2.cli.sheet_answers import UNFINISHED
from tspread_m2.errors import Macaulay2Error
from tspread_m2.macaulay2.session import Macaulay2, session_or_shared
from tspread_m2.progress import stopwatch
from tspread_m2.time_limit import within

_BASIS = "I -> apply(flatten entries gens gb I, f -> (1 / leadCoefficient f) * f)"


def _macaulay2(I: Ideal, engine: str) -> Macaulay2 | None:
    """Start Macaulay2 if it is asked for, and return it if it is to find a Gröbner basis.

    It finds one far sooner than SymPy does. Its start takes none of a line's time.
    """
    if engine == "python" or (engine == "auto" and is_given_by_terms(I)):
        return None
    try:
        m2 = session_or_shared(None).__enter__()
    except Macaulay2Error:
        if engine == "auto":
            return None
        raise
    return None if engine == "both" or is_given_by_terms(I) else m2


def prepared(I: Ideal, engine: str, seconds: float) -> tuple[Ideal, Shape | BaseException]:
    """The ideal, by monomials if they generate it, and its shape or what kept that from being found."""
    m2 = _macaulay2(I, engine)
    try:
        with stopwatch("preparing"), within(seconds):
            if m2:
                adopt_basis(I, m2.eval(_BASIS)(I))
            I = I**1 if is_monomial(I) else I
            shape, size = shape_of(I), listing_size(I) if engine in ("m2", "both") else 0
    except UNFINISHED as error:
        return I, error
    # Refuse at once what would fail on every line.
    if engine in ("python", "both") and not shape.is_monomial:
        raise checks.expected(f"a monomial ideal for --engine {engine}", I)
    limits.check_listing(size)
    return I, shape
