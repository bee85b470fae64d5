-- Closures, their tests and f_t-vectors, on all principal ideals and some with two generators.
TEST(definitions | ///
for query in {(4, 1, 4), (6, 2, 3), (7, 3, 3), (6, 4, 2), (3, {0, 2, 0}, 4), (4, {2, 0}, 3), (3, {1, 0}, 3)} do (
    (n, t, high) := query;
    S := QQ(monoid[Variables => n]);
    isClosed := (I, moves) -> all(high + 1, d -> (
        l := inside(I, d, t);
        isSubset(flatten apply(l, u -> moves(u, t)), l)));
    closure := (I, moves) -> (
        for d to high do I = I + idealOf(S, closed(inside(I, d, t), moves, t));
        I);
    L := upTo(S, high, t);
    twos := select(subsets(L, 2), l -> l#1 % l#0 != 0);
    for l in {{}} | subsets(L, 1) | twos_(select(#twos, i -> i % 23 == 0)) do (
        I := idealOf(S, reverse l);
        sameIdeal(tStronglyStableIdeal(I, t), closure(I, strongMoves));
        sameIdeal(tStableIdeal(I, t), closure(I, weakMoves));
        assert(isTStronglyStableIdeal(I, t) === isClosed(I, strongMoves));
        assert(isTStableIdeal(I, t) === isClosed(I, weakMoves));
        assert(fTVector(I, t) === apply(high + 1, d -> #M(S, d, t) - #inside(I, d, t)))))
///)

-- The list of all t-strongly stable ideals, and what is read off each of them.
TEST(definitions | ///
for query in {(4, 1, 4), (6, 2, 3), (6, 3, 2), (3, {0, 2, 0}, 4), (4, {2, 0}, 3), (2, {0, 0}, 3)} do (
    (n, t, high) := query;
    S := QQ(monoid[Variables => n]);
    L := drop(upTo(S, high, t), 1);
    found := {{}};
    for u in L do (
        B := closed({u}, strongMoves, t);
        found = unique(found | apply(found, G -> minimalOf ideal(G | B))));
    found = apply(sort apply(found, G -> (
        I := idealOf(S, G);
        (apply(L, u -> if u % I == 0 then 1 else 0), G))), last);
    ideals := allTStronglyStableIdeals(S, t);
    assert(apply(ideals, I -> select(I_*, f -> f != 0)) === found);
    assert(allTStronglyStableIdeals(S, t, MinDegree => 2, MaxDegree => 2)
        === select(ideals, I -> all(minimalOf I, u -> deg u == 2)));
    lexIdeals := new MutableHashTable;
    vectors := for I in append(ideals, ideal 1_S) list (
        f := apply(high + 1, d -> #M(S, d, t) - #inside(I, d, t));
        isLex := all(high + 1, d -> inside(I, d, t) === drop(M(S, d, t), -f#d));
        assert(fTVector(I, t) === f and isTLexIdeal(I, t) === isLex and isTStableIdeal(I, t));
        if isLex then lexIdeals#f = I;
        G := minimalOf I;
        assert(tBorelGenerators(I, t) === select(G, u -> not any(G, v -> member(u, strongMoves(v, t)))));
        f);
    scan(#ideals, i -> sameIdeal(tLexIdeal(ideals#i, t), lexIdeals#(vectors#i)));
    nearby := flatten flatten apply(keys lexIdeals,
        f -> table(high + 1, {-1, 0, 1}, (d, change) -> replace(d, f#d + change, f)));
    for g in unique nearby do (
        assert(isFTVector(S, g, t) === member(g, vectors));
        if lexIdeals#?g then sameIdeal(tLexIdeal(S, g, t), lexIdeals#g)
        else assert refused(() -> tLexIdeal(S, g, t))))
assert(#allTStronglyStableIdeals(QQ[x_1..x_7], 2) == 135 and #allTStronglyStableIdeals(QQ[x_1..x_9], 3) == 210)
S = QQ[x_1..x_5]
assert refused(() -> tLexIdeal(ideal(x_1*x_4), 2))
///)

-- Spread 0, changes of spread, and random ideals.
TEST(definitions | ///
S = QQ[x_1..x_3]
for l in subsets(M(S, 2, 0) | {x_2^3}, 2) do (
    L := tLexIdeal(ideal l, 0);
    assert(poincare L == poincare ideal l and isTLexIdeal(L, 0));
    assert all(6, d -> inside(L, d, 0) === take(M(S, d, 0), #inside(L, d, 0))))
assert(allTStronglyStableIdeals(S, 0, MaxDegree => 2) === allTStronglyStableIdeals(S, {0}))
R = QQ[y_1..y_7]
assert(tStretch(x_1*x_2^2, 0, {3, 1}, R) == y_1*y_5*y_6)
sameIdeal(tStretch(ideal(y_2, y_1*y_3), 2, 1), ideal y_2)
-- The initial ideal after a random change of coordinates.
S = QQ[x_1..x_5]
for I in allTStronglyStableIdeals(S, 2) do (
    change := map(S, S, vars S * random(ZZ^5, ZZ^5, Height => 10^9));
    sameIdeal(tGenericInitialIdeal(I, 2), ideal leadTerm change I))
-- The first outputs of SplitMix64 from the state 0.
outputs = {0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC}
S = QQ[x_1..x_11]
drawn = apply(2, i -> (L := M(S, i + 2, 2); L#((outputs#(2*i) * 2^64 + outputs#(2*i + 1)) % #L)))
for seed in {0, 2^64, -2^64}
do sameIdeal(randomTStronglyStableIdeal(S, {2, 3}, 2, seed), tStronglyStableIdeal(ideal drawn, 2))
///)
