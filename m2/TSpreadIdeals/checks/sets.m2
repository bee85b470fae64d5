-- Every function on monomials, against the definitions on every t-spread monomial of small rings.
TEST(definitions | ///
for query in {(3, 0), (5, 1), (6, 2), (7, 3), (6, 4), (4, {0, 2, 0}), (5, {2, 0}), (4, {1, 0, 1}), (3, {})} do (
    (n, t) := query;
    S := QQ(monoid[Variables => n]);
    for u in upTo(S, 3, 0) do (
        assert(isTSpread(u, t) === hasGaps(u, t));
        assert(tShadow(u, t) === shadow({u}, t));
        if not hasGaps(u, t) then assert refused(() -> tLexMon(u, t)));
    for d to 4 do (
        L := M(S, d, t);
        assert(tVeroneseSet(S, d, t) === L);
        sameIdeal(tVeroneseIdeal(S, d, t), idealOf(S, L));
        for i to #L - 1 do (
            u := L#i;
            sameMax := select(L, v -> maxOf v == maxOf u);
            p := position(sameMax, v -> v == u);
            agrees(() -> tNextMon(u, t), if L#?(i + 1) then L#(i + 1));
            agrees(() -> tNextMon(u, t, FixedMax => true), if sameMax#?(p + 1) then sameMax#(p + 1));
            assert(tLexMon(u, t) === take(L, i + 1) and countTLexMon(2*u, t) === i + 1);
            assert(countTLexMon(u, t, FixedMax => true) === p + 1);
            B := closed({u}, strongMoves, t);
            assert(tStronglyStableMon(u, t) === B and countTStronglyStableMon(u, t) === #B);
            C := closed({u}, weakMoves, t);
            assert(tStableMon(u, t) === C and countTStableMon(u, t) === #C);
            assert(tStretch(tStretch(u, t, 0), 0, t) === u);
            for j to #L - 1 do (
                v := L#j;
                q := position(B, w -> w == v);
                agrees(() -> tLexSeg(v, u, t), if j <= i then take(L, {j, i}));
                agrees(() -> tStronglyStableSeg(v, u, t), if q =!= null then drop(B, q));
                if j == i - 2 then (
                    assert(tLexMon({u, v}, t) === take(L, i + 1));
                    assert(tStronglyStableMon({u, v}, t) === closed({u, v}, strongMoves, t))));
            if d <= 2 then for gap to 2 do (
                agrees(() -> tLastMon(u, gap, t), if #B > 0 then last B);
                for m to n + 1 do (
                    fitting := select(B, w -> maxOf w == m);
                    agrees(() -> tLastMon(u, gap, t, MaxInd => m), if #fitting > 0 then last fitting));
                B = shadow(B, t)))))

-- The segment tests, on every subset of a degree.
for query in {(5, 2, 2), (3, 2, 0), (4, 3, {0, 2})} do (
    (n, d, t) := query;
    L := M(QQ(monoid[Variables => n]), d, t);
    for l in drop(subsets L, 1) do (
        fromFirst := N -> if member(first l, N) then drop(N, position(N, u -> u == first l));
        untidy := reverse l | {first l};
        assert(isTLexSeg(untidy, t) === (l === fromFirst take(L, 1 + position(L, u -> u == last l))));
        assert(isTStronglyStableSeg(untidy, t) === (l === fromFirst closed({last l}, strongMoves, t)))))
///)
