-- Resolutions against the closed formula, and corners against the tables.
TEST(definitions | ///
for query in {(4, 1), (6, 2), (7, 3), (3, {0, 2}), (3, {0, 0})} do (
    (n, t) := query;
    S := QQ(monoid[Variables => n]);
    T := d -> if instance(t, ZZ) then t * (d - 1) else sum take(t, d - 1);
    realised := new MutableHashTable;
    for I in drop(allTStronglyStableIdeals(S, t), 1) do (
        B := minimalBettiNumbersIdeal I;
        assert(B === sum(I_*, u -> (
            (k, d) := (maxOf u - T deg u - 1, deg u);
            new BettiTally from apply(k + 1, i -> (i, {i + d}, i + d) => binomial(k, i)))));
        spots := apply(keys B, key -> (key#0, key#2 - key#0));
        corners := rsort select(spots, c -> not any(spots, e -> e =!= c and e#0 >= c#0 and e#1 >= c#1));
        assert(tExtremalBettiCorners(I, t) === corners);
        realised#(corners, apply(corners, (k, l) -> B#(k, {k + l}, k + l))) = true);
    for configuration in keys realised do for change in {0, 1} do (
        (corners, a) := configuration;
        a = replace(-1, last a + change, a);
        chosen := {};
        for i to #a - 1 do (
            (k, l) := corners#i;
            J := idealOf(S, flatten apply(chosen, u -> closed({u}, strongMoves, t)));
            chosen = chosen | take(select(M(S, l, t), u -> maxOf u == k + T l + 1 and u % J != 0), a#i));
        assert(realised#?(corners, a) === (#chosen == sum a));
        agrees(() -> tExtremalBettiMonomials(S, corners, a, t), if #chosen == sum a then chosen)))
///)

-- Invariants of arbitrary monomial ideals, against Ext modules and Macaulay2's own functions.
TEST(definitions | ///
S = QQ[x_1..x_4]
for l in subsets({x_1*x_2, x_2*x_3, x_3*x_4, x_1^2, x_4^3, x_2^2*x_4}, 3) do (
    I := ideal l;
    nonzero := select(5, i -> Ext^i(S^1/I, S^1) != 0);
    assert(idealHeight I === min nonzero and quotientProjectiveDimension I === max nonzero);
    assert(quotientDepth I === 4 - max nonzero and isCohenMacaulay I === (#nonzero == 1));
    assert(idealRegularity I === regularity I and initialDegree I === min apply(l, deg));
    assert(hasLinearResolution I === (regularity I == initialDegree I));
    assert(minimalBettiNumbers I === betti res I and minimalBettiNumbersIdeal I === betti res module I))
-- The six-vertex projective plane is Cohen-Macaulay except in characteristic 2.
nonfaces = {{1,2,3}, {1,2,4}, {1,3,5}, {1,4,6}, {1,5,6}, {2,3,6}, {2,4,5}, {2,5,6}, {3,4,5}, {3,4,6}}
assert(apply({QQ, ZZ/2, ZZ/3}, K -> (
    R := K(monoid[Variables => 6]);
    isCohenMacaulay ideal apply(nonfaces, w -> product(w, i -> R_(i - 1))))) === {true, false, true})
-- The formula for t-strongly stable ideals would give 0 here.
S = QQ[x_1..x_6]
assert((minimalBettiNumbersIdeal ideal(x_1*x_3*x_5, x_1*x_4*x_6))#(1, {5}, 5) == 1)
sameIdeal(initialIdeal ideal(x_1*x_3 - x_2^2, x_1*x_2), ideal(x_2^2, x_1*x_2, x_1^2*x_3))
///)
