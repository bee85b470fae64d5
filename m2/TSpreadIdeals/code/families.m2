-- All the t-strongly stable ideals of a ring, and a random one.

-- The monomials are decided by degree, greatest first. One that extends a member is a member;
-- any other may stay out, and may come in if its Borel covers are in. So no choice is a dead end.
-- A partial ideal is a pair: its members as a bit mask, and its minimal generators.
allTStronglyStableIdeals = method(TypicalValue => List,
    Options => {MinDegree => 1, MaxDegree => infinity})
allTStronglyStableIdeals(Ring, Thing) := o -> (S, t) -> (
    n := numgens checkRing S;
    checkSpread t;
    checkAtLeast(0, "MinDegree", o.MinDegree);
    if o.MaxDegree =!= infinity then checkAtLeast(0, "a finite MaxDegree", o.MaxDegree);
    high := min(o.MaxDegree, topDegree(n, t));
    if high === infinity then refuseUnboundedDegrees t;
    words := flatten for d from min(max(1, o.MinDegree), high + 1) to high
    list veroneseWords(n, d, t);
    bit := hashTable apply(#words, i -> (words#i, 1 << i));
    partial := {(0, {})};
    for w in words do (
        (u, head) := (monomialOf(S, w), drop(w, -1));
        headBit := if bit#?head then bit#head else 0;
        coverBits := sum(borelCovers(w, t), v -> bit#v);
        partial = flatten apply(partial, (inside, G) -> (
            if (inside & headBit) != 0 then {(inside + bit#w, G)}
            else if (inside & coverBits) == coverBits
            then {(inside, G), (inside + bit#w, append(G, u))}
            else {(inside, G)})));
    apply(partial, (inside, G) -> idealIn(S, G)))

-- Steele, Lea and Flood's SplitMix64. Unlike random, it gives the same stream in every version of
-- Macaulay2 and in other languages, and leaves the session's own stream alone.
splitMix64 = seed -> (
    state := seed % 2^64;
    () -> (
        state = (state + 0x9E3779B97F4A7C15) % 2^64;
        z := ((state ^^ (state >> 30)) * 0xBF58476D1CE4E5B9) % 2^64;
        z = ((z ^^ (z >> 27)) * 0x94D049BB133111EB) % 2^64;
        z ^^ (z >> 31)))

-- A number below N, from (bit length of N)//64 + 2 outputs: 64 spare bits make the bias tiny.
drawBelow = (N, nextOutput) -> (
    outputs := 2;
    while N >= 2^(64 * (outputs - 1) - 1) do outputs = outputs + 1;
    r := 0;
    for i from 1 to outputs do r = r * 2^64 + nextOutput();
    r % N)

randomTStronglyStableIdeal = method(TypicalValue => Ideal)
randomTStronglyStableIdeal(Ring, List, Thing, ZZ) := (S, wanted, t, seed) -> (
    n := numgens checkRing S;
    checkSpread t;
    scan(wanted, d -> checkAtLeast(0, "each degree", d));
    nextOutput := splitMix64 seed;
    words := apply(wanted, d -> (
        N := countWords(n, d, t);
        if N == 0 then refuse("a degree that has a t-spread monomial for t = " | shown t, d);
        wordWithCountBelow(N - 1 - drawBelow(N, nextOutput), n, d, t)));
    idealOfWords(S, borelClosure(words, t)))
