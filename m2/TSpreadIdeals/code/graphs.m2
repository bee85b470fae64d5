-- The ideals of a graph, whose edges are lists that start with two different variables.

checkEdges = (S, size, edges) -> scan(edges, e -> (
    if not (instance(e, List) and #e == size and e#0 =!= e#1 and isSubset(take(e, 2), gens S))
    then refuse("an edge of " | toString size | " entries that starts with two different variables", e)))

graphPathIdeal = method(TypicalValue => Ideal)
graphPathIdeal(List, ZZ, Ring) := (edges, k, S) -> (
    checkEdges(checkRing S, 2, edges);
    checkAtLeast(1, "the number of vertices on a path", k);
    arrows := edges | edges / reverse;
    paths := apply(unique flatten edges, x -> {x});
    for i from 2 to min(k, numgens S + 1) do paths = flatten apply(paths,
        p -> for e in arrows list if e#0 == last p and not member(e#1, p) then append(p, e#1) else continue);
    idealOfWords(S, sortWords unique apply(paths, p -> wordOf product p)))

weightedEdgeIdeal = method(TypicalValue => Ideal)
weightedEdgeIdeal(List, Ring) := (edges, S) -> (
    checkEdges(checkRing S, 3, edges);
    scan(edges, e -> checkAtLeast(1, "a weight", e#2));
    idealIn(S, unique apply(edges, e -> (e#0 * e#1)^(e#2))))
