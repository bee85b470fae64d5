"""The queries of a sweep: valid input for every form in the catalogue, and near misses of it."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import islice, product
from random import Random
from typing import Any, NamedTuple

from tspread_m2 import catalogue
from tspread_m2.algebra.elements import Element, Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.betti.tables import minimal_betti_numbers_ideal
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.errors import LimitError
from tspread_m2.spread import basics, borel, kruskal_katona, segments

_MOST_MONOMIALS, _MOST_IDEALS = 2_000, 20_000
_SAMPLED_GENERATORS = 40  # for each Borel generator of a sampled ideal
_DEGREE_FOR_ZERO = 3  # t = 0 has monomials in every degree


class Case(NamedTuple):
    name: str
    arguments: tuple[object, ...]
    options: dict[str, object]

    @property
    def is_edge(self) -> bool:
        """Whether it has a constant, a coefficient, an empty list, or a number below 1 as an argument."""
        return any(_is_edge(x) or x == 0 for x in self.arguments)


def _is_edge(x: object) -> bool:
    if isinstance(x, Ideal):
        x = list(x.generators)
    if isinstance(x, list):
        return not x or x[0] == 0 or any(map(_is_edge, x))
    if isinstance(x, Element):
        return not (isinstance(x, Monomial) and x.degree)
    return isinstance(x, int) and x < 0


def _distinct(items: Iterable[Any]) -> list[Any]:
    """Equal ideals with different generators are different inputs, so compare their text."""
    return list({repr(item): item for item in items}.values())


def _edges(I: Ideal) -> list[list[Monomial]]:
    return [[I.ring.monomial(i) for i in u.indices] for u in I.minimal_generators]


class Inputs:
    """All the inputs of a ring, or ``sample`` random monomials and ideals with their neighbours."""

    def __init__(self, S: Ring, gaps: Gaps, sample: int | None, seed: int) -> None:
        self.S, self.gaps, self.sample, self.random = S, gaps, sample, Random(seed)
        self.t = gaps.t if isinstance(gaps.t, int) else list(gaps.t)
        self.top = gaps.top_degree(S.n) or _DEGREE_FOR_ZERO
        by_degree = (basics.t_veronese_set(S, d, self.t) for d in range(self.top + 1))
        self.degrees = [members for members in by_degree if members]
        if sample is None:
            self._refuse_beyond(
                sum(members.cardinality for members in self.degrees), _MOST_MONOMIALS, "monomials"
            )
            self.monomials = [u for members in self.degrees for u in members]
            every = borel.all_t_strongly_stable_ideals(S, self.t, max_degree=self.top)
            self.stable = list(islice(every, _MOST_IDEALS + 1))
            self._refuse_beyond(len(self.stable), _MOST_IDEALS, "strongly stable ideals")
        else:
            self.monomials = _distinct(self._monomial() for _ in range(sample))
            self.stable = _distinct(self._ideal() for _ in range(sample))
        self.stable.append(S.ideal(1))

    @staticmethod
    def _refuse_beyond(count: int, most: int, what: str) -> None:
        if count > most:
            raise LimitError(
                f"expected a ring with at most {most:,} {what} for a full sweep: take a sample (--sample)"
            )

    def _monomial(self) -> Monomial:
        return self.random.choice(self.degrees[1:]).random_element(self.random.getrandbits(64))

    def _small_monomial(self) -> Monomial:
        u = self._monomial()
        while (
            above := segments.t_strongly_stable_mon(u, self.t)
        ).cardinality > _SAMPLED_GENERATORS:
            u = above.random_element(self.random.getrandbits(64))
        return u

    def _ideal(self) -> Ideal:
        seeds = [self._small_monomial() for _ in range(self.random.randint(1, 3))]
        return borel.t_strongly_stable_ideal(self.S.ideal(seeds), self.t)

    def _some(self, values: range) -> Iterable[int]:
        """All of a range, or in a sample its ends and a few more."""
        if self.sample is None or not values[5:]:
            return values
        return [
            values[0],
            values[-1],
            *(self.random.randrange(values.start, values.stop) for _ in range(3)),
        ]

    @cached_property
    def misses(self) -> list[Monomial]:
        """Monomials that are not t-spread, but are one step from one that is."""
        S, found = self.S, []
        for w in (u.indices for u in self.monomials if u.degree):
            found += [S.monomial(*w, w[-1]), S.monomial(*w[:-1], max(w[-1] - 1, 1))]
        return _distinct(u for u in found if not self.gaps.admits(u.indices))

    @cached_property
    def elements(self) -> list[object]:
        x, y = self.S.monomial(1), self.S.monomial(self.S.n)
        return [*self.monomials, *self.misses, -y, x + y * y, x - x]

    @cached_property
    def ends(self) -> list[tuple[object, object]]:
        pairs: list[tuple[object, object]] = []
        for u in self.monomials:
            same = self.degrees[u.degree]
            pairs += [(same[i], u) for i in self._some(range(same.cardinality))]
            pairs.append((self.random.choice([*self.monomials, *self.misses]), u))
        return pairs

    @cached_property
    def lists(self) -> list[list[Any]]:
        found: list[list[Any]] = [[], *([f] for f in self.elements)]
        for u in self.monomials:
            for whole in (segments.t_lex_mon(u, self.t), segments.t_strongly_stable_mon(u, self.t)):
                segment = list(whole[-self.random.randint(1, 12) :])
                shuffled = self.random.sample([*segment, u], len(segment) + 1)
                stranger = self.random.choice(self.elements)
                found += [segment, shuffled, segment[:1] + segment[2:], [*segment, stranger]]
        return _distinct(found)

    @cached_property
    def ideals(self) -> list[Ideal]:
        S, found = self.S, list(self.stable)
        for I in self.stable:
            given = list(I.generators)
            if given:
                extra = self.random.choice(given) * S.monomial(self.random.randint(1, S.n))
                found.append(S.ideal(self.random.sample(given, len(given))))
                found.append(S.ideal(self.random.sample([*given, extra], len(given) + 1)))
                found.append(S.ideal(self.random.sample(given, len(given) - 1)))
        found += [S.ideal(u) for u in (*self.monomials, *self.misses)]
        return _distinct(found)

    def within(self, domain: catalogue.Domain) -> list[Ideal]:
        """The ideals for an operation, each once: those that M2 has itself share no refusal of ours."""
        stable = set(self.stable)
        tests: dict[catalogue.Domain, Callable[[Ideal], bool]] = {
            "any": lambda I: True,
            "squarefree": lambda I: I.radical() == I,
            "graph": lambda I: (
                I.radical() == I and all(u.degree == 2 for u in I.minimal_generators)
            ),
            "strongly stable": stable.__contains__,
            "one degree": lambda I: len({u.degree for u in I.minimal_generators}) <= 1,
        }
        return list(filter(tests[domain], {I: I for I in self.ideals}.values()))

    @cached_property
    def vectors(self) -> list[list[int]]:
        gaps = self.t or [0] * (self.top - 1)
        found: list[list[int]] = [[]]
        for f in (
            kruskal_katona.f_t_vector(I, gaps) for I in self.stable if basics.is_t_spread(I, gaps)
        ):
            found += [f, f[:-1], [*f, 0], [*f, 1]]
            for d, step in product(self._some(range(len(f))), (1, -1)):
                found.append([*f[:d], f[d] + step, *f[d + 1 :]])
        return _distinct(found)

    @cached_property
    def configurations(self) -> list[tuple[object, object]]:
        found: list[tuple[object, object]] = []
        for I in self.stable:
            extremal = minimal_betti_numbers_ideal(I).extremal
            corners, values = [[i, j - i] for i, j in extremal], list(extremal.values())
            found += [(corners, values), (corners[::-1], values), (corners, values[1:])]
            for r, step in product(range(len(values)), (1, -1)):
                found.append((corners, [*values[:r], values[r] + step, *values[r + 1 :]]))
                found.append(
                    (
                        [*corners[:r], [corners[r][0] + step, corners[r][1]], *corners[r + 1 :]],
                        values,
                    )
                )
        return _distinct(found)

    def _choices(self, entry: catalogue.Function) -> dict[str, Any]:
        """For each run of argument names, a function that gives the tuples of values to try."""
        S, n = self.S, self.S.n
        sizes = [members.cardinality for members in self.degrees] + [0]
        ideals = self.within(entry.domain) if entry in catalogue.OPERATIONS else self.ideals
        return {
            "I J": lambda: zip(ideals, Random(0).sample(ideals, len(ideals)), strict=True),
            "I k": lambda: product(ideals, (0, 2) if entry.expression else range(-1, 3)),
            "I a": lambda: [(I, [2 * self.top + i % 2 for i in range(n)]) for I in ideals],
            "I d": lambda: product(ideals, (0, 3)),
            "G k": lambda: product(map(_edges, ideals), range(1, 5)),
            "G": lambda: [(_edges(I),) for I in ideals if S.ideal(1) != I],
            "W": lambda: [([[*e, 1 + r % 3] for r, e in enumerate(_edges(I))],) for I in ideals],
            "d I": lambda: product((0, self.top + 1), ideals),
            "v u": lambda: self.ends,
            "corners values": lambda: self.configurations,
            "a n d": lambda: [
                (a, n, d) for d, size in enumerate(sizes) for a in self._some(range(-1, size + 2))
            ],
            "S": lambda: [(S,)],
            "R": lambda: [(Ring(n + 3, S.characteristic),)],
            "t": lambda: [(self.t,)],
            "s": lambda: [(0,), (3,), ([1, 0],)],
            "u": lambda: zip(self.elements),
            "l": lambda: zip(self.lists),
            "I": lambda: zip(ideals),
            "f": lambda: zip(self.vectors),
            "d": lambda: zip(range(-1, self.top + 2)),
            "gap": lambda: zip(range(-1, 3)),
            "seed": lambda: zip((0, 1, -1, 2**64 + 5)),
            "degrees": lambda: zip([[], [2, 3, 3], *([d] for d in range(-1, self.top + 2))]),
            "pairs": lambda: zip(
                [[], [[1]], *([[a, b], [n, 2]] for a in range(-2, 5) for b in range(-1, 4))]
            ),
        }

    def _settings(self, option: str) -> list[object]:
        if option == "max_ind":
            return [None, *self._some(range(self.S.n + 2))]
        return [None, 0, 2] if option.endswith("degree") else [None, True]

    def cases(self, entry: catalogue.Function) -> Iterator[Case]:
        choices = self._choices(entry)
        for form in entry.forms:
            names, columns = form.split(), []
            while names:
                run = next(run for run in choices if run.split() == names[: len(run.split())])
                columns.append(choices[run]())
                del names[: len(run.split())]
            rows = [sum(row, ()) for row in product(*columns)]
            if "t" in form.split() and not entry.expression:
                at = form.split().index("t")
                rows.append((*rows[-1][:at], -1, *rows[-1][at + 1 :]))
            for row, settings in product(rows, product(*map(self._settings, entry.options))):
                options = {
                    k: v for k, v in zip(entry.options, settings, strict=True) if v is not None
                }
                yield Case(entry.m2, row, options)
