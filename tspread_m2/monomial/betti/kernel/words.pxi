# A mask of any length is an array of n machine words, with the lowest word first.

from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t
from libc.string cimport memcmp, memcpy, memset
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

ctypedef uint64_t word

cdef extern from *:
    int bit_count "__builtin_popcountll" (word)
    int lowest_bit "__builtin_ctzll" (word)
    int leading_zeros "__builtin_clzll" (word)


cdef inline word bit(int position) noexcept:
    return (<word>1) << position


cdef inline size_t words_for(size_t bits) noexcept:
    return (bits + 63) // 64 if bits else 1


cdef inline int highest_bit(word mask) noexcept:
    return 63 - leading_zeros(mask)


cdef inline bint has_bit(const word* mask, size_t position) noexcept:
    return mask[position >> 6] >> (position & 63) & 1


cdef inline void set_bit(word* mask, size_t position) noexcept:
    mask[position >> 6] |= bit(position & 63)


cdef inline void copy(word* target, const word* source, size_t n) noexcept:
    cdef size_t w
    for w in range(n):
        target[w] = source[w]


cdef inline int count_bits(const word* mask, size_t n) noexcept:
    cdef size_t w
    cdef int count = 0
    for w in range(n):
        count += bit_count(mask[w])
    return count


cdef inline bint divides(const word* a, const word* b, size_t n) noexcept:
    cdef size_t w
    for w in reversed(range(n)):  # The rare variables, which tell soonest, have the high bits.
        if a[w] & ~b[w]:
            return False
    return True


cdef inline int compare(const word* a, const word* b, size_t n) noexcept:
    """Return the sign of a - b."""
    cdef size_t w
    for w in reversed(range(n)):
        if a[w] != b[w]:
            return -1 if a[w] < b[w] else 1
    return 0


cdef inline word hash_of(const word* words, size_t n) noexcept:
    cdef size_t w
    cdef word mixed = n
    for w in range(n):
        mixed = ((mixed >> 29 | mixed << 35) ^ words[w]) * 0x9E3779B97F4A7C15ULL
    return (mixed ^ mixed >> 32) * 0x9E3779B97F4A7C15ULL


cdef int read_mask(object mask, word* target, size_t n) except -1:
    """Copy a Python integer to n words. One that does not fit is an OverflowError."""
    cdef bytes octets
    cdef size_t k
    if n == 1:
        target[0] = mask
        return 0
    octets = mask.to_bytes(8 * n, "little")
    memset(target, 0, 8 * n)
    for k in range(8 * n):
        target[k >> 3] |= <word><unsigned char>octets[k] << 8 * (k & 7)
    return 0


cdef object as_integer(const word* mask, size_t n):
    cdef size_t w
    value = mask[n - 1]
    for w in reversed(range(n - 1)):
        value = <object>value << 64 | mask[w]
    return value


cdef inline size_t keep_minimal(word* kept, size_t count, size_t n) noexcept:
    """Let the mask after the first `count` join those, if it is minimal. Return their new number."""
    cdef word* new = kept + count * n
    cdef size_t k, left = 0
    for k in reversed(range(count)):
        if divides(kept + k * n, new, n):
            return count
    for k in range(count + 1):
        if k == count or not divides(new, kept + k * n, n):
            copy(kept + left * n, kept + k * n, n)
            left += 1
    return left


cdef inline void sort_masks(word* masks, size_t count, size_t n) noexcept:
    """Put masks in increasing order. Finding that they are minimal took quadratic time too."""
    cdef size_t k, place, w
    cdef word* a
    if n == 1:
        sort(masks, masks + count)
        return
    for k in range(1, count):
        for place in reversed(range(k)):
            a = masks + place * n
            if compare(a, a + n, n) <= 0:
                break
            for w in range(n):
                a[w], a[n + w] = a[n + w], a[w]


cdef inline size_t colon(
    const word* masks, size_t count, const word* m, word* variables, word* rest, size_t n
) noexcept:
    """Find the minimal generators of (masks) : m, where none of the masks divides m.

    Those that are variables go to one mask. The others go to `rest`, which must have room for
    `count` masks, in increasing order, and their number is returned.
    """
    cdef size_t k, w, kept = 0
    cdef int degree
    cdef word met
    cdef word* quotient
    for w in range(n):
        variables[w] = 0
    for k in range(count):
        degree = 0
        for w in reversed(range(n)):
            degree += bit_count(masks[k * n + w] & ~m[w])
            if degree > 1:
                break
        if degree == 1:
            for w in range(n):
                variables[w] |= masks[k * n + w] & ~m[w]
    for k in reversed(range(count)):
        quotient, met = rest + kept * n, 0
        for w in range(n):
            quotient[w] = masks[k * n + w] & ~m[w]
            met |= quotient[w] & variables[w]
        if not met:
            kept = keep_minimal(rest, kept, n)
    sort_masks(rest, kept, n)
    return kept


cdef Py_ssize_t long_colon(
    const word* masks, size_t count, const word* m, word* variables, word* rest, size_t n
) except -1:
    """Do what `colon` does, in a time that hardly grows with the length of the masks.

    Most masks are multiples of a quotient that is already kept. The minimal quotients are small, so
    only their few nonzero words are compared: those of the k-th are at places[starts[k]:starts[k + 1]].
    """
    cdef vector[size_t] places, starts
    cdef size_t g, k, w, at, listed, kept = 0, others = 0
    cdef const word* mask
    for g in reversed(range(count)):
        mask = masks + g * n
        for k in reversed(range(kept)):
            for at in range(starts[k], starts[k + 1]):
                if rest[k * n + places[at]] & ~mask[places[at]]:
                    break
            else:
                break
        else:
            for w in range(n):
                rest[kept * n + w] = mask[w] & ~m[w]
            listed = kept
            kept = keep_minimal(rest, kept, n)
            if kept <= listed or not listed:  # Some quotients have gone, so the list is made anew.
                listed = 0
                places.clear()
                starts.assign(1, 0)
            for k in range(listed, kept):
                for w in range(n):
                    if rest[k * n + w]:
                        places.push_back(w)
                starts.push_back(places.size())
    memset(variables, 0, 8 * n)
    for k in range(kept):
        if count_bits(rest + k * n, n) == 1:
            for w in range(n):
                variables[w] |= rest[k * n + w]
        else:
            copy(rest + others * n, rest + k * n, n)
            others += 1
    sort_masks(rest, others, n)
    return others
