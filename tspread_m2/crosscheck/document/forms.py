"""The shapes of relation that make no claim, and those whose falsity may be no mistake."""

from tspread_m2.crosscheck.document.checker import LONG, Checker
from tspread_m2.crosscheck.document.relations import is_literal
from tspread_m2.crosscheck.document.scopes import Scopes
from tspread_m2.crosscheck.document.settings import lists_generators
from tspread_m2.notation.letters import OF_POLYNOMIALS, is_a_polynomial, is_written_out
from tspread_m2.notation.terms import Term, parts_of, variables_needed, words_in

AN_EQUATION = "it may be an equation to be solved or imposed"
_OF_NUMBERS = OF_POLYNOMIALS | frozenset(
    "binom ! floor ceil card set max min gcd lcm ∪ ∖ ∩".split()
)


def is_of_numbers(*terms: Term) -> bool:
    """Whether there is no variable and no ring in the terms."""
    has_a_ring = any(x.operation in ("ring", "maximal ideal") for x in parts_of(*terms))
    return not (has_a_ring or words_in(*terms) or variables_needed(*terms))


def _is_a_monomial(term: Term) -> bool:
    parts = term.meaning.parts
    return term.meaning.operation == "*" and all(x.operation in ("variable", "^") for x in parts)


def _length(term: Term) -> int:
    """That of a list of polynomials in round brackets, and otherwise 0."""
    found = term.meaning
    is_a_list = found.operation == "(" and all(map(is_a_polynomial, found.parts))
    return len(found.parts) if is_a_list else 0


def why_no_claim(scopes: Scopes, sign: str, left: Term, right: Term) -> str:
    """Such a relation is not checked even if it is true as it stands."""
    terms = (left, right)
    if not is_of_numbers(*terms):
        is_a_condition = sign == "≠" and all(map(is_a_polynomial, terms))
        return "it may be a condition on the letters" * is_a_condition
    parts = parts_of(*terms)
    over_one = (x.parts[0] if x.operation == "/" and x.parts[1].data == 1 else x for x in terms)
    if all(map(is_literal, over_one)):
        return "two bare numbers make no claim"
    if any(x.operation == "(" and len(x.parts) == 1 and is_literal(x.parts[0]) for x in parts):
        return "a number in brackets may be an ideal of a ring that is not known"
    if any(x.operation not in _OF_NUMBERS and "_" not in x.operation for x in parts):
        return "it speaks of a ring that is not known"
    for name in (x.data for x in parts_of(*terms, into_names=False) if x.operation == "name"):
        is_a_condition = sign != "=" and any(term.operation == "name" for term in terms)
        if is_a_condition or scopes.doubt_of(name) or name.name not in scopes.current.own:
            return f"{name.name} may be a letter of a general statement"
    return ""


def _doubt_of_numbers(checker: Checker, terms: tuple[Term, Term]) -> str:
    scope = checker.scopes.current
    ring = scope.names.ring
    if scope.is_general and any(x.operation == "name" for x in parts_of(*terms)):
        return "its letters may be general"
    if ring and (ring.characteristic or not ring.is_known) and all(map(is_a_polynomial, terms)):
        return f"it may be meant in {ring.text}"
    return ""


def _doubt_of_invariants(checker: Checker, terms: tuple[Term, Term]) -> str:
    parts = parts_of(*terms)
    operations = {part.operation for part in parts}
    if any(x.operation == "deg" and x.parts[0].operation == "variable" for x in terms):
        return "it may give a variable its degree"
    if any(x.operation == "deg" and lists_generators(x) for x in parts):
        return "deg I may be the degree of its generators"
    is_spread = any(x.startswith(("B", "L", "veronese", "f_t")) for x in operations)
    if is_spread and "spread" not in checker.earlier_topics and checker.scopes.paragraph > LONG:
        return (
            "the document does not speak of t-spread ideals, so the letter may mean something else"
        )
    if "graph" in operations and words_in(*terms):
        return "the vertices may be numbered in another way"
    if "I or S/I" in operations and "betti" not in checker.topics:
        return "β may be no Betti number"
    modules = {x.parts[0].meaning.operation for x in parts if x.operation == "Ass"}
    has_zero = "ring" in modules or any(x.operation == "number" and not x.data for x in parts)
    if modules - {"/", "ring"} and has_zero:
        return "Ass I may be that of the module I"
    return ""


def doubt_of(checker: Checker, sign: str, left: Term, right: Term) -> str:
    """Why a false relation of this shape may have another meaning."""
    terms = (left, right)
    lengths = sorted(map(_length, terms))
    is_a_pair = any(x.operation == "ideal" and len(x.parts) == 2 for x in terms) or lengths[1] > 1
    are_alike = lengths[0] == lengths[1] > 1 or (is_a_pair and any(map(is_literal, terms)))
    if are_alike and sign in ("=", "≠"):
        return "it may be about tuples"
    are_polynomials = all(map(is_a_polynomial, terms))
    has_sums = any(x.operation in ("+", "-") and is_written_out(x) for x in parts_of(*terms))
    if checker.scopes.current.has_a_modulus and (are_polynomials or has_sums):
        return "it may be meant modulo a number"
    if is_of_numbers(*terms):
        return _doubt_of_numbers(checker, terms)
    names_a_monomial = all(map(_is_a_monomial, terms)) and "name" in (x.operation for x in terms)
    if sign == "=" and are_polynomials and not names_a_monomial:
        return AN_EQUATION
    return _doubt_of_invariants(checker, terms)
