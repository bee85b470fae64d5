-- The Macaulay2 side of the bridge. The value of this file is the function that starts it.
-- Every name here is local or was bound at load time, so a user's variables cannot disturb it.
-- replies.py describes what is written back, and requests.py what comes in.

symbols := new Dictionary;
rings := new MutableHashTable;
mostRings := 64;

-- A ring's variables are symbols of our own: making it assigns nothing, and any name will do.
variable := spec -> (
    stem := getGlobalSymbol(symbols, spec#0);
    if #spec == 1 then stem
    else new IndexedVariable from {stem, if #spec == 2 then spec#1 else toSequence drop(spec, 1)});

ringOf := spec -> (
    if not rings#?spec then (
        if #rings >= mostRings then rings = new MutableHashTable;
        (p, names) := toSequence spec;
        if instance(names, ZZ) then names = apply(names, i -> {"x", i + 1});
        rings#spec = (if p == 0 then QQ else ZZ/p)(monoid [Variables => apply(names, variable)]));
    rings#spec);

isPlain := R -> instance(R, PolynomialRing) and isCommutative R and (
    K := coefficientRing R;
    K === QQ or (instance(K, QuotientRing) and ambient K === ZZ and isField K));

isNameable := R -> numgens R > 0 and all(generators R,
    x -> match("^[A-Za-z][A-Za-z0-9]*(_[0-9]+|_\\([0-9,]+\\))?$", toString x));

reply := (token, known, answer) -> (
    texts := new MutableHashTable;
    described := new MutableHashTable;
    numbers := new MutableHashTable from apply(#known, i -> known#i => i);
    count := #known;
    list' := items -> ("[", between(",", toList items), "]");
    tagged := (tag, items) -> list' prepend("\"" | tag | "\"", toList items);
    text := s -> (texts#(#texts) = s; tagged("text", {toString(#s)}));
    other := x -> tagged("other", {text toString class x, text(try toString x else "")});
    ringNumber := R -> toString(
        if numbers#?R then numbers#R else (
            described#(#described) = R; count = count + 1; numbers#R = count - 1));
    crosses := R -> numbers#?R or (isPlain R and isNameable R);
    term := (u, c) -> (
        q := if instance(c, QQ) then c else lift(c, ZZ) / 1;
        list' join({toString numerator q, toString denominator q},
            flatten apply(pairs u, (i, e) -> {toString i, toString e})));
    terms := f -> (
        support := indices f;
        -- The common case, a product of different variables, needs only their positions.
        if size f == 1 and leadCoefficient f == 1 and sum first exponents f == #support
        then list' apply(support, toString)
        else tagged("terms", apply(pairs standardForm f, term)));
    encode := null;
    encode = x -> (
        if instance(x, ZZ) or instance(x, Boolean) or x === null then toString x
        else if instance(x, String) then text x
        else if instance(x, QQ) then tagged("rational", {toString numerator x, toString denominator x})
        else if instance(x, InfiniteNumber) then tagged("infinity", {toString(x > 0)})
        else if instance(x, RR) and precision x == 53 and isFinite x then tagged("real", {text toExternalString x})
        else if instance(x, Sequence) then tagged("sequence", apply(x, encode))
        else if class x === List or class x === Array then tagged("list", apply(toList x, encode))
        else if instance(x, RingElement) and crosses ring x then tagged("element", {ringNumber ring x, terms x})
        else if instance(x, Ideal) and crosses ring x
        then tagged("ideal", prepend(ringNumber ring x, apply(first entries generators x, terms)))
        else if instance(x, Ring) and crosses x then tagged("ring", {ringNumber x})
        else if instance(x, BettiTally)
        then tagged("betti", apply(pairs x, (key, b) -> list' apply({key#0, key#2, b}, toString)))
        else if class x === HashTable or class x === Tally
        then tagged("table", apply(pairs x, (key, v) -> list' {encode key, encode v}))
        else other x);
    body := encode answer;
    descriptions := apply(#described, i -> (
        R := described#i;
        list' {toString char R, format demark(" ", apply(generators R, toString))}));
    stdio << concatenate(token, "=", list' {body, list' descriptions}, "\n", apply(#texts, i -> texts#i))
        << flush;);

-- In a request, an array [tag, ...] stands for a value that has no literal. Requests hold data and
-- no function, because Macaulay2 never frees the scope of a function that it has parsed.
decoder := known -> (
    monomial := (R, u) -> if #u == 0 then 1_R else product(u, i -> R_(i - 1));
    term := (R, top, bottom, u) -> top * (1 / bottom_(coefficientRing R)) * monomial(R, u);
    decode := null;
    builders := hashTable {
        "ring" => x -> known#(x#1),
        "monomial" => x -> monomial(known#(x#1), x#2),
        "polynomial" => x -> 0_(known#(x#1)) + sum(x#2, y -> term prepend(known#(x#1), toSequence y)),
        "ideal" => x -> if #(x#2) == 0 then ideal 0_(known#(x#1)) else ideal decode x#2,
        "betti" => x -> new BettiTally from apply(x#1, e -> (e#0, {e#1}, e#1) => e#2)};
    decode = x -> (
        if class x === Array then builders#(x#0) x
        else if class x === List then apply(x, decode)
        else if class x === Sequence then toSequence apply(toList x, decode)
        else x));

(token, folder) -> (
    -- The working folder may hold another file of this name, so it is left out while we load.
    -- Macaulay2's own folder is added in full: on the path it is relative if it lies below that one.
    userPath := path;
    path = select(path, d -> match("^/", d));
    if prefixDirectory =!= null then path = append(path, prefixDirectory | currentLayout#"packages");
    if folder =!= null then (path = prepend(folder, path); userPath = prepend(folder, userPath));
    package := needsPackage("TSpreadIdeals",
        FileName => first select(apply(path, d -> d | "TSpreadIdeals.m2"), fileExists));
    path = userPath;
    -- Their values are taken now, since a user may assign to some of these names.
    exports := hashTable apply(package#"exported symbols" | package#"exported mutable symbols",
        s -> toString s => value s);
    find := name -> (
        if exports#?name then exports#name
        else if isGlobalSymbol name then value getGlobalSymbol name
        else error("expected a function or an option, but " | name | " is not defined"));
    actions := hashTable {
        "eval" => code -> (
            answer := value code;
            -- As at the prompt, a command such as exit or clearAll runs with no arguments.
            reply(token, {}, if instance(answer, Command) then answer() else answer)),
        "call" => (name, specs, data) -> (
            known := apply(specs, ringOf);
            (arguments, settings) := toSequence (decoder known) data;
            given := toSequence join(arguments, apply(settings, o -> find(o#0) => o#1));
            reply(token, known, (find name) (if #given == 1 then given#0 else given))),
        "done" => serial -> (stdio << token << "." << serial << "\n" << flush;)};
    Nothing#token = actions; -- reached through a protected name, and safe from clearAll
    reply(token, {}, {version#"VERSION", package#"source file"});
    stdio << token << ".started\n" << flush;)
