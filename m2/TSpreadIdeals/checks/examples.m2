-- The examples of Amata's paper.
TEST(definitions | ///
S = QQ[x_1..x_16]
assert(tShadow(x_2*x_5*x_9*x_14, 2) == apply({7, 11, 12, 16}, i -> x_i*x_2*x_5*x_9*x_14))
S = QQ[x_1..x_13]
assert(tNextMon(x_2*x_6*x_10*x_13, 3) == x_2*x_7*x_10*x_13)
assert refused(() -> tNextMon(x_4*x_7*x_10*x_13, 3))
assert(apply({1, 2}, t -> countTStronglyStableMon(x_2*x_5*x_8*x_11, t)) == {143, 42})
assert isTStronglyStableSeg tStronglyStableMon(x_2*x_5*x_8*x_11, 2)
assert(tStronglyStableSeg(x_1*x_5*x_7, x_2*x_5*x_7, 2)
    == {x_1*x_5*x_7, x_2*x_4*x_6, x_2*x_4*x_7, x_2*x_5*x_7})
S = QQ[x_1..x_11]
assert(countTLexMon(x_2*x_6*x_10, 3) == 21 and isTLexSeg tLexMon(x_2*x_6*x_10, 3))
S = QQ[x_1..x_30]
u = x_3*x_8*x_12*x_18*x_23*x_28
assert(#tStronglyStableMon(u, 2) == 30790 and countTStronglyStableMon(u, 2) == 30790)
S = QQ[x_1..x_25]
l = tExtremalBettiMonomials(S, {{6, 2}, {5, 4}, {4, 5}, {3, 7}}, {2, 1, 3, 2}, 3)
assert(l == {x_1*x_10, x_2*x_10, x_3*x_6*x_9*x_15, x_3*x_6*x_10*x_13*x_17, x_3*x_6*x_10*x_14*x_17,
        x_3*x_6*x_11*x_14*x_17, x_3*x_7*x_10*x_13*x_16*x_19*x_22, x_4*x_7*x_10*x_13*x_16*x_19*x_22})
I = tStronglyStableIdeal(ideal l, 3)
assert(tExtremalBettiCorners(I, 3) === {(6, 2), (5, 4), (4, 5), (3, 7)})
B = minimalBettiNumbersIdeal I
assert(apply(7, i -> sum(select(keys B, key -> key#0 == i), key -> B#key)) == {23, 77, 117, 100, 51, 15, 2})
S = QQ[x_1..x_8]
I = tStronglyStableIdeal(ideal(x_2*x_4*x_8), 2)
assert(fTVector(I, 2) == {1, 8, 21, 10, 0} and not isTLexIdeal(I, 2))
sameIdeal(tLexIdeal(I, 2), ideal tLexMon(x_1*x_6*x_8, 2) + ideal(x_2*x_4*x_6*x_8))
S = QQ[x_1..x_12]
f = {1, 12, 50, 20, 15}
assert(apply({1, 2, 3, 4}, d -> solveBinomialExpansion tMacaulayExpansion(f#d, 12, d, 1, Shift => true))
    == {66, 130, 15, 6})
assert(numgens tLexIdeal(S, f, 1) == 132 and not isFTVector(S, f, 2))

-- Queries on which version 1.0 of Amata's package departs from the definitions.
S = QQ[x_1..x_7]
assert not isFTVector(S, {1, 1, 1}, 2)
assert refused(() -> tLexIdeal(S, {1, 1, 1}, 2))
assert(solveBinomialExpansion tMacaulayExpansion(1, 7, 1, 2, Shift => true) == 0)
I = ideal(x_2*x_5*x_7, x_1*x_3, x_2*x_4, x_1*x_4, x_3*x_5*x_7, x_1*x_5*x_7)
assert(tExtremalBettiCorners(I, 2) === {(2, 3)})
assert(tExtremalBettiCorners(ideal(x_1*x_3, x_1*x_3*x_6), 2) === {(0, 2)})
assert refused(() -> tLastMon(x_1*x_6, 1, 2, MaxInd => 4))
assert(tLastMon(x_7, 1, 1) == x_6*x_7)
assert(tSpreadList({x_7^2}, 3) === {})
assert(countTStronglyStableMon(x_4, 2) == 4)
S = QQ[x_1..x_9]
assert(tExtremalBettiMonomials(S, {{4, 3}, {1, 4}}, {3, 1}, 2)
    == {x_1*x_3*x_9, x_1*x_4*x_9, x_1*x_5*x_9, x_2*x_4*x_6*x_8})
///)

-- Empty cases and untidy input.
TEST(definitions | ///
S = QQ[x_1..x_5]
scan({tSpreadList, tShadow, tLexMon, tStronglyStableMon}, f -> assert(f({}, 2) === {}))
assert(isTSpread({}, 2) and not isTLexSeg {} and not isTStronglyStableSeg {})
assert(not isTSpread(0_S, 2) and not isTSpread({x_1, x_1 + x_3}, 2) and not isTSpread(ideal(x_1 + x_3), 2))
assert(tSpreadList({3*x_2*x_4, 0_S, x_1, x_1 + x_2, x_1}, 2) === {x_2*x_4, x_1, x_1})
assert((tSpreadIdeal(ideal(x_5, x_1*x_2, 0, 2*x_1*x_3, x_1*x_5, x_5), 2))_* === {x_5, x_1*x_3})
assert(tSpreadIdeal(ideal(x_1*x_2), 2) == 0 and tVeroneseIdeal(S, 10^20, 1) == 0)
assert((tPascalIdeal(S, 2))_* === {x_1*x_3*x_5, x_2*x_4} and tPascalIdeal(S, 5) == ideal vars S)
assert(isTLexSeg {x_1^2, x_1*x_2} and isTLexSeg {x_1*x_5, x_2*x_4} and not isTLexSeg {x_1, x_1*x_2})
assert(tMacaulayExpansion(0, 5, 2, 1) === {} and solveBinomialExpansion {} === 0)
assert(tMacaulayExpansion(1, 5, 0, 2) === {{5, 0}} and tMacaulayExpansion(1, 5, 0, 2, Shift => true) === {{5, 1}})
assert(tMacaulayExpansion(9, 5, 2, {1}, Shift => true) === {})
assert(solveBinomialExpansion tMacaulayExpansion(10^40, 5, 3, 1) == 10^40)
assert all((-4, -4) .. (4, 4), p -> solveBinomialExpansion {p} == binomial p)
assert(tLexIdeal(S, {}, 2) == 1 and tLexIdeal(S, {1}, 0) == ideal vars S)
assert(isFTVector(S, {1, 5, 0, 0, 0, 0}, 2) and not isFTVector(S, {1, -1}, 2))
assert(tExtremalBettiMonomials(S, {}, {}, 2) === {} and randomTStronglyStableIdeal(S, {}, 2, 0) == 0)
scan({ideal(x_1 + x_2, x_2), ideal(x_2, 0, x_2, 7*x_1, x_1^2), monomialIdeal(x_1, x_2)}, I -> (
    assert isTSpread(I, 2);
    scan({tStronglyStableIdeal, tStableIdeal, tLexIdeal, tGenericInitialIdeal},
        f -> sameIdeal(f(I, 2), ideal(x_1, x_2)));
    assert(minimalBettiNumbersIdeal I === new BettiTally from {(0, {1}, 1) => 2, (1, {2}, 2) => 1})))
invariants = {initialDegree, idealHeight, quotientDepth, quotientProjectiveDimension, idealRegularity,
    isCohenMacaulay, hasLinearResolution, minimalBettiNumbers, minimalBettiNumbersIdeal, initialIdeal}
(none, free) = (new BettiTally from {}, new BettiTally from {(0, {0}, 0) => 1})
scan({ideal 0_S, monomialIdeal 0_S, ideal(0_S, 0_S)}, I -> (
    assert(apply(invariants, f -> f I) === {infinity, 0, 5, 0, -infinity, true, true, free, none, ideal 0_S});
    assert(tExtremalBettiCorners(I, 2) === {} and tBorelGenerators(I, 2) === {} and tLexIdeal(I, 0) == 0)))
scan({ideal 1_S, ideal(x_1 + 1, x_1), ideal(x_2, 3)}, I -> (
    assert(apply(invariants, f -> f I) === {0, infinity, infinity, -infinity, 0, true, true, none, free, ideal 1_S});
    assert(tExtremalBettiCorners(I, 2) === {(0, 0)} and tBorelGenerators(I, 2) === {1_S} and tLexIdeal(I, 0) == 1)))
///)

-- No answer depends on the names, order, grading or field of the ring, and no global name changes.
TEST(definitions | ///
answers = S -> (
    (u, I) := (S_1*S_4, ideal(S_1*S_3, -S_0*S_4));
    J := tStronglyStableIdeal(I, 2);
    ideals := {J, tLexIdeal(J, 2), tStableIdeal(I, {2, 0}), tStretch(I, 2, 1), tLexIdeal(I, 0)};
    lists := {tLexMon(u, 2), tShadow(u, 1), {tNextMon(u, 2)}} | apply(ideals, K -> K_*);
    assert all(flatten lists, f -> ring f === S);
    (applyTable(lists, exponents), fTVector(I, 2), fTVector(I, {1, 0}), minimalBettiNumbers J, idealHeight I))
polynomialAnswers = S -> (
    I := ideal(S_0*S_2 - S_1^2, S_3^2 + S_4, S_4);
    (apply((initialIdeal I)_*, exponents), minimalBettiNumbersIdeal I, initialDegree I,
        isTSpread(ideal(S_0 + S_1^2, S_1), 2), isTSpread(ideal(S_0 + S_0^2), 0)))
S = QQ[x_1..x_5]
exactRings = {
    (ZZ/2)(monoid[e, d, c, b, a, MonomialOrder => Lex]),
    (GF 9)(monoid[y_0..y_4, Degrees => {5, 1, 2, 7, 3}]),
    (frac(QQ[q]))(monoid[y_0..y_4, Degrees => entries id_(ZZ^5)]),
    QQ(monoid[y_0..y_4, MonomialOrder => RevLex, Global => false]),
    QQ(monoid[Variables => {"sum", "gens", "max", "ideal", "Shift"}])}
scan(append(exactRings, CC(monoid[y_0..y_4])), R -> assert(answers R === answers S))
scan(exactRings, R -> assert(polynomialAnswers R === polynomialAnswers S))
assert(ring x_1 === S)
///)
