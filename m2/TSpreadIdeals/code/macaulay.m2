-- Macaulay expansions and the Kruskal-Katona bound (Andrei-Ciobanu; Crupi, Ficarra and Lax for
-- lists of gaps).

shiftedPairs = (a, n, d, t) -> (
    if a == 0 or not allowsDegree(t, d + 1) then {}
    else if d == 0 then {{n, 1}}
    else select(apply(macaulayPairs(a, d), p -> {p#0 + 1 - gapAt(t, d), p#1 + 1}), p -> p#0 >= 0))

-- The number of t-spread monomials of degree d+1 outside the shadow of a t-lex set of degree d that
-- leaves out a monomials. No t-strongly stable set of that size leaves out more.
growthBound = (a, n, d, t) -> sum(shiftedPairs(a, n, d, t), p -> choose(p#0, p#1))

tMacaulayExpansion = method(TypicalValue => List, Options => {Shift => false})
tMacaulayExpansion(ZZ, ZZ, ZZ, Thing) := o -> (a, n, d, t) -> (
    checkAtLeast(0, "the number to expand", a);
    checkAtLeast(1, "the number of variables", n);
    checkAtLeast(0, "the degree", d);
    checkSpread t;
    checkBoolean("Shift", o.Shift);
    if d == 0 and a > 1 then refuse("0 or 1 as the number to expand in degree 0", a);
    if o.Shift then shiftedPairs(a, n, d, t)
    else if d == 0 and a == 1 then {{n, 0}}
    else macaulayPairs(a, d))

solveBinomialExpansion = method(TypicalValue => ZZ)
solveBinomialExpansion List := l -> (
    checkIntegerPairs("each binomial", l);
    sum(l, p -> (
        (n, k) := toSequence p;
        if n >= 0 then choose(n, k) else (if even k then 1 else -1) * choose(k - n - 1, k))))
