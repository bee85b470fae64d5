newPackage("TSpreadIdeals",
    Version => "1.1",
    Authors => {{Name => "The tspread-m2 developers"}},
    Headline => "t-spread monomial ideals",
    Keywords => {"Commutative Algebra"},
    AuxiliaryFiles => true,
    -- Resolutions left Core for the package Complexes in the course of the 1.25 releases.
    PackageImports => if Core.Dictionary#?"ChainComplex" then {} else {"Complexes"})

export {
    "isTSpread", "tSpreadList", "tSpreadIdeal", "tShadow", "tLastMon", "tPascalIdeal",
    "tNextMon", "tLexSeg", "tLexMon", "countTLexMon", "isTLexSeg",
    "tVeroneseSet", "tVeroneseIdeal",
    "tStronglyStableSeg", "tStronglyStableMon", "countTStronglyStableMon", "isTStronglyStableSeg",
    "tStronglyStableIdeal", "isTStronglyStableIdeal", "tBorelGenerators",
    "tMacaulayExpansion", "solveBinomialExpansion",
    "fTVector", "isFTVector", "tLexIdeal", "isTLexIdeal",
    "tExtremalBettiCorners", "tExtremalBettiMonomials",
    "initialDegree", "initialIdeal", "minimalBettiNumbers", "minimalBettiNumbersIdeal",
    "tStableMon", "countTStableMon", "tStableIdeal", "isTStableIdeal",
    "tStretch", "tGenericInitialIdeal",
    "idealHeight", "quotientDepth", "quotientProjectiveDimension", "idealRegularity",
    "isCohenMacaulay", "hasLinearResolution",
    "allTStronglyStableIdeals", "randomTStronglyStableIdeal",
    "FixedMax", "MaxInd", "Shift", "MinDegree", "MaxDegree"}

sourceDirectory = currentFileDirectory | "TSpreadIdeals/"
loadParts = (folder, parts) -> scan(parts, part -> load(sourceDirectory | folder | "/" | part | ".m2"))

-- Each file uses only those before it.
loadParts("code", {"refusals", "words", "rings", "spread", "lex", "borel", "stable", "macaulay",
        "vectors", "corners", "stretch", "resolutions", "families"})
