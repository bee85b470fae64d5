"""The graded table from those of smaller ideals."""

from collections import Counter
from collections.abc import Generator

from tspread_m2.betti.monomial.masks import Masks, colon, components, private_variables
from tspread_m2.betti.monomial.polarisation import Polarisation
from tspread_m2.betti.monomial.tree import multigraded_table
from tspread_m2.betti.monomial.work import Memo, Work, evaluate

Table = dict[tuple[int, int], int]


def graded_table(polarisation: Polarisation, work: Work) -> Table:
    """Return the graded Betti numbers of S/I."""

    def step(ideal: Masks) -> Generator[Masks, Table, Table]:
        work.spend(len(ideal))
        if not ideal:
            return {(0, 0): 1}
        table: Table = Counter()
        parts = components(ideal)
        if len(parts) > 1:
            table = {(0, 0): 1}
            for part in parts:
                left, right, table = table, (yield part), Counter()
                for (i, j), a in left.items():
                    for (k, l), b in right.items():
                        table[i + k, j + l] += a * b
            return table
        if private := private_variables(ideal):
            m = next(g for g in ideal if g & private)
            rest = tuple(g for g in ideal if g != m)
            table = Counter((yield rest))
            for (i, j), value in (yield colon(rest, m)).items():
                table[i + 1, j + polarisation.degree(m)] += value
            return table
        for i, b, value in multigraded_table(ideal, work):
            table[i, polarisation.degree(b)] += value
        return table

    return evaluate(step, polarisation.ideal, Memo(), lambda k, v: 5 * len(k) + 20 * len(v))
