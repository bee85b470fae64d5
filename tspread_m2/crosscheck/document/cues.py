"""What the words around a formula say of it.

A false formula is often no mistake: it may be a hypothesis, a question, or a step towards a
contradiction. A cue never makes a claim fail. It only keeps a false one from being called a failure.

>>> Words("Suppose that", ".").doubt, Words("If ¤, then", ".").doubt
('it stands under a condition', '')
"""

import re
from typing import NamedTuple

from tspread_m2.crosscheck.document.sentences import DEFINITION, FORMULA


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.I)


# Each list has the commonest words of German, French, Spanish, Italian and Portuguese too.
_IF = (
    r"if|iff|suppos\w*|assum\w*|when|whenever|unless|provided|otherwise|implies|imply"
    r"|(?<!such a )(?<!this )(?<!that )(?<!any )(?<!both )(?<!our )(?<!particular )cases?"
    r"|wenn|falls|angenommen|gdw|si|ssi|lorsque|supon\w+|supong\w+|cuando|se|suppon\w+|quando"
)
_NOT = r"not|no|never|cannot|neither|nor|\w+n't|nicht|kein\w*|pas|non|não|without"
_CONDITION = _pattern(rf"\b(?:{_IF})\b")
_HARMLESS_CONDITION = _pattern(
    rf"\b(?:if|suppose|assume|when)\b(?:[\s,:]|\b(?:and|that|we|now|let|take|set|consider|in|is|a|an|the"
    rf"|where|with|ideal|ring|polynomial|monomial|over|of|instead|for example)\b|{FORMULA} is a field"
    rf"|field {FORMULA}|{DEFINITION})*{DEFINITION}(?: is a field)?\s*(?:[,.]|then\b)"
)
_SIDE_CONDITION = _pattern(
    r"\b(?:such that|so that|for which|satisf\w+|with|where|for|all|any|every|each|some|relations?|equations?"
    r"|conditions?|by|want|need|until|mit|für|avec|pour|tel\w* que|tal\w* que|con|para)"
    rf"(?:[\s,:]|\band\b|\bthe\b|{FORMULA})*$"
)
_QUANTIFIER = _pattern(
    r"\b(?:for (?:all|any|every|each|some)|exists?|für alle|pour tout|para todo)\b"
)
_QUESTION = _pattern(
    r"\?|\b(?:whether|disprove|false|wrong\w*|incorrect\w*|mistake\w*|erroneous\w*|typo|would|were|might"
    r"|could|either|or|oder|equivalent\w*|which of|decide|tempt\w+|naive\w*|expect\w*|guess\w*|wäre|falsch)\b"
)
_NEGATION = _pattern(rf"\b(?:{_NOT}|fails?)\b")
_CLAUSE = _pattern(
    r"[;:]|\b(?:i\.e|that is|since|because|but|so|hence|thus|therefore|as|although|while|whereas)\b"
)
_OTHER_RING = _pattern(
    r"\b(?:mod|modulo|locali[sz]\w+|locally|completion|up to(?! now| this)|invert\w*|unit|relabel\w*|renam\w+"
    r"|change of|substitut\w+|identif\w+|images?|in the quotient|residue class\w*|abus\w+)\b"
)
_OPERATOR = _pattern(r"\bof(?: the \w+)?$")
_OPERATOR_BEFORE = _pattern(rf"[{FORMULA}\d]\s*[-+=*/]$")
_OPERATOR_AFTER = _pattern(rf"[+=*/^]\s*[{FORMULA}\d]|\d")
_CONSEQUENCE = _pattern(
    r"(?:then|so|hence|thus|therefore|this|but|it follows|in (?:this|that) case|dann|alors)\b"
)
_DEFINING = _pattern(
    r"\b(?:let|set|put|take|taking|consider\w*|define\w*|denote\w*|choose|fix|write|if|for|when|where|with"
    r"|suppose|assume|now|sei|seien|soit|soient|sea|sean|sia|seja)\b"
)
_ONE_CASE = _pattern(r"\b(?:if|when|for(?! example| instance)|case|unless|or)\b")
_CLASSES = _pattern(r"\b(?:images?|classes|residues?|relations?|subject to|satisfy\w*)\b")
_DECLARING = _pattern(
    r"\b(?:any|every|each|all|some|an?|given|another|arbitrary|exists?|fix|pick|choose|let"
    r"|denote by|sei|soit|sea)"
    rf"(?: [\w-]+){{0,3}}(?:[\s,]|\band\b|{FORMULA})*$"
)
_BEING = _pattern(rf"(?:[\s,]|\band\b|{FORMULA})*(?:be|denotes?|is an?y?|eine?|une?)\b")
_A_RING = r"(?:rings?|domains?|[\w-]*algebras?|pid|ufd|dvr|anneau|anillo|anello|anel)\b"
_IS_A_RING = _pattern(rf"(?:be|is|eine?|une?)\b(?: [\w{FORMULA},-]+){{0,6}}? {_A_RING}")
_RING_BEFORE = _pattern(rf"\b(?:an?|any|every|all)(?: [\w{FORMULA}-]+){{0,3}} {_A_RING}$")
_PLACE = _pattern(
    rf"\b(?:in|of|over|inside|dans|en|de|von)(?: the| this)?(?: \w+)?(?: {_A_RING})?$"
)
_TOPICS = {
    "refutation": _pattern(r"\b(?:contradi|contrary|absurd|impossible|widerspruch|assurdo)"),
    "weights": _pattern(r"\b(?:weight|(?:multi|bi)-?(?:grad|degree)|non-?standard)"),
    "characteristic": _pattern(r"\b(?:mod\b|modulo|characteristic|congruen|finite field|tropical)"),
    "integral closure": _pattern(r"integral(?:ly)? (?:clos|depend)|newton poly|ganzer? abschlu"),
    "images": _pattern(
        r"\b(?:images?|mod|modulo|reduction|residue|quotient|complement|conjugate|saturat\w+|bars?)\b"
    ),
    "betti": _pattern("betti"),
    "spread": _pattern("spread|borel|stable|lex"),
}


class Words(NamedTuple):
    """The words of a formula's sentence before and after it."""

    before: str
    after: str

    def _ends_with(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.search(self.before, max(len(self.before) - 80, 0))

    @property
    def is_conditional(self) -> bool:
        """``If I = (x, y), then`` only defines a name, and is no condition."""
        without_asides = re.sub(r"\([^()]*\)", "", self.before)
        return bool(_CONDITION.search(_HARMLESS_CONDITION.sub("", without_asides)))

    @property
    def is_a_fragment(self) -> bool:
        """Whether an operator or a number beside it was typed outside the dollar signs."""
        is_before = self._ends_with(_OPERATOR_BEFORE)
        return bool(is_before or _OPERATOR_AFTER.match(self.after))

    @property
    def denial(self) -> str:
        """The doubts that hold even of ``u = ... ∈ M``, where a name is defined."""
        clause = _CLAUSE.split(self.before)[-1] + " " + _CLAUSE.split(self.after)[0].split(",")[0]
        if _QUESTION.search(f"{self.before} {self.after}"):
            return "the sentence may ask or deny it"
        return "the sentence may deny it" if _NEGATION.search(clause) else ""

    @property
    def doubt(self) -> str:
        """Why the sentence may not assert the formula, or "" if it does."""
        sentence = f"{self.before} {self.after}"
        if self.is_conditional or _CONDITION.search(self.after):
            return "it stands under a condition"
        if self._ends_with(_SIDE_CONDITION) or _QUANTIFIER.search(sentence):
            return "it may be a condition"
        if _OTHER_RING.search(sentence):
            return "the sentence may mean it in another ring"
        if self._ends_with(_OPERATOR):
            return "the words before it may be a part of it"
        return self.denial

    @property
    def defines(self) -> bool:
        """Whether ``I = ...`` here is surely a definition."""
        return bool(_DEFINING.search(_CLAUSE.split(self.before)[-1]))

    @property
    def is_for_one_case(self) -> bool:
        """Whether a value is given only for the length of the sentence, as in ``for n = 2``."""
        return bool(_ONE_CASE.search(self.before))

    @property
    def declares(self) -> bool:
        """Whether a name here gets a new meaning in words, as in ``Let I be an ideal``."""
        if self.after.startswith("-"):  # as in "a t-spread ideal"
            return False
        return bool(self._ends_with(_DECLARING)) or (
            bool(_BEING.match(self.after)) and (self.defines or not self.after.startswith("is"))
        )

    @property
    def names_any_ring(self) -> bool:
        """As in ``Let R be a Noetherian ring``."""
        found = (self.declares and _IS_A_RING.match(self.after)) or self._ends_with(_RING_BEFORE)
        return bool(found and "polynomial" not in found[0])

    @property
    def speaks_of_classes(self) -> bool:
        """As in ``k[x, y], where x and y are the classes of X and Y``."""
        return bool(_CLASSES.search(self.after))

    @property
    def is_a_place(self) -> bool:
        """As in ``the ideal (x, y) of the ring R``."""
        return bool(self._ends_with(_PLACE))


def topics(paragraph: str) -> set[str]:
    """What a paragraph speaks of, among the topics that change how its formulas are read."""
    return {topic for topic, pattern in _TOPICS.items() if pattern.search(paragraph)}


def is_a_consequence(sentence: str) -> bool:
    return bool(_CONSEQUENCE.match(sentence))
