# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, auto_pickle=False
"""The hot loops of the Betti engine. `compiled.pyi` says what each entry point does."""

cimport cython

include "words.pxi"
include "work.pxi"
include "ranks.pxi"
include "morse.pxi"
include "homology.pxi"
include "frame.pxi"
include "cells.pxi"
include "polarisation.pxi"
include "graphs.pxi"


def small_table(monomials, work, double most_cells, size_t most_bits):
    cdef Frame frame = Frame(Meter(work))
    cdef Py_ssize_t count = polarise(monomials, frame, most_bits)
    frame.room = most_cells
    if count < 0 or not frame.grow(0, count, 0):
        return None
    cdef Cells cells = Cells(frame, None, None)
    cells.collect(count)
    return {
        (entry.first.first - 1, entry.first.second): entry.second
        for entry in cells.table
        if entry.first.first
    }


cdef class Cone:
    cdef Frame frame
    cdef Homology homology

    def __cinit__(self, weights, work):
        self.frame = Frame(Meter(work))
        self.frame.weigh(weights)
        self.frame.extents = Memo()
        self.homology = Homology(self.frame.meter)

    cdef const word* load(self, tuple ideal, object required) except NULL:
        cdef size_t g, n = self.frame.n
        cdef word* generators = self.frame.start(len(ideal))
        read_mask(required, generators - n, n)
        for g in range(len(ideal)):
            read_mask(ideal[g], generators + g * n, n)
        return generators

    cdef Cells collect(self, tuple ideal, object required, list entries):
        cdef Cells cells = Cells(self.frame, self.homology, entries)
        self.load(ideal, required)
        self.frame.nodes.clear()
        self.frame.room = 1 << 30
        if not self.frame.grow(0, len(ideal), 0):
            raise DoesNotFit
        cells.collect(len(ideal))
        return cells

    def extent(self, tuple ideal, required, double most):
        cdef Extent found
        self.load(ideal, required)
        if not self.frame.measure(0, len(ideal), most, &found):
            return None
        return int(found.cells), int(found.nodes), int(found.length), int(found.height)

    def table(self, tuple ideal, required):
        cdef Cells cells = self.collect(ideal, required, None)
        return {entry.first: entry.second for entry in cells.table}

    def entries(self, tuple ideal, required):
        return self.collect(ideal, required, []).entries

    def at(self, tuple ideal, b):
        cdef Ranks ranks
        cdef const word* generators = self.load(ideal, b)
        cdef size_t n = self.frame.n
        unfit = self.homology.at(generators, len(ideal), generators - n, n, &ranks)
        return as_dict(&ranks) if unfit is None else unfit
