# The array of kinds.py, filled in increasing order of the sets.

from libc.stdint cimport uint16_t

from tspread_m2.monomial.betti import kinds as python_kinds


def subgraph_table(tuple edges, work):
    cdef vector[word] ideal = edges
    cdef word edge, rest, W, v, everything = lcm_of(ideal.data(), ideal.size())
    cdef int u, n = bit_count(everything)
    if n > 32 or everything != bit(n) - 1:
        raise ValueError("expected a graph on the lowest bits, with at most 32 vertices")
    cdef vector[word] stars = vector[word](n)
    for edge in ideal:
        stars[lowest_bit(edge)] |= edge
        stars[highest_bit(edge)] |= edge

    kinds = python_kinds.Kinds()
    cdef Homology homology = Homology(Meter(work))
    cdef Ranks ranks
    cdef size_t most = python_kinds.KINDS
    cdef uint16_t kind, deletion, link
    cdef uint16_t new = python_kinds.NEW, unknown = python_kinds.UNKNOWN, acyclic = kinds.acyclic
    cdef vector[vector[uint16_t]] joined = vector[vector[uint16_t]](most)
    cdef vector[uint64_t] counts = vector[uint64_t](most * (n + 1))
    cdef vector[uint16_t] array
    array.resize(everything + 1)
    array[0] = kinds.of_empty_set
    for W in range(1, everything + 1):
        rest, kind = W, unknown
        while rest and kind == unknown:
            u = highest_bit(rest)
            v = bit(u)
            rest ^= v
            if W & stars[u] == v:  # The complex is a cone over v.
                kind = acyclic
                break
            deletion, link = array[W ^ v], array[W & ~stars[u]]
            if joined[deletion].size() <= link:
                joined[deletion].resize(link + 1, new)
            if joined[deletion][link] == new:
                joined[deletion][link] = kinds.join(deletion, link)
            kind = joined[deletion][link]
        if kind == unknown:
            unfit = homology.at(ideal.data(), ideal.size(), &W, 1, &ranks)
            kind = kinds.of_betti(as_dict(&ranks) if unfit is None else unfit, bit_count(W))
        array[W] = kind
        counts[kind * (n + 1) + bit_count(W)] += 1
        if not W & 0x3FFF:
            work.reach(<double>W / everything)
    cdef size_t k
    return kinds.table([(k % (n + 1), k // (n + 1), counts[k]) for k in range(counts.size()) if counts[k]])
