"""The Betti numbers in one multidegree."""

from collections import Counter
from collections.abc import Generator

from tspread_m2.betti.monomial.chains import top_betti
from tspread_m2.betti.monomial.masks import Masks, bits, colon, support
from tspread_m2.betti.monomial.work import Memo, Work, evaluate

Ranks = dict[int, int]


class Homology:
    def __init__(self, work: Work) -> None:
        self._work = work
        self._memo: Memo[Masks, Ranks] = Memo()

    def at(self, ideal: Masks, b: int) -> Ranks:
        inside = tuple([g for g in ideal if g & b == g])
        return evaluate(self._step, inside, self._memo, lambda k, v: 5 * len(k) + 40)

    def _step(self, ideal: Masks) -> Generator[Masks, Ranks, Ranks]:
        self._work.spend(len(ideal))
        if not ideal:
            return {0: 1}
        b = support(ideal)
        for v in bits(b):
            deletion, link = tuple([g for g in ideal if not g & v]), colon(ideal, v)
            first = (yield deletion) if support(deletion) == b ^ v else {}
            second = (yield link) if support(link) == b ^ v and link[0] else {}
            if first.keys().isdisjoint(second):
                return Counter({i + 1: value for i, value in first.items()}) + Counter(second)
        return top_betti(ideal, self._work)
