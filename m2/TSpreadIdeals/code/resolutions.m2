-- Invariants from Groebner bases and minimal free resolutions over the ring's own field.

totalDegree = f -> first degree f

homogeneousParts = f -> (
    if isHomogeneous f then {f} else apply(values partition(totalDegree, terms f), sum))

homogeneousGenerators = I -> (
    G := generatorParts(I, homogeneousParts);
    if G === null then refuse("an ideal that is homogeneous in the standard grading", I) else G)

-- The Betti table of the quotient by some nonzero forms of a standard ring.
quotientBetti = G -> (
    if #G == 0 then new BettiTally from {(0, {0}, 0) => 1}
    else if any(G, f -> totalDegree f == 0) then new BettiTally from {}
    else betti res trim ideal G)

idealBetti = G -> (
    B := quotientBetti G;
    new BettiTally from (
        if #B == 0 then {(0, {0}, 0) => 1}
        else for key in select(keys B, key -> key#0 > 0)
        list (key#0 - 1, key#1, key#2) => B#key))

-- Both are -infinity for the zero module, the maximum of nothing.
tableLength = B -> max apply(keys B, key -> key#0)
tableRegularity = B -> max apply(keys B, key -> key#2 - key#0)

initialDegree = method()
initialDegree Ideal := I -> min apply(homogeneousGenerators I, totalDegree)

initialIdeal = method(TypicalValue => Ideal)
initialIdeal Ideal := I -> (
    G := standardGenerators I;
    leading := if #G == 0 then {} else first entries leadTerm gens gb ideal G;
    idealOfWords(ring I, minimalWords leading))

minimalBettiNumbers = method(TypicalValue => BettiTally)
minimalBettiNumbers Ideal := I -> quotientBetti homogeneousGenerators I

minimalBettiNumbersIdeal = method(TypicalValue => BettiTally)
minimalBettiNumbersIdeal Ideal := I -> idealBetti homogeneousGenerators I

idealHeight = method()
idealHeight Ideal := I -> (
    G := monomialGenerators I;
    if #G == 0 then 0
    else if any(G, f -> totalDegree f == 0) then infinity
    else codim monomialIdeal G)

quotientProjectiveDimension = method()
quotientProjectiveDimension Ideal := I -> tableLength quotientBetti monomialGenerators I

-- Auslander and Buchsbaum.
quotientDepth = method()
quotientDepth Ideal := I -> numgens ring I - quotientProjectiveDimension I

idealRegularity = method()
idealRegularity Ideal := I -> tableRegularity idealBetti monomialGenerators I

isCohenMacaulay = method(TypicalValue => Boolean)
isCohenMacaulay Ideal := I -> quotientProjectiveDimension I <= idealHeight I

hasLinearResolution = method(TypicalValue => Boolean)
hasLinearResolution Ideal := I -> (
    G := monomialGenerators I;
    haveOneDegree minimalWords G and same apply(keys idealBetti G, key -> key#2 - key#0))
