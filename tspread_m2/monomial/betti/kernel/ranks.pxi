# The Betti numbers in one multidegree, in four words.

cdef enum:
    SPAN = 7

# count[k] is the Betti number in the homological degree low + k. count[0] is 0 only if all are.
cdef struct Ranks:
    int32_t low
    uint32_t count[SPAN]


class DoesNotFit(Exception):
    """A number or a problem is too large for the compiled code, so Python must take over."""


cdef inline void clear(Ranks* ranks) noexcept:
    memset(ranks, 0, sizeof(Ranks))


cdef inline bint try_to_add(Ranks* ranks, int i, uint64_t amount) noexcept:
    """Add a positive amount in the degree i, unless the result would not fit."""
    cdef int k, shift = ranks.low - i
    if amount >> 32:
        return False
    if not ranks.count[0]:
        ranks.low = i
    elif shift > 0:
        for k in range(max(SPAN - shift, 0), SPAN):
            if ranks.count[k]:
                return False
        for k in reversed(range(SPAN)):
            ranks.count[k] = ranks.count[k - shift] if k >= shift else 0
        ranks.low = i
    elif -shift >= SPAN or (ranks.count[-shift] + amount) >> 32:
        return False
    ranks.count[i - ranks.low] += amount
    return True


cdef inline int add_rank(Ranks* ranks, int i, uint64_t amount) except -1:
    if amount and not try_to_add(ranks, i, amount):
        raise DoesNotFit
    return 0


cdef inline uint32_t rank_in(const Ranks* ranks, int i) noexcept:
    return ranks.count[i - ranks.low] if 0 <= i - ranks.low < SPAN else 0


cdef dict as_dict(const Ranks* ranks):
    cdef int k
    return {ranks.low + k: ranks.count[k] for k in range(SPAN) if ranks.count[k]}
