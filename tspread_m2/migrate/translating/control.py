"""Blocks, conditions, loops and jumps."""

import re
from collections.abc import Callable

from tspread_m2 import limits
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import bridged, code, kinds, operators, rings, variables
from tspread_m2.migrate.translating.code import CHOICE, JUMP, NULL, OR, SUM, Code, indented
from tspread_m2.migrate.translating.context import Context, Loop
from tspread_m2.migrate.translating.kinds import NOTHING, Type
from tspread_m2.text import brief

Sink = Callable[[Code], None]
"""Writes the statement that uses a value."""

_INTEGER = Type(kinds.INTEGER)
_MOST_STEPS = 2**31  # M2 counts in 32 bits


def _lead_up(ctx: Context, block: Node) -> Node | None:
    """Write all of a block but the part that is its value."""
    for part in block.parts if block.text else block.parts[:-1]:
        ctx.emit_comments(part.start)
        ctx.discard(part)
    ctx.emit_comments(block.end if block.text else block.parts[-1].start)
    return None if block.text else block.parts[-1]


def block(ctx: Context, node: Node) -> Code:
    is_unused = ctx.unused is node
    last = _lead_up(ctx, node)
    if last and is_unused:
        ctx.discard(last)
    return ctx.expression(last) if last and not is_unused else NULL


def deliver(ctx: Context, node: Node | None, sink: Sink | None) -> Type:
    """Hand the value to the sink in each branch that gives one; with no sink it is unused."""
    if node and node.kind == "block":
        return deliver(ctx, _lead_up(ctx, node), sink)
    if node and node.kind == "list" and sink is None:  # braces that stand for a block
        for part in node.parts:
            deliver(ctx, part, None)
        return NULL.type
    if node and node.kind == "try":
        return _attempt(ctx, node, sink)
    if node and node.kind == "if":
        return _branches(ctx, node, sink)
    if node:
        ctx.emit_comments(node.start)
    if sink is None:
        if node:
            ctx.discard(node)
        return NULL.type
    value = ctx.expression(node) if node else NULL
    if value is not JUMP:
        sink(value)
    return value.type


def _branches(ctx: Context, node: Node, sink: Sink | None) -> Type:
    test = ctx.condition(node.clauses["if"])
    with ctx.branch() as yes:
        result = deliver(ctx, node.clauses["then"], sink)
    with ctx.branch() as no:
        result |= deliver(ctx, node.clauses.get("else"), sink)
    ctx.emit(f"if {test.text}:", *indented(yes))
    heads = [line for line in no if not line.startswith((" ", "elif ", "else:"))]
    if (
        yes
        and re.match(r"(return|break|continue)\b", yes[-1])
        and not any(x.startswith("if ") for x in heads[:1])
    ):
        ctx.emit(*no)
    elif len(heads) == 1 and heads[0].startswith("if "):
        ctx.emit(f"el{no[0]}", *no[1:])
    elif no:
        ctx.emit("else:", *indented(no))
    return result


def _attempt(ctx: Context, node: Node, sink: Sink | None) -> Type:
    clauses = node.clauses
    if "except" in clauses:
        return ctx.refuse(node, "except is not supported").type
    with ctx.branch() as tried:
        result = deliver(ctx, clauses["try"], None if "then" in clauses else sink)
    with ctx.branch() as passed:
        result = deliver(ctx, clauses["then"], sink) if "then" in clauses else result
    with ctx.branch() as failed:
        result |= deliver(ctx, clauses.get("else"), sink)
    ctx.emit(
        "try:",
        *indented(tried),
        "except Exception as error:",
        *indented(["m2.catch(error)", *failed]),
    )
    if passed:
        ctx.emit("else:", *indented(passed))
    return result


def attempt(ctx: Context, node: Node) -> Code:
    if ctx.unused is node:
        _attempt(ctx, node, None)
        return NULL
    name = ctx.result_name(node)
    return Code(name, _attempt(ctx, node, lambda x: ctx.emit(f"{name} = {x.text}")), settled=True)


def choice(ctx: Context, node: Node) -> Code:
    if ctx.unused is node:
        _branches(ctx, node, None)
        return NULL
    if ctx.needs_statements(node) and not ctx.facts.has("valued", node):
        if not _branches(ctx, node, ctx.finish).within(kinds.NULL):
            ctx.facts.add("valued", node)
            return JUMP
        return NULL
    if ctx.needs_statements(node):
        name = ctx.result_name(node)
        result = _branches(ctx, node, lambda value: ctx.emit(f"{name} = {value.text}"))
        return Code(name, result, settled=True)
    test = ctx.condition(node.clauses["if"])
    with ctx.branch() as lines:
        yes = ctx.expression(node.clauses["then"])
    with ctx.branch() as more:
        no = ctx.expression(node.clauses["else"]) if "else" in node.clauses else NULL
    result = yes.type | no.type
    ctx.expect_none(node, lines + more)
    if result.kinds == kinds.NULL:
        ctx.facts.add("statements", node)
    return Code(f"{yes.at(OR)} if {test.at(OR)} else {no.at(CHOICE)}", result, CHOICE)


def logical(ctx: Context, node: Node) -> Code:
    left = ctx.condition(node.parts[0])
    name = ctx.temporary("holds") if ctx.needs_statements(node) else ""
    with ctx.branch() as lines:
        right = ctx.condition(node.parts[1])
    if not name:
        ctx.expect_none(node, lines)
        level = OR if node.text == "or" else code.AND
        return code.infix(left, node.text, right, level, Type(kinds.BOOLEAN))
    test = name if node.text == "and" else f"not {name}"
    ctx.emit(f"{name} = {left.text}", f"if {test}:", *indented([*lines, f"{name} = {right.text}"]))
    return Code(name, Type(kinds.BOOLEAN), settled=True)


def _after(last: Code) -> str:
    if last.settled and last.type.constant is not None:
        return code.integer(last.type.constant + 1).text
    if last.level == SUM and last.text.endswith(" - 1"):
        return last.text.removesuffix(" - 1")
    return f"{last.at(SUM)} + 1"


def counting(ctx: Context, node: Node, first: Code, last: Code, most: int) -> Code:
    """An inclusive range to loop over. One that is plainly too long is refused now."""
    low, high = first.type.constant, last.type.constant
    if low is not None and high is not None and high - low >= most:
        ctx.refuse(node, f"expected a range of at most {most:,} items, got {brief(high - low + 1)}")
    start = "" if first.text == "0" else f"{first.text}, "
    return Code(f"range({start}{_after(last)})", kinds.holding(kinds.SEQUENCE, _INTEGER))


def iterable(ctx: Context, node: Node, *, counts: bool) -> Code:
    """What a loop runs over. Where ``counts``, an integer n stands for the list of 0 to n - 1."""
    if node.is_operator("..", "..<") and not any(
        variables.is_indexed(ctx, end) or rings.is_letter(ctx, end) for end in node.parts
    ):
        first, last = ctx.operands(node.parts)
        if ctx.with_m2 and not (first.within(kinds.NUMBER) or last.within(kinds.NUMBER)):
            return bridged.applied(bridged.name(ctx, node.text), node.text, [first, last])
        if first.type.kinds & kinds.VISIBLE and last.type.kinds & kinds.VISIBLE:
            return operators.BINARY[node.text](first, last)
        if node.text == "..<":
            start = "" if first.text == "0" else f"{first.text}, "
            return Code(f"range({start}{last.text})", kinds.holding(kinds.SEQUENCE, _INTEGER))
        return counting(ctx, node, first, last, limits.MAX_LISTED)
    value = ctx.expression(node)
    if counts and value.type.kinds == kinds.INTEGER:
        known = value.type.constant
        small = known is None or known <= limits.MAX_LISTED
        return code.call(
            "range" if small else "m2.items", [value], kinds.holding(kinds.LIST, _INTEGER)
        )
    return value


def checked(source: Code) -> tuple[str, Type]:
    """The text to put after ``in``, and the type of the items."""
    if source.within(kinds.VISIBLE):
        return source.at(OR), source.type.items
    counted = _INTEGER if source.type.kinds & kinds.INTEGER else NOTHING
    others = kinds.ANSWER if source.type.kinds & (kinds.OTHER | kinds.STRING) else NOTHING
    return f"m2.items({source.text})", source.type.items | counted | others


def _source(ctx: Context, node: Node) -> Code:
    clauses = node.clauses
    if "in" in clauses:
        return iterable(ctx, clauses["in"], counts=False)
    bounds = ctx.operands([clauses[word] for word in ("from", "to") if word in clauses])
    first = bounds[0] if "from" in clauses else code.integer(0)
    if "to" not in clauses:
        return code.call("itertools.count", [first], kinds.holding(kinds.SEQUENCE, _INTEGER))
    jumps = any(part.kind in ("break", "continue", "return") for part in node.walk())
    lists_all = "list" in clauses and "when" not in clauses and not jumps
    return counting(ctx, node, first, bounds[-1], limits.MAX_LISTED if lists_all else _MOST_STEPS)


def _stop_unless(ctx: Context, test: Code) -> None:
    ctx.emit(f"if {code.negated(test).text}:", "    break")


def _body(ctx: Context, node: Node, name: str) -> Type:
    """Write the clauses ``list`` and ``do``; returns the type of the loop's value."""
    name = name if "list" in node.clauses else ""
    if name and "do" in node.clauses:  # M2 would go on to the do clause, and Python would not
        for part in node.clauses["list"].walk():
            if part.kind == "continue":
                ctx.refuse(part, "continue is not supported in a list clause that has a do clause")
    if name:
        item = deliver(ctx, node.clauses["list"], lambda x: ctx.emit(f"{name}.append({x.text})"))
    deliver(ctx, node.clauses.get("do"), None)
    return (
        kinds.holding(kinds.LIST, item | ctx.facts.type(("continued", node))) if name else NULL.type
    )


def start_loop(ctx: Context, node: Node) -> Loop:
    if "list" not in node.clauses and not ctx.facts.has("valued", node):
        return Loop(node, "")
    name = ctx.result_name(node, "result")
    ctx.emit(f"{name} = {'[]' if 'list' in node.clauses else None}")
    return Loop(node, name)


def loop_value(ctx: Context, loop: Loop, usual: Type) -> Code:
    if not loop.result:
        return NULL
    return Code(loop.result, usual | ctx.facts.type(("broken", loop.node)), settled=True)


def _is_skip(node: Node | None) -> bool:
    return node is not None and node.kind == "continue" and not node.parts


def _filter(ctx: Context, listed: Node) -> tuple[str, Node]:
    """``if c then x else continue`` or ``(if c then continue; x)`` as a filter and its item."""
    guard, yes, no = listed, listed.clauses.get("then"), listed.clauses.get("else")
    if listed.kind == "block" and len(listed.parts) == 2 and not listed.text:
        guard, no = listed.parts
        yes = guard.clauses.get("then")
        if "else" in guard.clauses or not _is_skip(yes):
            return "", listed
    if guard.kind != "if" or not (yes and no and (_is_skip(yes) or _is_skip(no))):
        return "", listed
    test = ctx.condition(guard.clauses["if"])
    test, kept = (test, yes) if _is_skip(no) else (code.negated(test), no)
    return f" if {test.at(OR)}", kept


def for_loop(ctx: Context, node: Node) -> Code:
    clauses = node.clauses
    if clauses["for"].kind != "symbol":
        return ctx.refuse(clauses["for"], "expected one name as the variable of a loop")
    source, item = checked(_source(ctx, node))
    is_plain = not ({"when", "do"} & clauses.keys() or ctx.needs_statements(node))
    loop = Loop(node, "") if is_plain else start_loop(ctx, node)
    with ctx.scope(is_loop=True, loop=loop) as lines:
        variable = ctx.declare(clauses["for"], shadows=is_plain)
        ctx.write(clauses["for"], variable, item)
        if is_plain:
            test, listed = _filter(ctx, clauses["list"])
            value = ctx.expression(listed)
        else:
            if "when" in clauses:
                _stop_unless(ctx, ctx.condition(clauses["when"]))
            result = _body(ctx, node, loop.result)
    head = f"for {variable.python} in {source}"
    if is_plain:
        ctx.expect_none(node, lines)
        return Code(f"[{value.text} {head}{test}]", kinds.holding(kinds.LIST, value.type))
    ctx.emit(f"{head}:", *indented(lines))
    return loop_value(ctx, loop, result)


def while_loop(ctx: Context, node: Node) -> Code:
    loop, outer = start_loop(ctx, node), ctx.loop
    with ctx.branch() as lines:
        ctx.loop = None
        test = ctx.condition(node.clauses["while"])
        if lines:
            _stop_unless(ctx, test)
        head = "True" if lines else test.text
        ctx.loop = loop
        result = _body(ctx, node, loop.result)
    ctx.loop = outer
    ctx.emit(f"while {head}:", *indented(lines))
    return loop_value(ctx, loop, result)


def jump(ctx: Context, node: Node) -> Code:
    loop = ctx.loop
    if loop is None or (node.kind == "continue" and loop.node.kind == "binary"):
        return ctx.refuse(
            node,
            f"{node.kind} is supported only in for or while{', or scan' * (node.kind == 'break')}",
        )
    if node.parts and node.kind == "continue" and "list" not in loop.node.clauses:
        return ctx.refuse(node, "continue takes a value only in a loop that has a list clause")
    if node.parts:
        value = ctx.expression(node.parts[0])
        ctx.facts.add("valued", loop.node)
        ctx.facts.widen(("broken" if node.kind == "break" else "continued", loop.node), value.type)
        name = loop.result or "_"  # the next pass has a name for it
        ctx.emit(
            f"{name} = {value.text}" if node.kind == "break" else f"{name}.append({value.text})"
        )
    ctx.emit(node.kind)
    return JUMP


def timed(ctx: Context, node: Node) -> Code:
    """The value alone: how long M2 would have taken is not part of the answer."""
    if ctx.unused is node:
        ctx.discard(node.parts[0])
        return NULL
    return ctx.expression(node.parts[0])
