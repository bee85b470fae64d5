"""Calls of the functions of TSpreadIdeals, as the catalogue lists them."""

from collections.abc import Iterator
from functools import cache
from inspect import signature
from types import UnionType
from typing import Any, get_args, get_origin

from tspread_m2 import binding, catalogue
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import code, kinds
from tspread_m2.migrate.translating.code import ATOM, Code
from tspread_m2.migrate.translating.context import Context
from tspread_m2.migrate.translating.kinds import Type

_TYPES: dict[object, Type] = {
    bool: Type(kinds.BOOLEAN),
    int: Type(kinds.INTEGER),
    float: Type(kinds.INFINITY),
    Monomial: Type(kinds.TERM),
    MonomialSet: kinds.holding(kinds.LAZY, Type(kinds.TERM)),
    Ideal: Type(kinds.PLAIN_IDEAL),
    BettiTable: Type(kinds.TABLE),
    "BettiTable": Type(kinds.TABLE),
}
_BY_NAME = {kind.__name__: known for kind, known in _TYPES.items() if isinstance(kind, type)}
_CONTAINERS = {list: kinds.LIST, Iterator: kinds.LIST, tuple: kinds.SEQUENCE}


def _type(annotation: Any) -> Type:
    inner = kinds.union(map(_type, get_args(annotation)))
    if isinstance(annotation, UnionType):
        return inner
    if get_origin(annotation) in _CONTAINERS:
        return kinds.holding(_CONTAINERS[get_origin(annotation)], inner)
    return _TYPES.get(annotation, kinds.ANY)


@cache
def _result(entry: catalogue.Function) -> Type:
    if entry.on:  # their annotations are text
        method = getattr(Ideal if entry.on == "Ideal" else Quotient, entry.python)
        names = method.__annotations__["return"].split(" | ")
        return kinds.union(_BY_NAME.get(name, kinds.ANSWER) for name in names)
    return _type(signature(binding.function_of(entry)).return_annotation)


def _keyword(ctx: Context, entry: catalogue.Function, option: Node) -> str:
    keywords = {catalogue.OPTIONS[keyword]: keyword for keyword in entry.options}
    name = option.parts[0]
    if name.is_symbol(*keywords) and not ctx.find(name.text):
        return keywords[name.text]
    ctx.refuse(option, f"{entry.m2} takes {' and '.join(keywords) or 'no options'}")
    return "unknown"


def call(ctx: Context, node: Node, entry: catalogue.Function, arguments: list[Node]) -> Code:
    if ctx.facts.has("flags", "graded rings"):
        return ctx.refuse(
            node, f"{entry.m2} is not supported in a file that has a ring with Degrees"
        )
    values = ctx.operands([x.parts[1] if x.kind == "option" else x for x in arguments])
    given = [value for x, value in zip(arguments, values, strict=True) if x.kind != "option"]
    options = {
        _keyword(ctx, entry, x): value.text
        for x, value in zip(arguments, values, strict=True)
        if x.kind == "option"
    }
    counts = sorted({len(form.split()) for form in entry.forms})
    texts = [value.text for value in given]
    if len(given) == 1 and given[0].type.kinds & kinds.SEQUENCE and 1 not in counts:
        texts = [f"*{given[0].at(ATOM)}"]
    elif len(given) not in counts and not (len(given) == 1 and not given[0].type.kinds):
        expected = " or ".join(f"({form.replace(' ', ', ')})" for form in entry.forms)
        return ctx.refuse(node, f"{entry.m2} takes {expected}, got {len(given)} arguments")
    result = _result(entry)
    if entry.m2 == "tStronglyStableIdeal" and given[0].within(kinds.PLAIN_IDEAL):
        result = Type(given[0].type.kinds)
    texts += [f"{keyword}={text}" for keyword, text in options.items()]
    fixed = [f"{keyword}={code.string(text).text}" for keyword, text in entry.keywords]
    may_be_m2s = ctx.is_mixed and any(
        (x.type.kinds | x.type.items.kinds) & kinds.MAY_BE_M2S for x in given
    )
    I = given[0]
    is_monomial = I.within(kinds.MONOMIAL_IDEAL)
    if entry.on and entry.result == "value" and is_monomial and (entry.on == "Ideal" or I.is_inert):
        receiver = I.at(ATOM) if entry.on == "Ideal" else f"({I.text}.ring / {I.text})"
        return Code(f"{receiver}.{entry.python}({', '.join(texts[1:] + fixed)})", result)
    if may_be_m2s or entry.on or (result.kinds == kinds.TABLE and not is_monomial):
        python = f"m2.package({', '.join([code.string(entry.m2).text, *texts])})"
        return Code(python, kinds.ANSWER if may_be_m2s else result)
    text = f"ts.{entry.python}({', '.join(texts + fixed)})"
    if entry.result == "iterator":
        return Code(f"m2.to_list({text})", result)
    if entry.m2 == "tMacaulayExpansion" and not ctx.facts.has("summed", node):
        pair = kinds.holding(kinds.LIST, Type(kinds.INTEGER))  # M2's pairs are lists here
        return Code(f"[list(item) for item in {text}]", kinds.holding(kinds.LIST, pair))
    return Code(text, result)
