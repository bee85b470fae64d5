"""The Betti numbers in the multidegree of the lcm, by exact linear algebra.

Let b be the lcm of the generators. Two simplicial complexes give the Betti numbers of S/I there:

- the upper Koszul complex, with a facet b/g for each generator g: its homology on faces of s
  vertices is Tor_(s+1);
- its Alexander dual, the Stanley–Reisner complex of I: its homology on faces of s vertices is
  Tor_(|b|-s) (Hochster).

Exchanging variables with generators replaces the first by its nerve, which has the same homology.
That makes four complexes, and any one can be exponentially smaller than the other three. So they
are listed side by side, and the first to end is used.
"""

from collections import defaultdict
from collections.abc import Iterator
from math import gcd

from tspread_m2.betti.monomial.masks import Masks, bits, colon, columns, support
from tspread_m2.betti.monomial.work import Work

Vector = dict[int, int]


def top_betti(ideal: Masks, work: Work) -> dict[int, int]:
    """Return the nonzero Betti numbers of S/I at the lcm of a nonzero proper ideal."""
    listings: list[tuple[Iterator[int], list[int], int, int]] = []
    for masks in ideal, colon(columns(ideal).values(), 0):
        b = support(masks)
        if masks is not ideal and b.bit_count() < len(ideal):
            return {}  # A generator is in no minimal column: the nerve is a cone over it.
        listings.append((_koszul_faces(masks, b), [], 1, 1))
        listings.append((_stanley_reisner_faces(masks, b), [], b.bit_count(), -1))
    while True:
        work.spend(4 * len(ideal))
        for listing, faces, offset, sign in listings:
            face = next(listing, None)
            if face is None:
                return {offset + sign * s: rank for s, rank in _homology(faces, work).items()}
            faces.append(face)


def _koszul_faces(ideal: Masks, b: int) -> Iterator[int]:
    """Yield the sets of variables that miss some generator."""
    stack = [(0, b, list(ideal))]
    while stack:
        face, later, missed = stack.pop()
        yield face
        for v in bits(later):
            later ^= v
            if still := [g for g in missed if not g & v]:
                stack.append((face | v, later, still))


def _stanley_reisner_faces(ideal: Masks, b: int) -> Iterator[int]:
    """Yield the sets of variables that contain no generator."""
    ending_at = defaultdict(list)
    for g in ideal:
        ending_at[g.bit_length()].append(g)
    stack = [(0, b)]
    while stack:
        face, later = stack.pop()
        yield face
        for v in bits(later):
            later ^= v
            larger = face | v
            if all(g & larger != g for g in ending_at[v.bit_length()]):
                stack.append((larger, later))


def _homology(faces: list[int], work: Work) -> dict[int, int]:
    """Return the nonzero ranks of a complex's reduced homology, by the size of the faces."""
    # The star of a vertex is contractible, so its faces can be left out.
    apex = max(bits(support(faces)), key=lambda v: sum(1 for f in faces if f & v), default=0)
    everything = set(faces)
    cells = {f for f in faces if f | apex not in everything} if apex else everything
    by_size = defaultdict(list)
    for cell in sorted(cells):
        by_size[cell.bit_count()].append(cell)

    ranks = {}
    pivots: dict[int, Vector] = {}
    for size in sorted(by_size, reverse=True):
        # The leading cell of a boundary has a boundary that those of earlier cells span.
        remaining = [cell for cell in by_size[size] if cell not in pivots]
        pivots = {}
        for cell in remaining:
            signed = enumerate(cell ^ v for v in bits(cell))
            _insert({f: -1 if k & 1 else 1 for k, f in signed if f in cells}, pivots, work)
        if len(remaining) > len(pivots):
            ranks[size] = len(remaining) - len(pivots)
    return ranks


def _insert(vector: Vector, pivots: dict[int, Vector], work: Work) -> None:
    """Add a vector to an echelon basis, kept by leading position, unless the basis spans it."""
    p = work.characteristic
    while vector:
        work.spend(len(vector))
        lead = max(vector)
        pivot = pivots.get(lead)
        if pivot is None:
            pivots[lead] = vector
            return
        if p:
            factor = vector[lead] * pow(pivot[lead], -1, p) % p
        else:
            # Over QQ a vector may be scaled at will, which keeps the entries integers.
            content = gcd(*vector.values())
            scale = abs(pivot[lead]) // gcd(pivot[lead], vector[lead] // content)
            if scale != content:
                vector = {k: value // content * scale for k, value in vector.items()}
            factor = vector[lead] // pivot[lead]
        for k, value in pivot.items():
            entry = vector.get(k, 0) - factor * value
            if p:
                entry %= p
            if entry:
                vector[k] = entry
            else:
                del vector[k]
