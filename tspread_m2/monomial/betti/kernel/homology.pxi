# The Betti numbers in one multidegree, by the deletions and links of homology.py.
#
# The generators that divide the multidegree are first put into one word each. If every generator
# with the variable u also has v, then v is a dominated vertex of the upper Koszul complex, and is
# left out. So of the powers of one variable only the highest stays. If more than 64 variables
# remain, exchanging them with the generators gives the nerve, which has the same homology.

from tspread_m2.monomial.betti import homology as python_homology
from tspread_m2.monomial.betti.chains import top_betti

# With at most this many variables, a cube is quicker than a memo.
FEW_VERTICES = 11


cdef inline word lcm_of(const word* ideal, size_t count) noexcept:
    cdef size_t g
    cdef word b = 0
    for g in range(count):
        b |= ideal[g]
    return b


cdef size_t minimalize(word* ideal, size_t count) noexcept:
    """Move the minimal generators to the front, in increasing order, and return their number."""
    cdef size_t g, kept = 0
    for g in range(count):
        ideal[kept] = ideal[g]
        kept = keep_minimal(ideal, kept, 1)
    sort_masks(ideal, kept, 1)
    return kept


cdef size_t link_of(const word* ideal, size_t count, word v, word* variables, word* rest) noexcept:
    """Do what `colon` does, for one variable. `rest` must have room for twice the generators.

    The quotients of the multiples of v stay minimal and in order, so they are merged with the others.
    """
    cdef word* lowered = rest + count
    cdef size_t g, k, merged = 0, kept = 0, multiples = 0
    cdef word q, linear = 0
    for g in range(count):
        q = lowered[multiples] = ideal[g] ^ v
        if ideal[g] & v:
            if q & q - 1:
                multiples += 1
            else:
                linear |= q
    for g in range(count):
        if ideal[g] & (v | linear):
            continue
        while merged < multiples and lowered[merged] < ideal[g]:
            rest[kept] = lowered[merged]
            kept, merged = kept + 1, merged + 1
        rest[kept] = ideal[g]
        q = 1
        for k in range(merged):
            q &= lowered[k] & ~ideal[g] != 0
        kept += q
    copy(rest + kept, lowered + merged, multiples - merged)
    variables[0] = linear
    return kept + multiples - merged


@cython.final
cdef class Homology:
    cdef Meter meter
    cdef Memo memo
    cdef Morse morse
    cdef object in_python
    cdef int few_vertices, variables_tried
    cdef vector[word] divisors, scratch
    cdef vector[vector[word]] levels  # An ideal for each depth of the recursion, which drops a variable.

    def __cinit__(self, Meter meter):
        self.meter = meter
        self.memo = Memo()
        self.morse = Morse(meter)
        self.levels.resize(66)
        self.few_vertices = FEW_VERTICES
        self.variables_tried = python_homology.VARIABLES_TRIED

    cdef object at(self, const word* ideal, size_t count, const word* b, size_t n, Ranks* ranks):
        """Find the Betti numbers of S/I at b, an lcm of some of the generators other than 1.

        They go to `ranks`, and None is returned. If they do not fit, they are returned as a dict.
        """
        cdef size_t g, found = 0
        self.meter.spend(count)
        if self.divisors.size() < count * n:
            self.divisors.resize(count * n)
        cdef word* divisors = self.divisors.data()
        cdef word outside = ~b[0]
        if n == 1:  # This loop has no branch to mispredict.
            for g in range(count):
                divisors[found] = ideal[g]
                found += not ideal[g] & outside
        else:
            for g in range(count):
                if divides(ideal + g * n, b, n):
                    copy(divisors + found * n, ideal + g * n, n)
                    found += 1
        try:
            self.at_lcm(found, b, n, ranks)
        except DoesNotFit:
            if self.in_python is None:
                self.in_python = python_homology.Homology(self.meter.work)
            masks = [as_integer(divisors + g * n, n) for g in range(found)]
            return self.in_python.at(masks, as_integer(b, n))
        return None

    cdef int at_lcm(self, size_t count, const word* b, size_t n, Ranks* ranks) except -1:
        if not count:
            clear(ranks)
            return add_rank(ranks, 0, 1)
        cdef word vertices = self.narrow(count, b, 1) if n == 1 else self.narrow(count, b, n)
        if not vertices:
            return self.by_nerve(0, self.divisors.data(), count, b, n, ranks)
        if bit_count(vertices) <= self.few_vertices:
            return self.morse.solve(self.levels[0].data(), count, vertices, ranks)
        if n > 1 or vertices != b[0]:
            self.meter.spend(count * count)
            count = minimalize(self.levels[0].data(), count)
        return self.solve(0, count, vertices, ranks)

    cdef inline word narrow(self, size_t count, const word* b, size_t n) except? 0:
        """Write the divisors in the undominated variables. Return those, or 0 if they are too many."""
        cdef size_t g, w, u, k
        cdef word label = 0, vertices = 0
        self.levels[0].assign(count, 0)
        self.scratch.resize(2 * n)
        cdef word* left = self.scratch.data()
        cdef word* common = left + n
        cdef word* ideal = self.levels[0].data()
        cdef const word* divisors = self.divisors.data()
        cdef word having, shared
        copy(left, b, n)
        for k in reversed(range(n)):
            while left[k]:
                u = 64 * k + highest_bit(left[k])
                if label == 1:
                    return 0
                # In one word the variables keep their bits, so that multidegrees share the memo.
                label = bit(u) if n == 1 else label >> 1 if label else bit(63)
                vertices |= label
                for w in range(k + 1):
                    shared = left[w]
                    for g in range(count):
                        having = -(divisors[g * n + k] >> (u & 63) & 1)
                        ideal[g] |= label & having
                        shared &= divisors[g * n + w] | ~having
                    left[w] ^= shared
        return vertices

    cdef int by_nerve(
        self, int depth, const word* ideal, size_t count, const word* b, size_t n, Ranks* ranks
    ) except -1:
        """Solve, at this depth, the ideal with a generator for each variable: the set of its multiples."""
        cdef size_t g, u
        cdef word column
        if count > 64:
            raise DoesNotFit
        self.levels[depth].clear()
        for u in range(64 * n):
            if has_bit(b, u):
                column = 0
                for g in range(count):
                    column |= <word>has_bit(ideal + g * n, u) << g
                self.levels[depth].push_back(column)
        self.meter.spend(count * self.levels[depth].size())
        u = minimalize(self.levels[depth].data(), self.levels[depth].size())
        return self.solve(depth, u, bit(count - 1) * 2 - 1, ranks)

    cdef int solve(self, int depth, size_t count, word b, Ranks* ranks) except -1:
        """Find the Betti numbers at b of the ideal at this depth, whose generators are minimal."""
        cdef word* ideal = self.levels[depth].data()
        cdef word once = 0, twice = 0, m, variables
        cdef size_t g
        self.meter.spend(8 * count)
        for g in range(count):
            twice |= once & ideal[g]
            once |= ideal[g]
        clear(ranks)
        if once != b:
            return 0
        if not count:
            return add_rank(ranks, 0, 1)
        if self.levels[depth + 1].size() <= 2 * count:
            self.levels[depth + 1].resize(2 * count + 1)
        cdef word* smaller = self.levels[depth + 1].data()
        if once != twice:  # The generator m has a private variable.
            g = count - 1
            while not ideal[g] & ~twice:
                g -= 1
            m = ideal[g]
            copy(ideal + g, ideal + g + 1, count - 1 - g)
            count = colon(ideal, count - 1, &m, &variables, smaller, 1)
            self.solve(depth + 1, count, b & ~m & ~variables, ranks)
            ranks.low += 1 + bit_count(variables)
        elif bit_count(b) <= self.few_vertices:
            self.morse.solve(ideal, count, b, ranks)
        elif count < bit_count(b):
            self.by_nerve(depth + 1, ideal, count, &b, 1, ranks)
        elif not self.memo.get(ideal, count, ranks):
            if not self.by_deletion(depth, count, b, ranks):
                self.by_linear_algebra(ideal, count, b, ranks)
            self.memo.put(ideal, count, ranks)
        return 0

    cdef int by_deletion(self, int depth, size_t count, word b, Ranks* ranks) except -1:
        """Return whether some variable's deletion and link share no degree, which settles it."""
        cdef const word* ideal = self.levels[depth].data()
        cdef word* smaller = self.levels[depth + 1].data()
        cdef Ranks deletion
        cdef word v, variables, untried = b
        cdef size_t g, kept
        cdef int k, attempt
        for attempt in range(min(self.variables_tried, bit_count(b))):
            v = untried & -untried
            untried ^= v
            kept = 0
            for g in range(count):
                smaller[kept] = ideal[g]
                kept += not ideal[g] & v
            self.solve(depth + 1, kept, b ^ v, &deletion)
            kept = link_of(ideal, count, v, &variables, smaller)
            self.solve(depth + 1, kept, b ^ v ^ variables, ranks)
            ranks.low += bit_count(variables)
            for k in range(SPAN):
                if deletion.count[k] and rank_in(ranks, deletion.low + k):
                    break
            else:
                for k in range(SPAN):
                    add_rank(ranks, deletion.low + k + 1, deletion.count[k])
                return True
        return False

    cdef int by_linear_algebra(self, const word* ideal, size_t count, word b, Ranks* ranks) except -1:
        cdef size_t g
        try:
            self.morse.solve(ideal, count, b, ranks)
        except DoesNotFit:
            clear(ranks)
            masks = tuple([ideal[g] for g in range(count)])
            for i, rank in top_betti(masks, self.meter.work).items():
                add_rank(ranks, i, rank)
        return 0
