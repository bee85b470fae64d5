-- Combinatorics with no ring. The word of x_i x_j ... is the weakly increasing list {i, j, ...}
-- of 1-based indices. Within a degree, a lex-greater monomial has a smaller word as a list.

-- A binomial coefficient that counts subsets: zero outside 0 <= k <= n.
choose = (n, k) -> (
    if k < 0 or k > n then return 0;
    k = min(k, n - k);
    -- In Macaulay2 1.21 binomial takes time and memory in proportion to n, however small k is.
    if n <= 1000 then binomial(n, k) else product(k, i -> n - i) // k!)

-- The number of monomials of degree d in m variables, for any integer m.
multichoose = (m, d) -> if d == 0 then 1 else choose(m + d - 1, d)

maxIndex = w -> if #w == 0 then 0 else last w

sortWords = words -> apply(sort apply(words, w -> (#w, toSequence w)), key -> toList key#1)

distinctWords = words -> sortWords keys set words

-- The nonempty parts of one degree, by rising degree.
byDegree = words -> (
    parts := partition(length, words);
    apply(sort keys parts, d -> parts#d))

---------------------------------------------------------------------------------------------------
-- Gaps

allowsDegree = (t, d) -> instance(t, ZZ) or d <= #t + 1

-- t_r, the least distance from the r-th index to the next.
gapAt = (t, r) -> if instance(t, ZZ) then t else t#(r - 1)

-- T(d), the sum of the first d-1 gaps.
gapSum = (t, d) -> if d <= 1 then 0 else if instance(t, ZZ) then t * (d - 1) else sum take(t, d - 1)

gapSums = (t, d) -> for r from 1 to d list gapSum(t, r)

-- The last degree that an f_t-vector covers.
topDegree = (n, t) -> (
    if instance(t, List) then #t + 1 else if t == 0 then infinity else (n + t - 1) // t)

isSpreadWord = (w, t) -> (
    allowsDegree(t, #w) and all(#w - 1, r -> w#(r + 1) - w#r >= gapAt(t, r + 1)))

-- j_r -> j_r - T(r) is a bijection from the t-spread words of degree d in n letters to all words
-- of degree d in n - T(d) letters. It keeps the lex order and the Borel order.
squeezed = (w, t) -> w - gapSums(t, #w)
stretched = (w, t) -> w + gapSums(t, #w)

-- k(w) = max(w) - T(deg w) - 1, the projective dimension that a generator contributes.
excess = (w, t) -> if #w == 0 then 0 else last w - gapSum(t, #w) - 1

countWords = (n, d, t) -> if allowsDegree(t, d) then multichoose(n - gapSum(t, d), d) else 0

greatestWord = (d, t) -> stretched(toList(d : 1), t)
leastWord = (n, d, t) -> stretched(toList(d : n - gapSum(t, d)), t)

---------------------------------------------------------------------------------------------------
-- Successors

isBorelAbove = (v, u) -> all(#v, r -> v#r <= u#r)

-- The next t-spread word after w among those Borel-above the bound, or null after the bound itself
-- (Amata's successor propositions). With the least word as the bound it is the lex successor.
successor = (w, bound, t) -> (
    q := #w - 1;
    while q >= 0 and w#q == bound#q do q = q - 1;
    if q < 0 then return null;
    j := w#q + 1;
    join(take(w, q), {j}, for r from q + 1 to #w - 1 list j = j + gapAt(t, r)))

-- The words from v to u that are Borel-above the bound, in positive degree. They come in runs
-- (head, low, high), standing for head followed by each of low..high: one successor step per run.
segmentRuns = (v, u, bound, t) -> (
    (head, low) := (drop(v, -1), last v);
    (lastHead, headBound) := (drop(u, -1), drop(bound, -1));
    runs := while head =!= lastHead list (head, low, last bound) do (
        head = successor(head, headBound, t);
        low = last head + gapAt(t, #head));
    append(runs, (head, low, last u)))

segmentWords = (v, u, bound, t) -> (
    if #u == 0 then {{}}
    else flatten apply(segmentRuns(v, u, bound, t),
        (head, low, high) -> for j from low to high list append(head, j)))

veroneseWords = (n, d, t) -> (
    if countWords(n, d, t) == 0 then return {};
    u := leastWord(n, d, t);
    segmentWords(greatestWord(d, t), u, u, t))

-- Whether sorted words of one degree follow one another under the bound.
areConsecutive = (words, bound, t) -> all(#words - 1,
    i -> successor(words#i, bound, t) === words#(i + 1))

---------------------------------------------------------------------------------------------------
-- Counting

-- The number of t-spread words lex-smaller than w, sorted by where they first differ from w.
countBelow = (w, n, t) -> (
    (a, m) := (squeezed(w, t), n - gapSum(t, #w));
    sum(#a, r -> multichoose(m - a#r, #a - r)))

countAtOrAbove = (w, n, t) -> countWords(n, #w, t) - countBelow(w, n, t)

-- The greedy expansion a = C(a_d, d) + C(a_(d-1), d-1) + ..., as pairs {a_j, j}.
macaulayPairs = (a, d) -> (
    j := d + 1;
    while a > 0 list (
        j = j - 1;
        (fits, stride) := (j, 1);
        while choose(fits + stride, j) <= a do (fits, stride) = (fits + stride, 2 * stride);
        while stride > 1 do (
            stride = stride // 2;
            if choose(fits + stride, j) <= a then fits = fits + stride);
        a = a - choose(fits, j);
        {fits, j}))

-- The inverse of countBelow: the nonzero terms of that sum are the Macaulay expansion of its value.
wordWithCountBelow = (c, n, d, t) -> (
    m := n - gapSum(t, d);
    head := apply(macaulayPairs(c, d), p -> m + p#1 - 1 - p#0);
    stretched(join(head, d - #head : m), t))

-- Kreweras: with b the squeezed word, |B_t{w}| = det(C(b_i, j - i + 1)). The matrix is Hessenberg
-- with ones below the diagonal, so each leading minor follows from the smaller ones.
countBorelAbove = (w, t) -> (
    b := squeezed(w, t);
    leading := {1};
    for k from 1 to #b do leading = append(leading,
        sum(k, i -> (-1)^(k - 1 - i) * choose(b#i, k - i) * leading#i));
    last leading)

---------------------------------------------------------------------------------------------------
-- Moves

-- The t-spread words that lower one index of w by one. They are its covers in the Borel order.
borelCovers = (w, t) -> for r to #w - 1 list (
    if w#r > (if r == 0 then 1 else w#(r - 1) + gapAt(t, r)) then replace(r, w#r - 1, w)
    else continue)

-- The t-spread words that put one more index, at most n, into w. w need not be t-spread itself.
insertions = (w, n, t) -> (
    d := #w;
    if not allowsDegree(t, d + 1) then return {};
    flatten for p to d list (
        low := if p == 0 then 1 else w#(p - 1) + gapAt(t, p);
        high := if p == d then n else min(n, w#p - gapAt(t, p + 1));
        if low > high or not isSpreadWord(insert(p, low, w), t) then continue;
        for j from low to high list insert(p, j, w)))

-- All that repeated moves reach from the seeds, never entering a word that is to be left out.
closureUnder = (seeds, moves, isLeftOut) -> (
    seen := new MutableHashTable;
    isNew := w -> not seen#?w and (seen#w = true; not isLeftOut w);
    frontier := select(seeds, isNew);
    sortWords flatten while #frontier > 0 list frontier
    do frontier = select(flatten apply(frontier, moves), isNew))
