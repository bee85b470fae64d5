"""The grammar of one side of a relation: operators, brackets and functions.

From the loosest to the tightest the operators are ``:``, then ``+`` and ``-``, then ``∩``, then
products and ``/``, then powers. What a letter stands for is decided in `letters`.

>>> from tspread_m2.notation.lexer import tokens_of
>>> Parser(tokens_of("(x, y)^2 : x"), Names()).whole().operation
':'
"""

from collections.abc import Sequence
from itertools import pairwise

from tspread_m2 import limits
from tspread_m2.notation import letters, rings, symbols
from tspread_m2.notation.cursor import Cursor, spelled, split_at_commas
from tspread_m2.notation.terms import Names, Term
from tspread_m2.notation.tokens import Token
from tspread_m2.text import text_to_int

_OPENING = ("(", "⟨", r"\{", "⌊", "⌈", "frac", "choose", "√", "overline", "#", "∞", "∅")
_CONSTANTS = ("true", "false")
_PREFIXED = {"⌊": "floor", "⌈": "ceil"}


class Parser(Cursor):
    """``source`` is the typed text that the tokens come from, or "" if they come from TeX."""

    def __init__(
        self, tokens: Sequence[Token], names: Names, source: str = "", depth: int = 0
    ) -> None:
        super().__init__(tokens)
        self.names, self.source, self.depth = names, source, depth
        limits.check(depth, limits.MAX_NESTING // 2, "nested brackets and functions")
        self.in_bars = False

    def inner(self, tokens: Sequence[Token]) -> "Parser":
        return Parser(tokens, self.names, self.source, self.depth + 1)

    def term(self, operation: str, *parts: Term, token: Token, data: object = None) -> Term:
        return Term(operation, *parts, data=data, offset=token.start)

    def whole(self) -> Term:
        """All the tokens, as one term."""
        found = self.colon()
        self.expect("")
        return found

    def items(self) -> list[Term]:
        """All the tokens, as terms with commas between them."""
        found: list[Term] = []
        while not self.sees(""):
            if self.sees("…", ".."):
                dots = self.take()
                self.accept(",")
                found += self.run(found, self.colon(), dots)
            else:
                found.append(self.colon())
            if not (self.accept(",") or self.sees("", "…", "..")):
                self.unexpected("a comma or a closing bracket")
        return found

    def run(self, before: list[Term], last: Term, dots: Token) -> list[Term]:
        """What evident dots stand for, and the term after them."""
        *words, end = (x.data if x.operation == "variable" else None for x in (*before[-2:], last))
        found = rings.run_of_variables(words, end)
        if found is None:
            self.refuse_ellipsis(dots)
        return [self.term("variable", token=dots, data=word) for word in found]

    def colon(self) -> Term:
        found = self.sum()
        while self.sees(":"):
            sign = self.take()
            ring = letters.ring_subscript(self)
            divisor = self.sum()
            if "∩" in (found.operation, divisor.operation):
                self.fail(": beside ∩ is ambiguous: write brackets", sign)
            if divisor.operation == "^" and divisor.parts[1].operation == "∞":
                found = self.term(":∞", found, divisor.parts[0], token=sign)
            else:
                found = self.term(":", found, divisor, token=sign)
            found = self.term("*", found, ring, token=sign) if ring else found
        return found

    def sum(self) -> Term:
        first = self.peek()
        summands: list[Term] = []
        while not summands or self.sees("+", "-"):
            sign = self.take() if self.sees("+", "-") else None
            part = self.meet()
            summands.append(self.term("-", part, token=sign) if sign and sign.text == "-" else part)
        return summands[0] if len(summands) == 1 else self.term("+", *summands, token=first)

    def meet(self) -> Term:
        found, signs = self.product(), set[str]()
        while self.sees("∩", "∪", "∖"):
            sign = self.take()
            if signs - {sign.text}:
                self.fail(f"{sign.text} after {signs.pop()} is ambiguous: write brackets", sign)
            parts = found.parts if sign.text == "∩" and signs else (found,)
            found = self.term(sign.text, *parts, self.product(), token=sign)
            signs.add(sign.text)
        return found

    def starts_a_factor(self) -> bool:
        is_bar = self.sees("|") and not self.in_bars
        return self.peek().kind in ("letter", "word", "number") or self.sees(*_OPENING) or is_bar

    def product(self, *, is_argument: bool = False) -> Term:
        """An argument with no brackets, as in ``reg S/I``, ends before the next function or number."""
        first = self.peek()
        factors = self.adjacent(is_argument)
        while self.sees("/") or (self.sees("*") and not is_argument):
            sign = self.take()
            if sign.text == "*":
                factors += self.adjacent(is_argument, factors)
                continue
            below = [self.power()] if self.peek().kind == "number" else self.adjacent(is_argument)
            parts = (self.multiplied(factors, first), self.multiplied(below, sign))
            factors = [self.term("/", *parts, token=sign)]
            if below[0].operation == "number" and self.starts_a_factor():  # as in 1/2 x
                factors += self.adjacent(is_argument)
        return self.multiplied(factors, first)

    def multiplied(self, factors: list[Term], first: Token) -> Term:
        return factors[0] if len(factors) == 1 else self.term("*", *factors, token=first)

    def adjacent(self, is_argument: bool, earlier: Sequence[Term] = ()) -> list[Term]:
        """Factors with no sign between them."""
        factors: list[Term] = []
        variables: list[tuple[int, int]] = []
        while not factors or self.starts_a_factor() or self.sees("…"):
            token = self.peek()
            if token.text == "…":
                if self.sees(",", "", ahead=1):
                    break
                self.take()
                self.accept("*")
                factors += self.run([*earlier, *factors], self.power(), token)
                continue
            if factors and is_argument and token.kind != "letter" and not self.sees("(", "⟨"):
                break
            if factors and token.kind == "number":
                self.fail(
                    "the number is ambiguous: write _ for an index, ^ for a power or * for a factor"
                )
            if factors and factors[-1].operation == "number" and token.text == "frac":
                self.fail("a number before a fraction is ambiguous: write * or +")
            factors.append(self.power())
            if token.kind == "letter":
                variables.append((token.start, self.peek(-1).end))
        if not factors:
            self.unexpected("a variable")
        if all(map(letters.is_a_variable, factors)):
            self.refuse_uneven_spacing(variables)
        return factors

    def refuse_uneven_spacing(self, places: list[tuple[int, int]]) -> None:
        """In typed text, ``x1x3 x2x4`` is more likely two generators than one."""
        gaps = (self.source[end:start] for (_, end), (start, _) in pairwise(places))
        if "\\" not in self.source and len({gap.isspace() for gap in gaps}) > 1:
            self.fail(
                "the space is ambiguous: write a comma between generators or * between factors",
                self.peek(-1),
            )

    def power(self) -> Term:
        found = self.primary()
        if self.sees("^"):
            found = self.raised(found, self.take())
        return self.term("!", found, token=self.take()) if self.sees("!") else found

    def raised(self, base: Term, sign: Token) -> Term:
        is_round, is_square = self.sees("("), self.sees("[")
        exponent = self.enclosed()
        text, inner = spelled(exponent), self.inner(exponent)
        if text == "∨" or (text == "v" and self.source and "v" not in self.names.definitions):
            return self.term("∨", base, token=sign)
        if is_square or inner.sees("["):
            k = inner.whole() if is_square else self.inner(inner.enclosed()).whole()
            inner.expect("")
            return self.term("^[", base, k, token=sign)
        found = inner.whole()
        if found.operation == "(" and len(found.parts) == 1:
            return self.term("symbolic power", base, found.parts[0], token=sign)
        return self.term("^(" if is_round else "^", base, found, token=sign)

    def primary(self) -> Term:
        token = self.peek()
        if ring := letters.stated_ring(self):
            return ring
        if token.kind == "letter":
            return letters.letter(self)
        if token.kind == "word":
            return self.function(self.take())
        if token.kind == "number":
            limits.check(len(token.text), limits.MAX_COEFFICIENT_BITS // 4, "digits in a number")
            return self.term("number", token=token, data=text_to_int(self.take().text))
        if self.sees("(", "⟨", r"\{"):
            parts = self.inner(self.enclosed()).items()
            if not parts and token.text != r"\{":
                self.fail("expected something between the brackets", token)
            operation = {"(": "(", "⟨": "ideal"}.get(token.text, "set")
            return self.term(operation, *parts, token=token)
        if self.sees(*_PREFIXED):
            return self.term(
                _PREFIXED[token.text], self.inner(self.enclosed()).whole(), token=token
            )
        return self.prefixed(token)

    def prefixed(self, token: Token) -> Term:
        if self.accept("frac", "choose"):
            parts = [self.inner(self.enclosed()).whole() for _ in range(2)]
            return self.term("/" if token.text == "frac" else "binom", *parts, token=token)
        if self.accept("√"):
            if self.sees("{"):
                return self.term("rad", *self.arguments(), token=token)
            return self.term("rad", self.nested(), token=token)
        if self.accept("overline"):
            return self.term("overline", self.inner(self.enclosed()).whole(), token=token)
        if self.accept("#"):
            return self.term("card", self.nested(), token=token)
        if not self.in_bars and self.accept("|"):
            self.in_bars = True
            inside = self.colon()
            self.in_bars = False
            self.expect("|")
            return self.term("card", inside, token=token)
        if not self.accept("∞", "∅"):
            self.unexpected("a variable, a number or a name")
        return self.term("∞" if token.text == "∞" else "set", token=token)

    def nested(self, *, is_product: bool = False) -> Term:
        """The operand of a prefix, which has no brackets to count its depth."""
        self.depth += 1
        limits.check(self.depth, limits.MAX_NESTING // 2, "nested brackets and functions")
        found = self.product(is_argument=True) if is_product else self.primary()
        self.depth -= 1
        return found

    def arguments(self) -> list[Term]:
        """What stands in the brackets that come next."""
        opening = self.peek()
        found = self.inner(self.enclosed()).items()
        if not found:
            self.fail("expected something between the brackets", opening)
        return found

    def operand(self) -> list[Term]:
        """The arguments of a function, with or without brackets.

        In ``reg (x, y)^2`` the brackets belong to the ideal, and in ``reg(I)^2`` to the function.
        """
        if not self.sees("("):
            return [self.nested(is_product=True)]
        start = self.at
        found = self.arguments()
        if not (self.sees("^", "(") or self.peek().kind == "letter"):
            return found
        if len(found) > 1 and all(map(letters.is_written_out, found)):
            self.at = start
            return [self.nested(is_product=True)]
        if self.sees("^") and found[0].operation != "name":
            self.fail("the power is ambiguous: it could be of the argument or of the value")
        return found

    def function(self, word: Token) -> Term:
        name = word.text
        if name in _CONSTANTS:
            return self.term(name, token=word)
        if name in symbols.FIELD_WORDS or name in symbols.ORDERS:
            self.fail(f"{name} has no value", word)
        if name == "β":
            return letters.betti_number(self, word, letters.subscripts(self))
        if name == "Shad":
            spread = letters.spread(self, word, letters.subscripts(self))
            return self.term(name, spread, *self.operand(), token=word)
        if name == "dim" and letters.has_field_subscript(self):
            return self.term("length", *self.operand(), token=word)
        letters.ring_subscript(self, any_ring=name in ("Ass", "Min", "depth", "dim", "length"))
        if name == "ideal" and self.sees("(", r"\{", "["):
            return self.term(name, *self.arguments(), token=word)
        if name in symbols.OF_GRAPHS and self.sees("("):
            first, *rest = split_at_commas(self.enclosed())
            G = letters.graph_or_edge_ideal(self.inner(first)) or self.inner(first).whole()
            return self.term(name, G, *(self.inner(x).whole() for x in rest), token=word)
        return self.term(name, *self.operand(), token=word, data="by its word")
