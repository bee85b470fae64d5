"""How names get their values and lose them."""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from tspread_m2.crosscheck.document import forms, relations
from tspread_m2.crosscheck.document.checker import Checker
from tspread_m2.crosscheck.document.cues import Words, topics
from tspread_m2.crosscheck.document.judging import Test
from tspread_m2.crosscheck.document.report import Judgement
from tspread_m2.crosscheck.document.sentences import Link
from tspread_m2.crosscheck.document.settings import lists_generators
from tspread_m2.crosscheck.document.sides import Side
from tspread_m2.errors import InputError
from tspread_m2.notation import letters
from tspread_m2.notation.parser import Parser
from tspread_m2.notation.relations import Outcome, decide, shown
from tspread_m2.notation.terms import Definition, Term, words_in
from tspread_m2.notation.values import Context
from tspread_m2.notation.variables import name_of


def _sameness(name: str, old: Term, new: Term) -> Test:
    def test(context: Context, a: Any, b: Any) -> Outcome:
        try:
            is_same, witness = decide(context, "=", a, b)
        except InputError:
            is_same, witness = False, ""
        witness = witness.replace("left side", "old value").replace("right side", "new one")
        difference = f"{name} was {shown(a)}, and is now {shown(b)}"
        return Outcome(is_same, "; ".join(filter(None, [difference, witness])))

    return Test((old, new), test, is_positive=True)


def _stands_for_an_ideal(name: str, term: Term) -> bool:
    """Whether it is what a Betti table with no name could belong to."""
    is_written = term.meaning.operation in ("(", "ideal") and bool(words_in(term))
    is_named_so = re.match(r"[IJ]|\\mathfrak", name) and lists_generators(term)
    ring = letters.ring_of(term)
    return bool(is_written or is_named_so or (ring and ring.modulo))


class Definer:
    """Reads the definitions in one chain."""

    def __init__(self, checker: Checker, link: Link, words: Words) -> None:
        self.checker, self.scopes, self.link, self.words = checker, checker.scopes, link, words
        self.scope = checker.scopes.current
        self.line = link.place(link.chain.tokens).line

    def _is_a_variable(self, name: str) -> bool:
        """x, y and z stay variables even where no ring has been stated."""
        if not re.fullmatch(r"[A-Za-z](?:_\d+)*", name):
            return False
        return name[0] in "xyz" or any(x.has(name_of(name)) for x in self.scopes.nearby_rings())

    def _unbind(self, name: str) -> None:
        self.scopes.define(Definition(name, None, self.line))
        if re.match("[IJM]", name):
            self.scopes.define(Definition(letters.LATEST, None, self.line))

    def declare(self, side: Side, *, is_a_member: bool) -> None:
        """``Let I be an ideal`` and ``for any x ∈ R`` take away what a letter stood for."""
        if not self.words.declares:
            return
        is_a_variable = side.name is None or self._is_a_variable(side.name)
        if side.term and side.term.operation == "variable" and is_a_variable:
            if is_a_member or re.search(r"\belements?\b", " ".join(self.words)):
                self.scope.elements.add(str(name_of(side.term.data)))
        elif side.name and side.term and side.term.operation == "overline":
            if "integral closure" not in topics(" ".join(self.words)):
                self._unbind(side.name)
                side.term, side.problem = None, f"{side.name} has no value"
        elif side.name and (side.term is None or side.term.operation == "name"):
            if side.name in self.scope.names.definitions or re.match("[IJRS]", side.name):
                self._unbind(side.name)
            side.term, side.problem = None, f"{side.name} has no value"

    def _graph(self, run: list[Side]) -> Term | None:
        if not (len(run) == 2 and run[0].name and re.match("[GHΓ]", run[0].name)):
            return None
        try:
            return letters.graph(Parser(run[1].tokens, self.scope.names))
        except InputError:
            return None

    def _is_open(self, run: list[Side], side: Side) -> bool:
        """Whether the side is a name that the run may define."""
        if side.name is None or self._is_a_variable(side.name):
            return False
        if side.name in ("R", "S") and side is not run[0] and not any(x.ring for x in run):
            return False  # as in (a, b) = R
        if side.term is None or side.term.operation in ("variable", "maximal ideal"):
            return True
        if side.term.operation == "overline":
            return side is run[0] and (self.words.defines or self.checker.bar_may_be_no_closure)
        parts = (x for other in run[1:] if other.term for x in other.term.walk(into_names=False))
        is_recursive = any(x.operation == "name" and x.data.name == side.name for x in parts)
        return side is run[0] and side.term.operation == "name" and not is_recursive

    def define(self, run: list[Side]) -> None:
        """The first side with a value gives it to the names among some equal sides."""
        if len(run) < 2:
            return
        first = run[0]
        if first.name and first.name[0] in "xyz" and self._is_a_variable(first.name):
            self.scope.elements.add(
                first.name
            )  # as after x = \bar X, where x is no ring's variable
        if graph := self._graph(run):
            run[1].term, run[1].name = graph, None
        names = [side for side in run if self._is_open(run, side)]
        source = next((x for x in run if x.term and not any(x is side for side in names)), None)
        for side in names:
            assert side.name is not None
            old = side.term if side.term and side.term.operation == "name" else None
            if source is None or source.term is None:
                self._lose(side, old)
            elif old is None or not self._is_restated(side, old, source):
                rival = None if self.words.defines or old is None else old.parts[0]
                self._bind(side, source.term, rival)

    def _lose(self, side: Side, old: Term | None) -> None:
        """After ``I = ker φ`` the old value of I is either gone or in doubt."""
        assert side.name is not None
        if old and not self.words.defines:
            doubt = f"{side.name} may have got a new meaning at line {self.line}"
            self.scopes.define(replace(old.data, doubt=old.data.doubt or doubt))
            return
        if side.term is None or side.term.operation != "variable":
            self._unbind(side.name)
        side.term, side.problem = None, f"{side.name} has no value"

    def _is_restated(self, side: Side, old: Term, source: Side) -> bool:
        """Compare a second ``I = ...`` with the first, and report it unless it is plainly new."""
        assert side.name is not None and source.term is not None
        is_own = side.name in self.scope.own
        are_numbers = forms.is_of_numbers(source.term) and (
            relations.is_literal(old.meaning) or old.meaning.operation in ("/", "ring")
        )
        is_new = (self.words.defines and not is_own) or self.link.chain.follows_an_arrow
        if is_new or are_numbers or source.ring or source.term.operation == "graph":
            return False
        found = self.checker.plain_verdict(partial(_sameness, side.name, old, source.term))
        place = self.link.place([*side.tokens, *source.tokens])
        if found.verdict == "holds":
            side.is_defined = True
            if not self.words.defines:
                self.checker.record(place, found)
        elif found.verdict == "not checked":
            self.checker.record(place, found)
        elif not self.scopes.doubt_about(old):
            detail = f"it may be a slip or a new definition: {found.detail}"
            self.checker.record(place, Judgement("not checked", detail, is_notable=True))
        return found.verdict == "holds" and not self.words.defines

    def _bind(self, side: Side, term: Term, rival: Term | None) -> None:
        assert side.name is not None
        doubt = self.scopes.doubt_about(term)
        definition = Definition(side.name, term, self.line, self.scope.names.ring, doubt, rival)
        self.scopes.define(definition)
        is_passing = self.words.is_for_one_case or (
            self.scope.is_general and not self.words.defines
        )
        if is_passing and forms.is_of_numbers(term):
            self.scopes.expire_with_the_sentence(definition)
        if _stands_for_an_ideal(side.name, term):
            self.scopes.define(replace(definition, name=letters.LATEST))
        side.term = Term("name", term, data=definition)
        side.is_defined = True
