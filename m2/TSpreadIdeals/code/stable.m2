-- t-stable sets and ideals, where only the largest variable moves.

stableMoves = (w, t) -> if #w == 0 then {} else insertions(drop(w, -1), last w - 1, t)

stableClosure = (words, t) -> closureUnder(words, w -> stableMoves(w, t), w -> false)

-- The degrees whose t-spread monomials decide the stability of the ideal of G. For an integer t
-- divisors of t-spread monomials are t-spread, so a move of a multiple is a multiple of a move and
-- the generators decide. For a list, a multiple may have moves that its generator lacks.
decidingDegrees = (G, t) -> (
    if instance(t, ZZ) or #G == 0 then unique apply(G, length) else toList(#(first G) .. #t + 1))

-- The monomials of degree d in the ideal of G whose moves may leave it. Moving an index that is
-- larger than all those of G leaves a multiple of the same generator.
decidingWords = (S, G, d, t) -> (
    if instance(t, ZZ) then select(G, w -> #w == d)
    else first splitByMembership(S, veroneseWords(max apply(G, maxIndex), d, t), G))

tStableMon = method(TypicalValue => List)
tStableMon(RingElement, Thing) := (u, t) -> (
    words := stableClosure({spreadWord(u, t)}, t);
    monomialsOf(ring u, words))

countTStableMon = method(TypicalValue => ZZ)
countTStableMon(RingElement, Thing) := (u, t) -> #stableClosure({spreadWord(u, t)}, t)

tStableIdeal = method(TypicalValue => Ideal)
tStableIdeal(Ideal, Thing) := (I, t) -> (
    (S, G) := (ring I, spreadGenerators(I, t));
    for d in decidingDegrees(G, t)
    do G = minimalAmong(S, G | stableClosure(decidingWords(S, G, d, t), t));
    idealOfWords(S, G))

isTStableIdeal = method(TypicalValue => Boolean)
isTStableIdeal(Ideal, Thing) := (I, t) -> (
    (S, G) := (ring I, spreadGenerators(I, t));
    all(decidingDegrees(G, t), d -> (
        moved := keys set flatten apply(decidingWords(S, G, d, t), w -> stableMoves(w, t));
        #(last splitByMembership(S, moved, G)) == 0)))
