"""Symbols, options, hash tables and mutable lists, and writing with ``<<``."""

import re

from tspread_m2.macaulay2.requests import string
from tspread_m2.migrate.reading.operators import TABLE
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import bridged, code, kinds
from tspread_m2.migrate.translating.code import ATOM, NULL, Code
from tspread_m2.migrate.translating.context import Context
from tspread_m2.migrate.translating.kinds import KEYED, OPTIONS, POSITIONED, Type

WRITER = '(Nothing#"tspread writer")'
"""The file that a check gives M2 in place of standard output."""
LABEL = re.compile("(?!dd|gb|hh|id|ii|pi|o[no0-9])(?:[A-Za-z][0-9]*|[a-z]{2})")
_NEW = {
    "List": Type(kinds.LIST),
    "Sequence": Type(kinds.SEQUENCE),
    "MutableList": Type(kinds.OTHER, None, POSITIONED),
    "HashTable": Type(kinds.OTHER, None, KEYED),
    "MutableHashTable": Type(kinds.OTHER, None, KEYED),
    "BettiTally": Type(kinds.TABLE),
    "OptionTable": Type(kinds.OTHER, None, OPTIONS),
}


def _symbol(text: str) -> Code:
    return code.call("m2.Symbol", [code.string(text)], Type(kinds.SYMBOL, None, text))


def quote(ctx: Context, node: Node) -> Code:
    """``symbol x``, ``global x``, or ``local x``, which also declares x."""
    name = node.parts[0]
    variable = ctx.find(name.text)
    if node.text == "local" and name.text not in ctx.scopes[-1].variables:
        variable = ctx.declare(name, is_unset=True)
    is_local = variable not in (None, ctx.globals.get(name.text)) and node.text != "global"
    if node.text.startswith("thread") or (variable and variable.alias):
        return ctx.refuse(node, f"{node.text} is not supported here")
    if is_local and ctx.with_m2 and ctx.is_mixed and ctx.unused is not node:
        return ctx.refuse(node, "M2 would take a local symbol for the global one")
    if name.text in TABLE and not ctx.with_m2:  # the real one is a key to M2's own methods
        ctx.edits[node] = '(Nothing#"tspread symbol")'
        ctx.edits[name] = string(name.text)
    return _symbol(name.text)._replace(settled=True)


def key(ctx: Context, node: Node) -> Node:
    """A name with no value stands for itself, where that is plainly meant."""
    is_free = node.kind == "symbol" and not (
        ctx.is_mixed or ctx.find(node.text) or node.text in ctx.plan.protected
    )
    if not is_free or node.text in ctx.plan.classes:
        return node
    ctx.facts.add("symbols", node.text)
    return ctx.stand_in(node, _symbol(node.text))


def labels(ctx: Context, items: list[Node]) -> list[Node]:
    """In a list of literals, such as ``{u, v, 1}``, a name too short to be M2's stands for itself."""
    names = [x for x in items if x.kind not in ("integer", "string")]
    is_plain = not (ctx.with_m2 or ctx.plan.survey.naming.intersection(names)) and all(
        x.kind == "symbol" and LABEL.fullmatch(x.text) and not ctx.find(x.text) for x in names
    )
    return [key(ctx, x) for x in items] if is_plain else items


def option(ctx: Context, node: Node) -> Code:
    given = ctx.operands([key(ctx, node.parts[0]), node.parts[1]])
    return code.call("m2.Option", given, Type(kinds.OTHER))


def _is_subscriptable(ctx: Context, value: Code) -> bool:
    """With M2 it may move there, which only the helpers allow for."""
    return not ctx.with_m2 and value.type.detail in (KEYED, OPTIONS, POSITIONED)


def lookup(ctx: Context, sign: str, table: Code, place: Code) -> Code | None:
    """``#`` or ``#?`` in Python's own words, if the container is sure to have them."""
    if not _is_subscriptable(ctx, table) or (sign == "#?" and table.type.detail == POSITIONED):
        return None
    if sign == "#":
        return Code(f"{table.at(ATOM)}[{place.text}]", kinds.ANSWER)
    return code.infix(place, "in", table, code.COMPARISON, Type(kinds.BOOLEAN))


def dot(ctx: Context, node: Node) -> Code:
    """``table.name`` and ``table.?name``."""
    if node.parts[1].kind != "symbol":
        return ctx.refuse(node, f"expected a name after {node.text}")
    table, name = ctx.expression(node.parts[0]), node.parts[1].text
    if node.text == ".?":
        return code.call("m2.has_key", [table, _symbol(name)], Type(kinds.BOOLEAN))
    if kinds.made(table.type) and ctx.with_m2:
        ctx.need(f".{name}")
    elif kinds.made(table.type):
        ctx.foresee(node, f".{name} is not supported for {kinds.in_words([table.type])}")
    result = bridged.answer(name, [table])
    if (
        table.type.detail == OPTIONS
        and name.isascii()
        and name.isalnum()
        and name[0].isupper()
        and name not in ("None", "True", "False")
    ):
        return Code(f"{table.at(ATOM)}.{name}", result)
    return code.call("m2.dot", [table, code.string(name)], result)


def is_store(node: Node) -> bool:
    left = node.parts[0]
    is_place = left.is_operator("#") or (left.is_operator(".") and left.parts[1].kind == "symbol")
    return node.text == "=" and is_place


def store(ctx: Context, node: Node) -> Code:
    """``table#key = value`` and ``table.key = value``."""
    (container, place), right = node.parts[0].parts, node.parts[1]
    if node.parts[0].text == ".":
        place = ctx.stand_in(place, _symbol(place.text))
    table, where, value = ctx.operands([container, place, right])
    if ctx.unused is node and _is_subscriptable(ctx, table):
        ctx.emit(f"{table.at(ATOM)}[{where.text}] = {value.text}")
        return NULL
    return code.call("m2.store", [table, where, value], value.type)


def new(ctx: Context, node: Node) -> Code:
    kind = node.clauses["new"]
    if not kind.is_symbol(*_NEW) or ctx.find(kind.text) or "of" in node.clauses:
        return bridged.new(ctx, node)
    source = ctx.operands([node.clauses["from"]] if "from" in node.clauses else [])
    is_open = ctx.with_m2 and kind.text == "BettiTally"  # M2 has tables that Python has not
    result = kinds.ANSWER if is_open else _NEW[kind.text]
    return code.call("m2.new", [code.string(kind.text), *source], result)


def write(ctx: Context, node: Node) -> Code:
    """``<< a << b``, which may start with ``stdio`` or ``stderr``. Any other file is left to M2."""
    items, head = list[Node](), node
    while head.is_operator("<<"):
        head, item = head.parts
        items.insert(0, item)
    if head.kind == "prefix" and head.text == "<<":
        items.insert(0, head.parts[0])
        ctx.edits[head] = f"{WRITER} <<"
    elif not head.is_symbol("stdio", "stderr") or ctx.find(head.text):
        if not ctx.with_m2 or len(items) == 1:
            return bridged.operator(ctx, node)
        given = bridged.operands(ctx, [head, *items])
        return bridged.method(ctx, "write_to", "<<", given, bridged.answer("<<", given))
    elif head.text == "stdio":
        ctx.edits[head] = WRITER
    nodes = [
        ctx.stand_in(x, code.string("\n")) if x.is_symbol("endl") else x
        for x in items
        if not x.is_symbol("flush")
    ]
    texts = [value.text for value in ctx.operands(nodes)] + ["error=True"] * (head.text == "stderr")
    return Code(f"m2.write({', '.join(texts)})", NULL.type)
