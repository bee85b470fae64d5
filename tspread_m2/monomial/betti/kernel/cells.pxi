# From the nodes of a mapping cone to Betti numbers.
#
# The multidegrees are divided until the cells of a piece fit in the processor's cache. Those cells
# are counted by multidegree, and `Homology` settles each multidegree where two of them may cancel.

from libc.math cimport fabs
from libcpp.map cimport map as ordered_map
from libcpp.pair cimport pair

# The most cells in a piece that has several multidegrees.
PIECE_CELLS = 1 << 14

cdef enum:
    SAMPLED_NODES = 64

cdef struct Tally:
    Ranks ranks
    bint is_doubtful


@cython.final
cdef class Cells:
    """Collects Betti numbers of S/I: as `entries` if that is a list, and otherwise in `table`."""

    cdef Frame frame
    cdef Homology homology
    cdef size_t n
    cdef double piece_cells, total, done
    cdef list entries
    cdef ordered_map[pair[int, int64_t], uint64_t] table
    # The multidegrees of one piece, their tallies, and a hash table of their numbers from 1 on.
    cdef vector[word] multidegrees
    cdef vector[Tally] tallies
    cdef vector[uint32_t] slots
    cdef vector[word] scratch

    def __cinit__(self, Frame frame, Homology homology, list entries):
        self.frame, self.homology, self.entries = frame, homology, entries
        self.n = frame.n
        self.piece_cells = PIECE_CELLS

    cdef int collect(self, size_t count) except -1:
        """Take the frame's nodes, which are those of an ideal with this many generators."""
        cdef const word* ideal = self.frame.levels[0].data() + 3 * self.n
        cdef vector[word] generators, nodes
        generators.assign(ideal, ideal + count * self.n)
        nodes.swap(self.frame.nodes)
        self.total = self.count_cells(nodes)
        return self.divide(nodes, generators)

    cdef double count_cells(self, const vector[word]& nodes) noexcept:
        cdef size_t k, n = self.n, stride = 1 + 2 * n
        cdef double cells = 0
        for k in range(nodes.size() // stride):
            cells += cells_of(&nodes[k * stride + 1 + n], n)
        return cells

    cdef int divide(self, vector[word]& nodes, const vector[word]& ideal) except -1:
        cdef size_t k, u, w, kept, n = self.n, stride = 1 + 2 * n
        cdef Py_ssize_t chosen
        cdef vector[word] lacking, smaller
        cdef word* node
        cdef word v
        cdef double cells = self.count_cells(nodes)
        while cells > self.piece_cells and (chosen := self.halving_variable(nodes)) >= 0:
            # The cells without the variable go to `lacking`, and those with it stay.
            u, w, v, kept = chosen, chosen >> 6, bit(chosen & 63), 0
            self.frame.meter.spend(nodes.size() + ideal.size())
            lacking.clear()
            smaller.clear()
            for k in range(nodes.size() // stride):
                node = &nodes[k * stride]
                if not node[1 + w] & v:
                    lacking.insert(lacking.end(), node, node + stride)
                    lacking[lacking.size() - n + w] &= ~v
                if node[1 + n + w] & v:
                    node[0] += 1
                    node[1 + w] |= v
                    node[1 + n + w] ^= v
                if node[1 + w] & v:
                    copy(&nodes[kept], node, stride)
                    kept += stride
            nodes.resize(kept)
            for k in range(ideal.size() // n):
                if not has_bit(&ideal[k * n], u):
                    smaller.insert(smaller.end(), &ideal[k * n], &ideal[k * n] + n)
            self.divide(lacking, smaller)
            cells = self.count_cells(nodes)
        self.tally(nodes, cells)
        self.settle(ideal)
        self.done += cells
        if self.entries is None and self.done < self.total:
            self.frame.meter.work.reach(self.done / self.total)
        return 0

    cdef Py_ssize_t halving_variable(self, const vector[word]& nodes) except -2:
        """Choose a variable that is in about half of the cells; -1 if all have one multidegree."""
        cdef size_t k, w, u, n = self.n, stride = 1 + 2 * n, count = nodes.size() // stride
        cdef Py_ssize_t chosen = -1
        cdef word some, every
        cdef const word* node
        cdef double balance, best = INFINITY
        for w in range(n):
            some, every = 0, ~<word>0
            for k in range(count):
                node = &nodes[k * stride + 1]
                some |= node[w] | node[n + w]
                every &= node[w]
            some ^= every
            while some:
                u, balance, k = 64 * w + lowest_bit(some), 0, 0
                while k < count:
                    node = &nodes[k * stride + 1]
                    if not has_bit(node + n, u):
                        balance += cells_of(node + n, n) * (1 if has_bit(node, u) else -1)
                    k += 1 + count // SAMPLED_NODES
                if fabs(balance) < best:
                    chosen, best = u, fabs(balance)
                some &= some - 1
        return chosen

    cdef int tally(self, const vector[word]& nodes, double cells) except -1:
        cdef size_t k, w, n = self.n, stride = 1 + 2 * n, size = 16
        cdef const word* node
        cdef int i
        while size < 2 * min(cells, self.piece_cells + 1):
            size *= 2
        self.frame.meter.spend(<size_t>cells * n)
        self.slots.assign(size, 0)
        self.multidegrees.clear()
        self.tallies.clear()
        self.multidegrees.reserve(size // 2 * n)
        self.tallies.reserve(size // 2)
        self.scratch.resize(n)
        cdef word* b = self.scratch.data()
        for k in range(nodes.size() // stride):
            node = &nodes[k * stride + 1]
            copy(b, node, n)
            i = nodes[k * stride] - count_bits(b, n)
            w = 0
            while w < n:
                if n == 1:
                    self.add_cell(b, i + bit_count(b[0]), 1)
                else:
                    self.add_cell(b, i + count_bits(b, n), n)
                # Count through the sets of free variables, with a carry from word to word.
                w = 0
                while w < n:
                    b[w] = node[w] | ((b[w] & node[n + w]) - node[n + w] & node[n + w])
                    if b[w] != node[w]:
                        break
                    w += 1
        return 0

    cdef inline int add_cell(self, const word* b, int i, size_t n) except -1:
        cdef size_t w, last = self.slots.size() - 1
        cdef size_t at = hash_of(b, n) >> 32 & last
        cdef Tally* tally
        while self.slots[at] and compare(&self.multidegrees[(self.slots[at] - 1) * n], b, n):
            at = (at + 1) & last
        if not self.slots[at]:
            for w in range(n):
                self.multidegrees.push_back(b[w])
            self.tallies.resize(self.tallies.size() + 1)
            self.slots[at] = self.tallies.size()
        tally = &self.tallies[self.slots[at] - 1]
        if rank_in(&tally.ranks, i - 1) or not try_to_add(&tally.ranks, i, 1):
            tally.is_doubtful = True
        return 0

    cdef int settle(self, const vector[word]& ideal) except -1:
        cdef size_t t, n = self.n
        cdef const word* b
        cdef Ranks* ranks
        cdef int k
        for t in range(self.tallies.size()):
            b, ranks = &self.multidegrees[t * n], &self.tallies[t].ranks
            if self.tallies[t].is_doubtful:
                if self.homology is None:  # Many a tiny ideal needs none.
                    self.homology = Homology(self.frame.meter)
                unfit = self.homology.at(ideal.data(), ideal.size() // n, b, n, ranks)
                if unfit is not None:
                    for i, rank in unfit.items():
                        self.record(i, b, rank)
                    continue
            for k in range(SPAN):
                if ranks.count[k]:
                    self.record(ranks.low + k, b, ranks.count[k])
        return 0

    cdef inline int record(self, int i, const word* b, uint64_t rank) except -1:
        if self.entries is None:  # A sum is at most the number of cells that were visited.
            self.table[pair[int, int64_t](i, self.frame.degree(b))] += rank
        else:
            self.entries.append((i, as_integer(b, self.n), rank))
        return 0
