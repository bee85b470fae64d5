doc ///
Key
  tExtremalBettiCorners
  (tExtremalBettiCorners, Ideal, Thing)
Headline
  the positions of the extremal Betti numbers
Usage
  tExtremalBettiCorners(I, t)
Inputs
  I:Ideal
    a t-strongly stable ideal
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
    of sequences
Description
  Text
    The pairs $(k,\ell)$ for which $\beta_{k,k+\ell}(I)$ is extremal, by falling $k$. They are
    read off the minimal generators, with no resolution.
  Example
    S = QQ[x_1..x_9];
    I = tStronglyStableIdeal(ideal(x_1*x_9, x_2*x_5*x_8), 2);
    assert(tExtremalBettiCorners(I, 2) == {(6, 2), (3, 3)})
    minimalBettiNumbersIdeal I
SeeAlso
  tExtremalBettiMonomials
///

doc ///
Key
  tExtremalBettiMonomials
  (tExtremalBettiMonomials, Ring, List, List, Thing)
Headline
  monomials that realise given extremal Betti numbers
Usage
  tExtremalBettiMonomials(S, corners, a, t)
Inputs
  S:Ring
    a polynomial ring over a field
  corners:List
    of pairs $(k,\ell)$ with strictly falling $k\ge 0$ and strictly rising $\ell\ge 1$
  a:List
    of positive integers, one for each corner
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    Corner by corner, the $a_i$ greatest t-spread monomials of degree $\ell_i$ and largest index
    $k_i+T(\ell_i)+1$ outside the t-strongly stable ideal of those chosen so far. The t-strongly
    stable ideal of them all has the given extremal Betti numbers. A value that is too large is
    refused, and the message gives the largest possible one.
  Example
    S = QQ[x_1..x_9];
    l = tExtremalBettiMonomials(S, {{4, 3}, {1, 4}}, {3, 1}, 2)
    I = tStronglyStableIdeal(ideal l, 2);
    assert(tExtremalBettiCorners(I, 2) == {(4, 3), (1, 4)})
SeeAlso
  tExtremalBettiCorners
///

doc ///
Key
  initialDegree
  (initialDegree, Ideal)
Headline
  the least degree of a nonzero element
Usage
  initialDegree I
Inputs
  I:Ideal
    homogeneous in the standard grading
Outputs
  :ZZ
    or infinity, for the zero ideal
Description
  Text
    The generators need not be homogeneous, as long as the ideal is.
  Example
    S = QQ[x_1..x_3];
    assert(initialDegree ideal(x_1^3, x_1*x_2 + x_3^2) == 2)
///

doc ///
Key
  initialIdeal
  (initialIdeal, Ideal)
Headline
  the initial ideal for the graded reverse lex order
Usage
  initialIdeal I
Inputs
  I:Ideal
Outputs
  :Ideal
Description
  Text
    The order is GRevLex for the standard grading, whatever the ring's own order is. The result
    lies in the ring of $I$.
  Example
    S = QQ[a, b, c, MonomialOrder => Lex];
    assert(initialIdeal ideal(a*c - b^2) == ideal(b^2))
///

doc ///
Key
  minimalBettiNumbers
  (minimalBettiNumbers, Ideal)
Headline
  the Betti table of the quotient by an ideal
Usage
  minimalBettiNumbers I
Inputs
  I:Ideal
    homogeneous in the standard grading
Outputs
  :BettiTally
Description
  Text
    The table of a minimal free resolution of $S/I$ over the ring's own field. It is empty for
    the unit ideal.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    minimalBettiNumbers I
    assert(oo#(2, {4}, 4) == 1)
SeeAlso
  minimalBettiNumbersIdeal
///

doc ///
Key
  minimalBettiNumbersIdeal
  (minimalBettiNumbersIdeal, Ideal)
Headline
  the Betti table of an ideal
Usage
  minimalBettiNumbersIdeal I
Inputs
  I:Ideal
    homogeneous in the standard grading
Outputs
  :BettiTally
Description
  Text
    The table of a minimal free resolution of $I$ over the ring's own field. It is empty for the
    zero ideal.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    minimalBettiNumbersIdeal I
    assert(oo#(1, {4}, 4) == 1)
SeeAlso
  minimalBettiNumbers
///

doc ///
Key
  idealHeight
  (idealHeight, Ideal)
Headline
  the height of a monomial ideal
Usage
  idealHeight I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :ZZ
    or infinity, for the unit ideal
Description
  Text
    The least number of variables that generate an ideal containing $I$.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert(idealHeight I == 2)
SeeAlso
  isCohenMacaulay
///

doc ///
Key
  quotientDepth
  (quotientDepth, Ideal)
Headline
  the depth of the quotient by a monomial ideal
Usage
  quotientDepth I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :ZZ
    or infinity, for the unit ideal
Description
  Text
    The number of variables less the projective dimension of $S/I$.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert(quotientDepth I == 2)
SeeAlso
  quotientProjectiveDimension
///

doc ///
Key
  quotientProjectiveDimension
  (quotientProjectiveDimension, Ideal)
Headline
  the projective dimension of the quotient by a monomial ideal
Usage
  quotientProjectiveDimension I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :ZZ
    or minus infinity, for the unit ideal
Description
  Text
    The length of a minimal free resolution of $S/I$.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert(quotientProjectiveDimension I == 2)
SeeAlso
  minimalBettiNumbers
///

doc ///
Key
  idealRegularity
  (idealRegularity, Ideal)
Headline
  the regularity of a monomial ideal
Usage
  idealRegularity I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :ZZ
    or minus infinity, for the zero ideal
Description
  Text
    The Castelnuovo-Mumford regularity of $I$, not of $S/I$, from a minimal free resolution.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert(idealRegularity I == 3)
SeeAlso
  minimalBettiNumbersIdeal
///

doc ///
Key
  isCohenMacaulay
  (isCohenMacaulay, Ideal)
Headline
  whether the quotient by a monomial ideal is Cohen-Macaulay
Usage
  isCohenMacaulay I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :Boolean
Description
  Text
    It is if its projective dimension is the height of $I$. The answer is true for the unit
    ideal.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert isCohenMacaulay I
SeeAlso
  idealHeight
  quotientDepth
///

doc ///
Key
  hasLinearResolution
  (hasLinearResolution, Ideal)
Headline
  whether a monomial ideal has a linear resolution
Usage
  hasLinearResolution I
Inputs
  I:Ideal
    a monomial ideal
Outputs
  :Boolean
Description
  Text
    It has if its Betti table is a single row. The answer is true for the zero and unit ideals.
  Example
    S = QQ[x_1..x_4];
    I = ideal(x_1*x_2, x_3*x_4);
    assert not hasLinearResolution I
SeeAlso
  idealRegularity
///
