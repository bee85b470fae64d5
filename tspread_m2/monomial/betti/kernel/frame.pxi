# The iterated mapping cone of mapping_cone.py, with its nodes and cells, in masks of n words.

from libc.math cimport INFINITY, ldexp

cdef enum:
    DEEPEST = 2000  # A deeper cone counts as too large, which bounds the recursion.

# The numbers of cells and of nodes, and the largest i and j - i of a cell.
cdef struct Extent:
    double cells, nodes, length, height


@cython.final
cdef class Frame:
    """Walks the cone of any ideal in some weighted variables.

    The node at each depth of the walk is kept as its least multidegree, its free variables, the
    required variables that it still lacks, and then the generators of its children.
    A listed node is its homological degree, its least multidegree and its free variables.
    """

    cdef Meter meter
    cdef Memo extents
    cdef size_t n
    cdef vector[int64_t] weights
    cdef vector[word] heavy  # The variables whose weight is not 1.
    cdef vector[vector[word]] levels
    cdef vector[word] nodes
    cdef double room  # For more cells.

    def __cinit__(self, Meter meter):
        self.meter = meter

    cdef int weigh(self, const vector[int64_t]& weights) except -1:
        cdef size_t u
        self.weights = weights
        self.n = words_for(weights.size())
        self.heavy.assign(self.n, 0)
        for u in range(weights.size()):
            if weights[u] != 1:
                set_bit(self.heavy.data(), u)
        return 0

    cdef inline int64_t degree(self, const word* mask) noexcept:
        cdef int64_t total = 0
        cdef size_t w
        cdef word rest
        for w in range(self.n):
            total += bit_count(mask[w])
            rest = mask[w] & self.heavy[w]
            while rest:
                total += self.weights[64 * w + lowest_bit(rest)] - 1
                rest &= rest - 1
        return total

    cdef word* start(self, size_t count) except NULL:
        """Make the root, with no required variables. Return the place for its generators."""
        if self.levels.empty():
            self.levels.reserve(8)
            self.levels.resize(1)
            self.nodes.reserve(100)
        self.levels[0].assign((3 + count) * self.n, 0)
        return self.levels[0].data() + 3 * self.n

    cdef Py_ssize_t branch(self, size_t depth, size_t k, int* steps) except -2:
        """Make the k-th child of a node, and count the homological `steps` from one to the other.

        Return the number of its own children, or -1 if no cell below has the required variables.
        """
        cdef size_t w, g, count, n = self.n
        cdef word forced, lacking
        if self.levels.size() == depth + 1:
            self.levels.resize(depth + 2)
        if self.levels[depth + 1].size() < (3 + k) * n:
            self.levels[depth + 1].resize((9 + 2 * k) * n)
        cdef const word* parent = self.levels[depth].data()
        cdef const word* m = parent + (3 + k) * n
        cdef word* child = self.levels[depth + 1].data()
        self.meter.spend((4 + k) * n)
        if n == 1:  # With a constant length, the compiler drops the loops over the words.
            count = colon(parent + 3, k, m, child + 1, child + 3, 1)
        elif n > 3 and k > 30:
            count = long_colon(parent + 3 * n, k, m, child + n, child + 3 * n, n)
        else:
            count = colon(parent + 3 * n, k, m, child + n, child + 3 * n, n)
        steps[0] = 1
        for w in range(n):
            forced = child[n + w] & parent[2 * n + w]
            steps[0] += bit_count(forced)
            child[w] = parent[w] | m[w] | forced
            child[n + w] = parent[n + w] | child[n + w] ^ forced
            lacking = child[2 * n + w] = parent[2 * n + w] & ~child[w]
            if lacking:
                for g in range(count):
                    lacking &= ~child[(3 + g) * n + w]
                if lacking:
                    return -1
        return count

    cdef int measure(self, size_t depth, size_t count, double most, Extent* extent) except -1:
        """Find the extent below a node, relative to it. Return 0 once the cells exceed `most`.

        The last children have the most cells, so they come first.
        """
        cdef size_t k, n = self.n
        cdef const word* node = self.levels[depth].data()
        cdef const word* child
        cdef Py_ssize_t children
        cdef int steps, free
        cdef double rise
        cdef Extent below
        if depth > DEEPEST:
            return 0
        if count > 2 and self.extents.get(node + 2 * n, (1 + count) * n, extent):
            return extent.cells <= most
        extent[0] = Extent(1, 1, 0, 0)
        for k in reversed(range(count)):
            children = self.branch(depth, k, &steps)
            if children < 0:
                continue
            child = self.levels[depth + 1].data()
            free = count_bits(child + n, n) - count_bits(node + n, n)
            rise = self.degree(child) + self.degree(child + n) - steps - free
            rise -= self.degree(node) + self.degree(node + n)
            if not self.measure(depth + 1, children, ldexp(most - extent.cells, -free), &below):
                return 0
            extent.cells += ldexp(below.cells, free)
            extent.nodes += below.nodes
            extent.length = max(extent.length, below.length + steps + free)
            extent.height = max(extent.height, below.height + rise)
        if count > 2:
            self.extents.put(node + 2 * n, (1 + count) * n, extent)
        return extent.cells <= most

    cdef int grow(self, size_t depth, size_t count, int i) except -1:
        """List a node and those below it, in depth-first order. Return 0 if there is no `room`."""
        cdef size_t k, end, n = self.n
        cdef const word* node = self.levels[depth].data()
        cdef Py_ssize_t children
        cdef int steps
        if not count_bits(node + 2 * n, n):
            self.room -= cells_of(node + n, n)
            self.nodes.push_back(i)
            for k in range(2 * n):
                self.nodes.push_back(node[k])
        if self.room < 0 or depth > DEEPEST:
            return 0
        for k in range(count):
            children = self.branch(depth, k, &steps)
            if children >= 0 and not self.grow(depth + 1, children, i + steps):
                return 0
        return 1


cdef inline double cells_of(const word* free, size_t n) noexcept:
    cdef int count = count_bits(free, n)
    return <double>bit(count) if count < 63 else INFINITY
