# The compiled counterparts of work.py: a meter of the work done, and a bounded memo.

from tspread_m2.monomial.betti import work as python_work

cdef enum:
    # Python hears of the work after this many steps, of which a unit of its own has 32.
    STEPS_PER_REPORT = 1 << 16


@cython.final
cdef class Meter:
    """Reports to a `Work`. Each report runs Python, which is when Ctrl-C and time limits act."""

    cdef object work
    cdef size_t steps

    def __cinit__(self, work):
        self.work = work

    cdef inline int spend(self, size_t steps) except -1:
        self.steps += steps
        if self.steps >= STEPS_PER_REPORT:
            steps, self.steps = self.steps, 0
            self.work.spend(steps // 32)
        return 0


cdef enum:
    VALUE_WORDS = 4


@cython.final
cdef class Memo:
    """Maps arrays of words to values of four words. A key is stored whole and compared whole.

    It has two generations: when the young one fills, the old one is dropped. In a generation, a
    record is the length of the key, the value and the key. A slot holds half of the key's hash
    above the position of its record, counted from 1.
    """

    # Cython never destroys the members of a C array, so vectors are always held in a vector.
    cdef vector[vector[word]] records, slots
    cdef size_t entries, most_words

    def __cinit__(self):
        self.records.resize(2)
        self.slots.resize(2)
        self.most_words = min(python_work.MEMO_WORDS, 1 << 30)

    cdef int get(self, const word* key, size_t length, void* value) except -1:
        """Copy out the key's value and return 1, or return 0 if it has none."""
        cdef word tag = hash_of(key, length) >> 32
        cdef const word* record
        cdef size_t at, last
        cdef int age
        for age in range(2):
            if self.slots[age].empty():
                continue
            last = self.slots[age].size() - 1
            at = tag & last
            while self.slots[age][at]:
                if self.slots[age][at] >> 32 == tag:
                    record = &self.records[age][<uint32_t>self.slots[age][at] - 1]
                    if record[0] == length and not compare(record + 1 + VALUE_WORDS, key, length):
                        memcpy(value, record + 1, 8 * VALUE_WORDS)
                        if age:
                            self.put(key, length, value)
                        return 1
                at = (at + 1) & last
        return 0

    cdef int put(self, const word* key, size_t length, const void* value) except -1:
        cdef vector[word] former
        cdef word slot
        cdef size_t start
        if self.records[0].size() > self.most_words:
            self.records[0].swap(self.records[1])
            self.slots[0].swap(self.slots[1])
            self.records[0].clear()
            self.slots[0].clear()
            self.entries = 0
        if 2 * self.entries >= self.slots[0].size():
            former.swap(self.slots[0])
            self.slots[0].resize(max(<size_t>64, 2 * former.size()))
            for slot in former:
                if slot:
                    self.place(slot)
        start = self.records[0].size()
        self.records[0].resize(start + 1 + VALUE_WORDS + length)
        self.records[0][start] = length
        memcpy(&self.records[0][start + 1], value, 8 * VALUE_WORDS)
        copy(self.records[0].data() + start + 1 + VALUE_WORDS, key, length)
        self.place(hash_of(key, length) >> 32 << 32 | start + 1)
        self.entries += 1
        return 0

    cdef inline void place(self, word slot) noexcept:
        cdef size_t last = self.slots[0].size() - 1
        cdef size_t at = slot >> 32 & last
        while self.slots[0][at]:
            at = (at + 1) & last
        self.slots[0][at] = slot
