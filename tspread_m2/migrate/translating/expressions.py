"""The translation of any node: leaves here, and the rest handed on by kind."""

import re
from collections.abc import Callable
from difflib import get_close_matches
from itertools import islice

from tspread_m2 import catalogue
from tspread_m2.migrate.reading.lexer import string_value
from tspread_m2.migrate.reading.operators import AUGMENTED
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import (
    assignments,
    bridged,
    calls,
    code,
    control,
    data,
    functions,
    kinds,
    loading,
    methods,
    operands,
    operators,
    rings,
    variables,
)
from tspread_m2.migrate.translating.code import NULL, Code
from tspread_m2.migrate.translating.context import OUTPUT_NAME, UNREADABLE, Context, Result
from tspread_m2.migrate.translating.kinds import Type
from tspread_m2.migrate.translating.mathematics import MATHEMATICS, PACKAGES
from tspread_m2.text import text_to_int

CONSTANTS = {
    "true": Code("True", Type(kinds.BOOLEAN), settled=True),
    "false": Code("False", Type(kinds.BOOLEAN), settled=True),
    "null": NULL,
    "infinity": Code("math.inf", Type(kinds.INFINITY), settled=True),
    "QQ": Code("m2.Field()", Type(kinds.FIELD), settled=True),
}
_TAKING_RINGS = {*MATHEMATICS, *catalogue.EXPORTS, "use"}
COMMANDS = ("restart", "end", "exit", "quit")
PROTECTED = frozenset(
    [*calls.NAMES, *loading.LOADERS, *CONSTANTS, *COMMANDS, *catalogue.OPTIONS.values(), "ZZ"]
)
RESULTS = 'Nothing#"tspread results"'
"""The table in which a check keeps the values of ``oo`` and ``o4`` on M2's side."""

_OUTSIDE = re.compile(
    "run|get|getWWW|load|input|needs|value|open(In|Out|InOut|OutAppend)|close|read|fork|exec|getenv"
    "|(remove|copy|move|make)(File|Directory)"
)


def _integer(ctx: Context, node: Node) -> Code:
    return code.integer(text_to_int(node.text) if node.text.isdigit() else int(node.text, 0))


def _hint(ctx: Context, name: str) -> str:
    if not 2 < len(name) < 60:
        return ""
    known = {x.lower(): x for x in (*sorted(PROTECTED), *islice(ctx.globals, 200)) if x != name}
    return "".join(
        f"; did you mean {known[x]}?" for x in get_close_matches(name.lower(), known, 1, 0.75)
    )


def _unknown(ctx: Context, node: Node) -> Code:
    name = node.text
    if ctx.with_m2:
        return bridged.name(ctx, name)
    if _OUTSIDE.fullmatch(name):
        return ctx.refuse(
            node, f"{name} reaches files or programs, and is never supported in Python alone"
        )
    if name in loading.LOADERS:
        return ctx.refuse(node, f'{name} is supported only as a statement, for "TSpreadIdeals"')
    if homes := [package for package, names in PACKAGES.items() if name in names]:
        return ctx.refuse(node, f'{name} has no value here: write needsPackage "{homes[-1]}"')
    if name in PROTECTED:
        return ctx.refuse(node, f"{name} is not supported here")
    hint = _hint(ctx, name) if ctx.facts.is_final else ""  # earlier passes are not reported
    if name == "kk":  # many people define it in their init.m2
        hint = "; if the file assumes it, add --prelude 'kk = ZZ/32003'"
    return ctx.refuse(node, f"{name} has no value here, and is not a supported name{hint}")


def _earlier(ctx: Context, node: Node) -> list[Result]:
    """For ``o4``, its result; for ``oo``, the last that was not null; for ``ooo``, the last two."""
    if node.text[1] == "o":
        passed = ctx.results[1 - len(node.text) :]
        passed *= len(passed) == len(node.text) - 1
    else:
        passed = [x for x in ctx.results if f"o{x.number}" == node.text][-1:]
    sure = ctx.sure_numbers
    if node.text[1] != "o" and sure is not None and node.text not in (f"o{n}" for n in sure):
        ctx.refuse(node, f"{node.text} depends on the order in which cells were run: use a name")
    elif not passed or passed[0].type == UNREADABLE:
        ctx.refuse(node, f"there is no earlier value for {node.text}")
    else:
        ctx.edits[node] = f"({RESULTS}#{passed[0].position})"
        ctx.earlier.add(f"o{passed[0].number}")
        ctx.facts.add("kept results", passed[0].position)
        return passed
    return []


def earlier_number(ctx: Context, node: Node) -> int:
    """The number of the statement that ``oo`` or its kin stands for."""
    return next((result.number for result in _earlier(ctx, node)), 0)


def _earlier_result(ctx: Context, node: Node) -> Code:
    if len(ctx.frames) > 1:
        return ctx.refuse(node, f"{node.text} is not supported inside a function")
    problems = len(ctx.problems)
    passed = _earlier(ctx, node)
    if not passed and ctx.with_m2:  # it was a value of its author's session, so M2 too would fail
        reason = ctx.problems.pop(problems)[1]
        return code.call("m2.error", [code.string(reason)], kinds.ANSWER)
    if not passed:
        return Code("None", kinds.ANY if ctx.facts.is_final else kinds.NOTHING)
    value = Code(f"o{passed[0].number}", passed[0].type)
    doubtful = [x for x in passed if x.type.kinds & kinds.NULL] if node.text[1] == "o" else []
    if doubtful and not ctx.with_m2:
        return ctx.refuse(
            node, f"cannot tell which statement {node.text} is: give the value a name"
        )
    for result in doubtful:
        ctx.facts.add("kept results", result.position)
    later = [Code(f"o{x.number}", x.type) for x in doubtful if x is not passed[0]]
    return code.call("m2.earlier", [value, *later], value.type) if doubtful else value


def _symbol(ctx: Context, node: Node) -> Code:
    variable = ctx.find(node.text)
    if variable and not ctx.is_unset(variable):
        value = ctx.read(node, variable)
        if value.type.kinds == kinds.INDEXED and not ctx.with_m2:
            return ctx.refuse(node, f"{node.text} is the stem of indexed names, and has no value")
        if value.type.kinds & kinds.INDEXED:  # m2.subscript takes a stem as it takes a list
            value = value._replace(
                type=value.type._replace(kinds=value.type.kinds ^ kinds.INDEXED | kinds.OTHER)
            )
        functions.let_escape(ctx, variable)
        return (
            value._replace(type=Type(kinds.FUNCTION))
            if value.type.kinds == kinds.FUNCTION
            else value
        )
    if not variable and node.text in CONSTANTS:
        return CONSTANTS[node.text]
    if not variable and node.text in methods.CLASSES:
        return code.call("m2.Class", [code.string(node.text)], Type(kinds.OTHER))
    if ctx.builtin_name(node):
        return calls.as_value(ctx, node)
    if not variable and OUTPUT_NAME.fullmatch(node.text):
        return _earlier_result(ctx, node)
    return _unknown(ctx, node)


def _list(ctx: Context, node: Node) -> Code:
    if ctx.unused is node:
        control.deliver(ctx, node, None)
        return NULL
    items = ctx.operands(data.labels(ctx, node.parts))
    if any(item is code.JUMP for item in items):
        return code.JUMP
    item = kinds.union(x.type for x in items)
    has_sum = any(x.type.detail == kinds.SEVERAL_TERMS and x.within(kinds.ELEMENT) for x in items)
    result = kinds.holding(kinds.LIST, item)._replace(
        detail=kinds.SEVERAL_TERMS if has_sum else None
    )
    return Code(f"[{code.commas(items)}]", result)


def _operation(ctx: Context, node: Node, sign: str, a: Code, b: Code) -> Code:
    if ctx.facts.has("extended", sign) and not (a.within(kinds.SCALAR) and b.within(kinds.SCALAR)):
        return bridged.applied(bridged.name(ctx, sign), sign, [a, b])
    if ctx.with_m2 and sign == "..<" and not b.within(kinds.NUMBER):
        return bridged.applied(bridged.name(ctx, sign), sign, [a, b])
    if reason := operands.failure(sign, a, b):
        if ctx.with_m2:
            return bridged.applied(bridged.name(ctx, sign), sign, [a, b])
        ctx.foresee(node, reason)
    if (ctx.with_m2 or operators.on_images(sign, a, b)) and not operands.is_sure(sign, a, b):
        return operators.unsure(sign, a, b, bridged.answer(sign, [a, b]))
    exact = ctx.facts.has("flags", "reals") and operators.on_reals(sign, a, b)
    value = exact or operators.BINARY[sign](a, b)
    return ctx.from_any_ring(value, [b]) if sign == "_" and a.within(kinds.NUMBER) else value


def _chain(ctx: Context, node: Node) -> Code:
    value, *rest = ctx.operands(node.parts)
    for sign, operand in zip(node.operators, rest, strict=True):
        value = _operation(ctx, node, sign, value, operand)
    if value.within(kinds.ELEMENT) and value.type.kinds and variables.has_several_terms(ctx, node):
        return value._replace(type=value.type._replace(detail=kinds.SEVERAL_TERMS))
    return value


def _indexed(ctx: Context, ends: list[Node]) -> Code:
    """``x_i``, or ``x_i..x_j``."""
    symbol = ends[0].parts[0]
    variable = ctx.assignable(symbol)
    name, item = ctx.read(symbol, variable).text, variables.indexed_type(ctx, variable)
    subscripts = ctx.operands([end.parts[1] for end in ends])
    if len(ends) == 1:
        return Code(f"{name}[{subscripts[0].text}]", item)
    return code.call(f"{name}.span", subscripts, kinds.holding(kinds.SEQUENCE, item))


def _membership(ctx: Context, node: Node) -> Code | None:
    """``f % I == 0``."""
    left, right = node.parts
    if left.kind != "binary" or left.text != "%" or (right.kind, right.text) != ("integer", "0"):
        return None
    ctx.as_ideals.add(left.parts[1])
    f, I = ctx.operands(left.parts)
    is_python = I.within(kinds.MONOMIAL_IDEAL if ctx.with_m2 else kinds.IDEAL)
    if f.type.kinds and I.type.kinds and f.within(kinds.ELEMENT) and is_python:
        return code.infix(f, "in", I, code.COMPARISON, Type(kinds.BOOLEAN))
    return _operation(ctx, node, "==", _operation(ctx, left, "%", f, I), code.integer(0))


def _binary(ctx: Context, node: Node) -> Code:
    sign, (left, right) = node.text, node.parts
    if not sign:
        return calls.apply(ctx, node)
    if sign in ("and", "or"):
        return control.logical(ctx, node)
    if sign in AUGMENTED and sign[:-1] in operators.BINARY:
        return assignments.augmented(ctx, node)
    if special := {".": data.dot, ".?": data.dot, "<<": data.write, ">>": methods.with_options}.get(
        sign
    ):
        return special(ctx, node)
    if rings.is_prime_field(node):
        return rings.field(ctx, node)
    if variables.is_indexed(ctx, node):
        return _indexed(ctx, [node])
    indexed = sign == ".." and all(variables.is_indexed(ctx, end) for end in node.parts)
    if indexed and left.parts[0].text == right.parts[0].text:
        return _indexed(ctx, node.parts)
    if sign == ".." and all(rings.is_letter(ctx, end) for end in node.parts):
        return rings.letter_range(ctx, node)
    if sign == "\\":
        return functions.mapping(ctx, node, "apply", [right], left)
    if sign == "//" and calls.is_function(ctx, right):
        return calls.applied(ctx, node, right, left)
    if sign == "\\\\" and calls.is_function(ctx, left):
        return calls.applied(ctx, node, left, right)
    if sign == "@@":
        return calls.composed(ctx, node)
    if sign == "/" and calls.is_function(ctx, right):
        return functions.mapping(ctx, node, "apply", [left], right)
    if sign not in operators.BINARY:
        return bridged.operator(ctx, node)
    if sign in (":", "%", "==", "!=") and not (sign == ":" and left.kind == "integer"):
        ctx.as_ideals.update(node.parts[:1] if sign == ":" else node.parts)
    if sign in ("==", "!=") and (test := _membership(ctx, node)):
        return test if sign == "==" else code.negated(test)
    a, b = ctx.operands(node.parts)
    if sign == "^" and node in ctx.as_ideals and (power := operators.minimal_power(a, b)):
        return power
    may_be_ring = a.type.kinds & kinds.RING or kinds.made(a.type) == "quotient ring"
    if sign == "/" and may_be_ring and (Q := rings.quotient(ctx, node, a, b)):
        return Q
    found = sign in ("#", "#?") and data.lookup(ctx, sign, a, b)
    return found or _operation(ctx, node, sign, a, b)


_UNARY: dict[str, Callable[[Code], Code]] = {
    "-": operators.negative,
    "#": operators.size,
    "_*": operators.generators,
    "!": lambda n: code.call("m2.factorial", [n], Type(kinds.INTEGER)),
}


def _unary(ctx: Context, node: Node) -> Code:
    sign = node.text
    if sign == "not":
        return code.negated(ctx.condition(node.parts[0]))
    if sign in ("timing", "elapsedTiming"):
        return functions.timing(ctx, node)
    if sign == "<<":
        return data.write(ctx, node)
    build = _UNARY.get(sign)
    if build is None:
        return bridged.operator(ctx, node)
    value = ctx.expression(node.parts[0])
    if ctx.with_m2 and sign == "!" and not value.within(kinds.INTEGER):
        return bridged.applied(bridged.name(ctx, sign), sign, [value])
    if sign == "!" and value.type.kinds == kinds.REAL:
        ctx.refuse(node, "! is supported only for an integer")
    if ctx.with_m2 and sign == "-" and not value.within(kinds.SCALAR | kinds.LISTS):
        return code.call("m2.negative", [value], bridged.answer(sign, [value]))
    if ctx.with_m2 and sign == "_*" and not value.within(kinds.IDEAL | kinds.RING):
        return build(value)._replace(type=kinds.ANSWER)
    return ctx.from_any_ring(build(value), [value])


def _refused(reason: str) -> Callable[[Context, Node], Code]:
    return lambda ctx, node: ctx.refuse(node, reason)


_HANDLERS: dict[str, Callable[[Context, Node], Code]] = {
    "integer": _integer,
    "string": lambda ctx, node: code.string(string_value(node.text)),
    "empty": lambda ctx, node: NULL,
    "symbol": _symbol,
    "list": _list,
    "sequence": lambda ctx, node: code.sequence(ctx.operands(node.parts)),
    "chain": _chain,
    "binary": _binary,
    "prefix": _unary,
    "postfix": _unary,
    "assignment": assignments.assignment,
    "function": functions.anonymous,
    "return": functions.returning,
    "block": control.block,
    "if": control.choice,
    "for": control.for_loop,
    "while": control.while_loop,
    "break": control.jump,
    "continue": control.jump,
    "time": control.timed,
    "given": lambda ctx, node: ctx.given[node],
    "error": lambda ctx, node: ctx.refuse(node, node.text),
    "float": bridged.real,
    "option": data.option,
    "quote": data.quote,
    "new": data.new,
    "array": bridged.array,
    "angle": _refused("<| and |> are not supported"),
    "try": control.attempt,
}


def _may_travel(ctx: Context, node: Node) -> bool:
    """Whether its value may get into a list or a function, and so turn up where nothing is known."""
    if ctx.top is None or node is ctx.top or node.kind == "given":
        return False
    parents = {part: x for x in ctx.top.walk() for part in x.parts}
    parent = parents.get(node)
    parent = parents.get(parent, parent) if parent and parent.kind == "sequence" else parent
    if parent is None or (parent.kind == "assignment" and parent.parts[0].kind != "symbol"):
        return True
    if parent.is_operator(""):
        return (
            node is not parent.parts[0] and ctx.builtin_name(parent.parts[0]) not in _TAKING_RINGS
        )
    return not (
        parent.is_operator("_", "^", "/", "==", "===")
        or (parent.kind == "assignment" and node in parent.parts)
    )


def _may_be_beyond_python(ctx: Context, node: Node, value: Code) -> bool:
    """Whether it may be an object of M2, or is an operand that the helpers answer only in part."""
    held = value.type
    while held.item and held.within(kinds.VISIBLE):
        held = held.item
    is_a_helpers = kinds.made(held) or held.detail in (kinds.KEYED, kinds.OPTIONS, kinds.POSITIONED)
    if held.kinds & kinds.MAY_BE_M2S and not is_a_helpers:
        return True
    top = ctx.top
    is_result = top and (node is top or (top.kind == "assignment" and node in top.parts))
    is_partly_known = held.kinds & kinds.OTHER_IDEAL or kinds.made(held) in ("matrix", "module")
    return bool(is_partly_known) and not is_result


def translate(ctx: Context, node: Node) -> Code:
    is_unused = ctx.unused is node
    value = variables.unbound(ctx, node) or _HANDLERS[node.kind](ctx, node)
    ctx.may_need_m2 |= ctx.with_m2 and not is_unused and _may_be_beyond_python(ctx, node, value)
    is_root = node.is_operator("^") and node.parts[1].is_operator("/")
    if value.type.kinds == kinds.REAL or is_root:
        ctx.facts.add("flags", "reals")
    is_ring = value.type.kinds & kinds.RING and value.type.kinds != kinds.ANY.kinds
    is_ring = is_ring or kinds.made(value.type) == "quotient ring"
    if is_ring and not is_unused and _may_travel(ctx, node):
        ctx.facts.add("flags", "travelling rings")
    return value
