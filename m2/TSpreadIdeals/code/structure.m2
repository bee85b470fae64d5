-- Properties of a monomial ideal for which Macaulay2 has no function, from their definitions.

quotientType = method(TypicalValue => ZZ)
quotientType Ideal := I -> (
    B := quotientBetti monomialGenerators I;
    sum(select(keys B, key -> key#0 == tableLength B), key -> B#key))

-- Peskine's criterion: each Ext^i(S/I, S) is zero, or Cohen-Macaulay of codimension i. Its
-- codimension is at least i in any case, so that is to have the projective dimension i.
isSequentiallyCohenMacaulay = method(TypicalValue => Boolean)
isSequentiallyCohenMacaulay Ideal := I -> (
    G := monomialGenerators I;
    if #G == 0 or any(G, f -> totalDegree f == 0) then return true;
    M := comodule trim ideal G;
    all(codim M .. tableLength quotientBetti G, i -> (
        E := prune Ext^i(M, (ring M)^1);
        E == 0 or tableLength betti res E == i)))

-- The component of degree d is the truncation at d of the ideal of the generators up to d. So it has
-- a linear resolution when that ideal, which is far smaller, has regularity at most d.
haveLinearComponents = G -> all(unique apply(G, totalDegree),
    d -> tableRegularity idealBetti select(G, f -> totalDegree f <= d) <= d)

minimalMonomials = I -> monomialsOf(standardRing checkRing ring I, minimalWords monomialGenerators I)

isComponentwiseLinear = method(TypicalValue => Boolean)
isComponentwiseLinear Ideal := I -> haveLinearComponents minimalMonomials I

-- The generators of the colon by u of some monomials, as words, if they are variables; else null.
linearColon = (before, u) -> (
    words := if #before == 0 then {} else minimalWords (monomialIdeal before : monomialIdeal u)_*;
    if all(words, w -> #w == 1) then words)

-- A depth-first search among the orders by rising degree, of which one works if any order does
-- (Soleyman Jahan and Zheng). A step is the position of a generator, and its colon.
linearQuotients = method()
linearQuotients Ideal := I -> (
    G := minimalMonomials I;
    (steps, start, hopeless) := ({}, 0, new MutableHashTable);
    while #steps < #G do (
        placed := apply(steps, first);
        taken := set placed;
        found := for r from start to #G - 1 do (
            if taken#?r or totalDegree G#r != totalDegree G#(#steps) then continue;
            if hopeless#?(taken + set {r}) then continue;
            words := linearColon(G_placed, G#r);
            if words =!= null then break (r, words));
        if found =!= null then (steps, start) = (append(steps, found), 0)
        else if #steps == 0 or (#hopeless == 0 and not haveLinearComponents G) then return null
        else (
            hopeless#taken = true;
            (steps, start) = (drop(steps, -1), last placed + 1)));
    apply(steps, (r, words) -> {monomialOf(ring I, wordOf G#r), monomialsOf(ring I, words)}))

multigradedRingOver = memoize((K, n) -> K(monoid[Variables => n, Degrees => entries id_(ZZ^n)]))

homologicalShift = method(TypicalValue => Ideal)
homologicalShift(Ideal, ZZ) := (I, q) -> (
    G := minimalMonomials I;
    checkAtLeast(0, "the homological degree", q);
    shifts := if q == 0 then G else if q >= #G then {} else (
        P := ring first G;
        R := multigradedRingOver(coefficientRing P, numgens P);
        F := res((map(R, P, vars R)) ideal G, LengthLimit => min(q + 1, numgens P));
        apply(degrees F_(q + 1), b -> P_b));
    idealOfWords(ring I, minimalWords shifts))

-- An f of least degree with I : f = P is a minimal generator of I : P. Not every generator outside I
-- will do, if P lies in another associated prime: so vNumber of CodingTheory can be too small.
idealVNumber = method()
idealVNumber Ideal := I -> (
    G := minimalMonomials I;
    if #G == 0 then return 0;
    J := monomialIdeal G;
    min flatten apply(associatedPrimes J,
        P -> apply(select((J : P)_*, f -> J : monomialIdeal f == P), totalDegree)))

isUnmixedIdeal = method(TypicalValue => Boolean)
isUnmixedIdeal Ideal := I -> (
    G := minimalMonomials I;
    #G == 0 or same apply(associatedPrimes monomialIdeal G, codim))

isPolymatroidalIdeal = method(TypicalValue => Boolean)
isPolymatroidalIdeal Ideal := I -> (
    G := apply(minimalMonomials I, f -> first exponents f);
    (bases, unit) := (set G, entries id_(ZZ^(numgens ring I)));
    same apply(G, sum) and all(G, u -> all(G, v -> all(positions(u - v, e -> e > 0),
        i -> any(positions(v - u, e -> e > 0), j -> bases#?(u - unit#i + unit#j))))))

isVertexSplittable = method(TypicalValue => Boolean)
isVertexSplittable Ideal := I -> (
    local splits;
    splits = memoize(G -> #G <= 1 or any(support product G, x -> (
        (J, K) := (apply(select(G, f -> f % x == 0), f -> f // x), select(G, f -> f % x != 0));
        all(J, f -> f % x != 0) and all(K, g -> any(J, f -> g % f == 0)) and splits J and splits K)));
    splits minimalMonomials I)
