"""The structure of a monomial ideal from the definitions, by enumeration.

Shares no code with the library. An ideal is a list of minimal generators, as in ``brute``.
"""

from collections import Counter
from functools import cache
from itertools import combinations, combinations_with_replacement, pairwise, product
from math import inf

from tests.brute import Ideal, degree, divides, inside, minimal, ordered
from tests.monomial import koszul


def variables(I):
    return sorted({i for u in I for i in u})


def times(u, v):
    return tuple(sorted(u + v))


def over(u, v):
    return tuple((Counter(u) - Counter(v)).elements())


def divisors_of_lcm(*ideals):
    every = [u for I in ideals for u in I]
    powers = [
        [(i,) * e for e in range(max(u.count(i) for u in every) + 1)] for i in variables(every)
    ]
    return [sum(choice, ()) for choice in product(*powers)]


def generated(monomials):
    """The minimal ones of a set that is closed under multiplication, as far as it goes."""
    members = set(monomials)
    return Ideal(ordered(u for u in members if not any(over(u, (i,)) in members for i in set(u))))


def power(I, k):
    return minimal({tuple(sorted(sum(us, ()))) for us in combinations_with_replacement(I, k)})


def intersection(*ideals):
    return generated(w for w in divisors_of_lcm(*ideals) if all(inside(w, I) for I in ideals))


def colon(I, J):
    return generated(w for w in divisors_of_lcm(I) if all(inside(times(w, v), I) for v in J))


def saturation(I, J):
    while (larger := colon(I, J)) != I:
        I = larger
    return larger


def pure_powers(q):
    return Ideal(ordered((i,) * q.count(i) for i in q))


def irreducible_components(I):
    """The least ideals of pure powers that contain I, each as the product of its generators."""
    above = {q for q in divisors_of_lcm(I) if all(inside(u, pure_powers(q)) for u in I)}

    def smaller(q):
        return (w for i in set(q) for w in (times(q, (i,)), tuple(j for j in q if j != i)))

    least = [q for q in above if above.isdisjoint(smaller(q))]
    return sorted(least, key=lambda q: (len(set(q)), sorted(set(q)), sorted(Counter(q).items())))


def witnesses(I):
    """Map each f for which I : f is prime to that prime's variables."""
    colons = {f: minimal({over(u, f) for u in I}) for f in divisors_of_lcm(I)}
    return {f: sum(J, ()) for f, J in colons.items() if all(len(u) == 1 for u in J)}


def associated_primes(I):
    return ordered(witnesses(I).values())


def v_number(I):
    return min(map(len, witnesses(I)), default=inf)


def minimal_primes(I):
    subsets = (P for size in range(len(variables(I)) + 1) for P in combinations(variables(I), size))
    return list(generated(P for P in subsets if all(set(P) & set(u) for u in I)))


def primary_components(I):
    components = irreducible_components(I)
    return [
        intersection(*(pure_powers(q) for q in components if set(q) == set(P)))
        for P in associated_primes(I)
    ]


def alexander_dual(I, a=None):
    """Miller's: the intersection of one ideal of pure powers for each generator."""
    top = dict(enumerate(a, 1)) if a else Counter(max(divisors_of_lcm(I), key=len))
    return intersection(*([(i,) * (top[i] + 1 - u.count(i)) for i in set(u)] for u in I))


def symbolic_power(I, k, primes=associated_primes):
    J = power(I, k)
    return (
        intersection(*([tuple(i for i in u if i in P) for u in J] for P in primes(I)))
        if k
        else Ideal([()])
    )


def hilbert_function(I, n, d):
    return sum(not inside(u, I) for u in degree(n, d, 0)) if d >= 0 else 0


@cache
def _multigraded(I, characteristic):
    return koszul.multigraded(list(I), characteristic)


def betti(I, characteristic=0):
    return koszul.by_total_degree(_multigraded(tuple(I), characteristic))


def hilbert_numerator(I):
    """Of S/I, by inclusion and exclusion."""
    terms = Counter({(): 1})
    for u in I:
        for w, sign in list(terms.items()):
            terms[times(w, over(u, w))] -= sign
    top = max(map(len, terms))
    numerator = [sum(sign for w, sign in terms.items() if len(w) == d) for d in range(top + 1)]
    while numerator and not numerator[-1]:
        numerator.pop()
    return numerator


def homological_shift(I, q, characteristic=0):
    return minimal({b for i, b in _multigraded(tuple(I), characteristic) if i == q})


def quotient_variables(before, u):
    J = minimal({over(v, u) for v in before})
    return sum(J, ()) if all(len(w) == 1 for w in J) else None


def has_linear_quotients(I):
    """In any order at all."""

    @cache
    def works(part):
        return not part or any(
            quotient_variables(part - {u}, u) is not None and works(part - {u}) for u in part
        )

    return works(frozenset(I))


def is_componentwise_linear(I, characteristic=0):
    for d in set(map(len, I)):
        component = [w for w in combinations_with_replacement(variables(I), d) if inside(w, I)]
        if any(j - i != d for i, j in betti(component, characteristic)):
            return False
    return True


def polarization(I):
    """The generators as sets of pairs (i, copy)."""
    return [{(i, c + 1) for i in u for c in range(u.count(i))} for u in I]


def is_sequentially_cohen_macaulay(I, characteristic=0):
    """Duval's criterion on the polarization: each pure skeleton passes Reisner's test."""
    generators = polarization(I)
    vertices = sorted(set().union(*generators))
    subsets = (F for size in range(len(vertices) + 1) for F in combinations(vertices, size))
    faces = [F for F in subsets if not any(u <= set(F) for u in generators)]
    for size in set(map(len, faces)):
        facets = [set(F) for F in faces if len(F) == size]
        skeleton = [F for F in faces if any(facet.issuperset(F) for facet in facets)]
        for F in skeleton:
            link = [tuple(v for v in G if v not in F) for G in skeleton if set(F) <= set(G)]
            by_size = [[G for G in link if len(G) == r] for r in range(size - len(F) + 1)]
            if any(koszul.homology(by_size, characteristic)[:-1]):
                return False
    return True


def analytic_spread(I):
    """For one degree: the dimension of the toric ring of the generators."""
    return koszul.rank([[u.count(i) for i in variables(I)] for u in I if u], 0)


def is_minimal_resolution(I, bases, differentials):
    """Whether maps with entries (sign, monomial), on bases of multidegrees, resolve S/I minimally."""
    for q, entries in enumerate(differentials, 1):
        for (row, column), (_, w) in entries.items():
            if not w or times(bases[q - 1][row], w) != bases[q][column]:
                return False
    for b in divisors_of_lcm(I):  # the strand of each multidegree is a complex of vector spaces
        present = [[r for r, a in enumerate(basis) if divides(a, b)] for basis in bases]
        maps = [
            [[entries.get((r, c), [0])[0] for c in present[q]] for r in present[q - 1]]
            for q, entries in enumerate(differentials, 1)
        ]
        for A, B in pairwise(maps):
            if any(
                sum(map(int.__mul__, row, column)) for row in A for column in zip(*B, strict=True)
            ):
                return False
        for p in (0, 2):
            ranks = [int(not inside(b, I)), *(koszul.rank(A, p) for A in maps), 0]
            if any(len(here) != ranks[q] + ranks[q + 1] for q, here in enumerate(present)):
                return False
    return True


def integral_closure(I, most):
    """The u with u^m in I^m for some m up to ``most``."""
    powers = {m: power(I, m) for m in range(1, most + 1)}
    return generated(
        u
        for u in divisors_of_lcm(I)
        if any(inside(tuple(sorted(u * m)), J) for m, J in powers.items())
    )


def standard_pairs(I, n):
    """The pairs (u, F) whose monomials are outside I, and are not all covered by another pair."""
    subsets = [F for size in range(n + 1) for F in combinations(range(1, n + 1), size)]
    top = max(divisors_of_lcm(I), key=len)
    admissible = [
        (u, F)
        for u in divisors_of_lcm(I)
        for F in subsets
        if set(F).isdisjoint(u) and not inside(times(u, F * len(top)), I)
    ]

    def covers(v, G, u, F):
        return (v, G) != (u, F) and divides(v, u) and {*over(u, v), *F} <= set(G)

    return [a for a in admissible if not any(covers(*b, *a) for b in admissible)]


def truncation(I, n, d):
    return minimal({*(u for u in I if len(u) > d), *(u for u in degree(n, d, 0) if inside(u, I))})


def matchings(I):
    every = (M for size in range(len(variables(I)) + 2) for M in combinations(I, size))
    return [M for M in every if all(set(u).isdisjoint(v) for u, v in combinations(M, 2))]


def product_of(monomials):
    return tuple(sorted(sum(monomials, ())))


def squarefree_power(I, k):
    return minimal({product_of(M) for M in matchings(I) if len(M) == k})


def induced_matching_number(I):
    induced = (M for M in matchings(I) if {u for u in I if divides(u, product_of(M))} == set(M))
    return max(map(len, induced))


def is_normal(I):
    """Whether no power I^k misses a monomial above a fractional combination of the generators.

    Such a monomial is the least above a combination with weights below 1, and then k < n. The weights
    here have denominators up to 4, which is enough for small exponents and few generators.
    """
    for m in range(2, 5):
        for weights in product(range(m), repeat=len(I)):
            k, rest = divmod(sum(weights), m)
            if k and not rest and k < len(variables(I)):
                total = Counter(sum(map(tuple.__mul__, I, weights), ()))
                u = tuple(i for i in sorted(total) for _ in range(-(-total[i] // m)))
                if not inside(u, _power(tuple(I), k)):
                    return False
    return True


_power = cache(power)


def is_polymatroidal(I):
    return len(set(map(len, I))) <= 1 and all(
        any(times(over(u, (i,)), (j,)) in I for j in over(v, u))
        for u in I
        for v in I
        for i in over(u, v)
    )


def is_vertex_splittable(I):
    def splits_at(x):
        J, K = [over(u, (x,)) for u in I if x in u], [u for u in I if x not in u]
        is_possible = x not in variables(J) and all(inside(u, J) for u in K)
        return is_possible and is_vertex_splittable(J) and is_vertex_splittable(K)

    return len(I) <= 1 or any(map(splits_at, variables(I)))


def is_vertex_decomposable(facets):
    """Björner and Wachs: some vertex has no facet of its link among those of its deletion."""

    def sheds(v):
        link = [F - {v} for F in facets if v in F]
        deletion = [F for F in facets if v not in F]
        is_shedding = all(any(F < G for G in deletion) for F in link)
        return is_shedding and is_vertex_decomposable(link) and is_vertex_decomposable(deletion)

    return len(facets) <= 1 or any(map(sheds, set().union(*facets)))


def is_shellable(facets):
    """Björner and Wachs: in some order, each facet meets the earlier ones in faces of one vertex less."""

    def can_follow(F, before):
        ridges = [F & G for G in before if len(F - G) == 1]
        return all(any(ridge >= F & G for ridge in ridges) for G in before)

    @cache
    def works(part):
        return not part or any(can_follow(F, part - {F}) and works(part - {F}) for F in part)

    return works(frozenset(map(frozenset, facets)))
