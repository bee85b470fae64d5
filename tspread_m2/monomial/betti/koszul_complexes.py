"""The Betti numbers in many multidegrees at once, by operations on bits.

The upper Koszul complex at b has a facet b/g for each generator g that divides b, and its homology
on faces of s vertices is Tor_(s+1) of S/I. Three steps shrink it and keep its homology over the
integers, and so over every field:

1. If every generator that has the variable u also has v, every facet with v has u. So v is a
   dominated vertex, and is left out. Of the powers of one variable only the highest stays.
2. The star of one vertex is contractible, and its faces are left out.
3. A face that has only one facet left, or is a facet of only one face, is *peeled* off together
   with that other. This is Gaussian elimination at a pivot ±1 that is alone in its column or its
   row, so the rest of the boundary map does not change.

A face that is then left with no neighbour is a generator of the homology. If any others are left,
`chains` does their linear algebra.

A complex is held as a *cube*, with one bit for each set of vertices, and an array has one cube in
each column. So every step is the same few shifts and masks, whatever the complexes are. For the
three edges of a triangle, at their lcm and at one edge:

>>> betti_at((0b011, 0b101, 0b110), np.array([0b111, 0b011]), Work(0)).tolist()
[[0, 0, 2, 0], [0, 1, 0, 0]]
"""

import numpy as np

from tspread_m2.monomial.betti.arrays import Array, as_array, bit_counts, fold, runs
from tspread_m2.monomial.betti.chains import homology_of_cells
from tspread_m2.monomial.betti.homology import Homology
from tspread_m2.monomial.betti.masks import Masks, support
from tspread_m2.monomial.betti.work import Work

# A cube doubles with each vertex. Beyond this many, `homology` is faster.
MAX_VERTICES = 22
# The words of the cubes that are held at once, and of those that the processor's cache holds.
HELD_WORDS = 1 << 21
CACHED_WORDS = 1 << 15
# The pairs of a multidegree and a generator that are compared at once.
PAIRS = 1 << 18

# The first six vertices number the bits of a word, and the others number the words of a cube.
_WITHOUT = [np.uint64(sum(1 << F for F in range(64) if not F >> k & 1)) for k in range(6)]


def betti_at(ideal: Masks, multidegrees: Array, work: Work) -> Array:
    """Return the Betti numbers of S/I with a row for each multidegree, an lcm of generators."""
    generators = as_array(ideal)
    vertices = multidegrees & ~fold(multidegrees, _dominated(generators), np.bitwise_or)
    sizes = bit_counts(vertices)
    betti = np.zeros((len(sizes), sizes.max(initial=0) + 1), np.int64)

    homology = Homology(work)
    for k in np.flatnonzero(sizes > MAX_VERTICES).tolist():
        for i, value in homology.at(ideal, int(multidegrees[k])).items():
            betti[k, i] = value

    # Cubes of a word or less cost the same.
    dimensions = np.maximum(sizes - 1, 6)
    for dimension in np.unique(dimensions[sizes <= MAX_VERTICES]).tolist():
        alike = np.flatnonzero((dimensions == dimension) & (sizes <= MAX_VERTICES))
        step = min(CACHED_WORDS >> dimension - 6, PAIRS // len(ideal))
        for held in _batches(alike, HELD_WORDS >> dimension - 6):
            cubes = [
                _cubes(generators, multidegrees[batch], vertices[batch], dimension)
                for batch in _batches(held, step)
            ]
            betti[held, 1:] = _homology(np.hstack(cubes), betti.shape[1] - 1, work)
    return betti


def _batches(items: Array, size: int) -> list[Array]:
    """Cut an array along its last axis into views of at most this size, and at least 1."""
    size = max(size, 1)
    return [items[..., start : start + size] for start in range(0, items.shape[-1], size)]


def _dominated(generators: Array) -> Array:
    """For each variable, the variables that it dominates. Of two equals, the higher dominates."""
    n = support(generators.tolist()).bit_length()
    below = [0] * n
    for u in range(n):
        if (having := generators[generators & 1 << u != 0]).size:
            below[u] = int(np.bitwise_and.reduce(having)) ^ 1 << u
    for u in range(n):
        for v in range(u + 1, n):
            if below[v] >> u & 1:
                below[u] &= ~(1 << v)
    return np.array(below, generators.dtype)


def _cubes(generators: Array, multidegrees: Array, vertices: Array, dimension: int) -> Array:
    """Return the faces of each complex that are outside the star of its highest vertex."""
    columns, divisors = np.divmod(
        np.flatnonzero(generators & ~multidegrees[:, None] == 0), len(generators)
    )
    missing = ~generators[divisors]
    facets = np.zeros(len(columns), np.intp)
    # A complex with fewer vertices leaves the lowest unused, so that its highest is the last.
    unused = dimension + 1 - bit_counts(vertices)
    for k in range(dimension + 1):
        v = vertices & -vertices
        vertices = vertices ^ v
        facets |= (v.take(columns) & missing != 0).astype(np.intp) << k
    facets <<= unused.take(columns)
    cubes = np.zeros((2 << dimension - 6, len(multidegrees)), np.uint64)
    np.bitwise_or.at(cubes, (facets >> 6, columns), np.uint64(1) << (facets & 63).astype(np.uint64))
    for k in range(dimension):
        cubes |= _lowered(cubes, k)
    # The closures of the facets without the last vertex, and of those with it.
    avoiding, link = np.split(cubes, 2)
    relative: Array = avoiding & ~link
    return relative


def _raised(cubes: Array, k: int) -> Array:
    """Add the vertex k to each face that lacks it, and drop the other faces."""
    if k < 6:
        return (cubes & _WITHOUT[k]) << np.uint64(1 << k)
    return _moved(cubes, k, 0)


def _lowered(cubes: Array, k: int) -> Array:
    """Take the vertex k from each face that has it, and drop the other faces."""
    if k < 6:
        return cubes >> np.uint64(1 << k) & _WITHOUT[k]
    return _moved(cubes, k, 1)


def _moved(cubes: Array, k: int, source: int) -> Array:
    """Move the words in which the vertex k is absent (0) or present (1) to the other half."""
    halves = cubes.reshape(-1, 2, cubes.shape[1] << k - 6)
    moved = np.zeros(halves.shape, np.uint64)
    moved[:, 1 - source] = halves[:, source]
    return moved.reshape(cubes.shape)


def _vertices(cubes: Array) -> range:
    return range((64 * len(cubes)).bit_length() - 1)


def _peeled(cubes: Array) -> tuple[Array, Array]:
    """Peel once in each direction. Return the faces left with a neighbour, and those with none."""
    cubes = cubes.copy()
    for forth, back in (_raised, _lowered), (_lowered, _raised):
        once, twice = np.zeros_like(cubes), np.zeros_like(cubes)
        for k in _vertices(cubes):
            reached = forth(cubes, k)
            twice |= once & reached
            once |= reached
        single = cubes & (once ^ twice)
        # None of these is the only neighbour of another, since d² = 0.
        for k in reversed(_vertices(cubes)):
            partners = back(single, k) & cubes
            cubes ^= partners
            cubes ^= forth(partners, k)
    linked = np.zeros_like(cubes)
    for k in _vertices(cubes):
        linked |= _raised(cubes, k)
        linked |= _lowered(cubes, k)
    return cubes & linked, cubes & ~linked


def _homology(cubes: Array, sizes: int, work: Work) -> Array:
    """Return the ranks of homology, with a row for each cube, by the size of the faces."""
    ranks = np.zeros((cubes.shape[1], sizes), np.int64)
    columns = np.arange(cubes.shape[1])
    while columns.size:
        work.spend(cubes.size)
        peeled = [_peeled(batch) for batch in _batches(cubes, CACHED_WORDS // len(cubes))]
        left, alone = map(np.hstack, zip(*peeled, strict=True))
        faces, which = _members(alone)
        np.add.at(ranks.reshape(-1), columns[which] * sizes + bit_counts(faces), 1)

        changed, unfinished = (left != cubes).any(axis=0), left.any(axis=0)
        stuck = unfinished & ~changed
        faces, which = _members(left.compress(stuck, axis=1))
        order = np.argsort(which, kind="stable")
        for column, start, length in zip(columns[stuck], *runs(which[order]), strict=True):
            core = faces[order[start : start + length]].tolist()
            for size, rank in homology_of_cells(core, work).items():
                ranks[column, size] += rank
        going = unfinished & changed
        cubes, columns = left.compress(going, axis=1), columns[going]
    return ranks


def _members(cubes: Array) -> tuple[Array, Array]:
    """List all the faces, each with its column."""
    used = np.flatnonzero(cubes != 0)
    octets = cubes.take(used).astype("<u8").view(np.uint8)
    found = np.flatnonzero(np.unpackbits(octets, bitorder="little").view(bool))
    rows, columns = np.divmod(used[found >> 6], cubes.shape[1])
    return rows << 6 | found & 63, columns
