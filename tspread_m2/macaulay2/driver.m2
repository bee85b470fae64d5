-- The Macaulay2 side of the bridge. The value of this file is the function that starts it.
-- Every name here is local or was bound at load time, so a user's variables cannot disturb it.
-- replies.py describes what is written back, and requests.py what comes in.

-- The values that Python holds a handle to. We number ours upwards, and Python its own downwards.
objects := new MutableHashTable;
kept := 0;
keep := x -> (kept = kept + 1; objects#kept = x; toString kept);

-- Python's functions, by their numbers there, and back.
callbacks := new MutableHashTable;
callbackNumbers := new MutableHashTable;

-- Where Python would compute with a value as M2 does not, an exact session keeps it an object.
isExact := false;

---------------------------------------------------------------------------------------------------
-- Rings

isAssignable := value getGlobalSymbol(if isGlobalSymbol "isMutable" then "isMutable" else "mutable");
spareSymbols := new Dictionary;

-- The user's own symbol, so that maps between rings match variables by name. Any name will do.
stemOf := name -> (
    if not isGlobalSymbol name then getSymbol name
    else if isAssignable getGlobalSymbol name then getGlobalSymbol name
    else getGlobalSymbol(spareSymbols, name));

variableOf := spec -> (
    if #spec == 1 then stemOf spec#0
    else new IndexedVariable from {stemOf spec#0, if #spec == 2 then spec#1 else toSequence drop(spec, 1)});

-- Making a ring from a monoid assigns nothing.
ringOf := (p, names, structure) -> (
    if instance(names, ZZ) then names = apply(names, i -> {"x", i + 1});
    settings := if structure === "" then {} else value structure;
    (if p == 0 then QQ else ZZ/p)(monoid new Array from prepend(Variables => apply(names, variableOf), settings)));

isStandardGraded := R -> all(degrees R, d -> d === {1});

-- "" for GRevLex in the standard grading, and otherwise the options that make such a ring.
structureOf := R -> (
    order := select(toList (options R).MonomialOrder, o -> o#0 =!= MonomialSize and o#0 =!= Position);
    if isStandardGraded R and order === {GRevLex => toList(numgens R : 1)} then ""
    else toExternalString {Degrees => degrees R, MonomialOrder => order});

isPlain := R -> instance(R, PolynomialRing) and isCommutative R and (
    K := coefficientRing R;
    K === QQ or (instance(K, QuotientRing) and ambient K === ZZ and isField K and char K < 2^64)
    ) and not (options R).Inverses and all(generators R, x -> x > 1_R);

isNameable := R -> (
    names := apply(generators R, toString);
    #names > 0 and #set names == #names and all(names,
        x -> match("^[A-Za-z][A-Za-z0-9]{0,63}(_[0-9]{1,18}|_\\([0-9]+(,[0-9]+){1,7}\\))?$", x)));

---------------------------------------------------------------------------------------------------
-- Replies

mostDegree := 10000;
isGradedKey := key -> key#1 === {key#2};

reply := (token, known, withText, answer) -> (
    texts := new MutableHashTable;
    described := new MutableHashTable;
    numbers := new MutableHashTable from apply(#known, i -> known#i => i);
    count := #known;
    list' := items -> ("[", between(",", toList items), "]");
    tagged := (tag, items) -> list' prepend("\"" | tag | "\"", toList items);
    text := s -> (texts#(#texts) = s; tagged("text", {toString(#s)}));
    object := x -> tagged("object", {keep x, toString hash x, text toString class x,
        if withText then text(try toString x else "") else "null"});
    -- A ring's number if Python has such rings, and otherwise null.
    numberOf := R -> (
        if not numbers#?R then numbers#R = if isPlain R and isNameable R
            and not (isExact and structureOf R =!= "")
            then (described#(#described) = R; count = count + 1; count - 1);
        numbers#R);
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
    crosses := (R, elements) -> numberOf R =!= null
        and (not isExact or all(elements, f -> f == 0 or first degree f <= mostDegree));
    encode := null;
    encode = x -> (
        if instance(x, ZZ) or instance(x, Boolean) or x === null then toString x
        else if instance(x, String) then text x
        else if instance(x, QQ) then tagged("rational", {toString numerator x, toString denominator x})
        else if instance(x, InfiniteNumber) then tagged("infinity", {toString(x > 0)})
        else if instance(x, Sequence) then tagged("sequence", apply(x, encode))
        else if class x === List then tagged("list", apply(x, encode))
        else if instance(x, RingElement) and crosses(ring x, {x})
        then tagged("element", {toString numberOf ring x, terms x})
        else if instance(x, Ideal) and crosses(ring x, x_*) and not (isExact and class x =!= Ideal and class x =!= MonomialIdeal)
        then tagged("ideal", join(
            {toString numberOf ring x, toString instance(x, MonomialIdeal),
                if isExact or (class x =!= Ideal and class x =!= MonomialIdeal) then keep x else "null"},
            apply(x_*, terms)))
        else if instance(x, Ring) and crosses(x, {}) then tagged("ring", {toString numberOf x})
        else if class x === BettiTally and all(values x, b -> instance(b, ZZ) and b > 0)
            and (not isExact or all(keys x, isGradedKey))
        then tagged("betti", prepend(if all(keys x, isGradedKey) then "null" else keep x,
            apply(pairs x, (key, b) -> list' apply({key#0, key#2, b}, toString))))
        else if instance(x, Function) and callbackNumbers#?x then tagged("function", {toString callbackNumbers#x})
        else if isExact then object x
        else if instance(x, RR) and precision x == 53 and isFinite x then tagged("real", {text toExternalString x})
        else if class x === Array then tagged("array", apply(toList x, encode))
        else if class x === HashTable or class x === Tally
        then tagged("table", prepend(toString(class x === Tally), apply(pairs x, (key, v) -> list' {encode key, encode v})))
        else object x);
    body := encode answer;
    descriptions := apply(#described, i -> (
        R := described#i;
        list' {keep R, toString hash R, toString char R, format demark(" ", apply(generators R, toString)),
            format structureOf R, toString isStandardGraded R}));
    stdio << concatenate(token, "=", list' {body, list' descriptions}, "\n", apply(#texts, i -> texts#i))
        << flush;);

---------------------------------------------------------------------------------------------------
-- Requests

operators := new MutableHashTable;
postfix := set {"!", "^!", "_!", "^*", "_*", "^~", "_~", "(*)"};

-- An operator as a function of its one or two operands.
operatorOf := sign -> operands -> (
    isBinary := instance(operands, Sequence) and #operands == 2;
    if not operators#?(sign, isBinary) then operators#(sign, isBinary) = value(
        if isBinary then "(a, b) -> a " | sign | " b"
        else if postfix#?sign then "a -> a " | sign else "a -> " | sign | " a");
    operators#(sign, isBinary) operands);

-- Macaulay2's own function or operator, whatever the user has called by that name.
coreValue := name -> (
    s := if Core.Dictionary#?name then Core.Dictionary#name else getGlobalSymbol name;
    if instance(s, Keyword) then operatorOf name else value s);

-- In a request, an array [tag, ...] stands for a value that has no literal. Requests hold data and
-- no function, because Macaulay2 never frees the scope of a function that it has parsed.
decoder := (known, callback) -> (
    monomial := (R, u) -> if #u == 0 then 1_R else product(u, i -> R_(i - 1));
    term := (R, top, bottom, u) -> top * (1 / bottom_(coefficientRing R)) * monomial(R, u);
    decode := null;
    builders := hashTable {
        "object" => x -> objects#(x#1),
        "kept" => x -> objects#(x#1) = decode x#2,
        "function" => x -> callback x#1,
        "made" => x -> (coreValue x#1) decode x#2,
        "new" => x -> new coreValue x#1 from decode x#2,
        "name" => x -> if isGlobalSymbol x#1 then value getGlobalSymbol x#1 else getSymbol x#1,
        "symbol" => x -> if isGlobalSymbol x#1 then getGlobalSymbol x#1 else getSymbol x#1,
        "ring" => x -> known#(x#1),
        "monomial" => x -> monomial(known#(x#1), x#2),
        "polynomial" => x -> 0_(known#(x#1)) + sum(x#2, y -> term prepend(known#(x#1), toSequence y)),
        "ideal" => x -> (if x#2 then monomialIdeal else ideal) matrix(known#(x#1), {decode x#3}),
        "betti" => x -> new BettiTally from apply(x#1, e -> (e#0, {e#1}, e#1) => e#2)};
    decode = x -> (
        if class x === Array then builders#(x#0) x
        else if class x === List then apply(x, decode)
        else if class x === Sequence then toSequence apply(toList x, decode)
        else x));

-- Python has one class of ideals. Where only a MonomialIdeal has a method, it stands for that.
promoted := (f, given) -> (
    isCandidate := I -> class I === Ideal and all(I_*, g -> size g == 0 or g == leadMonomial g);
    hasMethod := classes -> try lookup prepend(f, classes) =!= null else false;
    if isExact or not any(given, I -> class I === Ideal) or hasMethod apply(given, class) then given
    else (
        changed := apply(given, I -> if (try isCandidate I else false) then monomialIdeal I else I);
        if hasMethod apply(changed, class) then changed else given));

-- After an interrupt, a package that was being loaded stays open, and cannot be loaded again.
-- A cross-check also changes dictionaryPath while it loads one, and sets a key of Nothing meanwhile.
isLoaded := value Core#"private dictionary"#"PackageIsLoaded";
hasHalfAPackage := () -> Nothing#?"tspread is loading" or currentPackage =!= User or any(values PackageDictionary,
    s -> instance(value s, Package) and value s =!= User and not (value s)#isLoaded);

(token, folder, exact) -> (
    isExact = exact;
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
    applied := (f, arguments, settings) -> (
        given := join(promoted(f, toSequence arguments), settings);
        f(if #given == 1 then given#0 else given));
    pauses := 0;
    verbs := null;
    verbs = hashTable {
        "state" => () -> {pauses, hasHalfAPackage()},
        "learn" => file -> (verbs = merge(verbs, value get file, last);),
        -- As at the prompt, a command such as exit or clearAll runs with no arguments.
        "eval" => code -> (answer := value code; if instance(answer, Command) then answer() else answer),
        "call" => (name, arguments, settings) -> applied(find name, arguments, apply(settings, o -> find o#0 => o#1)),
        "apply" => applied,
        "operate" => (sign, operands) -> (coreValue sign)(if #operands == 1 then operands#0 else operands),
        "ring" => (number, p, names, structure) -> hash(objects#number = ringOf(p, names, structure))};
    -- A call of a Python function is a reply, after which we take requests until one gives its value.
    calls := 0;
    resumed := null;
    callback := number -> (
        if not callbacks#?number then callbackNumbers#(callbacks#number = argument -> (
            serial := calls = calls + 1;
            reply(token, {}, false, {serial, number, argument});
            stdio << token << "?" << flush;
            resumed = null;
            pauses = pauses + 1;
            commandInterpreter symbol resumed;
            pauses = pauses - 1;
            if resumed === null or resumed#0 =!= serial then error "a call of a Python function was cut short";
            if #resumed == 1 then error "a Python function has raised an exception" else resumed#1)) = number;
        callbacks#number);
    Nothing#token = hashTable { -- reached through a protected name, and safe from clearAll
        "ask" => (verb, released, rings, withText, data) -> (
            stderr << token | "!" << flush; -- the request is read, and may now be interrupted
            scan(released, number -> remove(objects, number));
            known := apply(rings, number -> objects#number);
            given := (decoder(known, callback)) data;
            if verb === "resume" then (resumed = given;)
            else reply(token, known, withText, verbs#verb(if #given == 1 then given#0 else toSequence given))),
        "done" => serial -> (stdio << token << "." << serial << "\n" << flush;)};
    reply(token, {}, false, {version#"VERSION", package#"source file"});
    stdio << token << ".started\n" << flush;)
