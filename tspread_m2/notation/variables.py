"""Which variables a text means: in a given ring, or in the smallest ring that fits it."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import count, islice
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple
from weakref import WeakKeyDictionary

from tspread_m2 import limits
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, warn
from tspread_m2.notation.spelling import INDEX
from tspread_m2.text import brief

WORD = re.compile(rf"[A-Za-z]+{INDEX}?")
_FLATTENED = "if a PDF has flattened the exponents, write them with ^"


class Name(NamedTuple):
    """A variable, however its index is spelled."""

    stem: str
    indices: tuple[int, ...]

    def __str__(self) -> str:
        return "_".join([self.stem, *map(str, self.indices)])


def name_of(word: str) -> Name:
    stem = word[: len(word) - len(word.lstrip(ascii_lowercase + ascii_uppercase))]
    numbers = re.findall("[0-9]+", word)
    limits.check(max(map(len, numbers), default=0), 18, "digits in a variable's index")
    return Name(stem, tuple(map(int, numbers)))


def _letters(name: Name) -> list[Name]:
    """Read ``ab_1`` as a times b_1."""
    return [*(Name(letter, ()) for letter in name.stem[:-1]), Name(name.stem[-1], name.indices)]


class Vocabulary:
    """The names of a ring, with the look-ups that reading needs. Each is built once, on demand."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = names

    @cached_property
    def exact(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.names, 1)}

    @cached_property
    def loose(self) -> dict[Name, list[int]]:
        loose: dict[Name, list[int]] = {}
        for text, i in self.exact.items():
            if WORD.fullmatch(text):
                loose.setdefault(name_of(text), []).append(i)
        return loose

    @cached_property
    def word(self) -> re.Pattern[str]:
        """Matches a variable. A name such as a1b is one, though it looks like two words."""
        odd = sorted((x for x in self.names if not WORD.fullmatch(x)), key=len, reverse=True)
        return re.compile("|".join([*odd, WORD.pattern]))


_VOCABULARIES: WeakKeyDictionary[Ring, Vocabulary] = WeakKeyDictionary()


def vocabulary_of(ring: Ring) -> Vocabulary:
    """The vocabulary of a ring, which is kept for as long as the ring is."""
    found = _VOCABULARIES.get(ring)
    return found or _VOCABULARIES.setdefault(ring, Vocabulary(ring.names))


def resolve(
    vocabulary: Vocabulary, words: Iterable[str], *, rename: bool
) -> dict[str, tuple[int, ...]]:
    """The positions that each word stands for in a ring with these names."""
    names, exact = vocabulary.names, vocabulary.exact
    found: dict[str, tuple[int, ...]] = {
        word: (exact[word],) if word in exact else () for word in words
    }
    unknown = sorted(word for word, positions in found.items() if not positions)
    if not unknown:
        return found
    loose = vocabulary.loose

    def position(name: Name) -> int | None:
        matches = loose.get(name) or loose.get(Name(name.stem.swapcase(), name.indices), [])
        if len(matches) > 1:
            raise InputError(
                f"{name} is ambiguous: it could be {' or '.join(names[i - 1] for i in matches)}"
            )
        return matches[0] if matches else None

    for word in unknown:
        whole = position(name_of(word))
        parts = [whole] if whole else [position(name) for name in _letters(name_of(word))]
        if not all(parts):
            if rename and (renamed := _renamed(names, list(found))):
                return renamed
            shown = names if len(names) < 8 else [*names[:2], "...", names[-1]]
            is_flattened = re.fullmatch(r"[A-Za-z]+\d+", word) and name_of(word).stem[-1] in exact
            cause = f"; {_FLATTENED}" if is_flattened else ""
            raise InputError(
                f"expected a variable among {', '.join(shown)}, got {brief(word)}{cause}"
            )
        found[word] = tuple(i for i in parts if i)
    return found


def _renamed(names: Sequence[str], words: list[str]) -> dict[str, tuple[int, ...]] | None:
    """Read text that starts at x_0 or at a, or has a letter for every variable, in x_1..x_n."""
    if any(name != f"x_{i}" for i, name in enumerate(names, 1)):
        return None
    try:
        own, _ = infer(words, starred=False)
    except InputError:
        return None
    used = {str(name) for word in words for name in _letters(name_of(word))}
    anchored = own[0] in used and own[0] in ("x_0", "X_0", "a", "A")
    complete = len(used) == len(own) == len(names) > 1 and all(map(str.isalpha, own))
    if not (anchored or complete):
        return None
    if len(own) > len(names):
        raise InputError(
            f"expected at most {len(names)} variables, got {own[0]} to {own[-1]}, which are {len(own)}"
        )
    warn(f"reading {own[0]}..{own[-1]} as x_1..x_{len(own)}; give Ring the names to keep them")
    return resolve(Vocabulary(own), words, rename=False)


def infer(words: Iterable[str], *, starred: bool) -> tuple[list[str], bool]:
    """The variables of the smallest ring for these words, and whether their order is beyond doubt."""
    words = sorted(words)
    names = {name for word in words for name in _letters(name_of(word))}
    _refuse_ambiguity(words, names, starred=starred)
    stems = sorted({name.stem for name in names})
    if not names:
        return ["x_1"], True
    if len(stems) == 1 and all(len(name.indices) == 1 for name in names):
        low, high = (
            min(1, *(name.indices[0] for name in names)),
            max(name.indices[0] for name in names),
        )
        limits.check(high - low + 1, limits.MAX_VARIABLES, "variables")
        return [f"{stems[0]}_{i}" for i in range(low, high + 1)], True
    for alphabet in (ascii_lowercase, ascii_uppercase):
        for run in (alphabet[23:], alphabet[:22]):  # x, y, z; or from a on
            if all(not name.indices and name.stem in run for name in names):
                return list(run[: run.index(stems[-1]) + 1]), True
    return [str(name) for name in sorted(names)], False


def padded(names: list[str], n: int) -> list[str]:
    """Continue the names of the smallest ring up to ``n`` of them."""
    limits.check(n, limits.MAX_VARIABLES, "variables")
    if n < len(names):
        raise InputError(
            f"expected -n {len(names)} or more for the variables {names[0]} to {names[-1]}, got {n}"
        )
    last = name_of(names[-1])
    alphabet = ascii_lowercase if last.stem.islower() else ascii_uppercase
    letters = [] if last.indices else list(alphabet.partition(last.stem)[2])
    numbered = (f"{last.stem}_{i}" for i in count(sum(last.indices) + 1))
    return [*names, *letters, *islice(numbered, n)][:n]


def _refuse_ambiguity(words: list[str], names: set[Name], *, starred: bool) -> None:
    indexed = {name.stem for name in names if name.indices}
    is_flattened = bool(indexed) and all(re.fullmatch("[A-Za-z]+[2-9]?", word) for word in words)
    for word in words:
        stem = name_of(word).stem
        wordlike = len(set(stem)) < len(stem) or (len(stem) > 3 and list(stem) != sorted(stem))
        if len(stem) > 1 and (starred or indexed or wordlike):
            raise InputError(
                f"{brief(word)} is ambiguous: it could be a word, one variable or a product; "
                "expected variables of one letter, with * between them"
                + (f"; {_FLATTENED}" if is_flattened else "")
            )
    for name in sorted(names):
        if not name.indices and name.stem in indexed:
            raise InputError(
                f"{name.stem} is ambiguous: it comes with and without an index; {_FLATTENED}"
            )
        if Name(name.stem.swapcase(), name.indices) in names or (
            name.indices and name.stem.swapcase() in indexed
        ):
            raise InputError(
                f"{name} is ambiguous: its letter comes both as a capital and in lower case"
            )
    digits = [word for word in words if word[-1].isdigit()]
    glued = digits and all(word.isalnum() and name_of(word).indices[0] > 1 for word in digits)
    if glued and len({name.stem for name in names}) > 1:
        raise InputError(
            f"{brief(digits[0])} is ambiguous: the number could be an index or, as in Singular, "
            "an exponent; write _ or ^ before it"
        )
