-- Refusing input. Programs recognise a deliberate refusal by the start of its message.

shown = x -> (
    s := if instance(x, String) then format x else toString x;
    if #s > 200 then substring(0, 200, s) | "..." else s)

refuseInWords = (expected, came) -> error("TSpreadIdeals: expected " | expected | ", got " | came)

refuse = (expected, x) -> refuseInWords(expected, shown x)

checkAtLeast = (least, name, x) -> (
    if not (instance(x, ZZ) and x >= least)
    then refuse(name | " to be an integer >= " | toString least, x))

checkBoolean = (name, x) -> (
    if not instance(x, Boolean) then refuse(name | " to be true or false", x))

checkIntegers = (name, l) -> (
    if not all(l, x -> instance(x, ZZ)) then refuse(name | " to be a list of integers", l))

checkSpread = t -> (
    if not all(if instance(t, List) then t else {t}, g -> instance(g, ZZ) and g >= 0)
    then refuse("the spread to be an integer >= 0 or a list of them", t))

checkIntegerPairs = (name, l) -> scan(l, p -> (
    if not ((instance(p, List) or instance(p, Sequence)) and #p == 2
        and all(p, x -> instance(x, ZZ)))
    then refuse(name | " to be a pair of integers", p)))

checkRing = S -> (
    if not (instance(S, PolynomialRing) and isField coefficientRing S and isCommutative S
        and not (options S).Inverses)
    then refuse("a commutative polynomial ring over a field", S);
    S)

refuseUnboundedDegrees = t -> refuse(
    "a spread that bounds the degree (for degrees up to d, write a list of d-1 zeros, as {0,0})", t)
