-- Matchings: sets of minimal generators of which no two have a variable in common.

-- The matchings that have one more word of G than those given. Each is a rising list of positions.
longerMatchings = (G, matchings) -> flatten apply(matchings, M -> (
    used := set flatten(G_M / toList);
    for r from (if #M == 0 then 0 else last M + 1) to #G - 1
    list if any(G#r, i -> used#?i) then continue else append(M, r)))

productWord = words -> sort flatten(words / toList)

-- The size of the largest matching that passes a test. The parts of one that passes must pass too.
largestMatching = (G, test) -> (
    (size, matchings) := (0, {{}});
    while #(matchings = select(longerMatchings(G, matchings), test)) > 0 do size = size + 1;
    size)

squarefreePower = method(TypicalValue => Ideal)
squarefreePower(Ideal, ZZ) := (I, k) -> (
    G := minimalWords monomialGenerators I;
    checkAtLeast(0, "the exponent", k);
    matchings := {{}};
    for i from 1 to min(k, #G + 1) do matchings = longerMatchings(G, matchings);
    idealOfWords(ring I, minimalAmong(ring I, apply(matchings, M -> productWord G_M))))

idealMatchingNumber = method(TypicalValue => ZZ)
idealMatchingNumber Ideal := I -> largestMatching(minimalWords monomialGenerators I, M -> true)

idealInducedMatchingNumber = method(TypicalValue => ZZ)
idealInducedMatchingNumber Ideal := I -> (
    G := minimalMonomials I;
    largestMatching(G / wordOf, M -> (p := product G_M; number(G, f -> p % f == 0) == #M)))
