"""Complexes of free modules with squarefree multidegrees, over QQ or a prime field.

A basis element is called a *cell*. It has a homological degree and a *label*, which is its
multidegree as a mask. The boundary of a cell has only cells whose labels divide its own. The labels
determine the monomial in each entry of the differential, so only the coefficients are kept.

Adding generators to the complex S gives the minimal resolution of S/I. For the path ab, bc, cd:

>>> from tspread_m2.monomial.betti.work import Work
>>> resolution = Complex.thawed(POINT, Work(0))
>>> for m in 0b0011, 0b0110, 0b1100:
...     resolution.add_generator(m)
>>> [(resolution.degrees[e], f"{resolution.labels[e]:04b}") for e in resolution.down]
[(0, '0000'), (1, '0011'), (1, '0110'), (2, '0111'), (1, '1100'), (2, '1110')]
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from tspread_m2.monomial.betti.work import Work

# Modulo p a scalar is the residue that is least in size, so that 1 and -1 are easy to recognise.
Scalar = int | Fraction
Matrix = dict[int, dict[int, Scalar]]
# For each cell: its homological degree, its label, and its boundary as (position, coefficient).
Frozen = tuple[tuple[int, int, tuple[tuple[int, Scalar], ...]], ...]

POINT: Frozen = ((0, 0, ()),)


class Complex:
    """A complex that is changed in place, always within its homotopy type.

    A cell is a position in `degrees` and `labels`, and is present while it is a key of `down`.
    ``down[e][f]`` and ``up[f][e]`` are both the coefficient of f in the boundary of e.
    """

    def __init__(self, degrees: list[int], labels: list[int], down: Matrix, work: Work) -> None:
        self.degrees, self.labels, self.down = degrees, labels, down
        self._work = work
        self._p = work.characteristic
        self._half = (self._p - 1) // 2
        self.up: Matrix = {e: {} for e in down}
        for e, boundary in down.items():
            for f, c in boundary.items():
                self.up[f][e] = c

    @classmethod
    def thawed(cls, frozen: Frozen, work: Work) -> Complex:
        """Return a complex that may be changed."""
        degrees, labels, boundaries = zip(*frozen, strict=True)
        return cls([*degrees], [*labels], dict(enumerate(map(dict, boundaries))), work)

    def on(self, cells: Sequence[int], labels: list[int]) -> Complex:
        """Return a subcomplex or a quotient complex, given by its cells, with new labels."""
        kept = set(cells)
        down = {e: {f: c for f, c in self.down[e].items() if f in kept} for e in cells}
        return Complex(self.degrees, labels, down, self._work)

    def _ratio(self, a: Scalar, b: Scalar) -> Scalar:
        if b == 1:
            return a
        if not self._p:
            return -a if b == -1 else Fraction(a) / b
        return (
            a * (-1 if b == -1 else pow(int(b), -1, self._p)) + self._half
        ) % self._p - self._half

    def _subtract(self, rows: Matrix, columns: Matrix, target: int, source: int, c: Scalar) -> None:
        """Subtract c times one row from another, in a matrix and in its transpose."""
        row, p, half = rows[target], self._p, self._half
        for h, entry in rows[source].items():
            entry = row.get(h, 0) - c * entry
            if p:
                entry = (entry + half) % p - half
            if entry:
                row[h] = columns[h][target] = entry
            else:
                del row[h], columns[h][target]

    def _remove(self, e: int) -> None:
        for f in self.down.pop(e):
            del self.up[f][e]
        for z in self.up.pop(e):
            del self.down[z][e]

    def cancel(self, cells: Iterable[int]) -> None:
        """Cancel each of these cells against one of the same label in its boundary, if it has one.

        The entry between the two is a unit, so this is Gaussian elimination.
        """
        down, up, labels = self.down, self.up, self.labels
        for e in cells:
            label = labels[e]
            if alike := [f for f in down.get(e, ()) if labels[f] == label]:
                f = min(alike, key=lambda f: len(up[f]))
                self._work.spend(len(up[f]) * len(down[e]) + 10)
                for z, c in [*up[f].items()]:
                    if z != e:
                        self._subtract(down, up, z, e, self._ratio(c, down[e][f]))
                self._remove(e)
                self._remove(f)

    def add_generator(self, m: int) -> None:
        """Take the mapping cone on a copy whose labels are lcms with m, and make it minimal.

        A cell that m divides has the same label as its copy, and the two would cancel.
        """
        down, up, degrees, labels = self.down, self.up, self.degrees, self.labels
        for e in [e for e in down if labels[e] & m == m]:
            self._remove(e)
        self._work.spend(5 * len(down) + sum(map(len, down.values())) + 20)
        copies = {e: copy for copy, e in enumerate(down, len(labels))}
        degrees += [degrees[e] + 1 for e in copies]
        labels += [labels[e] | m for e in copies]
        sign = self._ratio(1, -1)
        for e, copy in copies.items():
            down[copy] = {copies[f]: sign * c for f, c in down[e].items()}
            up[copy] = {copies[z]: sign * c for z, c in up[e].items()}
        for e, copy in copies.items():
            down[copy][e] = up[e][copy] = 1
        self.cancel(copies.values())

    def _in_order(self) -> list[int]:
        return sorted(self.down, key=lambda e: (self.degrees[e], self.labels[e]))

    def _untangle(self) -> None:
        """Change the basis so that direct summands, as a rule, share no entry of the differential.

        A cell b may be replaced by b - c·a if the label of a divides that of b. This takes c times
        the row of a from that of b, and adds c times the column of b to that of a. No one way to
        choose these changes finds all the summands, but three in turn find enough to keep the
        complexes of a long strip from growing.
        """
        order = self._in_order()
        self._reduce(self.down, self.up, order, self.labels)
        self._reduce(self.up, self.down, order[::-1], [~label for label in self.labels])
        self._sparsify()

    def _reduce(self, rows: Matrix, columns: Matrix, order: list[int], labels: list[int]) -> None:
        """Clear from each row, in this order, the first entries of the rows that may be taken from it."""
        rank = {e: k for k, e in enumerate(order)}.__getitem__
        starting_at: dict[int, list[int]] = {}
        for b in order:
            row, outside = rows[b], ~labels[b]
            self._work.spend(4 * len(row) + 5)
            while pivots := [
                (h, a) for h in row for a in starting_at.get(h, ()) if not labels[a] & outside
            ]:
                h, a = min(pivots, key=lambda pivot: rank(pivot[0]))
                c = self._ratio(row[h], rows[a][h])
                self._subtract(rows, columns, b, a, c)
                self._subtract(columns, rows, a, b, -c)
            if row:
                starting_at.setdefault(min(row, key=rank), []).append(b)

    def _sparsify(self) -> None:
        """Change the basis while that leaves fewer entries."""
        waiting = set(self.down)
        while waiting:
            b = waiting.pop()
            if change := self._better_basis(b):
                a, c = change
                waiting.update((a, b), self.down[a], self.up[b])
                self._subtract(self.down, self.up, b, a, c)
                self._subtract(self.up, self.down, a, b, -c)

    def _better_basis(self, b: int) -> tuple[int, Scalar] | None:
        """Find the a and c for which b - c·a, in place of b, removes the most entries, if any."""
        down, up, labels = self.down, self.up, self.labels
        outside = ~labels[b]
        # For each a, the c that would clear each place where the two rows or columns overlap.
        clearing: dict[int, list[Scalar]] = {}
        for h, x in down[b].items():
            for a, y in up[h].items():
                if a != b and not labels[a] & outside:
                    clearing.setdefault(a, []).append(self._ratio(x, y))
        for z, x in up[b].items():
            for a, y in down[z].items():
                if a != b and not labels[a] & outside:
                    clearing.setdefault(a, []).append(self._ratio(y, -x))
        self._work.spend(4 * (len(down[b]) + len(up[b]) + len(clearing)) + 5)
        most, best = 0, None
        for a, factors in clearing.items():
            filled = len(down[a]) + len(up[b]) - len(factors)
            if len(factors) - filled > most:
                c = max(factors, key=factors.count)
                if factors.count(c) - filled > most:
                    most, best = factors.count(c) - filled, (a, c)
        return best

    def summands(self) -> Iterator[tuple[Frozen, int]]:
        """Yield direct summands, each moved to start in the degree 0, with where it did start.

        Cells are sorted, and scaled so that a spanning tree has the entries 1. Isomorphic summands
        then come out equal as a rule; where they do not, only time is lost.
        """
        if len(self.down) > 2:
            self._untangle()
        down, up, order = self.down, self.up, self._in_order()
        rank = {e: k for k, e in enumerate(order)}.__getitem__
        self._work.spend(15 * len(order) + 3 * sum(map(len, down.values())) + 20)
        # The new basis element is the cell e divided by its scale.
        scale: dict[int, Scalar] = {}
        for first in order:
            if first in scale:
                continue
            scale[first], cells = 1, [first]
            for e in cells:
                for f in sorted([f for f in (*down[e], *up[e]) if f not in scale], key=rank):
                    entry = down[e][f] if f in down[e] else self._ratio(1, up[e][f])
                    scale[f] = self._ratio(scale[e], entry)
                    cells.append(f)
            yield self._frozen(sorted(cells, key=rank), scale), self.degrees[first]

    def _frozen(self, cells: list[int], scale: dict[int, Scalar]) -> Frozen:
        position, start = {e: k for k, e in enumerate(cells)}, self.degrees[cells[0]]
        frozen = []
        for e in cells:
            boundary = [
                (position[f], self._ratio(c, self._ratio(scale[e], scale[f])))
                for f, c in self.down[e].items()
            ]
            frozen.append((self.degrees[e] - start, self.labels[e], tuple(sorted(boundary))))
        return tuple(frozen)
