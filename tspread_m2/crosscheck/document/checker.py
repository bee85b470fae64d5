"""The state of one run, and the last word on each claim."""

from collections.abc import Callable

from tspread_m2.crosscheck.comparison import shorten
from tspread_m2.crosscheck.document.engines import Engine
from tspread_m2.crosscheck.document.judging import Judge, Test
from tspread_m2.crosscheck.document.report import Claim, Judgement, not_checked
from tspread_m2.crosscheck.document.scopes import Scopes
from tspread_m2.crosscheck.document.settings import setting_of
from tspread_m2.notation.document.parts import Place

LONG = 20  # paragraphs; a shorter text need not say what it is about


def claim_at(place: Place, found: Judgement) -> Claim:
    text = shorten(place.text, 400)
    return Claim(place.line, text, found.verdict, found.detail, place.file, found.is_notable)


def doubted(found: Judgement, doubt: str) -> Judgement:
    """A failure about which there is a doubt is not checked."""
    if found.verdict != "fails" or not doubt:
        return found
    return not_checked(f"{doubt}; as it stands it is false: {found.detail}")


class Checker:
    """``doubt`` is why a false claim in the sentence at hand may be no mistake."""

    def __init__(self, engine: Engine) -> None:
        self.engine, self.scopes = engine, Scopes()
        self.claims: list[Claim] = []
        self.line, self.doubt = 0, ""
        self.topics: set[str] = set()
        """Those of the paragraph at hand."""
        self.earlier_topics: set[str] = set()
        self._judge = Judge(engine.answer)

    @property
    def bar_may_be_no_closure(self) -> bool:
        """Whether a bar over an ideal may stand for its image, say. A short text need not explain it."""
        may_differ = "images" in self.earlier_topics or self.scopes.paragraph > LONG
        return may_differ and "integral closure" not in self.earlier_topics

    def record(self, place: Place, found: Judgement) -> None:
        self.claims.append(claim_at(place, found))

    def _verdict(self, make_test: Callable[[], Test]) -> tuple[Judgement, str]:
        """The verdict on the test as it stands, and any doubt that its surroundings raise."""
        scopes, scope, test = self.scopes, self.scopes.current, make_test()
        setting = setting_of(scopes, test.terms)
        found = self._judge(test, setting)
        if found.verdict == "holds":
            scopes.confirm(*test.terms)
        doubts = (
            self.doubt,
            scope.doubt,
            scopes.doubt_about(*test.terms),
            setting.doubt if setting else "",
            "the variables may have other degrees" * (scope.has_weights and test.is_graded),
            "the bar may not be the integral closure"
            * (self.bar_may_be_no_closure and "overline" in test.operations),
        )
        return found, next(filter(None, doubts), "")

    def plain_verdict(self, make_test: Callable[[], Test]) -> Judgement:
        """The verdict with no doubt heeded."""
        return self._guarded(lambda: self._verdict(make_test)[0])

    def judge(self, make_test: Callable[[], Test], doubt: str = "") -> Judgement:
        def verdict() -> Judgement:
            found, other_doubt = self._verdict(make_test)
            return doubted(found, doubt or other_doubt)

        return self._guarded(verdict)

    def _guarded(self, verdict: Callable[[], Judgement]) -> Judgement:
        return self.engine.guarded(verdict, f"line {self.line}")
