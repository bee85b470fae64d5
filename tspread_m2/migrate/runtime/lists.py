"""Macaulay2's functions on lists and sequences."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cmp_to_key
from itertools import combinations, product
from math import comb, inf, prod
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Element, Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.macaulay2.values import Generated
from tspread_m2.migrate.runtime.chance import Timed
from tspread_m2.migrate.runtime.containers import (
    MutableList,
    Table,
    as_table,
    is_set,
    tally,
    to_set,
)
from tspread_m2.migrate.runtime.images import Named, image, variables_of
from tspread_m2.migrate.runtime.order import compare
from tspread_m2.migrate.runtime.rings import Field
from tspread_m2.migrate.runtime.structures import Matrix, Resolution
from tspread_m2.migrate.runtime.symbols import Indexed, Option
from tspread_m2.migrate.runtime.tagged import Tagged
from tspread_m2.migrate.runtime.tallies import AnyTable, VirtualTable
from tspread_m2.migrate.runtime.term_orders import in_order
from tspread_m2.migrate.runtime.values import (
    List,
    Structure,
    Visible,
    boolean,
    call,
    generators,
    identical_to,
    identity,
    is_integer,
    like,
    listed,
    monomial,
    unsupported,
)
from tspread_m2.text import brief

_ORDER = cmp_to_key(compare)


def items(value: Any) -> Sequence[Any]:
    """What ``apply`` and its kin run over: a list, a sequence, or 0 to n - 1 for an integer."""
    if is_integer(value):
        limits.check_listing(value)
        return range(value)
    if isinstance(value, MutableList | Tagged | str) or is_set(value):
        return to_list(value)
    if not isinstance(value, Visible):
        raise unsupported("iteration", value)
    return value


def to_list(value: Any) -> list[Any]:
    """``toList``, within the limit on listing."""
    if isinstance(value, Timed):
        return [value.seconds, value.value]
    if isinstance(value, Tagged):
        return list(value.items)
    if isinstance(value, Option):
        return [value.key, value.value]
    if (
        isinstance(value, MutableList)
        or is_set(value)
        or (isinstance(value, str) and value.isascii())
    ):
        return list(value)
    return checks.items(value, "a list") if isinstance(value, Iterator) else listed("toList", value)


def span(first: Any, last: Any) -> tuple[Any, ...]:
    """``first..last``, both included: for integers, or for lists of them, which span a box."""
    if type(first) is type(last) and isinstance(first, list | tuple) and len(first) == len(last):
        sides = list(map(span, first, last))
        limits.check_listing(prod(map(len, sides)), len(sides))
        return tuple(map(type(first), product(*sides)))
    if not (is_integer(first) and is_integer(last)):
        raise unsupported("..", first, last)
    limits.check_listing(last - first + 1)
    return tuple(range(first, last + 1))


def size(value: Any) -> int:
    """``#value``; for a string, its bytes."""
    if isinstance(value, str):
        return len(value.encode())
    if isinstance(value, Tagged):
        return len(value.items)
    if isinstance(value, VirtualTable):
        return len(value.entries)
    if not isinstance(value, Visible | BettiTable | Table | MutableList):
        raise unsupported("#", value)
    return len(value)


def length(value: Any) -> int:
    """``length``, of a list or a resolution."""
    if isinstance(value, Resolution):
        return int(max(value.ranks.projective_dimension, 0))
    return size(listed("length", value))


def _lookup(container: Any, key: Any) -> list[Any]:
    """The value under a key in a list, or an empty list."""
    match container, key:
        case Table() | VirtualTable(), _:
            return list(as_table("#", container).entries.get(identity(key), ())[1:])
        case MutableList() | Option() | Tagged() | Timed() | str(), int():
            container = (
                to_list(container) if not isinstance(container, MutableList) else container.items
            )
        case BettiTable(), tuple((int(i), list([int(d)]), int(j))):
            return [container[i, j]] if d == j and (i, j) in container else []
    if not (isinstance(container, Visible) and is_integer(key)):
        raise unsupported("#", container, key)
    return [container[key]] if -len(container) <= key < len(container) else []


def at(container: Any, key: Any) -> Any:
    """``container#key``. A Betti table has the keys ``(i, [j], j)``, for nonzero entries only."""
    found = _lookup(container, key)
    if not found:
        raise InputError(f"expected a position or key that exists, got {brief(key)}")
    return found[0]


def has_key(container: Any, key: Any) -> bool:
    """``container#?key``."""
    return bool(_lookup(container, key))


def subscript(a: Any, key: Any) -> Any:
    """``a_key``: an item, some items, a variable or a generator from 0, or a number in a ring."""
    if isinstance(a, Visible) and isinstance(key, list):
        return like(a, [subscript(a, j) for i in key for j in (i if isinstance(i, tuple) else [i])])
    if isinstance(a, Visible) and is_integer(key):
        return at(a, key)
    if isinstance(a, Ring | Ideal) and is_integer(key) and key >= 0:
        lazy = a.generators if isinstance(a, Ideal) and not isinstance(a, Generated) else None
        return at(lazy or generators(a), key)
    if isinstance(a, Ring) and isinstance(key, list) and len(key) <= a.n:
        powers = checks.integers(key, "the exponents", 0)
        limits.check_degree(sum(powers))
        return a.monomial(i for i, e in enumerate(powers, 1) for _ in range(e))
    if type(a) in (int, Fraction) and isinstance(key, Ring):
        return key.polynomial(a)
    if (is_integer(a) and isinstance(key, Named)) or (
        type(a) is Fraction and isinstance(key, Quotient)
    ):
        return image(key, a)
    if isinstance(key, Field) and not key.characteristic and type(a) in (int, Fraction):
        return Fraction(a)
    if isinstance(a, Indexed):
        return a[key]
    if isinstance(a, AnyTable) or (isinstance(a, Table) and a.kind == "Tally"):
        return sum(_lookup(a, key))
    if isinstance(a, Structure):
        return a.item(key)
    if isinstance(a, Quotient) and is_integer(key) and key >= 0:
        return at(variables_of(a), key)
    raise unsupported("_", a, key)


def apply(values: Any, function: Any) -> Any:
    """``apply``: a sequence gives a sequence."""
    if isinstance(values, MutableList):
        return MutableList(apply(list(values), function))
    if isinstance(values, Tagged) and values.name == "Partition":
        return Tagged(values.name, apply(values.items, function))
    if not isinstance(values, Visible | int):
        raise unsupported("apply", values)
    return like(values, [call(function, x) for x in items(values)])


def apply_both(first: Any, second: Any, function: Any) -> Any:
    """``apply`` with two lists of one length."""
    left, right = listed("apply", first), listed("apply", second)
    if len(left) != len(right):
        raise InputError(f"expected lists of one length, got {len(left)} and {len(right)} items")
    return like(first, [call(function, pair) for pair in zip(left, right, strict=True)])


def select(values: Any, function: Any) -> Any:
    """``select``: a sequence gives a sequence."""
    if is_set(values):
        return to_set(select([x for x, _ in values.sorted_pairs()], function))
    if not isinstance(values, Visible | int):
        raise unsupported("select", values)
    return like(values, [x for x in items(values) if boolean(call(function, x))])


def _sorted_row(M: Matrix, reverse: bool) -> Matrix:
    row: Sequence[Any] = M.rows[0] if len(M.rows) == 1 and M.is_homogeneous else [None]
    if not all(isinstance(u, Monomial) for u in row):
        raise unsupported("sort", M, hint="expected one row of monomials")
    order = sorted(range(M.width), key=lambda j: in_order(row[j]), reverse=reverse)
    return M.item(order)  # type: ignore[no-any-return]


def sort(values: Any, key: Any = None, *, reverse: bool = False) -> Any:
    """``sort``, or ``rsort``. Monomials are in their ring's order, in a list or in a row."""
    if isinstance(values, Matrix) and key is None:
        return _sorted_row(values, reverse)
    if not isinstance(values, List):
        raise unsupported("sort", values)
    found = listed("sort", values)
    if key is not None:
        return sorted(found, key=lambda x: _ORDER(call(key, x)))
    if all(isinstance(u, Monomial) and u.ring == found[0].ring for u in found):
        return sorted(found, key=in_order, reverse=reverse)
    return sorted(found, key=_ORDER, reverse=reverse)


def least(*given: Any) -> Any:
    """``min``: infinity for no values, and of equal values the last."""
    return min(
        reversed(listed("min", given[0] if len(given) == 1 else given)), key=_ORDER, default=inf
    )


def greatest(*given: Any) -> Any:
    """``max``: minus infinity for no values, and of equal values the last."""
    return max(
        reversed(listed("max", given[0] if len(given) == 1 else given)), key=_ORDER, default=-inf
    )


def reverse(values: Any) -> Any:
    """``reverse``."""
    return like(values, listed("reverse", values)[::-1])


def unique(values: Any) -> list[Any]:
    """``unique``, of a list."""
    if not isinstance(values, List):
        raise unsupported("unique", values, hint="use toList")
    return [x for x, _ in tally(values).entries.values()]


def member(x: Any, values: Any) -> bool:
    """``member``: in a list by strict equality, or in a monomial ideal."""
    if isinstance(values, Ideal) and isinstance(x, Element) and x.ring is values.ring:
        return x in monomial("isMember", values)
    if is_set(values):
        return x in values
    if not isinstance(values, Visible):
        raise unsupported("member", x, values)
    if not isinstance(values, list | tuple):
        return isinstance(x, Monomial) and x in values and x.ring is values.ring
    return any(map(identical_to(x), values))


def _window(name: str, values: Any, which: Any) -> tuple[int, int]:
    """The slice that ``take`` keeps and ``drop`` removes."""
    if isinstance(values, Visible):
        if is_integer(which):
            return (0, which) if which >= 0 else (max(len(values) + which, 0), len(values))
        if isinstance(which, list) and len(which) == 2 and all(map(is_integer, which)):
            start = max(which[0], 0)
            return start, max(which[1] + 1, start)
    raise unsupported(name, values, which)


def take(values: Any, which: Any) -> Any:
    """``take``: the first n, the last -n, or the positions ``[i, j]``, both included."""
    start, stop = _window("take", values, which)
    return like(values, listed("take", values[start:stop]))


def drop(values: Any, which: Any) -> Any:
    """``drop``: all that ``take`` would leave."""
    start, stop = _window("drop", values, which)
    return join(values[:start], values[stop:])


def join(*parts: Any) -> Any:
    """``join``: the first part says whether the result is a list or a sequence."""
    return like(parts[0], [x for part in parts for x in listed("join", part)])


def flatten(values: Any) -> Any:
    """``flatten``: opens the lists, but not the sequences, one level down."""
    if isinstance(values, Matrix) and len(values.rows) == 1:
        return values
    parts = listed("flatten", values)
    return join(like(values, []), *(x if isinstance(x, List) else [x] for x in parts))


def subsets(values: Any, count: Any = None) -> list[Any]:
    """``subsets``, of any size or of one, in colexicographic order."""
    if count is not None and not is_integer(count):
        raise unsupported("subsets", values, count)
    if is_set(values):
        return list(map(to_set, subsets(to_list(values), count)))
    found = items(values)
    n = len(found)
    if count is None:
        limits.check_listing(2 ** min(n, 64), n // 2)
        return [[x for i, x in enumerate(found) if mask >> i & 1] for mask in range(2**n)]
    if not 0 <= count <= n:
        return []
    limits.check_listing(comb(n, min(count, n - count, 64)), count)
    return [list(chosen[::-1]) for chosen in combinations(found[::-1], count)][::-1]
