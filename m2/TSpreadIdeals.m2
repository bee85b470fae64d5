newPackage("TSpreadIdeals",
    Version => "1.2",
    Authors => {{Name => "The tspread-m2 developers"}},
    Headline => "t-spread monomial ideals",
    Keywords => {"Commutative Algebra"},
    AuxiliaryFiles => true,
    -- Newer versions of Macaulay2 have resolutions in the package Complexes, not in Core.
    PackageImports => (if Core.Dictionary#?"ChainComplex" then {} else {"Complexes"})
        | {"FourierMotzkin", "PrimaryDecomposition", "Saturation"})

export {
    "isTSpread", "tSpreadList", "tSpreadIdeal", "tShadow", "tLastMon", "tPascalIdeal",
    "tNextMon", "tLexSeg", "tLexMon", "countTLexMon", "isTLexSeg",
    "tVeroneseSet", "tVeroneseIdeal",
    "tStronglyStableSeg", "tStronglyStableMon", "countTStronglyStableMon", "isTStronglyStableSeg",
    "tStronglyStableIdeal", "isTStronglyStableIdeal",
    "tMacaulayExpansion", "solveBinomialExpansion",
    "fTVector", "isFTVector", "tLexIdeal", "isTLexIdeal",
    "tExtremalBettiCorners", "tExtremalBettiMonomials",
    "initialDegree", "initialIdeal", "minimalBettiNumbers", "minimalBettiNumbersIdeal",
    "FixedMax", "MaxInd", "Shift", "MinDegree", "MaxDegree"}

-- A script written for the shipped package may define functions of its own with these names, so
-- they are not protected. The functions above never call them.
exportMutable {
    "tBorelGenerators", "tStableMon", "countTStableMon", "tStableIdeal", "isTStableIdeal",
    "tStretch", "tGenericInitialIdeal",
    "idealHeight", "quotientDepth", "quotientProjectiveDimension", "idealRegularity",
    "isCohenMacaulay", "hasLinearResolution",
    "quotientType", "idealVNumber", "isSequentiallyCohenMacaulay",
    "linearQuotients", "isComponentwiseLinear", "homologicalShift",
    "isUnmixedIdeal", "monomialIntegralClosure",
    "squarefreePower", "idealMatchingNumber", "idealInducedMatchingNumber",
    "isNormalIdeal", "isPolymatroidalIdeal", "isVertexSplittable",
    "graphPathIdeal", "weightedEdgeIdeal",
    "tLexsegmentIdeal", "isCompletelyTLexsegment",
    "allTStronglyStableIdeals", "randomTStronglyStableIdeal"}

rootDirectory = toAbsolutePath currentFileDirectory

-- check and installPackage reload a package by its name. Without this they would silently get the
-- TSpreadIdeals that comes with Macaulay2.
if first path != rootDirectory then path = prepend(rootDirectory, path)

sourceDirectory = rootDirectory | "TSpreadIdeals/"
loadParts = (folder, parts) -> scan(parts,
    part -> load(sourceDirectory | folder | "/" | part | ".m2"))

-- Each file uses only those before it.
loadParts("code", {"refusals", "words", "rings", "spread", "lex", "borel", "stable", "macaulay",
        "vectors", "corners", "stretch", "resolutions", "structure", "closures",
        "matchings", "graphs", "families"})

beginDocumentation()
loadParts("doc", {"package", "sets", "borel", "ideals", "vectors", "invariants", "structure",
        "operations"})
-- Not "tests": newer versions of Macaulay2 run each file of that folder as a test of its own.
loadParts("checks", {"definitions", "examples", "sets", "ideals", "invariants", "structure",
        "operations"})
