-- Being t-spread, shadows, and the Pascal ideal.

isSpreadTerm = (f, t) -> isTerm f and isSpreadWord(wordOf f, t)

isTSpread = method(TypicalValue => Boolean)
isTSpread(RingElement, Thing) := (u, t) -> isTSpread({u}, t)
isTSpread(List, Thing) := (l, t) -> (
    checkSpread t;
    if #l > 0 then sharedRing l;
    all(l, f -> isSpreadTerm(f, t)))
isTSpread(Ideal, Thing) := (I, t) -> (
    checkSpread t;
    G := generatorParts(I, terms);
    G =!= null and all(minimalWords G, w -> isSpreadWord(w, t)))

tSpreadList = method(TypicalValue => List)
tSpreadList(List, Thing) := (l, t) -> (
    checkSpread t;
    if #l == 0 then return {};
    S := sharedRing l;
    monomialsOf(S, apply(select(l, f -> isSpreadTerm(f, t)), wordOf)))

tSpreadIdeal = method(TypicalValue => Ideal)
tSpreadIdeal(Ideal, Thing) := (I, t) -> (
    checkSpread t;
    G := monomialGenerators I;
    minimal := set minimalWords G;
    idealOfWords(ring I, select(unique apply(G, wordOf), w -> minimal#?w and isSpreadWord(w, t))))

tShadow = method(TypicalValue => List)
tShadow(RingElement, Thing) := (u, t) -> tShadow({u}, t)
tShadow(List, Thing) := (l, t) -> (
    checkSpread t;
    if #l == 0 then return {};
    S := sharedRing l;
    monomialsOf(S, distinctWords flatten apply(l, u -> insertions(monomialWord u, numgens S, t))))

-- A t-spread word lies in an iterated shadow of B_t{u} exactly when it starts with a word of
-- B_t{u}. The least one takes every index as large as u and the last index allow.
tLastMon = method(TypicalValue => RingElement, Options => {MaxInd => -1})
tLastMon(RingElement, ZZ, Thing) := o -> (u, gap, t) -> (
    w := spreadWord(u, t);
    checkAtLeast(0, "the gap", gap);
    if not instance(o.MaxInd, ZZ) then refuse("MaxInd to be an integer", o.MaxInd);
    d := #w + gap;
    largest := if gap == 0 then maxIndex w else numgens ring u;
    m := if o.MaxInd < 0 then largest else o.MaxInd;
    if m > largest or countWords(m, d, t) == 0 then refuseInWords(
        "a shadow with a monomial of degree " | toString d
            | (if o.MaxInd < 0 then "" else " and largest index " | toString m),
        "none from " | shown u | " for t = " | shown t);
    bound := leastWord(m, d, t);
    monomialOf(ring u, apply(d, r -> if r < #w then min(w#r, bound#r) else bound#r)))

tPascalIdeal = method(TypicalValue => Ideal)
tPascalIdeal(Ring, Thing) := (S, t) -> (
    n := numgens checkRing S;
    if not (instance(t, ZZ) and 1 <= t and t <= n)
    then refuse("t to be an integer from 1 to " | toString n, t);
    idealOfWords(S, for i from 1 to t list for q to (n - i) // t list i + q * t))
