# The Betti numbers at the lcm of an ideal in few variables, by discrete Morse theory.
#
# By Hochster's formula, the homology of the Stanley–Reisner complex on faces of s vertices is
# Tor_(n-s) of S/I, where n is the number of variables. The star of one vertex is contractible, so
# only the faces outside it are kept. They are held as a *cube*, with one bit for each set of the
# other vertices.
#
# Then each vertex v in turn matches every remaining face F with F + v, if that remains too. Such a
# matching has no cycles (Jonsson), so the faces left over, the *critical* ones, span a complex with
# the same homology over the integers (Forman). Its differential is needed only where critical faces
# have adjacent sizes. There the boundary of a face *flows* along the matching to critical faces.
#
# Entries stay below 2^31 in size, or `DoesNotFit` is raised. Modulo a prime below 2^31 they are
# residues. Over QQ and modulo a larger prime they are integers: such an integer is 0 in the field
# only if it is 0, so one elimination without fractions is exact for all those fields.

from libcpp.numeric cimport gcd

from tspread_m2 import limits

cdef enum:
    MOST_CUBE_VERTICES = 24
    LONGEST_FLOW = 2000

# The first six vertices number the bits of a word, and the others number the words of a cube.
cdef word WITHOUT[6]
WITHOUT[:] = [sum([1 << F for F in range(64) if not F >> k & 1]) for k in range(6)]
# The bits of all the sets that contain a given set of those six vertices.
cdef word ABOVE[64]
ABOVE[:] = [sum([1 << F for F in range(64) if F & G == G]) for G in range(64)]


@cython.final
cdef class Morse:
    cdef Meter meter
    cdef int64_t modulus  # The characteristic if entries are residues, and otherwise 0.
    cdef double most_bytes
    cdef int dimension
    cdef size_t words
    cdef vector[word] cube
    cdef vector[word] matched  # For each vertex, the cube of the faces F matched with F + v.
    cdef vector[vector[uint32_t]] critical
    # The flows are rows of `width` entries. A face has the number of its row, or 0 if it has not
    # been visited. Row 1 is zero.
    cdef size_t width
    cdef vector[int64_t] rows
    cdef vector[uint32_t] row_of
    cdef vector[uint32_t] visited

    def __cinit__(self, Meter meter):
        p = meter.work.characteristic
        self.meter = meter
        self.modulus = p if p < 1 << 31 else 0
        self.critical.resize(MOST_CUBE_VERTICES)
        self.most_bytes = limits.MAX_TABLE_BYTES

    cdef int solve(self, const word* ideal, size_t count, word b, Ranks* ranks) except -1:
        """Find the Betti numbers of S/I at b, which every generator divides. None of them is 1."""
        cdef int size, n = bit_count(b)
        cdef size_t lower = 0, higher
        if n > MOST_CUBE_VERTICES:
            raise DoesNotFit
        self.dimension = n - 1
        self.words = (<size_t>1) << max(n - 7, 0)
        self.check_memory(0)
        self.meter.spend(count + n * self.words)
        self.fill(ideal, count, b)
        self.match()
        clear(ranks)
        for size in range(n):
            higher = self.rank_onto(size) if size < self.dimension else 0
            add_rank(ranks, n - size, self.critical[size].size() - lower - higher)
            lower = higher
        return 0

    cdef inline int check_memory(self, size_t entries) except -1:
        if 8.0 * (entries + self.words * (34 + self.dimension)) > self.most_bytes:
            raise DoesNotFit
        return 0

    cdef int fill(self, const word* ideal, size_t count, word b) except -1:
        """Make the cube of the faces that the commonest vertex cannot be added to."""
        cdef int position[64]
        cdef int k = self.dimension
        cdef size_t g, w, start, step, words = self.words
        cdef word rest = b, apex = b & -b, F
        cdef word* cube
        while rest:
            position[lowest_bit(rest)] = k
            k -= 1
            rest &= rest - 1
        # One half is for the generators with the apex, and the other for those without.
        self.cube.assign(2 * words, 0)
        cube = self.cube.data()
        for g in range(count):
            rest, F = ideal[g] & ~apex, 0
            while rest:
                F |= bit(position[lowest_bit(rest)])
                rest &= rest - 1
            cube[(F >> 6) + (0 if ideal[g] & apex else words)] |= ABOVE[F & 63]
        step = 1
        while step < words:
            start = 0
            while start < 2 * words:
                for w in range(start, start + step):
                    cube[w + step] |= cube[w]
                start += 2 * step
            step *= 2
        for w in range(words):
            cube[w] &= ~cube[words + w]
        if self.dimension < 6:
            cube[0] &= bit(1 << self.dimension) - 1
        return 0

    cdef int match(self) except -1:
        """Match by each vertex, the commonest first, and list the critical faces by size."""
        cdef size_t w, start, step, words = self.words
        cdef word pairs, left
        cdef uint32_t F
        cdef int k
        cdef word* cube = self.cube.data()
        cdef word* matched
        if self.matched.size() < words * self.dimension:
            self.matched.resize(words * self.dimension)
        for k in reversed(range(self.dimension)):
            matched = &self.matched[k * words]
            if k < 6:
                for w in range(words):
                    pairs = matched[w] = cube[w] & cube[w] >> (1 << k) & WITHOUT[k]
                    cube[w] ^= pairs | pairs << (1 << k)
                continue
            start, step = 0, (<size_t>1) << k - 6
            while start < words:  # Only the words of the faces without k are written, or read.
                for w in range(start, start + step):
                    pairs = matched[w] = cube[w] & cube[w + step]
                    cube[w] ^= pairs
                    cube[w + step] ^= pairs
                start += 2 * step
        for k in range(self.dimension + 1):
            self.critical[k].clear()
        for w in range(words):
            left = cube[w]
            while left:
                F = w << 6 | lowest_bit(left)
                self.critical[bit_count(F)].push_back(F)
                left &= left - 1
        return 0

    cdef Py_ssize_t rank_onto(self, int size) except -1:
        """Return the rank of the differential that ends at the critical faces of this size."""
        cdef uint32_t F
        cdef size_t k, row
        cdef vector[size_t] pivots
        if self.critical[size].empty() or self.critical[size + 1].empty():
            return 0
        for F in self.visited:
            self.row_of[F] = 0
        self.visited.clear()
        if self.row_of.size() < 64 * self.words:
            self.row_of.resize(64 * self.words)
        self.width = self.critical[size].size()
        self.rows.assign(2 * self.width, 0)
        for k in range(self.width):
            row = self.new_row()
            self.rows[row * self.width + k] = 1
            self.visit(self.critical[size][k], row)
        pivots.resize(self.width)
        cdef size_t rank = 0
        for F in self.critical[size + 1]:
            row = self.boundary(F, 0, 1, 0)
            if row != 1:
                rank += self.insert(row, pivots.data())
                if rank == self.width:
                    break
        return rank

    cdef inline Py_ssize_t new_row(self) except -1:
        cdef size_t end = self.rows.size()
        self.check_memory(2 * (end + self.width))
        self.rows.resize(end + self.width)
        return end // self.width

    cdef inline int visit(self, uint32_t F, uint32_t row) except -1:
        self.visited.push_back(F)
        self.row_of[F] = row
        return 0

    cdef Py_ssize_t flow(self, uint32_t F, int depth) except -1:
        """Return the row that a face flows to: that of the other facets of its partner."""
        cdef size_t row = 1
        cdef word v, outside = ~<word>F & bit(self.dimension) - 1
        cdef int k
        while outside:
            k = highest_bit(outside)
            v = bit(k)
            if has_bit(&self.matched[k * self.words], F):
                row = self.boundary(F | v, v, 1 if bit_count(F & v - 1) & 1 else -1, depth + 1)
                break
            outside ^= v
        self.visit(F, row)
        return row

    cdef Py_ssize_t boundary(self, uint32_t F, uint32_t skipped, int sign, int depth) except -1:
        """Return a new row with the flow of a face's boundary, less one facet; or the zero row."""
        cdef size_t terms[MOST_CUBE_VERTICES]
        cdef int signs[MOST_CUBE_VERTICES]
        cdef size_t k, t, row, count = 0, width = self.width
        cdef uint32_t v, rest = F
        cdef int64_t* total
        cdef const int64_t* term
        if depth > LONGEST_FLOW:
            raise DoesNotFit
        while rest:
            v = rest & -rest
            if v != skipped:
                row = self.row_of[F ^ v] or self.flow(F ^ v, depth)
                if row != 1:
                    terms[count], signs[count] = row, sign
                    count += 1
            sign, rest = -sign, rest ^ v
        self.meter.spend(self.dimension + count * width)
        if not count:
            return 1
        row = self.new_row()
        total = &self.rows[row * width]
        for t in range(count):
            term = &self.rows[terms[t] * width]
            for k in range(width):
                total[k] += signs[t] * term[k]
        if self.reduce(total):
            return row
        self.rows.resize(row * width)
        return 1

    cdef inline int reduce(self, int64_t* row) except -1:
        """Bring a row's entries back into their range. Return whether any is not 0."""
        cdef size_t k
        cdef int64_t sizes = 0
        for k in range(self.width):
            sizes |= abs(row[k])
        if not self.modulus:
            if sizes >> 31:
                raise DoesNotFit
        elif sizes >= self.modulus:
            sizes = 0
            for k in range(self.width):
                row[k] %= self.modulus
                sizes |= row[k]
        return sizes != 0

    cdef int insert(self, size_t row, size_t* pivots) except -1:
        """Add a row to an echelon basis, kept by leading column. Return 0 if the basis spans it."""
        cdef int64_t* entries = &self.rows[row * self.width]
        cdef const int64_t* pivot
        cdef int64_t a, b, content
        cdef size_t lead, k
        for lead in range(self.width):
            if not entries[lead]:
                continue
            if not pivots[lead]:
                pivots[lead] = row
                return 1
            self.meter.spend(self.width)
            pivot = &self.rows[pivots[lead] * self.width]
            a, b = pivot[lead], entries[lead]
            for k in range(lead, self.width):  # Each product is below 2^62.
                entries[k] = a * entries[k] - b * pivot[k]
            if abs(a) > 1 and not self.modulus:
                # The content is a unit of a large prime field only if it is small too.
                content = 0
                for k in range(lead, self.width):
                    content = gcd(content, entries[k])
                if 1 < content < 1 << 30:
                    for k in range(lead, self.width):
                        entries[k] //= content
            if not self.reduce(entries):
                break
        return 0
