doc ///
Key
  isTSpread
  (isTSpread, RingElement, Thing)
  (isTSpread, List, Thing)
  (isTSpread, Ideal, Thing)
Headline
  whether a monomial, a list or an ideal is t-spread
Usage
  isTSpread(u, t)
Inputs
  u:{RingElement,List,Ideal}
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Boolean
Description
  Text
    Zero and polynomials with several terms are not t-spread. A list is t-spread if all its
    members are, and an ideal if it is a monomial ideal whose minimal generators are.
  Example
    S = QQ[x_1..x_14];
    isTSpread(x_3*x_7*x_10*x_14, 4)
    assert isTSpread(ideal(x_1*x_4, x_1*x_2*x_4), 3)
///

doc ///
Key
  tSpreadList
  (tSpreadList, List, Thing)
Headline
  the t-spread monomials of a list
Usage
  tSpreadList(l, t)
Inputs
  l:List
    of polynomials of one ring
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The order and any repeats are kept. Coefficients are dropped.
  Example
    S = QQ[x_1..x_7];
    assert(tSpreadList({x_2*x_7, x_7^2, 3*x_1*x_4}, 3) == {x_2*x_7, x_1*x_4})
///

doc ///
Key
  tShadow
  (tShadow, RingElement, Thing)
  (tShadow, List, Thing)
Headline
  the t-shadow of a monomial or a list
Usage
  tShadow(l, t)
Inputs
  l:{RingElement,List}
    a monomial or a list of monomials
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The t-spread monomials $x_iw$ with $w$ in the list. For an integer $t$ a monomial that is
    not t-spread adds nothing; for a list of gaps it may.
  Example
    S = QQ[x_1..x_16];
    tShadow(x_2*x_5*x_9*x_14, 2)
    assert(#oo == 4)
///

doc ///
Key
  tNextMon
  (tNextMon, RingElement, Thing)
  [tNextMon, FixedMax]
Headline
  the t-lex successor
Usage
  tNextMon(u, t)
Inputs
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
  FixedMax => Boolean
    whether to keep to the monomials with the largest variable of $u$
Outputs
  :RingElement
Description
  Text
    The greatest t-spread monomial of the same degree that is less than $u$. The last monomial
    is refused.
  Example
    S = QQ[x_1..x_13];
    assert(tNextMon(x_2*x_6*x_10*x_13, 3) == x_2*x_7*x_10*x_13)
///

doc ///
Key
  tLastMon
  (tLastMon, RingElement, ZZ, Thing)
  [tLastMon, MaxInd]
Headline
  the least monomial of an iterated shadow
Usage
  tLastMon(u, gap, t)
Inputs
  u:RingElement
    a t-spread monomial
  gap:ZZ
    how many times to take the shadow, at least 0
  t:
    an integer or a list of gaps, see @TO "the spread"@
  MaxInd => ZZ
    the largest index of the result, if not negative
Outputs
  :RingElement
Description
  Text
    The least monomial of the iterated t-shadow of $B_t\{u\}$, found without listing it. The
    query is refused if there is no such monomial.
  Example
    S = QQ[x_1..x_7];
    assert(tLastMon(x_7, 1, 1) == x_6*x_7)
SeeAlso
  tShadow
///

doc ///
Key
  tLexSeg
  (tLexSeg, RingElement, RingElement, Thing)
Headline
  a t-lex segment
Usage
  tLexSeg(v, u, t)
Inputs
  v:RingElement
    a t-spread monomial
  u:RingElement
    a t-spread monomial of the same degree, at most $v$
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    All t-spread monomials from $v$ down to $u$.
  Example
    S = QQ[x_1..x_6];
    assert(tLexSeg(x_1*x_6, x_2*x_5, 2) == {x_1*x_6, x_2*x_4, x_2*x_5})
///

doc ///
Key
  tLexMon
  (tLexMon, RingElement, Thing)
  (tLexMon, List, Thing)
Headline
  the smallest t-lex set that holds some monomials
Usage
  tLexMon(u, t)
Inputs
  u:{RingElement,List}
    a t-spread monomial, or a list of them of one degree
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The set $L_t\{u\}$ of the t-spread monomials of the degree of $u$ that are at least $u$. For
    a list, $u$ is its least member.
  Example
    S = QQ[x_1..x_11];
    tLexMon(x_2*x_6*x_10, 3)
    assert(#oo == 21)
SeeAlso
  countTLexMon
///

doc ///
Key
  countTLexMon
  (countTLexMon, RingElement, Thing)
  [countTLexMon, FixedMax]
Headline
  the size of an initial t-lex segment
Usage
  countTLexMon(u, t)
Inputs
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
  FixedMax => Boolean
    whether to keep to the monomials with the largest variable of $u$
Outputs
  :ZZ
Description
  Text
    The size of $L_t\{u\}$, from one binomial coefficient for each index of $u$.
  Example
    S = QQ[x_1..x_11];
    assert(countTLexMon(x_2*x_6*x_10, 3) == 21)
    countTLexMon(x_2*x_6*x_10, 3, FixedMax => true)
SeeAlso
  tLexMon
///

doc ///
Key
  isTLexSeg
  (isTLexSeg, List, Thing)
  (isTLexSeg, List)
Headline
  whether a list is a t-lex segment
Usage
  isTLexSeg(l, t)
  isTLexSeg l
Inputs
  l:List
    of t-spread monomials
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Boolean
Description
  Text
    Order and repeats do not matter. The answer is false for an empty list and for mixed
    degrees. If $t$ is left out, it is the least gap between consecutive indices in the list, or
    1 if there is none.
  Example
    S = QQ[x_1..x_6];
    assert isTLexSeg({x_2*x_4, x_1*x_6}, 2)
    isTLexSeg({x_2*x_4, x_1*x_6}, 1)
SeeAlso
  tLexSeg
///

doc ///
Key
  tVeroneseSet
  (tVeroneseSet, Ring, ZZ, Thing)
Headline
  all t-spread monomials of a degree
Usage
  tVeroneseSet(S, d, t)
Inputs
  S:Ring
    a polynomial ring over a field
  d:ZZ
    at least 0
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    There are $\binom{n+d-1-T(d)}{d}$ of them in $n$ variables. Too high a degree gives the
    empty list.
  Example
    S = QQ[x_1..x_6];
    tVeroneseSet(S, 3, 2)
    assert(#oo == 4)
SeeAlso
  tVeroneseIdeal
///
