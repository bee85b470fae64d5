doc ///
Key
  tStronglyStableSeg
  (tStronglyStableSeg, RingElement, RingElement, Thing)
Headline
  a t-strongly stable segment
Usage
  tStronglyStableSeg(v, u, t)
Inputs
  v:RingElement
    a monomial of $B_t\{u\}$
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The monomials of $B_t\{u\}$ from $v$ down to $u$.
  Example
    S = QQ[x_1..x_9];
    tStronglyStableSeg(x_1*x_5*x_7, x_2*x_5*x_8, 2)
    assert(#oo == 7)
SeeAlso
  tStronglyStableMon
///

doc ///
Key
  tStronglyStableMon
  (tStronglyStableMon, RingElement, Thing)
  (tStronglyStableMon, List, Thing)
Headline
  the smallest t-strongly stable set that holds some monomials
Usage
  tStronglyStableMon(u, t)
Inputs
  u:{RingElement,List}
    a t-spread monomial, or a list of them of one degree
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The set $B_t\{u\}$ of the t-spread monomials whose $r$-th index is at most that of $u$, for
    every $r$. For a list it is the union of these sets.
  Example
    S = QQ[x_1..x_6];
    assert(tStronglyStableMon(x_2*x_4, 2) == {x_1*x_3, x_1*x_4, x_2*x_4})
    tStronglyStableMon({x_2*x_4, x_1*x_6}, 2)
SeeAlso
  countTStronglyStableMon
///

doc ///
Key
  countTStronglyStableMon
  (countTStronglyStableMon, RingElement, Thing)
Headline
  the size of a principal t-strongly stable set
Usage
  countTStronglyStableMon(u, t)
Inputs
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :ZZ
Description
  Text
    The size of $B_t\{u\}$, from Kreweras' determinant of binomial coefficients, whose order is
    the degree of $u$. Nothing is listed.
  Example
    S = QQ[x_1..x_13];
    assert(countTStronglyStableMon(x_2*x_5*x_8*x_11, 2) == 42)
SeeAlso
  tStronglyStableMon
///

doc ///
Key
  isTStronglyStableSeg
  (isTStronglyStableSeg, List, Thing)
  (isTStronglyStableSeg, List)
Headline
  whether a list is a t-strongly stable segment
Usage
  isTStronglyStableSeg(l, t)
  isTStronglyStableSeg l
Inputs
  l:List
    of t-spread monomials
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :Boolean
Description
  Text
    Order and repeats do not matter. The answer is false for an empty list, for mixed degrees
    and for ends that the Borel order does not compare. If $t$ is left out, it is chosen as in
    @TO isTLexSeg@.
  Example
    S = QQ[x_1..x_6];
    assert isTStronglyStableSeg({x_1*x_4, x_2*x_4}, 2)
    isTStronglyStableSeg({x_1*x_5, x_2*x_4}, 2)
SeeAlso
  tStronglyStableSeg
///

doc ///
Key
  tStableMon
  (tStableMon, RingElement, Thing)
Headline
  the smallest t-stable set that holds a monomial
Usage
  tStableMon(u, t)
Inputs
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :List
Description
  Text
    The closure of $\{u\}$ under replacing one copy of the largest variable by a smaller one, as
    long as the result is t-spread.
  Example
    S = QQ[x_1..x_6];
    tStableMon(x_2*x_4*x_6, 2)
    assert(oo == {x_2*x_4*x_6})
    tStableMon(x_3*x_6, 2)
SeeAlso
  countTStableMon
  tStableIdeal
///

doc ///
Key
  countTStableMon
  (countTStableMon, RingElement, Thing)
Headline
  the size of a principal t-stable set
Usage
  countTStableMon(u, t)
Inputs
  u:RingElement
    a t-spread monomial
  t:
    an integer or a list of gaps, see @TO "the spread"@
Outputs
  :ZZ
Description
  Text
    The count is made by building the closure, so its cost grows with the answer.
  Example
    S = QQ[x_1..x_6];
    assert(countTStableMon(x_2*x_5, 2) == 2)
SeeAlso
  tStableMon
///
