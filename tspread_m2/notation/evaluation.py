"""The value of a term in a context."""

from dataclasses import replace
from functools import cache, partial
from inspect import signature
from math import inf
from typing import Any

from tspread_m2 import catalogue
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, LimitError
from tspread_m2.notation import arithmetic, families, invariants
from tspread_m2.notation.terms import Definition, Term
from tspread_m2.notation.tokens import NotationError
from tspread_m2.notation.values import Context, Sense, integer

RIVALS = (Sense(""), Sense("with the earlier value of a name", unusual=True))

_OPERATIONS: dict[str, invariants.Operation] = {
    "(": arithmetic.brackets,
    "ideal": partial(arithmetic.brackets, are_angles=True),
    "set": arithmetic.braces,
    "+": arithmetic.add,
    "-": arithmetic.negate,
    "*": arithmetic.multiply,
    "/": arithmetic.divide,
    "^": arithmetic.power,
    "^(": arithmetic.round_power,
    "symbolic power": arithmetic.symbolic_power,
    "^[": arithmetic.square_power,
    "overline": arithmetic.integral_closure,
    "∨": arithmetic.dual,
    "rad": arithmetic.radical,
    "∩": arithmetic.intersect,
    "∪": arithmetic.union,
    "∖": arithmetic.difference,
    ":": arithmetic.colon,
    ":∞": arithmetic.saturate,
    "card": arithmetic.absolute,
    "binom": arithmetic.binomial,
    "!": arithmetic.factorial,
    "floor": arithmetic.floor,
    "ceil": arithmetic.ceiling,
    "reg": invariants.regularity,
    "pd": invariants.projective_dimension,
    "depth": invariants.depth,
    "dim": invariants.dimension,
    "ht": invariants.height,
    "e": invariants.multiplicity,
    "deg": invariants.degree,
    "length": invariants.length,
    "μ": invariants.mu,
    "ℓ": invariants.ell,
    "v": invariants.v_number,
    "β": invariants.betti_number,
    "I or S/I": invariants.either_module,
    "indeg": invariants.initial_degree,
    "G": invariants.generators,
    "G_d": invariants.generators_in_degree,
    "Ass": invariants.associated_primes,
    "Min": invariants.minimal_primes,
    "Corn": invariants.corners,
    "max": invariants.maximum,
    "min": invariants.minimum,
    "supp": invariants.support,
    "lcm": invariants.least_multiple,
    "gcd": invariants.greatest_divisor,
    "I(G)": families.edge_ideal,
    "J(G)": families.cover_ideal,
    "B(": families.borel_ideal,
    "B{": families.borel_set,
    "B[": families.borel_segment,
    "L(": families.lex_ideal,
    "L{": families.lex_set,
    "L[": families.lex_segment,
    "Shad": families.shadow,
    "f_t": families.f_t_vector,
    "ring": lambda context: context.ring,
    "maximal ideal": lambda context: context.generated_by(context.ring.variables),
    "given": lambda context: context.given,
    "∞": lambda _: inf,
    "true": lambda _: True,
    "false": lambda _: False,
}
_signature = cache(signature)


def _named(definition: Definition, term: Term, context: Context) -> Any:
    """A name is evaluated once for each ring and choice of senses, unless its value changes by case."""
    if context.given is not None:
        return evaluate(term, context)
    if definition.rival and context.choose(*RIVALS):
        return evaluate(definition.rival, context)
    modulo = None if context.modulo is None else repr(context.modulo)
    key = context.ring, modulo, frozenset(context.chosen.items())
    if key not in definition.values:
        own = replace(context, asked={})
        try:
            definition.values[key] = evaluate(term, own), own.asked
        finally:
            context.asked |= own.asked
    value, asked = definition.values[key]
    context.asked |= asked
    return value


def _applied(term: Term, context: Context, arguments: list[Any]) -> Any:
    name = term.operation
    if name == "veronese":
        return families.veronese(context, term.data, *arguments)
    if name not in _OPERATIONS and name in catalogue.BY_NAME:
        return invariants.by_name(context, name, *arguments)
    if term.data == "by its word":
        try:
            _signature(_OPERATIONS[name]).bind(context, *arguments)
        except TypeError:
            raise InputError(f"{name} does not take {len(arguments)} arguments") from None
    return _OPERATIONS[name](context, *arguments)


def evaluate(term: Term, context: Context) -> Any:
    """The value, or a ``NotationError`` with the place of the operation that has none."""
    if term.operation in ("number", "graph"):
        return term.data
    if term.operation == "name":
        return _named(term.data, term.parts[0], context)
    if term.operation == "variable":
        if term.data not in context.positions:
            raise NotationError(f"{term.data} has no value", term.offset)
        return context.ring.monomial(context.positions[term.data])
    arguments = [evaluate(part, context) for part in term.parts]
    try:
        return _applied(term, context, arguments)
    except LimitError:
        raise
    except InputError as error:
        raise NotationError(str(error), term.offset, term.operation) from None


_NO_VARIABLES = Ring(1)


def integer_of(term: Term) -> int:
    """The value of a term that must be an integer in every ring, such as an index."""
    for part in term.walk():
        if part.operation in ("ring", "maximal ideal", "graph", "veronese", "given"):
            raise NotationError("expected an integer that does not depend on a ring", part.offset)
    try:
        return integer(evaluate(term, Context(_NO_VARIABLES)))
    except (LimitError, NotationError):
        raise
    except InputError as error:
        raise NotationError(str(error), term.offset) from None
