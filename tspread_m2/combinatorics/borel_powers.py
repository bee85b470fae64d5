"""Powers of a principal Borel ideal B_t(u), for one integer t, with nothing listed.

Let u have the indices j_1, ..., j_d. The generators of the k-th power are the monomials of degree kd
in which any t consecutive variables carry at most k, and x_1 to x_(j_r) carry at least rk. A product
of k generators is such a monomial, and such a monomial is a product: deal its indices, in order, to
k hands. So an automaton (see `paths`) needs only the degree so far and the indices that are near.
Each of these conditions is on an interval of variables, so together they are totally unimodular, and
every power is integrally closed.

In the lex order the power has linear quotients: x_i is in a generator's set when it is below the last
variable, and the t variables that end with x_i carry less than k. That rests on tests.

>>> square = BorelPower((3, 5), 2, 2)
>>> square.generators.cardinality, square.generators.unrank(19), square.counts
(20, (3, 3, 5, 5), {4: [1, 4, 10, 4, 1]})
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from operator import le

from tspread_m2 import limits
from tspread_m2.combinatorics.borel_ideals import BorelIdeal
from tspread_m2.combinatorics.gaps import Gaps, Indices
from tspread_m2.combinatorics.linear_quotients import Counts
from tspread_m2.combinatorics.paths import END, Paths, Place
from tspread_m2.combinatorics.sets import IndexSet
from tspread_m2.combinatorics.strongly_stable import StronglyStableIdeal

_State = tuple[int, Indices]  # the degree so far, and the indices that share a window with the next


@dataclass(frozen=True)
class BorelPower:
    """B_t(u)^k, for a t-spread monomial of positive degree and k >= 1."""

    u: Indices
    t: int
    k: int

    @property
    def base(self) -> BorelIdeal:
        """B_t(u)."""
        return BorelIdeal(Gaps(self.t), (self.u,))

    @property
    def degree(self) -> int:
        """The degree of every generator."""
        return self.k * len(self.u)

    @cached_property
    def _ceiling(self) -> Indices:
        """u^k, the last generator."""
        return tuple(sorted(self.u * self.k))

    @cached_property
    def _as_borel(self) -> BorelIdeal:
        """For t = 0, the power itself."""
        return BorelIdeal(Gaps(0), (self._ceiling,))

    @cached_property
    def generators(self) -> IndexSet:
        """The minimal generators, lex-greatest first."""
        return PowerGenerators(self) if self.t else self._as_borel.generators

    @cached_property
    def counts(self) -> Counts:
        """The generators by the size of their sets, as `linear_quotients` takes them."""
        return {self.degree: PowerGenerators(self).by_size()} if self.t else self._as_borel.counts

    def contains(self, w: Indices) -> bool:
        """Whether any monomial lies in the ideal: its earliest divisor is the one to try."""
        divisor: list[int] = []
        for i in w:
            if len(divisor) < self.k or i - divisor[-self.k] >= self.t:
                divisor.append(i)
        return len(divisor) >= self.degree and all(map(le, divisor, self._ceiling))

    def quotient_variables(self, w: Indices) -> Indices:
        """The variables of the colon by a generator of those before it."""
        return tuple(
            i for i in range(1, w[-1]) if bisect_right(w, i) - bisect_right(w, i - self.t) < self.k
        )


@dataclass(frozen=True)
class PowerGenerators(Paths):
    """The minimal generators of a power, for t >= 1."""

    power: BorelPower

    @property
    def start(self) -> Place:
        return 1, (0, ())

    def steps(self, i: int, state: _State) -> Iterator[tuple[int, Place]]:
        (degree, near), power = state, self.power
        least = max(power.k * bisect_right(power.u, i) - degree, 0)
        for e in range(min(power.k - len(near), power.degree - degree), least - 1, -1):
            if degree + e == power.degree:
                yield e, (END, 0)
            else:
                window = near + (i,) * e
                yield e, (i + 1, (degree + e, window[bisect_right(window, i + 1 - power.t) :]))

    def by_size(self) -> list[int]:
        """Count by the size of the set. A polynomial is one integer, with its coefficients as digits."""
        bits = self.cardinality.bit_length()
        layer, total, i = Counter[_State]({(0, ()): 1}), 0, 1
        while layer:
            following: Counter[_State] = Counter()
            for state, prefixes in layer.items():
                for e, (variable, after) in self.steps(i, state):
                    if variable == END:
                        total += prefixes
                    else:
                        following[after] += prefixes << bits * (len(state[1]) + e < self.power.k)
            layer, i = following, i + 1
            limits.check_table(len(layer) * i * bits // 8)
        return [total >> shift & (1 << bits) - 1 for shift in range(0, total.bit_length(), bits)]


def principal_power(ideal: StronglyStableIdeal, k: int) -> BorelPower | None:
    """The k-th power, if it is one of the kind above: one Borel generator, and equal gaps."""
    gaps = set(ideal.gaps.first(ideal.degree))
    if not k or not ideal.degree or len(gaps) > 1 or len(ideal.borel_generators) > 1:
        return None
    limits.check_degree(k * ideal.degree)
    return BorelPower(ideal.borel_generators[0], min(gaps, default=0), k)
