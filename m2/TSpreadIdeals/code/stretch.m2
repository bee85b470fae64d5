-- Changing the spread.

restretched = (S, words, t, s, R) -> (
    checkSpread s;
    n := numgens checkRing R;
    apply(words, w -> (
        if not allowsDegree(s, #w) then refuse(
            "a new spread with at least " | toString(#w - 1)
                | " gaps, for " | shown monomialOf(S, w), s);
        v := stretched(squeezed(w, t), s);
        if maxIndex v > n then refuseInWords(
            "a ring with at least " | toString maxIndex v
                | " variables, for " | shown monomialOf(S, w),
            "one with " | toString n);
        v)))

tStretch = method()
tStretch(RingElement, Thing, Thing) := RingElement => (u, t, s) -> tStretch(u, t, s, ring u)
tStretch(RingElement, Thing, Thing, Ring) := RingElement => (u, t, s, R) -> (
    monomialOf(R, first restretched(ring u, {spreadWord(u, t)}, t, s, R)))
tStretch(Ideal, Thing, Thing) := Ideal => (I, t, s) -> tStretch(I, t, s, ring I)
tStretch(Ideal, Thing, Thing, Ring) := Ideal => (I, t, s, R) -> (
    idealOfWords(R, minimalAmong(R, restretched(ring I, spreadGenerators(I, t), t, s, R))))

-- Ene, Herzog and Qureshi; Crupi and Ficarra for lists of gaps. Both work in characteristic zero.
tGenericInitialIdeal = method(TypicalValue => Ideal)
tGenericInitialIdeal(Ideal, Thing) := (I, t) -> (
    words := apply(stronglyStableGenerators(I, t), w -> squeezed(w, t));
    if char ring I != 0 then refuse("characteristic 0 for a generic initial ideal", char ring I);
    idealOfWords(ring I, minimalAmong(ring I, words)))
