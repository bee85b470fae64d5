-- Extremal Betti numbers of t-strongly stable ideals (Amata and Crupi; Amata, Crupi and Ficarra).

tExtremalBettiCorners = method(TypicalValue => List)
tExtremalBettiCorners(Ideal, Thing) := (I, t) -> (
    reach := -1;
    reverse for words in reverse byDegree stronglyStableGenerators(I, t) list (
        k := max apply(words, w -> excess(w, t));
        if k <= reach then continue;
        reach = k;
        (k, #(first words))))

checkCorners = (corners, a) -> (
    checkIntegerPairs("each corner", corners);
    if #corners != #a
    then refuse("one value for each of the " | toString(#corners) | " corners", a);
    scan(corners, c -> if c#0 < 0 or c#1 < 1
        then refuse("a corner (k,l) with k >= 0 and l >= 1", c));
    scan(a, x -> checkAtLeast(1, "each corner value", x));
    if any(#corners - 1, i -> corners#i#0 <= corners#(i + 1)#0 or corners#i#1 >= corners#(i + 1)#1)
    then refuse("corners (k,l) with strictly falling k and strictly rising l", corners))

-- The candidates for a corner (k,l) are known by their squeezed heads: all words of degree l-1 in
-- k+1 letters. As k falls, a candidate lies in the ideal of the earlier choices exactly when its
-- head starts lex-above or at the head chosen last. So the free ones are a final lex segment.
countFreeHeads = (lastHead, k, l) -> (
    if lastHead === null then return countWords(k + 1, l - 1, 0);
    lastTaken := apply(l - 1, r -> if r < #lastHead then min(lastHead#r, k + 1) else k + 1);
    countBelow(lastTaken, k + 1, 0))

tExtremalBettiMonomials = method(TypicalValue => List)
tExtremalBettiMonomials(Ring, List, List, Thing) := (S, corners, a, t) -> (
    n := numgens checkRing S;
    checkSpread t;
    checkCorners(corners, a);
    lastHead := null;
    monomialsOf(S, flatten for i to #corners - 1 list (
        (k, l) := toSequence corners#i;
        fits := allowsDegree(t, l) and k + gapSum(t, l) + 1 <= n;
        free := if fits then countFreeHeads(lastHead, k, l) else 0;
        if a#i > free then refuse(
            "a value of at most " | toString free | " at the corner " | toString(k, l), a#i);
        firstHead := wordWithCountBelow(free - 1, k + 1, l - 1, 0);
        lastHead = wordWithCountBelow(free - a#i, k + 1, l - 1, 0);
        heads := segmentWords(firstHead, lastHead, leastWord(k + 1, l - 1, 0), 0);
        apply(heads, head -> stretched(append(head, k + 1), t)))))
