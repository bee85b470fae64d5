-- Integral closures of monomial ideals. Macaulay2's integralClosure builds a Rees algebra, which
-- takes many seconds for five monomials in four variables. These use the Newton polyhedron.

-- The facets of the Newton polyhedron of some monomials, each as (w, c) for w . a >= c. It is a
-- section of the cone on the axes and on the exponents, which are raised to the height 1.
newtonFacets = G -> (
    n := numgens ring first G;
    rays := apply(entries id_(ZZ^n), e -> prepend(0, e)) | apply(G, f -> prepend(1, first exponents f));
    apply(entries transpose first fourierMotzkin transpose matrix rays, h -> (-drop(h, 1), h#0)))

-- The ideal of the monomials of P whose exponents a have w . a >= c.
weightIdeal = (P, w, c) -> (
    (reaching, used) := (new MutableHashTable, positions(w, e -> e > 0));
    at := b -> if b <= 0 then monomialIdeal 1_P else reaching#b;
    for b from 1 to c do reaching#b = sum(used, i -> monomialIdeal P_i * at(b - w#i));
    at c)

monomialIntegralClosure = method(TypicalValue => Ideal)
monomialIntegralClosure Ideal := I -> (
    G := minimalMonomials I;
    if #G == 0 then return ideal 0_(ring I);
    closure := intersect apply(newtonFacets G, (w, c) -> weightIdeal(ring first G, w, c));
    idealOfWords(ring I, minimalWords closure_*))

-- Whether no maximal monomial outside J^k lies in k times the polyhedron. Up to a multiple x^a of the
-- generators, those are the x^a / f for the generators f of the Alexander dual.
isClosedPower = (J, facets, k) -> (
    a := k * first exponents lcm J;
    not any((dual(J^k, a))_*, f -> (
        b := a - first exponents f;
        all(facets, (w, c) -> sum(w, b, times) >= k * c))))

-- By Caratheodory's theorem, the powers below the number of variables that occur suffice.
isNormalIdeal = method(TypicalValue => Boolean)
isNormalIdeal Ideal := I -> (
    G := minimalMonomials I;
    if #G <= 1 then return true;
    (J, facets) := (monomialIdeal G, newtonFacets G);
    all(1 .. #(support J) - 1, k -> isClosedPower(J, facets, k)))
