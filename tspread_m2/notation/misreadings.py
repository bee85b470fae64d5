"""Signs that a plain list of generators was meant otherwise than it is read."""

from tspread_m2.algebra.contents import generators_of, terms_of
from tspread_m2.algebra.ideal import Ideal


def is_graph6(text: str) -> bool:
    """Whether a word has the length that the graph6 code of its first letter's size would have."""
    n = ord(text[0]) - 63
    return text.isascii() and text.isalpha() and len(text) == 1 + -(-n * (n - 1) // 12) > 1


def unused_letters(I: Ideal) -> str:
    """A remark if the variables are letters, and most of them are in no generator."""
    S = I.ring
    if S.n <= 4 or any(len(name) > 1 for name in S.names):
        return ""
    used = sorted({i for f in generators_of(I) for u in terms_of(f) for i in u})
    if 2 * len(used) >= S.n:
        return ""
    letters = ",".join(S.names[i - 1] for i in used)
    return (
        f", where {S.n - len(used)} variables are unused; "
        f"to choose the ring, write it after the ideal, as in '... in K[{letters}]'"
    )
