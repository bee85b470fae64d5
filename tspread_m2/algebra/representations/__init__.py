"""The ways to hold a monomial ideal, behind the one interface in ``base``.

| Class | Holds |
|---|---|
| ``AsListed`` | generators as someone gave them |
| ``AsStronglyStable`` | a t-strongly stable ideal, by one of the kernels of ``combinatorics`` |
| ``AsPower`` | a power of a principal Borel ideal |
| ``AsLazySet`` | a lazy set of monomials that are known to be minimal generators |
| ``AsBorelSubset`` | such a set whose t-strongly stable ideal is known |
| ``AsSlice`` | some of the generators of another lazy one, by their positions |
| ``AsDual`` | the ideal that it is the Alexander dual of |
| ``AsSquarefreeDual`` | the same, for a squarefree ideal, which answers for its dual |

A new kind is one subclass of ``Representation``, and one row in ``stored.py``.
"""
