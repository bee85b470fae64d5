"""What a letter with its subscripts stands for: a variable, a defined name or a notation.

They are tried in that order, so a ring's own variable and an author's own definition always win.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, NamedTuple

from tspread_m2 import limits
from tspread_m2.algebra.ring import is_name
from tspread_m2.errors import InputError, LimitError
from tspread_m2.notation import rings
from tspread_m2.notation.cursor import spelled, split_at_commas
from tspread_m2.notation.evaluation import integer_of
from tspread_m2.notation.families import Graph, Veronese
from tspread_m2.notation.terms import StatedRing, Term, parts_of, words_in
from tspread_m2.notation.tokens import NotationError, Token
from tspread_m2.notation.variables import Name

if TYPE_CHECKING:
    from tspread_m2.notation.parser import Parser

LATEST = " the latest ideal"
"""The name, which no text can spell, of the ideal that a bare Betti number speaks of."""
_FUNCTIONS = {"e": "e", "v": "v", "μ": "μ", "ℓ": "ℓ", "G": "G", r"\mathcal{G}": "G"}
_BRACKETS = {"(": "(", r"\{": "{", "[": "["}
OF_POLYNOMIALS = frozenset(["variable", "number", "name", "(", "+", "-", "*", "^", "^(", "/"])


class Symbol(NamedTuple):
    """A letter with its subscripts and primes. ``indices`` is None unless they are all integers."""

    token: Token
    stem: str
    subscripts: list[list[Token]]
    indices: tuple[int, ...] | None
    is_glued: bool = False
    """Whether its index was typed with no underscore, as in x1."""

    @property
    def key(self) -> str:
        if self.indices is not None:
            return str(Name(self.stem, self.indices))
        return "_".join([self.stem, *map(spelled, self.subscripts)])

    @property
    def variable(self) -> Name | None:
        """The variable that it would be, if it can be one."""
        is_possible = self.indices is not None and is_name(self.key)
        return Name(self.stem, self.indices or ()) if is_possible else None


def is_a_variable(term: Term) -> bool:
    """Whether it is a variable or a power of one."""
    return (term.parts[0] if term.operation == "^" else term).operation == "variable"


def is_a_polynomial(term: Term) -> bool:
    """Whether it has no functions or lists in it, and neither have the names that it uses."""
    return all(
        x.operation in OF_POLYNOMIALS and (x.operation != "(" or len(x.parts) == 1)
        for x in term.walk()
    )


def is_written_out(term: Term) -> bool:
    """Whether it is a polynomial with no names in it."""
    return is_a_polynomial(term) and all(x.operation != "name" for x in term.walk())


def subscripts(parser: Parser) -> list[list[Token]]:
    found = []
    while parser.accept("_"):
        found += split_at_commas(parser.enclosed())
    return found


def _integers(parser: Parser, pieces: list[list[Token]]) -> tuple[int, ...]:
    return tuple(integer_of(parser.inner(piece).whole()) for piece in pieces)


def _primes(parser: Parser) -> str:
    count = 0
    while parser.accept("'"):
        count += 1
    return "'" * count


def symbol(parser: Parser) -> Symbol:
    """Step over a letter and its subscripts."""
    token = parser.take()
    stem = token.text + _primes(parser)
    is_glued = parser.sees("_") and parser.peek().start == parser.peek().end
    pieces = subscripts(parser)
    if stem in ("I", "J") and not pieces and parser.peek().text == "Δ":  # as a PDF gives I_Δ
        pieces = [[parser.take()]]
    try:
        indices = _integers(parser, pieces)
        limits.check(max(map(abs, indices), default=0), 10**18, "as an index")
    except NotationError:
        indices = None
    return Symbol(token, stem + _primes(parser), pieces, indices, is_glued)


def _argument_of_a_name(parser: Parser) -> str:
    """Step over the ``(G)`` of ``I(G)`` if it comes next. Such a capital letter has no value."""
    if not (parser.sees("(") and parser.peek(1).kind == "letter"):
        return ""
    start = parser.at
    parser.take()
    inner = symbol(parser)
    definition = parser.names.definitions.get(inner.key)
    is_variable = inner.variable and parser.names.is_variable(inner.variable)
    has_value = definition and definition.term and definition.term.operation != "graph"
    is_capital = re.sub(r"\\[a-z]+|\W", "", inner.stem).isupper()
    if is_capital and not (is_variable or has_value) and parser.accept(")"):
        return f"({inner.key})"
    parser.at = start
    return ""


def name_of_side(parser: Parser) -> str | None:
    """The name that all the tokens spell, if they are one name and not a ring's variable."""
    if parser.peek().kind != "letter":
        return None
    try:
        found = symbol(parser)
        key = found.key + (_argument_of_a_name(parser) if found.stem in ("I", "J") else "")
    except InputError:
        return None
    is_variable = found.variable and parser.names.is_variable(found.variable)
    return key if parser.sees("") and not is_variable else None


def _defined(parser: Parser, key: str, token: Token) -> Term:
    definition = parser.names.definitions[key]
    if definition.term is None:
        parser.fail(f"{key} has no value{definition.doubt}", token)
    return parser.term("name", definition.term, token=token, data=definition)


def graph(parser: Parser) -> Term | None:
    """C_n, P_n, K_n or K_{m,n}, or a name for one, if all the tokens are that."""
    if parser.peek().kind != "letter":
        return None
    found = symbol(parser)
    if not parser.sees(""):
        return None
    definition = parser.names.definitions.get(found.key)
    if definition and definition.term and definition.term.operation == "graph":
        return _defined(parser, found.key, found.token)
    shape = (found.stem, len(found.subscripts))
    if shape not in (("C", 1), ("P", 1), ("K", 1), ("K", 2)):
        return None
    sizes = _integers(parser, found.subscripts)
    if min(sizes) < (3 if found.stem == "C" else 1):
        parser.fail(f"there is no graph {found.key}", found.token)
    limits.check(sum(sizes), limits.MAX_VARIABLES, "variables")
    return parser.term("graph", token=found.token, data=Graph(found.stem, sizes))


def graph_or_edge_ideal(parser: Parser) -> Term | None:
    """A ``graph``; or the ideal I(G), if all the tokens are G and only that ideal has a value."""
    name, token = f"I({spelled(parser.tokens)})", parser.peek()
    has_ideal = name in parser.names.definitions
    return graph(parser) or (_defined(parser, name, token) if has_ideal else None)


def _of_a_graph(parser: Parser, found: Symbol) -> Term | None:
    """``I(G)`` or ``J(G)``: the author's own name, or else the ideal of a graph."""
    start = parser.at
    argument = _argument_of_a_name(parser)
    if not argument:
        return None
    if found.key + argument in parser.names.definitions:
        return _defined(parser, found.key + argument, found.token)
    parser.at = start
    G = graph(parser.inner(parser.enclosed()))
    if G is None or found.subscripts:
        parser.fail(f"{found.key}{argument} has no value", found.token)
    return parser.term(f"{found.stem}(G)", G, token=found.token)


def spread(parser: Parser, token: Token, pieces: list[list[Token]]) -> Term:
    """The subscript of B, L, f or Shad: an integer, or the gaps."""
    if not pieces:
        parser.fail(f"expected the spread as a subscript of {token.text}", token)
    parts = [parser.inner(piece).whole() for piece in pieces]
    if letter := next((x for x in parts_of(*parts) if is_a_variable(x)), None):
        raise NotationError(f"{min(words_in(letter))} has no value", letter.offset)
    return parts[0] if len(parts) == 1 else parser.term("(", *parts, token=token)


def betti_number(parser: Parser, token: Token, pieces: list[list[Token]]) -> Term:
    if len(pieces) == 1 and re.fullmatch("0[0-9]", spelled(pieces[0])):
        pieces = [[pieces[0][0]._replace(text=digit)] for digit in pieces[0][0].text]
    indices = [parser.term("number", token=token, data=i) for i in _integers(parser, pieces)]
    if parser.accept("^"):
        _require_ring(parser, parser.enclosed(), any_ring=False)
    if parser.sees("(") or (parser.peek().kind == "letter" and not indices):
        module = parser.term("(", *parser.operand(), token=token)
    elif LATEST in parser.names.definitions and indices:
        module = parser.term("I or S/I", _defined(parser, LATEST, token), token=token)
    else:
        parser.fail("β has no value", token)
    return parser.term("β", module, *indices, token=token)


def _notation(parser: Parser, found: Symbol) -> Term | None:
    """The forms that start with a fixed letter."""
    stem, token, pieces = found.stem, found.token, found.subscripts
    if stem in ("B", "L") and pieces and parser.sees(*_BRACKETS):
        operation = stem + _BRACKETS[parser.peek().text]
        return parser.term(
            operation, spread(parser, token, pieces), *parser.arguments(), token=token
        )
    if stem in ("M", "I") and len(pieces) == 3:
        (n,), parts = (
            _integers(parser, pieces[:1]),
            (spread(parser, token, [x]) for x in pieces[1:]),
        )
        if n < 1:
            parser.fail(f"expected at least one variable in {found.key}", token)
        limits.check(n, limits.MAX_VARIABLES, "variables")
        return parser.term("veronese", *parts, token=token, data=Veronese(n, stem == "I"))
    if stem == "β":
        return betti_number(parser, token, pieces)
    if stem == r"\mathfrak{m}" and not pieces:
        return parser.term("maximal ideal", token=token)
    if found.key in ("S", "R") and (parser.sees("/", "") and len(parser.tokens) + parser.depth > 1):
        return parser.term("ring", token=token)
    is_function = (stem == "f" and pieces) or (stem in _FUNCTIONS and not pieces)
    return _applied(parser, found) if is_function and parser.sees("(") else None


def _applied(parser: Parser, found: Symbol) -> Term | None:
    """``e(I)`` is a multiplicity, but ``e(a, b)`` is a variable times an ideal."""
    start, token = parser.at, found.token
    arguments = parser.arguments()
    if found.stem in "efv" and all(map(is_written_out, arguments)):
        parser.at = start
        return None
    if found.stem == "f":
        return parser.term("f_t", spread(parser, token, found.subscripts), *arguments, token=token)
    value = parser.term(_FUNCTIONS[found.stem], *arguments, token=token)
    if value.operation == "G" and parser.accept("_"):
        return parser.term("G_d", value, parser.inner(parser.enclosed()).whole(), token=token)
    return value


def letter(parser: Parser) -> Term:
    """Step over a letter and what belongs to it."""
    found = symbol(parser)
    token, key, variable = found.token, found.key, found.variable
    word = key.replace("_", "", found.is_glued and len(found.subscripts) == 1)
    if variable and parser.names.is_variable(variable):
        return parser.term("variable", token=token, data=word)
    if found.stem in ("I", "J") and (ideal := _of_a_graph(parser, found)):
        return ideal
    definition = parser.names.definitions.get(key)
    is_applied = parser.sees(*_BRACKETS) and found.stem in (*_FUNCTIONS, "β", "B", "L")
    if definition and (definition.term or not is_applied):
        if parser.sees("(") and found.stem in ("f", "g", "h", "p", "q", "F", "H", "P"):
            parser.fail(
                f"{key}(...) is ambiguous: it could be a product or a value of {key}", token
            )
        return _defined(parser, key, token)
    if notation := _notation(parser, found):
        return notation
    if barred := re.fullmatch(r"\\overline\{([IJ])\}", found.stem):
        name = found._replace(stem=barred[1]).key
        if name not in parser.names.definitions:
            parser.fail(f"{name} has no value", token)
        return parser.term("overline", _defined(parser, name, token), token=token)
    if found.indices is None and re.fullmatch("[a-z]|[XYZ]", found.stem):
        _integers(parser, found.subscripts)  # this names the index that has no value
    if not variable or found.stem in ("I", "J"):
        parser.fail(f"{key} has no value", token)
    return parser.term("variable", token=token, data=word)


def _require_ring(parser: Parser, tokens: list[Token], *, any_ring: bool) -> Term:
    ring = parser.inner(tokens).whole()
    if ring.meaning.operation != "ring" and not (any_ring and ring_of(ring)):
        raise NotationError("expected a polynomial ring as the subscript", ring.offset)
    return ring


def ring_subscript(parser: Parser, *, any_ring: bool = False) -> Term | None:
    """Step over the R of ``Ass_R`` or ``:_R``."""
    return (
        _require_ring(parser, parser.enclosed(), any_ring=any_ring) if parser.accept("_") else None
    )


def has_field_subscript(parser: Parser) -> bool:
    """Step over the K of ``dim_K``."""
    field = re.fullmatch(r"(?:\\math[a-z]+\{)?[KkQCF]\}?", parser.peek(2).text)
    is_there = bool(field) and parser.sees("_") and parser.sees("}", ahead=3)
    parser.at += 4 * is_there
    return is_there


def _ring_variables(parser: Parser, text: str, characteristic: int | None) -> StatedRing:
    """The ring on all the tokens, which list its variables."""
    names: list[str] = []
    families: list[str] = []
    size = ""
    while not parser.sees(""):
        has_dots = parser.accept("…", "..")
        parser.accept(",")
        if parser.peek().kind != "letter":
            parser.unexpected("a variable")
        found = symbol(parser)
        is_open = found.indices is None and len(found.subscripts) == 1
        if is_open and (
            found.stem in families or (has_dots and names and names[-1][0] == found.stem)
        ):
            size = spelled(found.subscripts[0]) if names[0] == f"{found.stem}_1" else ""
            families.append(found.stem)
        elif not found.variable:
            parser.fail(f"expected a variable, got {found.key}", found.token)
        elif not has_dots:
            names.append(found.key)
        elif (run := rings.run_of_variables(names[-2:], found.key)) is not None:
            names += run
        else:
            parser.refuse_ellipsis()
        if not (parser.accept(",") or parser.sees("", "…", "..")):
            parser.unexpected("a comma between variables")
        limits.check(len(names), limits.MAX_VARIABLES, "variables")
    if not names or len(set(names)) < len(names):
        parser.fail("expected one or more different variables")
    is_one_family = {name.partition("_")[0] for name in names} == set(families[:1])
    open_stems = tuple(dict.fromkeys(families))
    return StatedRing(text, tuple(names), open_stems, size * is_one_family, characteristic)


def stated_ring(parser: Parser) -> Term | None:
    """Step over a ring such as ``K[x_1, ..., x_8]`` or ``k[[x, y]]``, if one comes next."""
    first, start = parser.peek(), parser.at
    if first.kind == "number" or not parser.peek(1).text:
        return None
    try:
        field = rings.field_before_bracket(parser)
    except LimitError:
        raise
    except InputError as error:
        parser.fail(str(error))
    if field is None:
        return None
    parser.at += field[0]
    is_local = parser.sees("⟦") or parser.sees("[", ahead=1)
    inside = parser.inner(parser.enclosed())
    if inside.sees("["):
        inside = parser.inner(inside.enclosed())
    ring = _ring_variables(inside, spelled(parser.tokens[start : parser.at]), field[1])
    if parser.accept("_"):
        where = spelled(parser.enclosed())
        if where not in (r"\mathfrak{m}", f"({spelled(inside.tokens)})"):
            parser.fail("a localization is read only at the ideal of all the variables", first)
        is_local = True
    return parser.term("ring", token=first, data=ring.as_local() if is_local else ring)


def ring_of(term: Term) -> StatedRing | None:
    """The ring or quotient ring that a term states, if it states one."""
    found = term.meaning
    if found.operation == "(" and len(found.parts) == 1:
        return ring_of(found.parts[0])
    if found.operation == "/" and (ambient := ring_of(found.parts[0])):
        return ambient.divided_by(found.parts[1])
    ring: StatedRing | None = found.data if found.operation == "ring" else None
    return ring
