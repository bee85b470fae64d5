-- The definitions by brute force, on ring elements and with none of the package's code. Every test
-- starts with this text.
definitions = ///
refused = f -> try (f(); false) else true
-- null stands for "no answer": the function must refuse exactly then.
agrees = (f, right) -> assert(if right === null then refused f else f() === right)
indicesOf = memoize(u -> flatten apply(numgens ring u, i -> toList(degree((ring u)_i, u) : i + 1)))
deg = u -> #indicesOf u
maxOf = u -> max prepend(0, indicesOf u)
hasGaps = memoize((u, t) -> (
    w := indicesOf u;
    g := if instance(t, ZZ) then toList(#w : t) else t;
    #w <= #g + 1 and all(#w - 1, r -> w#(r + 1) - w#r >= g#r)))
ordered = l -> apply(sort apply(unique l, u -> (deg u, indicesOf u, u)), last)
M = memoize((S, d, t) -> ordered select(first entries basis(d, S), u -> hasGaps(u, t)))
upTo = (S, d, t) -> flatten apply(d + 1, j -> M(S, j, t))
movesOf = (u, js, t) -> select(
    flatten apply(js, j -> apply(j - 1, i -> (ring u)_i * (u // (ring u)_(j - 1)))), v -> hasGaps(v, t))
strongMoves = memoize((u, t) -> movesOf(u, unique indicesOf u, t))
weakMoves = memoize((u, t) -> movesOf(u, {maxOf u}, t))
closed = (l, moves, t) -> (
    bigger := unique(l | flatten apply(l, u -> moves(u, t)));
    if #bigger == #l then ordered bigger else closed(bigger, moves, t))
shadow = (l, t) -> ordered select(flatten apply(l, u -> apply(gens ring u, y -> y * u)), v -> hasGaps(v, t))
idealOf = (S, l) -> if #l == 0 then ideal 0_S else ideal l
inside = (I, d, t) -> select(M(ring I, d, t), u -> u % I == 0)
minimalOf = I -> (
    G := unique apply(select(I_*, f -> f != 0), leadMonomial);
    ordered select(G, u -> not any(G, v -> v != u and u % v == 0)))
-- Equal ideals, and the first one written with its minimal generators in order.
sameIdeal = (I, J) -> assert(class I === Ideal and select(I_*, f -> f != 0) === minimalOf J)
///
