# From monomials to masks, as in polarisation.py, except that equal variables are not merged.

from libcpp.algorithm cimport lower_bound, unique


cdef inline word paired(uint32_t high, uint32_t low) noexcept:
    """Put two numbers into a word, which then sorts by the first and then by the second."""
    return <word>high << 32 | low


cdef inline bint are_alike(const vector[word]& powers, size_t k) noexcept:
    """Tell whether the k-th power and the one before it are powers of one variable."""
    return k and powers[k] >> 32 == powers[k - 1] >> 32


cdef int read_powers(tuple monomial, vector[word]& powers) except -1:
    """Append each variable of a weakly increasing tuple, paired with its exponent."""
    cdef Py_ssize_t start = 0, end, step, degree = len(monomial)
    cdef uint32_t x
    if degree >> 31:
        raise OverflowError("a degree has more than 31 bits")
    while start < degree:
        x, end, step = monomial[start], start, 1
        while step:  # A long run is crossed in doubling steps.
            if end + step < degree and <uint32_t>monomial[end + step] == x:
                end += step
                step *= 2
            else:
                step //= 2
        powers.push_back(paired(x, end + 1 - start))
        start = end + 1
    return 0


cdef Py_ssize_t polarise(object monomials, Frame frame, size_t most_bits) except -2:
    """Put the minimal generators at the root of a frame, and return their number.

    Return -1 if they need more than `most_bits` variables.
    """
    cdef vector[word] powers, distinct, by_use, ends, chains
    cdef vector[int64_t] weights
    cdef size_t g, k, u, w, n, bits, count = 0
    powers.reserve(64)
    ends.reserve(len(monomials))
    for monomial in monomials:
        read_powers(monomial, powers)
        ends.push_back(powers.size())
    distinct = powers
    sort(distinct.begin(), distinct.end())
    # Each distinct power becomes a variable, and is paired with the number of generators that it
    # does not divide. It divides the sorted powers from itself to the last of its variable.
    by_use.reserve(distinct.size())
    for k in reversed(range(distinct.size())):
        count = count + 1 if k + 1 < distinct.size() and are_alike(distinct, k + 1) else 1
        if not k or distinct[k - 1] != distinct[k]:
            by_use.push_back(paired(ends.size() - count, 0))
    bits = unique(distinct.begin(), distinct.end()) - distinct.begin()
    if bits > most_bits:
        return -1
    distinct.resize(bits)
    for u in range(bits):
        by_use[bits - 1 - u] |= u
    sort(by_use.begin(), by_use.end())

    # The commonest variables get the lowest bits. A power's chain has it and the lower ones.
    n = words_for(bits)
    weights.resize(bits)
    chains.resize(bits * n)
    for k in range(bits):
        u = <uint32_t>by_use[k]
        set_bit(&chains[u * n], k)
        weights[k] = distinct[u] - distinct[u - 1] if are_alike(distinct, u) else <uint32_t>distinct[u]
    for u in range(bits):
        if are_alike(distinct, u):
            for w in range(n):
                chains[u * n + w] |= chains[(u - 1) * n + w]
    frame.weigh(weights)

    cdef word* ideal = frame.start(ends.size())
    count = 0
    for g in range(ends.size()):
        frame.meter.spend(count)
        memset(ideal + count * n, 0, 8 * n)
        for k in range(ends[g - 1] if g else 0, ends[g]):
            u = lower_bound(distinct.begin(), distinct.end(), powers[k]) - distinct.begin()
            for w in range(n):
                ideal[count * n + w] |= chains[u * n + w]
        count = keep_minimal(ideal, count, n)
    sort_masks(ideal, count, n)
    return count
