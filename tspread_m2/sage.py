"""The public functions on SageMath's own rings, monomials, ideals and integers.

Monomials and ideals come back in the caller's ring, numbers as Sage's, sets of monomials as lists,
and Betti tables as ``BettiTable``. For a set or an ideal too large to list,
convert with ``from_sage`` and use ``tspread_m2`` itself.

The methods of ``Ideal`` and ``Quotient`` are functions here. They take an ideal I, or the quotient
ring ``R.quotient(I)``; that matters for ``betti``, ``regularity`` and ``projective_dimension``.

>>> from tspread_m2 import sage as tss
>>> R = Ring(["a", "b", "c", "d"]).to_sage()
>>> a, b, c, d = R.gens()
>>> tss.t_strongly_stable_ideal(R.ideal(b * d), 2)
Ideal (a*c, a*d, b*d) of Multivariate Polynomial Ring in a, b, c, d over Rational Field
>>> I = R.ideal(a * c, a * d, b * d)
>>> tss.depth(I), tss.regularity(I), tss.regularity(R.quotient(I)), tss.hilbert_series(I)
(2, 2, 1, (2*t + 1)/(t^2 - 2*t + 1))
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import wraps
from inspect import signature
from math import isinf
from typing import Any

import tspread_m2
from tspread_m2 import catalogue
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import is_monomial
from tspread_m2.algebra.elements import Element
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.sequences import LazySequence
from tspread_m2.errors import InputError
from tspread_m2.export import sage_objects
from tspread_m2.interop.from_sage import from_sage

_PYTHON_ONLY = (
    "betti_tables",
    "cross_check",
    "multigraded_betti_numbers",
    "operator_c",
    "sweep",
    "t_degree_sequence",
    "t_lex_count_terms",
    "t_strongly_stable_count_terms",
)
_OF_GRAPHS = {entry.python for entry in catalogue.OPERATIONS if entry.takes_a_graph}
# Sage's own methods do the first three.
_LEFT_OUT = ("colon", "intersection", "radical", "to_sage", "to_sympy")
_OF_ANY_IDEAL_IN_SAGE = ("is_primary", "is_prime")
_IN_A_VARIABLE = ("hilbert_polynomial", "hilbert_series")
_METHODS = sorted(
    name
    for name in {*dir(Ideal), *dir(Quotient)}.difference(_LEFT_OUT)
    if not name.startswith("_") and callable(getattr(Ideal, name, getattr(Quotient, name, None)))
)


def _ours(x: Any) -> Any:
    if isinstance(x, list | tuple | set | frozenset):
        return frozenset(map(_ours, x)) if isinstance(x, set | frozenset) else [*map(_ours, x)]
    if isinstance(x, Iterator):
        return map(_ours, x)
    if isinstance(x, sage_objects.Element) and x.parent() is sage_objects.InfinityRing:
        return float(x)
    if (ideal := sage_objects.defining_ideal(x)) is not None:
        return Quotient(from_sage(ideal))
    return from_sage(x) if isinstance(x, sage_objects.Element | sage_objects.Parent) else x


def _theirs(x: Any) -> Any:
    if isinstance(x, Element | Ideal):
        return x.to_sage()
    if isinstance(x, LazySequence):
        return _theirs(x.to_sage())
    if x.__class__ in (int, Fraction) or (x.__class__ is float and isinf(x)):
        return sage_objects.number(x)
    if x.__class__ in (list, tuple):
        return x.__class__(map(_theirs, x))
    if isinstance(x, dict):
        return {_theirs(key): _theirs(value) for key, value in x.items()}
    return map(_theirs, x) if isinstance(x, Iterator) else x


def _named(wrapper: Callable[..., Any], model: Callable[..., Any]) -> Callable[..., Any]:
    wrapper.__name__ = wrapper.__qualname__ = model.__name__
    wrapper.__doc__ = (model.__doc__ or "").partition(">>>")[0]  # the examples use our values
    return wrapper


def _converted(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    return _theirs(
        function(*map(_ours, arguments), **{key: _ours(x) for key, x in options.items()})
    )


def _function(name: str) -> Callable[..., Any]:
    function = getattr(tspread_m2, name)

    @wraps(function, assigned=())
    def on_sage_objects(*arguments: Any, **options: Any) -> Any:
        return _converted(function, *arguments, **options)

    @wraps(function, assigned=())
    def of_a_graph(*arguments: Any, **options: Any) -> Any:
        given = signature(function).bind(*arguments, **options)
        # The vertices stay as they are.
        given.arguments["ring"] = _ours(given.arguments.get("ring"))
        return _theirs(function(*given.args, **given.kwargs))

    return _named(of_a_graph if name in _OF_GRAPHS else on_sage_objects, function)


def _receiver(I: Any, name: str) -> Any:
    """Whichever of I and R/I has the method; the one given, if both have it."""
    value = _ours(I)
    if not isinstance(value, Ideal | Quotient):
        raise checks.expected("an ideal or a quotient ring", I)
    if hasattr(value, name):
        return value
    return Quotient(value) if isinstance(value, Ideal) else value.ideal


def _method(name: str) -> Callable[..., Any]:
    def on_sage_objects(I: Any, /, *arguments: Any, **options: Any) -> Any:
        try:
            receiver = _receiver(I, name)
            if name in _OF_ANY_IDEAL_IN_SAGE and not is_monomial(receiver):
                return getattr(I, name)(*arguments, **options)
        except InputError:
            # ``import *`` has hidden Sage's function of this name, which takes other things too.
            sages = sage_objects.own_function(name)
            if sages is None:
                raise
        else:
            return _converted(getattr(receiver, name), *arguments, **options)
        return sages(I, *arguments, **options)

    return _named(on_sage_objects, getattr(Ideal if hasattr(Ideal, name) else Quotient, name))


_FUNCTIONS = {*(entry.python for entry in catalogue.FUNCTIONS), *_PYTHON_ONLY, *_OF_GRAPHS}
globals().update({name: _function(name) for name in _FUNCTIONS})
globals().update({name: _method(name) for name in _METHODS if name not in _IN_A_VARIABLE})


def hilbert_series(I: Any, t: Any = None) -> Any:
    """Return the Hilbert series of R/I, by default in the fraction field of ZZ[t]."""
    variable = sage_objects.series_variable() if t is None else t
    return _receiver(I, "hilbert_series").hilbert_series(variable)


def hilbert_polynomial(I: Any, t: Any = None) -> Any:
    """Return the Hilbert polynomial of R/I, by default in QQ[t]."""
    variable = sage_objects.series_variable() if t is None else t
    return _receiver(I, "hilbert_polynomial").hilbert_polynomial(variable)


# ``import *`` leaves out ``type``, which would hide Python's.
__all__ = sorted({*_FUNCTIONS, *_METHODS} - {"type"})
