doc ///
Key
  fTVector
  (fTVector, Ideal, Thing)
Headline
  the f_t-vector of a t-spread ideal
Usage
  fTVector(I, t)
Inputs
  I:Ideal
    a t-spread monomial ideal
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    Entry $j$ is the number of t-spread monomials of degree $j$ outside $I$. The degrees run
    from 0 to $\lceil n/t\rceil$, or to $d$ for a list of $d-1$ gaps. The integer 0 is refused:
    give a list of zeros. Monomials are listed only if $t$ is a list and $I$ is not t-strongly
    stable.
  Example
    S = QQ[x_1..x_5];
    assert(fTVector(ideal(x_1*x_4), 2) == {1, 5, 5, 1})
SeeAlso
  isFTVector
  tLexIdeal
///

doc ///
Key
  tMacaulayExpansion
  (tMacaulayExpansion, ZZ, ZZ, ZZ, Thing)
  [tMacaulayExpansion, Shift]
Headline
  the Macaulay expansion of an integer
Usage
  tMacaulayExpansion(a, n, d, t)
Inputs
  a:ZZ
    at least 0
  n:ZZ
    the number of variables
  d:ZZ
    the degree
  t:
    an integer or a list of gaps, see @TO "the spread"@
  Shift => Boolean
    whether to apply the Kruskal-Katona operator
Outputs
  :List
    of pairs
Description
  Text
    The pairs $\{a_j,j\}$ of the greedy expansion
    $a=\binom{a_d}{d}+\binom{a_{d-1}}{d-1}+\cdots$, with no zero terms. Shifted, they are the
    pairs $\{a_j+1-t_d,j+1\}$, less those with a negative top; their sum is the largest entry
    that can follow $a$ in degree $d$ in an $f_t$-vector. In degree 0 only $a\le 1$ is allowed,
    and 1 expands to $\binom{n}{0}$, which shifts to $\binom{n}{1}$.
  Example
    tMacaulayExpansion(50, 12, 2, 1)
    tMacaulayExpansion(50, 12, 2, 1, Shift => true)
    assert(solveBinomialExpansion oo == 130)
SeeAlso
  solveBinomialExpansion
///

doc ///
Key
  solveBinomialExpansion
  (solveBinomialExpansion, List)
Headline
  the sum of a list of binomial coefficients
Usage
  solveBinomialExpansion l
Inputs
  l:List
    of pairs of integers
Outputs
  :ZZ
Description
  Text
    Negative entries are treated as @TO binomial@ treats them.
  Example
    assert(solveBinomialExpansion {{10, 2}, {5, 1}} == 50)
SeeAlso
  tMacaulayExpansion
///

doc ///
Key
  isFTVector
  (isFTVector, Ring, List, Thing)
Headline
  whether a list is the f_t-vector of a t-strongly stable ideal
Usage
  isFTVector(S, f, t)
Inputs
  S:Ring
    a polynomial ring over a field
  f:List
    of integers
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Boolean
Description
  Text
    The test is the t-spread Kruskal-Katona theorem. Missing entries count as zeros, so the
    empty list is the vector of the unit ideal.
  Example
    S = QQ[x_1..x_12];
    assert isFTVector(S, {1, 12, 50, 20, 15}, 1)
    isFTVector(S, {1, 12, 50, 20, 15}, 2)
SeeAlso
  tMacaulayExpansion
  tLexIdeal
///

doc ///
Key
  tLexIdeal
  (tLexIdeal, Ideal, Thing)
  (tLexIdeal, Ring, List, Thing)
Headline
  the t-lex ideal with a given f_t-vector
Usage
  tLexIdeal(I, t)
  tLexIdeal(S, f, t)
Inputs
  I:Ideal
    a t-spread monomial ideal
  S:Ring
    a polynomial ring over a field
  f:List
    of integers
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Ideal
Description
  Text
    The vector is $f$, or that of $I$. The query is refused if no t-lex ideal has it, which can
    happen for an ideal that is not t-strongly stable. For the spread 0, the result is the
    ordinary lex ideal with the Hilbert function of $I$.
  Example
    S = QQ[x_1..x_6];
    L = tLexIdeal(S, {1, 6, 7, 1}, 2)
    assert(fTVector(L, 2) == {1, 6, 7, 1})
    tLexIdeal(ideal(x_1^2, x_2^2), 0)
SeeAlso
  fTVector
  isTLexIdeal
///

doc ///
Key
  isTLexIdeal
  (isTLexIdeal, Ideal, Thing)
Headline
  whether an ideal is t-lex
Usage
  isTLexIdeal(I, t)
Inputs
  I:Ideal
    a t-spread monomial ideal
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Boolean
Description
  Text
    It is if its t-spread monomials of each degree are an initial t-lex segment.
  Example
    S = QQ[x_1..x_5];
    assert isTLexIdeal(ideal(x_1*x_3, x_1*x_4), 2)
    isTLexIdeal(ideal(x_1*x_3, x_1*x_4, x_2*x_4), 2)
SeeAlso
  tLexIdeal
///
