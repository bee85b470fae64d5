"""The Python function behind each entry of the catalogue.

The catalogue is plain data, so that the bridge can read it from below the functions that it names.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from tspread_m2 import catalogue
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.betti import invariants, tables
from tspread_m2.catalogue import Function
from tspread_m2.interop import graphs
from tspread_m2.spread import (
    basics,
    borel,
    extremal,
    initial,
    kruskal_katona,
    lexsegments,
    segments,
    stable,
    stretching,
)

_HOMES = {
    name: module
    for module in (
        basics,
        borel,
        extremal,
        graphs,
        initial,
        invariants,
        kruskal_katona,
        lexsegments,
        segments,
        stable,
        stretching,
        tables,
    )
    for name, value in vars(module).items()
    if getattr(value, "__module__", None) == module.__name__
}


def _call_method(entry: Function, *arguments: Any) -> Any:
    others = list(arguments)
    I = others.pop(entry.forms[0].split().index("I"))
    return getattr(I if entry.on == "Ideal" else I.ring / I, entry.python)(
        *others, **dict(entry.keywords)
    )


def function_of(entry: Function) -> Callable[..., Any]:
    """The function that answers an entry, on the arguments of its forms.

    >>> from tspread_m2.catalogue import BY_NAME
    >>> function_of(BY_NAME["countTLexMon"])(Ring(11).monomial(2, 6, 10), 3)
    21
    >>> function_of(BY_NAME["dim"])(Ring(3).ideal("x1x2"))
    2
    """
    if entry.on:
        return partial(_call_method, entry)
    found: Callable[..., Any] = getattr(_HOMES[entry.python], entry.python)
    return partial(found, **dict(entry.keywords)) if entry.keywords else found


def as_in_m2(
    entry: Function, name: str, arguments: Sequence[object], keywords: Mapping[str, object] = {}
) -> tuple[Function, list[Any]]:
    """The entry and its arguments, for a query that may be put as a call of a method is.

    Then the ideal, or ``S / I``, comes first whatever M2's order is. Of several entries for one
    function, it is the first that takes so many arguments and has these keywords.
    """
    given = list(arguments)
    if given and isinstance(given[0], Quotient):
        entry = catalogue.BY_NAME.get(f"Quotient.{name}", entry)
        if entry.on != "Ideal":
            given[0] = given[0].ideal
    fitting = (
        x
        for x in catalogue.variants(entry)
        if len(x.forms[0].split()) == len(given) and all(k in x.keywords for k in keywords.items())
    )
    entry = next(fitting, entry)
    if entry.on and given and isinstance(given[0], Ideal):
        given.insert(entry.forms[0].split().index("I"), given.pop(0))
    return entry, given
