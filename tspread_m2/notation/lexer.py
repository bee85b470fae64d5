"""A formula in LaTeX, Unicode or plain ASCII, cut into tokens that are spelled alike.

Fonts, spacing and braces that change nothing on the page are dropped. The argument of a script, a
fraction or a root always comes between the tokens ``{`` and ``}``.

>>> [x.text for x in tokens_of(r"\\operatorname{pdim} x^2_1 \\leq 3")]
['pd', 'x', '_', '{', '1', '}', '^', '{', '2', '}', '≤', '3']
"""

import re
import unicodedata
from collections.abc import Collection

from tspread_m2 import limits
from tspread_m2.notation import symbols
from tspread_m2.notation.spelling import SUBSCRIPTS, SUPERSCRIPTS
from tspread_m2.notation.tokens import Kind, Token, ends_an_operand

_LONG_NAMES = sorted((x for x in symbols.FUNCTIONS if not x.isalpha()), key=len, reverse=True)
_PIECE = re.compile(
    r"(?P<blank>[^\S\n]+|[~$\u200b-\u200d\u2060\ufeff]|\\[,;:! \n/()\[\]])"
    r"|(?P<row>\\\\\*?(?:\[[^\]\[]{1,12}(?:pt|ex|em|mm|cm)\])?|\\(?:cr|newline)\b|\n)"
    r"|(?P<dots>\.(?:(?:\s|\\[,;])*\.){1,9})"
    r"|(?P<number>[0-9]+(?:\.[0-9]+)?)"
    r"|(?P<word>"
    + "|".join(re.escape(x).replace("_", r"\\?_") for x in _LONG_NAMES)
    + "|[A-Za-z]+)"
    r"|(?P<raised>[⁰¹²³⁴-⁹⁽⁾]+)|(?P<lowered>[₀-₉]+(?:,[₀-₉]+(?=[^₀-₉]|$))*)"
    r"|(?P<other>\\[A-Za-z]+|\\.|<=>|<--|-->|->|=>|[<>!=:]=|=:|\*\*|\+\+|.)",
    re.S,
)
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_SWITCH = re.compile(rf"\s*\\({'|'.join(symbols.SWITCHES)})(?![A-Za-z])")
_ENVIRONMENT = re.compile(r"\s*\{([A-Za-z]+)\*?\}")
_OPTION = re.compile(r"\s*\[[^\]\[]{0,200}\]")
_ARROW = re.compile(r"\s*(?:@[^\[]{0,30})?\[\s*([a-z]*)(?:\"[^\"]*\"|[^\]])*\]")
_TYPED_INDEX = re.compile(r"[0-9]+|\[[0-9]+(?:,[0-9]+)*\]|\([0-9]+\)")
_TRANSPARENT = ("aligned", "alignedat", "split", "gathered", "multlined", "array", "tikzcd")
_GRIDS = ("array", "tabular", "matrix", "pmatrix", "bmatrix", "smallmatrix")
_NOT_IN_A_TABLE = re.compile(r"[=+^_(<>]|\\(?:begin|frac|binom|times)")
_PAIRS = dict.fromkeys(("frac", "dfrac", "tfrac", "nicefrac", "sfrac", "faktor"), "frac")
_PAIRS |= dict.fromkeys(("binom", "dbinom", "tbinom"), "choose")
_FIELD_MACROS = tuple("CFKkQRZ")  # nearly every author defines these, and pasted text lacks that
_UNICODE_FONTS = {"DOUBLE-STRUCK": "mathbb", "FRAKTUR": "mathfrak", "BLACK-LETTER": "mathfrak"}


def _partners(text: str) -> dict[int, int]:
    """Where each brace closes."""
    partners, opened = {}, []
    for brace in re.finditer(r"\\.|[{}]", text, re.S):
        if brace[0] == "{":
            opened.append(brace.start())
        elif brace[0] == "}" and opened:
            partners[opened.pop()] = brace.start()
    return partners


class _Lexer:
    """Reads ``text[at:stop]``. A group is read by narrowing that range to it."""

    def __init__(self, text: str, typed: bool, stems: Collection[str]) -> None:
        self.text, self.typed, self.stems = text, typed, stems
        self.at, self.stop, self.depth = 0, len(text), 0
        self.partners = _partners(text)
        self.tokens: list[Token] = []
        self.open_angles = 0

    def add(self, kind: Kind, text: str, start: int) -> None:
        self.tokens.append(Token(kind, text, start, self.at))

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Step over the pattern if it comes next."""
        found = pattern.match(self.text, self.at, self.stop)
        self.at = found.end() if found else self.at
        return found

    def peek(self) -> str:
        return self.text[self.at : min(self.at + 40, self.stop)].lstrip()[:1]

    def run(self) -> None:
        while piece := self.match(_PIECE):
            start, text = piece.start(), piece[0]
            match piece.lastgroup:
                case "row" if self.typed or text != "\n":
                    self.add("break", "\n" if text == "\n" else "row", start)
                case "dots":
                    self.add("sign", ".." if text == ".." else "…", start)
                case "number" if "." in text:
                    self.add("unknown", "a number with a decimal point is not read", start)
                case "number":
                    self.add("number", text, start)
                case "word":
                    self.word(text.replace("\\", ""), start)
                case "raised":
                    self.unicode_script("^", text.translate(SUPERSCRIPTS), start)
                case "lowered":
                    self.unicode_script("_", text.translate(SUBSCRIPTS), start)
                case "other":
                    self.other(text, start)

    def inside(self, start: int, stop: int) -> list[Token]:
        """The tokens of a range, which are not added."""
        saved = self.at, self.stop, self.tokens
        self.at, self.stop, self.tokens, self.depth = start, stop, [], self.depth + 1
        limits.check(self.depth, limits.MAX_NESTING, "nested brackets")
        switch = self.match(_SWITCH)
        if switch:
            self.in_font(symbols.FONTS[switch[1]], (self.at, stop), start)
        else:
            self.run()
        found = self.tokens
        self.at, self.stop, self.tokens = saved
        self.depth -= 1
        for i, token in enumerate(found):
            if token.kind == "sign" and token.text in (r"\choose", r"\over"):
                name = "choose" if token.text == r"\choose" else "frac"
                halves = (_braced(part, start, stop) for part in (found[:i], found[i + 1 :]))
                return [Token("sign", name, start, start), *next(halves), *next(halves)]
        return found

    def argument(self) -> tuple[int, int]:
        """Step over what TeX takes for one argument, and return its range."""
        while self.at < self.stop and self.text[self.at].isspace():
            self.at += 1
        start = self.at
        if self.partners.get(start, self.stop) < self.stop:
            self.at = self.partners[start] + 1
            return start + 1, self.at - 1
        command = self.match(_COMMAND)
        if not command:
            self.at = min(start + 1, self.stop)
        elif command[1] in symbols.FONTS or command[1] in symbols.ACCENTS:
            self.at = self.partners.get(self.at, self.at + 1) + 1  # as in I_\mathrm{lex}
            self.at = min(self.at, self.stop)
        return start, self.at

    def braced_argument(self) -> list[Token]:
        start, stop = self.argument()
        return _braced(self.inside(start, stop), start, self.at)

    def word(self, text: str, start: int) -> None:
        stands_alone = self.text[start - 1 : start].isspace() and self.text[self.at :][:1].isspace()
        are_variables = len(text) < 3 and all(letter in self.stems for letter in text)
        if text in self.stems:
            self.letter(text, start)
        elif self.typed and stands_alone and text in symbols.TYPED_RELATIONS:
            self.add("relation", symbols.TYPED_RELATIONS[text], start)
        elif self.typed and text in symbols.TYPED_SIGNS and (stands_alone or text != "cap"):
            self.add("sign", symbols.TYPED_SIGNS[text], start)
        elif text in symbols.FUNCTIONS and not are_variables:
            self.add("word", symbols.FUNCTIONS[text], start)
        elif text in symbols.ORDERS or (
            text in symbols.FIELD_WORDS and self.peek() in tuple("[/(")
        ):
            self.add("word", text, start)
        elif text in symbols.GREEK and not are_variables and len(text) > 2:
            self.add("unknown", f"{text} is not a known name", start)
        else:
            for offset, letter in enumerate(text[:-1], start):
                self.tokens.append(Token("letter", letter, offset, offset + 1))
            self.letter(text[-1], self.at - 1)

    def letter(self, text: str, start: int) -> None:
        """In typed text an index may follow with no underscore: x1, x[1] or x(1)."""
        self.add("letter", text, start)
        if self.typed and (index := self.match(_TYPED_INDEX)):
            self.add("sign", "_", index.start())
            self.tokens[-1] = self.tokens[-1]._replace(end=index.start())
            self.tokens += _braced(_plain(index[0].strip("[]()"), start, self.at), start, self.at)

    def unicode_script(self, sign: str, text: str, start: int) -> None:
        self.add("sign", sign, start)
        self.tokens += _braced(_plain(text, start, self.at), start, self.at)

    def script(self, sign: str, start: int) -> None:
        mark = Token("sign", sign, start, self.at)
        if self.typed and (self.peek() == "(" or sign + self.peek() == "^["):
            self.tokens.append(mark)
            return
        inner = self.script_argument(sign)
        if sign == "^" and self.peek() == "_":  # the subscript is a part of the name
            self.at = self.text.index("_", self.at) + 1
            self.tokens += [mark._replace(text="_"), *self.script_argument("_")]
        is_prime = sign == "^" and [x.text for x in inner] == ["{", "'", "}"]
        self.tokens += inner[1:2] if is_prime else [mark, *inner]

    def script_argument(self, sign: str) -> list[Token]:
        start = self.at
        if digits := self.match(re.compile(r" ?([0-9]{2,})")):
            token = Token("number", digits[1], start, self.at)
            if sign == "^" and not self.typed:  # TeX raises only the first digit
                token = token._replace(kind="unknown", text=f"^{digits[1]} lacks its braces")
            return _braced([token], start, self.at)
        word = re.compile("[A-Za-z]{3,}").match(self.text, start, self.stop)
        if self.typed and word and word[0] in (*symbols.TYPED_SIGNS, *symbols.ORDERS):
            self.at = word.end()
            return _braced(self.inside(start, self.at), start, self.at)
        return self.braced_argument()

    def group(self, start: int) -> None:
        self.at = start
        if self.partners.get(start, self.stop) >= self.stop:
            self.at += 1
            self.add("unknown", "the brace { is not closed", start)
            return
        inner = self.inside(*self.argument())
        if self.typed and "\\" not in self.text[start : self.at]:  # M2's way to write a set
            inner = [Token("sign", r"\{", start, start + 1), *inner]
            inner.append(Token("sign", r"\}", self.at - 1, self.at))
        self.tokens += inner

    def in_font(self, font: str, place: tuple[int, int], start: int) -> None:
        """A letter in a font is a name of its own. Several letters are an operator or a phrase."""
        raw = self.text[place[0] : place[1]]
        words = re.sub(r"\\(?:rm|it|bf|sf|mathrm|textrm|text|[,;:! ])|[{}~]", " ", raw).split()
        name = "".join(words).replace("\\_", "_")
        is_an_article = font == "text" and raw.lstrip() != raw and name == "a"
        if (len(name) == 1 and name.isalpha() and not is_an_article) or name in self.stems:
            is_plain = font in ("mathrm", "text")
            self.add("letter", name if is_plain else rf"\{font}{{{name}}}", start)
        elif font == "text" and self.is_phrase(raw, name):
            self.phrase(raw, start)
        elif name in symbols.FUNCTIONS:
            self.add("word", symbols.FUNCTIONS[name], start)
        elif name in symbols.ORDERS or name in symbols.FIELD_WORDS:
            self.add("word", name, start)
        elif name.replace("-", "").isalpha():
            self.add("unknown", f"the operator {name} is not known", start)
        else:
            self.tokens += self.inside(*place)

    def is_phrase(self, raw: str, name: str) -> bool:
        if name == "in" and raw.rstrip() == raw and self.peek() in ("(", "_", "}"):
            return False  # an initial ideal
        words = re.findall("[a-z]+", raw.lower())
        return len(words) > 2 or "$" in raw or not symbols.ENGLISH.isdisjoint(words)

    def phrase(self, raw: str, start: int) -> None:
        self.add("prose", re.sub(r"\$[^$]*\$|\\[A-Za-z]+|[{}]", " ", raw), start)

    def accent(self, accent: str, start: int) -> None:
        inner = self.inside(*self.argument())
        if len(inner) == 1 and inner[0].kind == "letter":
            self.add("letter", rf"\{accent}{{{inner[0].text}}}", start)
        elif accent == "underline":  # under more than a letter it only draws the eye
            self.tokens += inner
        elif accent == "overline":
            self.tokens += [Token("sign", accent, start, start), *_braced(inner, start, self.at)]
        else:
            self.add("unknown", rf"\{accent} over a formula is not supported", start)

    def environment(self, start: int) -> None:
        found = self.match(_ENVIRONMENT)
        name = found[1] if found else ""
        closing = re.compile(rf"\\end\s*\{{{name}\*?\}}").search(self.text, self.at, self.stop)
        self.match(_OPTION)
        if name in ("array", "tabular", "alignedat"):
            self.argument()
        body = self.text[self.at : closing.start() if closing else self.at]
        rows = body.partition("\\\\")[2]  # the corner of a table may hold anything
        if closing and name in _GRIDS and "&" in body and not _NOT_IN_A_TABLE.search(rows or body):
            self.at = closing.end()
            self.add("table", body, start)
        elif name not in _TRANSPARENT:
            self.at = closing.end() if closing else self.stop
            self.add("unknown", f"the environment {name} is not read", start)

    def arrow(self, direction: str, start: int) -> None:
        """An arrow of a diagram or with a label. The label is dropped."""
        while self.peek() in ("^", "_", "-") or (direction.startswith("x") and self.peek() == "{"):
            if self.peek() == "{":
                self.argument()
                break
            self.argument()
            if self.peek() != "-":
                self.argument()
        sign = {"r": "→", "xrightarrow": "→", "l": "←", "xleftarrow": "←"}
        self.add("sign", sign.get(re.sub(r"^(r|l)\1+$", r"\1", direction), "↦"), start)

    def command(self, name: str, start: int) -> None:
        if name in symbols.LAYOUT or name in symbols.SWITCHES or name == "xymatrix":
            if name in ("left", "right") and self.peek() == ".":
                self.argument()
        elif name in symbols.INVISIBLE:
            self.match(re.compile(r"\*"))
            self.argument()
        elif name in ("quad", "qquad"):
            self.add("break", "space", start)
        elif name in symbols.GREEK:
            self.add("letter", symbols.GREEK[name], start)
        elif name == "Bbbk" or (name in _FIELD_MACROS and self.peek() in ("[", "_", "/")):
            self.add("letter", rf"\mathbb{{{name[-1]}}}", start)
        elif name in symbols.FONTS:
            self.match(re.compile(r"\*"))
            self.in_font(symbols.FONTS[name], self.argument(), start)
        elif name in symbols.ACCENTS:
            self.accent(symbols.ACCENTS[name], start)
        elif name in _PAIRS:
            self.add("sign", _PAIRS[name], start)
            self.tokens += self.braced_argument() + self.braced_argument()
        elif name == "sqrt" and not self.match(_OPTION):
            self.add("sign", "√", start)
            self.tokens += self.braced_argument()
        elif name in ("not", "choose", "over"):
            self.add("sign", f"\\{name}", start)
        elif name == "prime":
            self.add("sign", "'", start)
        else:
            self.structure(name, start)

    def structure(self, name: str, start: int) -> None:
        if name == "begin":
            self.environment(start)
        elif name == "end":
            self.argument()
        elif name in ("xrightarrow", "xleftarrow"):
            self.match(_OPTION)
            self.arrow(name, start)
        elif name in ("ar", "arrow") and (arrow := self.match(_ARROW)):
            self.arrow(arrow[1], start)
        elif name in ("overset", "underset", "stackrel"):
            label = self.inside(*self.argument())
            inner = self.inside(*self.argument())
            is_question = any("?" in x.text or "!" in x.text for x in label)
            self.tokens += [x._replace(text="≅") if is_question else x for x in inner]
        elif name in symbols.FUNCTIONS and name not in ("sqrt", "ideal"):
            self.add("word", symbols.FUNCTIONS[name], start)
        elif name in symbols.FIELD_WORDS or name in symbols.ORDERS:
            self.add("word", name, start)
        else:
            self.add("unknown", f"the LaTeX command \\{name[:40]} is not known", start)

    def relation(self, text: str, start: int) -> None:
        """``<`` where no operand has ended opens an ideal, and the next ``>`` closes it."""
        last = self.tokens[-1] if self.tokens else None
        if text == "<" and not (last and (ends_an_operand(last) or last.kind == "break")):
            self.open_angles += 1
            self.add("sign", "⟨", start)
        elif text in (">", ">=") and self.open_angles:
            self.open_angles, self.at = self.open_angles - 1, start + 1
            self.add("sign", "⟩", start)
        elif last and last.text == r"\not":
            negation = symbols.NEGATIONS.get(symbols.RELATIONS[text], "≅")
            self.tokens[-1] = Token("relation", negation, last.start, self.at)
        else:
            self.add("relation", symbols.RELATIONS[text], start)

    def other(self, text: str, start: int) -> None:
        if text in ("^", "_", "**", r"\_", "ˆ"):
            self.script("_" if "_" in text else "^", start)
        elif text == "{":
            self.group(start)
        elif text == "&":
            self.add("break", "cell", start)
        elif text in ("'", "′"):
            self.add("sign", "'", start)
        elif text in symbols.SIGNS:
            self.add("sign", symbols.SIGNS[text], start)
        elif text in symbols.RELATIONS:
            self.relation(text, start)
        elif text in symbols.CONNECTIVES:
            self.add("prose", symbols.CONNECTIVES[text], start)
        elif _COMMAND.match(text):
            self.command(text[1:], start)
        else:
            self.character(text, start)

    def character(self, text: str, start: int) -> None:
        plain = "Δ" if text == "∆" else text if text == "ℓ" else unicodedata.normalize("NFKC", text)
        if not (len(plain) == 1 and plain.isalpha()):
            self.add("unknown", f"the character {text!r} is not read", start)
            return
        name = unicodedata.name(text, "")
        font = next((font for mark, font in _UNICODE_FONTS.items() if mark in name), None)
        self.letter(rf"\{font}{{{plain}}}" if font else plain, start)


def _braced(inner: list[Token], start: int, end: int) -> list[Token]:
    return [Token("sign", "{", start, start), *inner, Token("sign", "}", end - 1, end)]


def _plain(text: str, start: int, end: int) -> list[Token]:
    """The tokens of digits, commas and round brackets."""
    pieces = re.findall("[0-9]+|.", text)
    return [Token("number" if x.isdigit() else "sign", x, start, end) for x in pieces]


def tokens_of(text: str, *, typed: bool = False, stems: Collection[str] = ()) -> list[Token]:
    """Cut a formula into tokens.

    ``typed`` text is not meant for TeX: there ``x1`` has an index, ``x^12`` has one exponent, braces
    make a set and the end of a line counts. ``stems`` are the names of a ring's variables without
    their indices, and they win over the words of the notation.
    """
    limits.check(len(text), limits.MAX_FORMULA, "characters in a formula")
    return _Lexer(text, typed, stems).inside(0, len(text))
