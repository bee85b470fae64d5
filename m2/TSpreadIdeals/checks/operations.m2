-- Closures, matchings and the ideals of graphs, against other statements of the same things.
TEST(definitions | ///
S = QQ[x_1..x_5]
pairs5 = subsets(gens S, 2)
for edges in {pairs5, take(pairs5, 6), drop(pairs5, 3), apply(5, i -> {S_i, S_((i + 1) % 5)})} do (
    I := ideal apply(edges, product);
    sameIdeal(graphPathIdeal(edges, 2, S), I);
    assert(weightedEdgeIdeal(apply(edges, e -> append(e, 2)), S) == ideal apply(I_*, u -> u^2));
    sameIdeal(squarefreePower(I, 2), ideal select((I^2)_*, u -> max first exponents u == 1));
    assert(idealMatchingNumber I == 2 and squarefreePower(I, 3) == 0);
    assert(idealInducedMatchingNumber I == 1 and isNormalIdeal I);
    assert(isUnmixedIdeal I === same apply(minimalPrimes I, codim));
    assert(isVertexSplittable I === (regularity I == 2));
    assert(not isPolymatroidalIdeal I or linearQuotients I =!= null))
sameIdeal(monomialIntegralClosure ideal(x_1^2, x_2^3), integralClosure ideal(x_1^2, x_2^3))
assert(idealInducedMatchingNumber ideal(x_1*x_2, x_3*x_4) == 2 and not isNormalIdeal ideal(x_1^2, x_2^2))
assert refused(() -> squarefreePower(ideal x_1, -1))
assert refused(() -> graphPathIdeal({{x_1, x_1}}, 2, S))
assert refused(() -> weightedEdgeIdeal({{x_1, x_2, 0}}, S))
///)
