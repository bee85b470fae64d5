r"""Macaulay2 text as tokens and comments.

>>> tokens, comments = scan('x_1..<2.5 -- a remark\n≤ ///a////b///')
>>> [token.text for token in tokens], comments
(['x', '_', '1', '..<', '2.5', '<=', '///a////b///', ''], [Span(start=10, end=21)])
>>> tokens[5].starts_line, string_value(tokens[6].text)
(True, 'a///b')
"""

import re
from typing import NamedTuple

from tspread_m2.migrate.reading.operators import SYNONYMS, TABLE

# M2 takes any other character beyond ASCII for a letter, and each of these for a word of its own.
_MATHEMATICAL = "\xa0-\xbf×÷\u2180-\u23ff\u27c0-\u27ff\u2900-\u2bff"
_WIDE = rf"[^\0-\x7f{_MATHEMATICAL}]"
NAME = rf"(?:[A-Za-z]|{_WIDE})(?:[A-Za-z0-9'$]|{_WIDE})*+"
_SIGNS = sorted((sign for sign in TABLE if not sign.isalpha()), key=len, reverse=True)
_DIGITS = r"(?:[0-9]++(?:\.(?!\.)[0-9]*+)?|\.[0-9]++)"
_TOKEN = re.compile(
    rf"""(?P<space>[ \t\r]++)|(?P<line>\n)
    |(?P<comment>--[^\n]*+|\A\#![^\n]*+|-\*.*?\*-|\{{\*(?:(?!\{{\*).)*?\*\}})
    |(?P<string>"(?:[^"\\]++|\\.)*+"|///(?:[^/]++|/(?!//)|(?://)(?=//))*+///)
    |(?P<open>(?:-\*|"|///).*+)
    |(?P<integer>0[bB][01]++|0[oO][0-7]++|0[xX][0-9a-fA-F]++|[0-9]++(?!\.(?!\.)|[peE]))
    |(?P<float>{_DIGITS}(?:p[0-9]++|(?!p))(?:[eE][-+]?[0-9]++|(?![eE])))
    |(?P<operator>{"|".join(map(re.escape, _SIGNS))})
    |(?P<symbol>{NAME}|[{_MATHEMATICAL}]=?)
    |(?P<stray>.)""",
    re.S | re.X,
)
_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|(.))", re.S)
_LETTERS = dict(zip(b'abeEfnrtv"\\', b'\a\b\x1b\x1b\f\n\r\t\v"\\', strict=True))
_SPELLINGS: dict[int, str] = {
    **dict.fromkeys(map(ord, "\xa0\u1680\u202f\u205f\u3000\f\v"), " "),
    **dict.fromkeys(range(0x2000, 0x200B), " "),
    **dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad"), ""),
    **dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2013"), "-"),
    **dict.fromkeys(map(ord, "\x85\u2028\u2029"), "\n"),
    **str.maketrans({"∗": "*", "ˆ": "^", "…": "...", "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl"}),
}


class Span(NamedTuple):
    start: int
    end: int


class Token(NamedTuple):
    """``kind`` is symbol, integer, float, string or operator, which covers brackets and keywords.

    It is ``error`` for what cannot be read, with the cause as its text, and ``end`` for the last.
    """

    kind: str
    text: str
    start: int
    end: int
    starts_line: bool


def tidy(text: str) -> str:
    """Undo what a PDF, a word processor or a terminal with colours does to code."""
    text = re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", text)
    if '"' not in text:
        text = re.sub("[“”]", '"', text)
    return text.translate(_SPELLINGS)


def _unescaped(escape: re.Match[bytes]) -> bytes:
    octal, hexadecimal, point, letter = escape.groups()
    if point:
        return chr(int(point, 16)).encode("utf-8", "surrogatepass")
    if letter:
        return bytes([_LETTERS[letter[0]]])
    return bytes([int(octal, 8) % 256 if octal else int(hexadecimal, 16)])


def string_value(literal: str) -> str:
    """What a string token stands for. Bytes that are not UTF-8 become lone surrogates."""
    if literal[0] == '"':
        data = _ESCAPE.sub(_unescaped, literal[1:-1].encode("utf-8", "surrogatepass"))
        return data.decode("utf-8", "surrogateescape")
    # Of four slashes or more, the first two stand for one. The closing three count among them.
    return re.sub("//(?=//)", "/", literal[3:])[:-3]


def _classified(kind: str, text: str) -> tuple[str, str]:
    if kind == "symbol":
        text = SYNONYMS.get(text, text)
        return "operator" if text in TABLE else kind, text
    if kind == "open":
        return "error", "an unclosed comment" if text[0] == "-" else "an unclosed string"
    if kind == "stray":
        return (
            "error",
            "a number with a letter after it" if text.isdigit() else f"the character {text!a}",
        )
    if kind == "string":
        try:
            string_value(text)
        except KeyError:
            return "error", "an unknown escape in a string"
    return kind, text


def scan(text: str) -> tuple[list[Token], list[Span]]:
    """The tokens, and the places of the comments."""
    tokens, comments, starts_line = [], [], True
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or ""
        if kind == "line":
            starts_line = True
        elif kind == "comment":
            comments.append(Span(*match.span()))
        elif kind != "space":
            tokens.append(Token(*_classified(kind, match[0]), *match.span(), starts_line))
            starts_line = False
    return [*tokens, Token("end", "", len(text), len(text), True)], comments
