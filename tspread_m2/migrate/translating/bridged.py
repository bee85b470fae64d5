"""Python that calls Macaulay2, for the names and forms that Python lacks."""

import keyword
from collections.abc import Sequence
from decimal import Decimal
from sys import float_info

from tspread_m2.migrate.reading.operators import AUGMENTED
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import code, kinds
from tspread_m2.migrate.translating.code import Code
from tspread_m2.migrate.translating.context import Context
from tspread_m2.migrate.translating.kinds import Type

# Assigning a ring to a global name brings its variables into use, so the translation has to look
# at the result of these. The session notices one that is missing here, and says so.
_RING_MAKERS = ("coimage", "frac", "GF", "ring", "source", "target", "toField", "use", "value")
_RING_KEEPERS = (
    "ambient",
    "first",
    "last",
    "minimalPresentation",
    "prune",
    "tensor",
    "trim",
    "/",
    "**",
)
"""These give a ring if they get one."""
# These decide when, or whether, their operand is evaluated.
_SPECIAL = AUGMENTED | {"<-", "??", "breakpoint", "catch", "finish", "profile"}
_SPECIAL |= {"shield", "step", "TEST", "throw", "trap"}


def _is_attribute(name: str) -> bool:
    return name.isascii() and name.isalnum() and not keyword.iskeyword(name)


def answer(name: str, given: Sequence[Code]) -> Type:
    """The type of what M2 gives for a function or an operator."""
    if any(not x.type.kinds for x in given):
        return kinds.NOTHING
    makes_rings = name in _RING_MAKERS or name.endswith(("Ring", "Algebra", "Field", "Fiber"))
    if name in _RING_KEEPERS:
        makes_rings = any(
            (x.type.kinds | kinds.known_items(x.type)) & kinds.RING for x in given[:1]
        )
    return kinds.ANY if makes_rings else kinds.ANSWER


def method(ctx: Context, name: str, needed: str, given: Sequence[Code], result: Type) -> Code:
    """One of the methods of ``M2`` itself."""
    ctx.need(needed)
    return code.call(f"M2.{name}", given, result)


def name(ctx: Context, text: str) -> Code:
    """M2's value of a name, or its operator as a function."""
    ctx.need(text)
    python = f"M2.{text}" if _is_attribute(text) else f"M2[{code.string(text).text}]"
    return Code(python, kinds.ANSWER._replace(detail=kinds.FROM_M2))


def applied(function: Code, text: str, given: Sequence[Code], keywords: Sequence[str] = ()) -> Code:
    """``keywords`` are the names of the last arguments."""
    count = len(given) - len(keywords)
    named = [f"{key}={x.text}" for key, x in zip(keywords, given[count:], strict=True)]
    arguments = ", ".join([*(x.text for x in given[:count]), *named])
    result = answer(text, given)
    detail = kinds.FROM_M2 if text in ("method", "map") and result.kinds else None
    return Code(f"{function.at(code.ATOM)}({arguments})", result._replace(detail=detail))


def split_options(ctx: Context, arguments: Sequence[Node]) -> tuple[list[Node], list[str]]:
    """The values of some arguments, and the keywords of the last ones that can be written so."""
    values, keywords = list(arguments), list[str]()
    for position in reversed(range(len(values))):
        if values[position].kind != "option":
            break
        key, value = values[position].parts
        is_free = key.kind == "symbol" and not ctx.find(key.text) and key.text not in keywords
        if not (is_free and _is_attribute(key.text)):
            break
        values[position], keywords = value, [key.text, *keywords]
    return values, keywords


def operands(ctx: Context, nodes: Sequence[Node]) -> list[Code]:
    """M2 gets its own functions back, and not their Python twins."""

    def is_its_own(node: Node) -> bool:
        return node.kind == "symbol" and node.text in ctx.plan.functions and not ctx.find(node.text)

    return ctx.operands([ctx.stand_in(x, name(ctx, x.text)) if is_its_own(x) else x for x in nodes])


def call(ctx: Context, function: Code, text: str, arguments: Sequence[Node]) -> Code:
    values, keywords = split_options(ctx, arguments)
    return applied(function, text, operands(ctx, values), keywords)


def operator(ctx: Context, node: Node) -> Code:
    """Any operator that has no helper."""
    sign = node.text
    if not ctx.with_m2 or sign in _SPECIAL:
        return ctx.refuse(
            node, f"{'' if sign.isalpha() else 'the operator '}{sign} is not supported"
        )
    return applied(name(ctx, sign), sign, operands(ctx, node.parts))


def array(ctx: Context, node: Node) -> Code:
    if not ctx.with_m2:
        return ctx.refuse(node, "square brackets are supported only for a ring's variables")
    ctx.need("[]")
    return Code(
        f"M2.new_from(M2.Array, [{code.commas(ctx.operands(node.parts))}])", Type(kinds.OTHER)
    )


def real(ctx: Context, node: Node) -> Code:
    if ctx.with_m2:
        return code.call(name(ctx, "value").text, [code.string(node.text)], Type(kinds.OTHER))
    digits = node.text.replace("p53", "")
    if "p" in digits or not (
        Decimal(digits).is_zero() or float_info.min <= float(digits) <= float_info.max
    ):
        return ctx.refuse(node, "expected a real number of 53 bits, between about 1e-308 and 1e308")
    return Code(repr(float(digits)), Type(kinds.REAL), settled=True)


def new(ctx: Context, node: Node) -> Code:
    if not ctx.with_m2:
        return ctx.refuse(node, "new is supported only for lists and hash tables")
    given = dict(zip(node.clauses, operands(ctx, list(node.clauses.values())), strict=True))
    values = [given[word] for word in ("new", "from", "of") if word in given]
    ctx.need("new")
    return applied(Code("M2.new_from", kinds.ANY), "new", values, ["parent"] * ("of" in given))


def installation(ctx: Context, node: Node) -> Code:
    """``f(ZZ, Ideal) := ...``, ``A + B := ...`` or ``- A := ...``."""
    left, right = node.parts
    if left.is_operator(""):
        head, types = left.parts[0], left.parts[1].arguments
    else:
        sign = left.operators[0] if left.kind == "chain" else left.text
        head, types = ctx.stand_in(left, code.string(sign)), left.parts
    ctx.facts.add("extended", head.text if left.is_operator("") else sign)
    *given, function = operands(ctx, [head, *types, right])
    listed = Code(f"[{code.commas(given[1:])}]", kinds.ANY)
    return method(ctx, "install_method", ":=", [given[0], listed, function], Type(kinds.FUNCTION))


def is_installation(node: Node) -> bool:
    left = node.parts[0]
    is_form = left.kind in ("binary", "prefix", "postfix") or (
        left.kind == "chain" and len(left.parts) == 2
    )
    return node.text == ":=" and is_form and not left.is_operator("#", ".")
