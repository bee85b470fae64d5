-- t-strongly stable sets and ideals. A t-spread monomial lies in a t-strongly stable ideal exactly
-- when its word starts with a minimal generator (Ene, Herzog and Qureshi; Ficarra for lists).

-- The test whether a word starts with one of the words G.
startsWithOneOf = G -> (
    (known, lengths) := (set G, unique apply(G, length));
    w -> any(lengths, d -> d <= #w and known#?(take(w, d))))

areStronglyStable = (G, t) -> (
    isInside := startsWithOneOf G;
    all(G, w -> all(borelCovers(w, t), isInside)))

stronglyStableGenerators = (I, t) -> (
    G := spreadGenerators(I, t);
    if not areStronglyStable(G, t) then refuse("a t-strongly stable ideal for t = " | shown t, I);
    G)

-- The minimal generators of the t-strongly stable ideal of some t-spread words. The search can stop
-- at the ideal of the lower degrees, which holds everything Borel-above any of its words.
borelClosure = (words, t) -> (
    G := {};
    for seeds in byDegree words
    do G = G | closureUnder(seeds, w -> borelCovers(w, t), startsWithOneOf G);
    G)

tStronglyStableSeg = method(TypicalValue => List)
tStronglyStableSeg(RingElement, RingElement, Thing) := (v, u, t) -> (
    (a, b) := toSequence spreadWordsOfOneDegree({v, u}, t);
    if not isBorelAbove(a, b)
    then refuse("a first end in the t-strongly stable set of " | shown u, v);
    segmentMonomials(ring u, a, b, b, t))

tStronglyStableMon = method(TypicalValue => List)
tStronglyStableMon(RingElement, Thing) := (u, t) -> (
    w := spreadWord(u, t);
    segmentMonomials(ring u, greatestWord(#w, t), w, w, t))
tStronglyStableMon(List, Thing) := (l, t) -> (
    words := spreadWordsOfOneDegree(l, t);
    if #words == 0 then {} else monomialsOf(ring first l, borelClosure(words, t)))

countTStronglyStableMon = method(TypicalValue => ZZ)
countTStronglyStableMon(RingElement, Thing) := (u, t) -> countBorelAbove(spreadWord(u, t), t)

isTStronglyStableSeg = method(TypicalValue => Boolean)
isTStronglyStableSeg List := l -> isTStronglyStableSeg(l, leastGap l)
isTStronglyStableSeg(List, Thing) := (l, t) -> (
    words := distinctWords spreadWords(l, t);
    #words > 0 and haveOneDegree words and isBorelAbove(first words, last words)
    and areConsecutive(words, last words, t))

tStronglyStableIdeal = method(TypicalValue => Ideal)
tStronglyStableIdeal(Ideal, Thing) := (I, t) -> (
    idealOfWords(ring I, borelClosure(spreadGenerators(I, t), t)))

isTStronglyStableIdeal = method(TypicalValue => Boolean)
isTStronglyStableIdeal(Ideal, Thing) := (I, t) -> areStronglyStable(spreadGenerators(I, t), t)

-- Whatever lies between two minimal generators in the Borel order is one too, so it is enough to
-- drop those that cover another.
tBorelGenerators = method(TypicalValue => List)
tBorelGenerators(Ideal, Thing) := (I, t) -> (
    G := stronglyStableGenerators(I, t);
    covers := set flatten apply(G, w -> borelCovers(w, t));
    monomialsOf(ring I, select(G, w -> not covers#?w)))
