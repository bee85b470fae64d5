-- Between rings and words. Work on ideals is done in a standard copy of the user's ring, so that
-- nothing depends on its variable names, its grading or its monomial order, which may be local.

-- K[p_0..p_(n-1)] with the standard grading and GRevLex. It binds no global name.
standardRingOver = memoize((K, n) -> K(monoid[Variables => n]))

-- Groebner bases over RR and CC are not reliable. Monomial ideals need none: their invariants
-- depend on the field only through its characteristic.
isInexact = S -> instance(coefficientRing S, InexactField)

standardRing = S -> standardRingOver(if isInexact S then QQ else coefficientRing S, numgens S)

idealIn = (S, l) -> if #l == 0 then ideal 0_S else ideal l

---------------------------------------------------------------------------------------------------
-- Monomials

isTerm = f -> size f == 1

wordOf = u -> (
    e := first exponents u;
    splice apply(positions(e, c -> c > 0), i -> e#i : i + 1))

-- The function from words to monomials of S.
monomialMaker = S -> (
    (x, one) := (gens S, 1_S);
    w -> if #w == 0 then one else product(w, j -> x#(j - 1)))

monomialOf = (S, w) -> (monomialMaker S) w
monomialsOf = (S, words) -> apply(words, monomialMaker S)
idealOfWords = (S, words) -> idealIn(S, monomialsOf(S, words))

-- monomialsOf(S, segmentWords(v, u, bound, t)), with one multiplication for most monomials.
segmentMonomials = (S, v, u, bound, t) -> (
    if #u == 0 then return {1_S};
    (x, make) := (gens S, monomialMaker S);
    flatten apply(segmentRuns(v, u, bound, t), (head, low, high) -> (
        p := make head;
        for j from low to high list p * x#(j - 1))))

-- The one ring of a nonempty list of polynomials.
sharedRing = l -> (
    scan(l, f -> if not instance(f, RingElement) then refuse("an element of a polynomial ring", f));
    S := checkRing ring first l;
    scan(l, f -> if ring f =!= S then refuse("elements of one ring, that of " | shown first l, f));
    S)

monomialWord = u -> if isTerm u then wordOf u else refuse("a monomial", u)

-- The words of a list of t-spread monomials of one ring. Anything else is refused.
spreadWords = (l, t) -> (
    checkSpread t;
    if #l > 0 then sharedRing l;
    apply(l, u -> (
        w := monomialWord u;
        if not isSpreadWord(w, t) then refuse("a t-spread monomial for t = " | shown t, u);
        w)))

spreadWord = (u, t) -> first spreadWords({u}, t)

haveOneDegree = words -> same apply(words, length)

spreadWordsOfOneDegree = (l, t) -> (
    words := spreadWords(l, t);
    if not haveOneDegree words then refuse("monomials of one degree", l);
    words)

---------------------------------------------------------------------------------------------------
-- Ideals

-- The nonzero generators of I, as elements of the standard ring.
standardGenerators = I -> (
    P := standardRing checkRing ring I;
    if not isInexact ring I
    then select(first entries (map(P, ring I, vars P)) gens I, f -> size f > 0)
    else for f in I_* list (
        if size f > 1 then refuse("monomial generators over an inexact field", f);
        if size f == 0 then continue else P_(first exponents f)))

-- The parts of the generators of I, in the standard ring, if they all lie in I, and otherwise null.
-- An ideal is monomial exactly when it holds the terms of its generators, and likewise homogeneous.
generatorParts = (I, partsOf) -> (
    G := standardGenerators I;
    pieces := flatten apply(G, partsOf);
    if #pieces == #G or matrix {pieces} % ideal G == 0 then pieces)

-- The minimal generators of the ideal of some terms of a standard ring, as sorted words.
minimalWords = l -> (
    if #l == 0 then {} else sortWords apply(first entries gens monomialIdeal matrix {l}, wordOf))

minimalAmong = (S, words) -> minimalWords monomialsOf(standardRing S, words)

monomialGenerators = I -> (
    G := generatorParts(I, terms);
    if G === null then refuse("a monomial ideal", I) else G)

spreadGenerators = (I, t) -> (
    checkSpread t;
    words := minimalWords monomialGenerators I;
    scan(words, w -> if not isSpreadWord(w, t) then refuseInWords(
        "a t-spread ideal for t = " | shown t,
        "the minimal generator " | shown monomialOf(ring I, w)));
    words)

-- The words whose monomials lie inside the ideal of the words G, and those that lie outside.
splitByMembership = (S, words, G) -> (
    if #words == 0 or #G == 0 then return ({}, words);
    P := standardRing S;
    remainders := first entries(matrix {monomialsOf(P, words)} % monomialIdeal monomialsOf(P, G));
    (words_(positions(remainders, f -> f == 0)), words_(positions(remainders, f -> f != 0))))
