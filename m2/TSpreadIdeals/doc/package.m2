doc ///
Key
  TSpreadIdeals
Headline
  t-spread monomial ideals
Description
  Text
    A monomial $x_{i_1}\cdots x_{i_d}$ with $i_1\le\dots\le i_d$ is {\em t-spread} if consecutive
    indices differ by at least $t$. This package lists and counts t-lex, t-strongly stable and
    t-stable sets of such monomials, and computes the invariants of their ideals.

    The functions, their names and much of the mathematics are those of L. Amata,
    {\em Computational methods for t-spread monomial ideals}, arXiv:2110.11801. This is an
    implementation, from the tspread-m2 project, that shares no code with Amata's package of the
    same name and can stand in for it.

    It is also a second opinion on that project's Python library, but not in everything an
    independent one. Both use the same method for lex ranks, shadows, @TO tLastMon@, the test for
    strong stability, stable ideals, corners and their monomials, among others. Betti tables and
    all that follows from them come from real resolutions here.
  Example
    S = QQ[x_1..x_9];
    I = tStronglyStableIdeal(ideal(x_2*x_5, x_3*x_6*x_9), 2)
    fTVector(I, 2)
    minimalBettiNumbersIdeal I
    assert(tExtremalBettiCorners(I, 2) == {(4, 3)})
  Text
    The ring is any polynomial ring over a field, and $x_i$ is its $i$-th variable, counted from 1.
    "Greatest" refers to the lex order and "degree" to the standard grading, whatever the ring's
    own are. Lists of monomials come by degree, greatest first. A coefficient on a monomial is
    ignored, and an ideal is judged by its minimal generators. The zero and unit ideals are valid
    input. Invalid input raises an error that starts with {\tt TSpreadIdeals: expected}.
Subnodes
  "the spread"
  :Monomials and their sets
  isTSpread
  tSpreadList
  tShadow
  tNextMon
  tLastMon
  tLexSeg
  tLexMon
  countTLexMon
  isTLexSeg
  tVeroneseSet
  tStronglyStableSeg
  tStronglyStableMon
  countTStronglyStableMon
  isTStronglyStableSeg
  tStableMon
  countTStableMon
  :Ideals
  tSpreadIdeal
  tVeroneseIdeal
  tPascalIdeal
  tLexsegmentIdeal
  isCompletelyTLexsegment
  tStronglyStableIdeal
  isTStronglyStableIdeal
  tBorelGenerators
  tStableIdeal
  isTStableIdeal
  tStretch
  tGenericInitialIdeal
  allTStronglyStableIdeals
  randomTStronglyStableIdeal
  :Vectors and t-lex ideals
  fTVector
  tMacaulayExpansion
  solveBinomialExpansion
  isFTVector
  tLexIdeal
  isTLexIdeal
  :Betti numbers and other invariants
  tExtremalBettiCorners
  tExtremalBettiMonomials
  initialDegree
  initialIdeal
  minimalBettiNumbers
  minimalBettiNumbersIdeal
  idealHeight
  quotientDepth
  quotientProjectiveDimension
  idealRegularity
  isCohenMacaulay
  hasLinearResolution
  quotientType
  idealVNumber
  isSequentiallyCohenMacaulay
  linearQuotients
  isComponentwiseLinear
  homologicalShift
  :Other operations on monomial ideals
  isUnmixedIdeal
  monomialIntegralClosure
  squarefreePower
  idealMatchingNumber
  idealInducedMatchingNumber
  isNormalIdeal
  isPolymatroidalIdeal
  isVertexSplittable
  graphPathIdeal
  weightedEdgeIdeal
  :Options
  FixedMax
  MaxInd
  Shift
  MinDegree
  MaxDegree
///

doc ///
Key
  "the spread"
Headline
  the argument t, an integer or a list of gaps
Description
  Text
    The spread is an integer $t\ge 0$ or a list $\{t_1,\dots,t_{d-1}\}$ of such integers. For a
    list, the $r$-th gap between indices is at least $t_r$ and the degree is at most $d$ (Crupi and
    Ficarra, arXiv:2208.02181). A gap of 0 lets an index repeat. $T(d)$ stands for the sum of the
    first $d-1$ gaps.
  Example
    S = QQ[x_1..x_4];
    tVeroneseSet(S, 3, {0, 2})
    assert(tVeroneseSet(S, 4, {0, 2}) == {})
///

doc ///
Key
  FixedMax
Headline
  keep the largest variable fixed
Description
  Text
    With this option true, only the t-spread monomials with the same largest variable as the
    given one are considered. The default is false.
  Example
    S = QQ[x_1..x_7];
    assert(tNextMon(x_1*x_5, 2, FixedMax => true) == x_2*x_5)
SeeAlso
  tNextMon
  countTLexMon
///

doc ///
Key
  MaxInd
Headline
  prescribe the largest index
Description
  Text
    The index of the largest variable of the monomial sought. Any negative value, as the default
    $-1$, leaves it free.
  Example
    S = QQ[x_1..x_9];
    assert(tLastMon(x_2*x_6, 1, 2, MaxInd => 7) == x_2*x_5*x_7)
SeeAlso
  tLastMon
///

doc ///
Key
  Shift
Headline
  apply the Kruskal-Katona operator
Description
  Text
    With this option true, a Macaulay expansion is turned into the bound for the next degree.
    The default is false.
  Example
    assert(tMacaulayExpansion(12, 12, 1, 1, Shift => true) == {{12, 2}})
SeeAlso
  tMacaulayExpansion
///

doc ///
Key
  MinDegree
Headline
  the least degree of a generator
Description
  Text
    Only ideals with no minimal generator of lower degree are listed. The default is 1, and 0
    acts as 1.
  Example
    S = QQ[x_1..x_5];
    allTStronglyStableIdeals(S, 2, MinDegree => 3)
SeeAlso
  allTStronglyStableIdeals
///

doc ///
Key
  MaxDegree
Headline
  the greatest degree of a generator
Description
  Text
    Only ideals with no minimal generator of higher degree are listed. The default is
    @TO infinity@.
  Example
    S = QQ[x_1..x_3];
    allTStronglyStableIdeals(S, 0, MaxDegree => 1)
SeeAlso
  allTStronglyStableIdeals
///
