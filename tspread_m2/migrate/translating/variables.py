"""The names that stand for a ring's variables, and how they get their values."""

import re
from collections import Counter
from collections.abc import Hashable
from typing import NamedTuple

from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import code, kinds
from tspread_m2.migrate.translating.code import Code
from tspread_m2.migrate.translating.context import Context
from tspread_m2.migrate.translating.kinds import Type
from tspread_m2.migrate.translating.scopes import Variable
from tspread_m2.migrate.translating.survey import has_subscript

ANY_ELEMENT = Type(kinds.ELEMENT | kinds.M2_ELEMENT)
INDEXED, VARIABLE = Type(kinds.INDEXED), Type(kinds.MONOMIAL)
_LETTER_RANGE = "[a-z]{2}|[A-Z]{2}"


class Layout(NamedTuple):
    """The stems of a ring's indexed variables, and the names of the others.

    ``local`` has the keys of those that are local symbols. If it ``is_open``, they are only known
    at run time.
    """

    stems: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    local: tuple[tuple[str, Hashable], ...] = ()
    is_open: bool = False


def layouts(ctx: Context) -> list[Layout]:
    return list(ctx.facts.all(("layouts", ctx.epoch)))


def named(place: Node, name: str) -> Node:
    return Node("symbol", place.start, place.end, name)


def _is_stem(ctx: Context, name: str) -> bool:
    variable = ctx.find(name)
    return variable is not None and ctx.type_of(variable).kinds == kinds.INDEXED


def _changes_role(ctx: Context, name: str) -> bool:
    """Whether only the run can tell if the name is now a stem or a ring's variable."""
    variable = ctx.find(name)
    held = ctx.type_of(variable).kinds if variable else 0
    is_both = held & kinds.INDEXED and held != kinds.INDEXED
    return bool(is_both) and _is_settled(ctx, name) and not ctx.with_m2


def is_indexed(ctx: Context, node: Node) -> bool:
    """Whether this is x_i for a stem x, and not an item of a list."""
    name = node.parts[0].text if has_subscript(node) else ""
    return bool(name) and (_is_stem(ctx, name) or _changes_role(ctx, name))


def indexed_type(ctx: Context, stem: Variable) -> Type:
    """Of its x_i. A loop or a function may run after any quotient ring has come into use."""
    is_late = ctx.path and ctx.facts.has("stems of images", stem.key)
    more = ANY_ELEMENT if stem.holds_images or is_late else kinds.NOTHING
    return ctx.facts.type(("items", stem.key)) | more


def _factors(ctx: Context, node: Node) -> Counter[str] | None:
    """Of a ring's variable under its own name, or of a power of one."""
    if (node.kind, node.text) == ("integer", "1"):
        return Counter()
    if node.is_operator("^") and node.parts[1].text.isdigit() and len(node.parts[1].text) < 9:
        base = _factors(ctx, node.parts[0])
        return base and +Counter({x: e * int(node.parts[1].text) for x, e in base.items()})
    if is_indexed(ctx, node) and node.parts[1].kind == "integer":
        return Counter([f"{node.parts[0].text}_{node.parts[1].text}"])
    variable = ctx.find(node.text) if node.kind == "symbol" else None
    return Counter([node.text]) if variable and ctx.type_of(variable).detail == node.text else None


def _terms(ctx: Context, node: Node) -> list[Counter[str]] | None:
    if node.kind != "chain":
        found = _factors(ctx, node)
        return None if found is None else [found]
    terms: list[Counter[str]] = []
    for sign, part in zip(["+", *node.operators], node.parts, strict=True):
        more = _terms(ctx, part)
        if more is None or (sign == "*" and len(terms) * len(more) > 1):
            return None
        terms = [terms[0] + more[0]] if sign == "*" else terms + more
    return terms


def has_several_terms(ctx: Context, chain: Node) -> bool:
    """Whether it is written as a sum of different monomials."""
    terms = _terms(ctx, chain) or []
    return len({frozenset(term.items()) for term in terms}) == len(terms) > 1


def _declaration(name: str) -> Code:
    return code.call("m2.Indexed", [code.string(name)], INDEXED)


def fresh_stem(ctx: Context, symbol: Node, variable: Variable, right: Node) -> Code | None:
    """The value for ``x = symbol x`` or ``x := local x``, if a ring has x with subscripts."""
    is_own = right.kind == "quote" and right.parts[0].text == symbol.text and not variable.alias
    is_global = variable is ctx.globals.get(symbol.text)
    words = ("symbol", "global") if is_global else ("symbol", "local")
    is_for_m2 = ctx.with_m2 and ctx.is_mixed
    if is_own and right.text in words and symbol.text in ctx.plan.survey.stems and not is_for_m2:
        return _declaration(symbol.text)
    return None


def is_global_stem(ctx: Context, assignment: Node) -> bool:
    """Whether it is ``x := getSymbol "x"``, after which x with subscripts is the global one."""
    symbol, right = assignment.parts
    is_own = right.is_call("getSymbol") and right.parts[1].text == f'"{symbol.text}"'
    is_stem = symbol.text in ctx.plan.survey.stems and not ctx.find("getSymbol")
    return is_own and is_stem and ctx.unused is assignment and not ctx.with_m2


def stem(ctx: Context, symbol: Node, *, in_ring: bool = False) -> Variable:
    """The ``m2.Indexed`` for a name that is about to get subscripts, made if need be."""
    variable = ctx.assignable(symbol)
    declaration = _declaration(symbol.text)
    if ctx.globals.get(symbol.text) is not variable:
        if not ctx.read(symbol, variable).within(kinds.INDEXED):
            ctx.refuse(symbol, f"the local variable {symbol.text} cannot be given subscripts")
        return variable
    is_new = variable.current is None
    if is_new:
        ctx.initialise(variable, declaration)
        ctx.facts.widen(variable.key, INDEXED)
    held, is_variable = ctx.type_of(variable), _is_settled(ctx, symbol.text) and not ctx.with_m2
    if in_ring and not ctx.path and held.detail == symbol.text:
        ctx.emit(f"{variable.python} = {declaration.text}")
        ctx.write(symbol, variable, INDEXED)
    elif in_ring and is_variable and not held.within(kinds.INDEXED):
        given = [ctx.read(symbol, variable), code.string(symbol.text)]
        line = f"{ctx.write(symbol, variable, INDEXED)} = m2.stem({code.commas(given)})"
        if line not in ctx.lines[-2:]:  # a ring is used right after it is made
            ctx.emit(line)
    elif not is_new and not ctx.read(symbol, variable).within(kinds.INDEXED):
        ctx.refuse(symbol, f"{symbol.text} has a value, so it cannot be given subscripts")
    return variable


def is_free(ctx: Context, name: str) -> bool:
    """Whether the name stands for itself, or for a ring's variable of that name."""
    variable = ctx.find(name)
    if variable is None or ctx.is_unset(variable):
        return True
    held = ctx.type_of(variable)
    return held.within(kinds.INDEXED) or held.detail == name or _changes_role(ctx, name)


def check_name(ctx: Context, symbol: Node, *, is_evaluated: bool) -> None:
    is_global = ctx.assignable(symbol) is ctx.globals.get(symbol.text)
    if not re.fullmatch("[A-Za-z][A-Za-z0-9]*", symbol.text):
        ctx.refuse(symbol, "expected Latin letters and digits in the name of a ring's variable")
    elif not is_global and not (is_evaluated and is_free(ctx, symbol.text)):
        ctx.refuse(symbol, f"the local variable {symbol.text} cannot be a ring's variable")
    elif is_evaluated and not is_free(ctx, symbol.text):
        ctx.refuse(symbol, f"{symbol.text} has a value, so it cannot be a ring's variable")


def letters(first: Node, last: Node) -> list[str]:
    """The names of ``a``, or of ``a..e``; none if that is no range of single letters."""
    if first is last:
        return [first.text]
    is_range = re.fullmatch(_LETTER_RANGE, first.text + last.text)
    return [chr(c) for c in range(ord(first.text), ord(last.text) + 1)] if is_range else []


def ends(part: Node) -> tuple[Node, Node]:
    return (part.parts[0], part.parts[1]) if part.is_operator("..") else (part, part)


def has_local_symbols(ctx: Context) -> bool:
    """Python knows a variable by its name, which a local symbol shares with the global one."""
    return any(layout.local for layout in layouts(ctx))


def require_global_symbols(ctx: Context, node: Node, what: str) -> None:
    if has_local_symbols(ctx):
        ctx.refuse(node, f"{what} is not supported in a file that makes rings of local symbols")


def _as_symbol(ctx: Context, symbol: Node) -> Variable:
    """A global name with no value yet, which M2 takes for its own symbol."""
    variable = ctx.assignable(symbol)
    if variable.current is None:
        kind = Type(kinds.SYMBOL, None, symbol.text)
        ctx.initialise(variable, code.call("m2.Symbol", [code.string(symbol.text)], kind))
    return variable


def _left_to_caller(ctx: Context, node: Node) -> Code | None:
    """In a file that makes no ring, a function may use its caller's: a capital letter, or x_i."""
    symbol = node.parts[0] if has_subscript(node) else node
    name, survey = symbol.text, ctx.plan.survey
    if symbol.kind != "symbol" or len(ctx.frames) == 1 or survey.naming or name in survey.assigned:
        return None
    if name in ctx.plan.protected or ctx.find(name) not in (None, ctx.globals.get(name)):
        return None
    if re.fullmatch("[A-Z]", name):
        if symbol is not node:
            return None
        return ctx.read(symbol, ctx.assignable(symbol))._replace(type=kinds.ANY)
    if symbol is not node:
        ctx.facts.widen(("items", stem(ctx, symbol).key), VARIABLE)
        ctx.facts.add(("layouts", ctx.epoch), Layout((name,)))
    return None


def unbound(ctx: Context, node: Node) -> Code | None:
    """A name, an indexed name or a range of them on its way to a ring, with or without a value."""
    if ctx.with_m2:
        return None
    if node not in ctx.plan.survey.naming:
        is_range = node.is_operator("..") and has_subscript(node.parts[0])
        return _left_to_caller(ctx, node.parts[0] if is_range else node)
    first, last = ends(node)
    item = Type(kinds.SYMBOL | kinds.MONOMIAL)
    heads = {x.parts[0].text if has_subscript(x) else "" for x in (first, last)}
    if len(heads) == 1 and (head := heads.pop()):
        if head in ctx.plan.protected or not is_free(ctx, head) or not _is_settled(ctx, head):
            return None
        variable = stem(ctx, first.parts[0], in_ring=True)
        ctx.facts.add(("layouts", ctx.epoch), Layout((head,)))
        given = ctx.operands([x.parts[1] for x in dict.fromkeys((first, last))])
        item |= indexed_type(ctx, variable)
        result = item if first is last else kinds.holding(kinds.SEQUENCE, item)
        return code.call(f"{variable.python}.unbound", given, result)
    names = letters(first, last) if first.kind == last.kind == "symbol" else []
    is_ours = all(x not in ctx.plan.protected and x not in ctx.plan.classes for x in names)
    if not (names and is_ours and all(is_free(ctx, x) and _is_settled(ctx, x) for x in names)):
        return None
    values = []
    for name in names:
        variable = _as_symbol(ctx, named(node, name))
        ctx.facts.add(("layouts", ctx.epoch), Layout((), (name,)))
        values.append(ctx.read(named(node, name), variable)._replace(type=item))
    return values[0] if first is last else code.sequence(values)


def _is_settled(ctx: Context, name: str) -> bool:
    """Whether it is a global name that no assignment may give another kind of value."""
    is_global = ctx.find(name) in (None, ctx.globals.get(name))
    return is_global and name not in ctx.plan.survey.assigned


def write_variable(ctx: Context, node: Node, name: str, kind: Type) -> str:
    variable = ctx.ring_variables[name] = ctx.global_variable(name)
    return ctx.write(named(node, name), variable, kind._replace(detail=name))


def _use_stem(ctx: Context, node: Node, name: str, S: Code, kind: Type) -> None:
    variable = stem(ctx, named(node, name), in_ring=True)
    ctx.facts.widen(("items", variable.key), VARIABLE)
    if kind != VARIABLE:
        variable.holds_images = True
        ctx.facts.add("stems of images", variable.key)
    ctx.emit(f"{variable.python}.use({S.text})")


def _assign(ctx: Context, targets: list[str], values: str) -> None:
    ctx.emit(f"{', '.join(targets)}{',' * (len(targets) == 1)} = {values}")


def _use_open(ctx: Context, node: Node, S: Code, kind: Type) -> None:
    """Any name that may be a variable gets its value if it is one, and otherwise keeps what it has."""
    require_global_symbols(ctx, node, "a ring whose variables are not seen")
    known, survey = layouts(ctx), ctx.plan.survey
    stems = {name: None for layout in known for name in layout.stems}
    names = {name: None for layout in known for name in layout.names}
    if any(layout.is_open for layout in known):
        names |= dict.fromkeys(sorted(survey.loose - set(ctx.plan.protected)))
    taken, targets = [], []
    for name in stems | names:
        variable = ctx.find(name)
        is_unset = variable is None or ctx.is_unset(variable)
        if variable not in (None, ctx.globals.get(name)):
            taken.append(name)
        elif name in stems and (name not in names if is_unset else _is_stem(ctx, name)):
            _use_stem(ctx, node, name, S, kind)
            taken += [name] * (name in names)
        elif is_unset and name in survey.assigned:
            continue  # a statement that reads it before its assignment is refused
        elif is_free(ctx, name) and not _is_stem(ctx, name):
            _as_symbol(ctx, named(node, name))
            targets.append(write_variable(ctx, node, name, kind))
        else:
            taken.append(name)
    given = [S.text, *(code.string(name).text for name in taken), *(f"{x}={x}" for x in targets)]
    if targets:
        _assign(ctx, targets, f"m2.rebound({', '.join(given)})")
    elif taken:
        ctx.emit(f"m2.rebound({', '.join(given)})")


def use(ctx: Context, node: Node, S: Code, layout: Layout) -> None:
    """Assign the variables of a ring or a quotient ring to their names."""
    is_polynomial = S.within(kinds.RING)
    is_doubtful = S.type.kinds & kinds.OTHER and ctx.facts.has("flags", "quotient rings")
    kind = ANY_ELEMENT if is_doubtful else VARIABLE
    if layout.is_open and not layout.local:
        _use_open(ctx, node, S, kind)
        return
    local, targets = dict(layout.local), {}
    for name in (*layout.stems, *layout.names):
        symbol, variable = named(node, name), ctx.find(name)
        if name in local and (variable is None or variable.key != local[name]):
            continue  # its local symbol is out of sight
        if name in local and variable and name in layout.names:
            targets[name] = ctx.write(symbol, variable, kind._replace(detail=name))
        elif name in layout.names:
            check_name(ctx, symbol, is_evaluated=False)
            targets[name] = write_variable(ctx, node, name, kind)
        elif name in local or variable in (None, ctx.globals.get(name)):
            _use_stem(ctx, node, name, S, kind)
        else:
            ctx.refuse(node, f"the local variable {name} hides the stem of this ring's variables")
    if S.text in targets.values():
        ctx.refuse(node, "a ring cannot have the name of one of its variables")
    if len(targets) == len(layout.names) > 0 and not layout.stems:
        _assign(
            ctx,
            list(targets.values()),
            f"{S.text}.variables" if is_polynomial else f"m2.gens({S.text})",
        )
    elif targets and is_polynomial:
        values = (f"{S.text}.monomial({code.string(name).text})" for name in targets)
        ctx.emit(f"{', '.join(targets.values())} = {', '.join(values)}")
    elif targets:
        keywords = ", ".join(f"{x}=None" for x in targets.values())
        _assign(ctx, list(targets.values()), f"m2.rebound({S.text}, {keywords})")
