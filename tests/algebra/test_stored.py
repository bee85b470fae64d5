"""Pickles that a release wrote still open. The files in stored/ are never rewritten."""

import pickle
import pickletools
from dataclasses import dataclass
from pathlib import Path

import pytest

import tspread_m2 as ts
from tspread_m2.algebra import stored


def values():
    """One value of every stored kind."""
    S, R = ts.Ring(9), ts.Ring(["a", "b"], 5)
    u = S.monomial(2, 5, 8)
    I = ts.t_strongly_stable_ideal(S.ideal(u, "x1x6"), 2)
    return [
        R,
        u,
        S.polynomial("x1/2 - 3"),
        R.ideal("a + b, b^2"),
        S.ideal("x2, x1x2"),
        I,
        I.generators[2::3],
        ts.t_lex_ideal(I, 2),
        list(ts.all_t_strongly_stable_ideals(S, (3, 2), max_degree=1))[3],
        ts.t_lex_mon(u, (2, 1)),
        ts.t_strongly_stable_mon(u, 2),
        ts.t_stable_mon(u, 1),
        ts.t_extremal_betti_monomials(S, [(4, 3), (1, 4)], [3, 1], 2),
        ts.t_shadow([], 1),
        ts.minimal_betti_numbers(I),
    ]


def new_in_format_2():
    S = ts.Ring(9)
    I = ts.t_strongly_stable_ideal(S.ideal("x2x5x8, x1x6"), 2)
    B = ts.t_strongly_stable_ideal(S.ideal("x1x3, x2^3"), 0)
    return [
        S / I,
        I,
        I.generators[::-2],
        S.ideal("x2, x1x2"),
        ts.t_lex_seg(S.monomial(1, 7), S.monomial(3, 5), 2),
        (ts.t_strongly_stable_ideal(S.ideal("x3x5"), 2) ** 2).linear_quotients()[1:],
        I.alexander_dual(),
        I.facets()[1:],
        I.resolution(),
        B.associated_primes(),
        B.irreducible_components(),
        B.primary_decomposition(),
        S.ideal("x1x2, x2x3, x3x4").linear_quotients(),
        ts.t_strongly_stable_mon([S.monomial(1, 9), S.monomial(3, 5)], 2),
    ]


def new_in_format_3():
    cycle = [(k, (k + 1) % 100) for k in range(100)]
    return [ts.cover_ideal(cycle), ts.Ring(3).ideal("x1^2x2, x2x3^3").alexander_dual()]


def test_format_1_opens_whole():
    data = (Path(__file__).with_name("stored") / "1.pickle").read_bytes()
    opened = pickle.loads(data)
    assert opened == values()
    assert repr(opened) == repr(values())
    assert opened[-1].hilbert_series() == values()[-1].hilbert_series()


def test_nested_slices_of_format_1_become_one():
    S = ts.Ring(40)
    H = ts.t_veronese_set(S, 8, 2)
    once = ["slice", ["veronese", 40, 8, ["gaps", 2]], 1, H.cardinality, 1]
    assert stored.restore(1, "set", S, ["slice", once, 1, H.cardinality - 1, 1], None) == H[2:]


def test_format_2_opens_whole():
    opened = pickle.loads((Path(__file__).with_name("stored") / "2.pickle").read_bytes())
    assert opened == [*values(), *new_in_format_2()]
    assert repr(opened) == repr([*values(), *new_in_format_2()])


def test_format_3_opens_whole():
    opened = pickle.loads((Path(__file__).with_name("stored") / "3.pickle").read_bytes())
    assert opened == [*values(), *new_in_format_2(), *new_in_format_3()]
    assert repr(opened) == repr([*values(), *new_in_format_2(), *new_in_format_3()])


def test_a_pickle_names_one_function_and_covers_every_kernel():
    # Some kinds now arise only from the pickles of earlier releases.
    files = Path(__file__).with_name("stored").glob("*.pickle")
    data = pickle.dumps([pickle.loads(file.read_bytes()) for file in files])
    words = {word for _, word, _ in pickletools.genops(data) if isinstance(word, str)}
    assert {word for word in words if "." in word} == {"tspread_m2.algebra.stored"}
    assert words >= set(stored._LAYOUTS)


def test_the_order_of_a_kernels_fields_is_not_stored(monkeypatch):
    @dataclass(frozen=True)
    class Reordered:
        gaps: object
        d: int
        n: int

    monkeypatch.setitem(stored._LAYOUTS, "veronese", (Reordered, stored._LAYOUTS["veronese"][1]))
    monkeypatch.setitem(stored._KINDS, Reordered, "veronese")
    assert stored._thaw(["veronese", 9, 3, 2]) == Reordered(n=9, d=3, gaps=2)
    assert stored._freeze(Reordered(n=9, d=3, gaps=2)) == ["veronese", 9, 3, 2]


def test_a_later_format_asks_for_an_upgrade():
    with pytest.raises(ts.InputError, match="upgrade"):
        stored.restore(stored.VERSION + 1, "ring")
