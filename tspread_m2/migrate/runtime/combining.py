"""Macaulay2's functions that search, fold and rearrange lists."""

import itertools
from collections.abc import Callable, Iterator
from math import comb, factorial
from typing import Any

from tspread_m2 import limits
from tspread_m2.errors import InputError
from tspread_m2.migrate.runtime.containers import Table
from tspread_m2.migrate.runtime.lists import items
from tspread_m2.migrate.runtime.order import compare
from tspread_m2.migrate.runtime.values import (
    Visible,
    boolean,
    call,
    identical_to,
    identity,
    is_integer,
    like,
    listed,
    unsupported,
)

Function = Callable[..., Any]


def _passing(operation: str, values: Any, test: Function) -> Iterator[tuple[int, Any]]:
    return ((i, x) for i, x in enumerate(listed(operation, values)) if boolean(call(test, x)))


def position(values: Any, test: Function, *, reverse: bool = False) -> int | None:
    """``position``: that of the first item that passes, or of the last, or null."""
    if boolean(reverse):
        found = position(listed("position", values)[::-1], test)
        return None if found is None else len(values) - 1 - found
    return next((i for i, _ in _passing("position", values, test)), None)


def positions(values: Any, test: Function) -> list[int]:
    """``positions``."""
    return [i for i, _ in _passing("positions", values, test)]


def number(values: Any, test: Function) -> int:
    """``number``: how many items pass. An integer n stands for 0 to n - 1."""
    return len(positions(list(items(values)) if is_integer(values) else values, test))


def select_first(count: Any, values: Any, test: Function) -> Any:
    """``select(count, values, test)``."""
    if not is_integer(count) or count < 0:
        raise unsupported("select", count, values, test)
    return like(values, [x for _, x in itertools.islice(_passing("select", values, test), count)])


def _extreme_position(operation: str, values: Any, sign: int) -> int:
    found, best = listed(operation, values), 0
    if not found:
        raise InputError(f"expected a list with items for {operation}")
    for i, x in enumerate(found):
        best = i if compare(x, found[best]) == sign else best
    return best


def min_position(values: Any) -> int:
    """``minPosition``: the first of the least."""
    return _extreme_position("minPosition", values, -1)


def max_position(values: Any) -> int:
    """``maxPosition``: the first of the greatest."""
    return _extreme_position("maxPosition", values, 1)


def delete(x: Any, values: Any) -> Any:
    """``delete``: without every item that is ``===`` x."""
    return like(values, list(itertools.filterfalse(identical_to(x), listed("delete", values))))


def insert(place: Any, x: Any, values: Any) -> Any:
    """``insert``. The place -1 is after the last item."""
    found = listed("insert", values)
    if not (is_integer(place) and -len(found) - 1 <= place <= len(found)):
        raise InputError("expected a place in the list to insert at")
    found.insert(place % (len(found) + 1), x)
    return like(values, found)


def replace(place: Any, x: Any, values: Any) -> Any:
    """``replace``, of the item at a place."""
    if not is_integer(place):
        raise unsupported("replace", place, x, values)
    found = listed("replace", values)
    if not -len(found) <= place < len(found):
        raise InputError("expected a place in the list to replace")
    found[place] = x
    return like(values, found)


def splice(values: Any) -> Any:
    """``splice``: opens the sequences, but not the lists, one level down."""
    if not isinstance(values, Visible):
        raise unsupported("splice", values)
    return like(
        values, [y for x in listed("splice", values) for y in (x if isinstance(x, tuple) else [x])]
    )


def deep_splice(values: Any) -> Any:
    """``deepSplice``: opens the sequences at any depth."""
    opened = [deep_splice(x) if isinstance(x, tuple) else x for x in listed("deepSplice", values)]
    return splice(like(values, opened))


def between(x: Any, values: Any) -> list[Any]:
    """``between``: with x between each two items."""
    return [y for item in listed("between", values) for y in (x, item)][1:]


def _running(operation: str, given: tuple[Any, ...]) -> tuple[Any, list[Any]]:
    """The list, and the results of a fold so far, from its first item on.

    With the function first it runs from the left, and with the function last from the right.
    """
    from_left = not isinstance(given[0], Visible)
    function, *start, values = given if from_left else given[::-1]
    found = listed(operation, values)

    def step(so_far: Any, x: Any) -> Any:
        return call(function, (so_far, x) if from_left else (x, so_far))

    if not (start or found):
        raise InputError(f"expected a list with items for {operation}")
    return values, list(
        itertools.accumulate([*start, *(found if from_left else found[::-1])], step)
    )


def fold(*given: Any) -> Any:
    """``fold(f, start, values)`` or ``fold(values, start, f)``; the start may be left out."""
    return _running("fold", given)[1][-1]


def accumulate(*given: Any) -> Any:
    """``accumulate``: each result of the function in ``fold``."""
    values, results = _running("accumulate", given)
    return like(values, results[:0:-1] if values is given[0] else results[1:])


def table(rows: Any, columns: Any, function: Function) -> Any:
    """``table``."""
    down, across = items(rows), items(columns)
    limits.check_listing(len(down) * len(across))
    return like(rows, [like(columns, [call(function, (i, j)) for j in across]) for i in down])


def partition(function: Function, values: Any) -> Table:
    """``partition``: the items, by their values of the function."""
    found = Table("HashTable")
    for x in listed("partition", values):
        key = call(function, x)
        found.entries.setdefault(identity(key), (key, []))[1].append(x)
    return Table("HashTable", ((key, like(values, part)) for key, part in found.entries.values()))


def pack(a: Any, b: Any) -> list[list[Any]]:
    """``pack``: a list cut into lists of one length; the length may come first or last."""
    size, values = (a, b) if is_integer(a) else (b, a)
    if not (is_integer(size) and size > 0):
        raise unsupported("pack", a, b)
    found = listed("pack", values)
    return [found[i : i + size] for i in range(0, len(found), size)]


def permutations(values: Any) -> list[Any]:
    """``permutations``, in the lexicographic order of the positions."""
    if isinstance(values, tuple):
        raise unsupported("permutations", values, hint="use toList")
    found = items(values)
    limits.check_listing(factorial(min(len(found), 20)), len(found))
    return list(map(list, itertools.permutations(found)))


def compositions(parts: Any, total: Any) -> list[list[int]]:
    """``compositions``: the lists of so many natural numbers with this sum, by their last ones."""
    if not (is_integer(parts) and is_integer(total) and parts > 0 and total >= 0):
        raise unsupported("compositions", parts, total)
    places = total + parts - 1
    limits.check_listing(comb(places, min(parts - 1, total, 64)), parts)
    walls = itertools.combinations(range(places), parts - 1)
    return [[b - a - 1 for a, b in itertools.pairwise((-1, *at, places))][::-1] for at in walls]
