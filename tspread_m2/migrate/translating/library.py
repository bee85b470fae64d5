"""Macaulay2's own functions that Python has, each with its forms."""

from tspread_m2.migrate.translating import code, kinds, operators
from tspread_m2.migrate.translating.code import COMPARISON, Code
from tspread_m2.migrate.translating.forms import Builtin, Form
from tspread_m2.migrate.translating.forms import helper as _helper
from tspread_m2.migrate.translating.kinds import (
    ANY,
    FUNCTION,
    INFINITY,
    INTEGER,
    LIST,
    LISTS,
    NUMBER,
    OTHER,
    RING,
    SCALAR,
    SEQUENCE,
    STRING,
    VISIBLE,
    Type,
    holding,
    like,
)
from tspread_m2.migrate.translating.mathematics import MATHEMATICS

_BOOLEAN, _INTEGER, _REAL = Type(kinds.BOOLEAN), Type(INTEGER), Type(kinds.REAL)
_OTHER, _KEYED = Type(OTHER), Type(OTHER, None, kinds.KEYED)
_INTEGERS, _POSITIONS = holding(LIST | SEQUENCE, _INTEGER), holding(LIST, _INTEGER)
_RANGES = VISIBLE | INTEGER


def _plain(*forms: Form, packs: bool = False) -> Builtin:
    return Builtin("", forms, packs)


def _same(values: Type, *_: Type) -> Type:
    return like(values, values.items)


def _as_list(values: Type) -> Type:
    return holding(LIST, values.items)


def _as_sequence(values: Type) -> Type:
    return holding(SEQUENCE, values.items)


def _with_item(place: Type, x: Type, values: Type) -> Type:
    return like(values, values.items | x)


def _packed(a: Type, b: Type) -> Type:
    return holding(LIST, holding(LIST, a.items | b.items))


def _extreme(values: Type) -> Type:
    return values.items | Type(INFINITY)


def _bound(name: str) -> Builtin:
    several = Form(
        (INTEGER | INFINITY,) * 2 + (...,),
        lambda *given: Type(kinds.union(given).kinds),
        f"{name}({{all}})",
    )
    others = Form((ANY, ANY, ...), lambda *given: kinds.union(given))
    return _helper(name, several, others, Form((VISIBLE,), _extreme), packs=True)


def _flattened(values: Type) -> Type:
    item = values.items
    rest = item.kinds & ~LISTS
    return like(values, item.items | (item._replace(kinds=rest) if rest else kinds.NOTHING))


def _subsets(values: Type, *_: Type) -> Type:
    item = values.items | (_INTEGER if values.kinds & INTEGER else kinds.NOTHING)
    return holding(LIST, holding(LIST, item))


def _joined(*parts: Type) -> Type:
    return like(parts[0], kinds.union(part.items for part in parts))


def _end(position: int) -> Builtin:
    def build(values: Code) -> Code:
        return operators.BINARY["#"](values, code.integer(position))

    form = Form((VISIBLE,), lambda values: values.items, build)
    return Builtin(f"m2.at({{all}}, {position})", (form, Form((OTHER,), kinds.ANSWER)), packs=True)


def _sort(suffix: str) -> Builtin:
    numbers = Form((holding(LIST, Type(NUMBER)),), _as_list, f"sorted({{all}}{suffix})")
    row = Form((kinds.MATRIX,), lambda M: kinds.matrix_of(kinds.entries_of(M)))
    by_key = [] if suffix else [Form((LISTS, FUNCTION), lambda values, _: _as_list(values))]
    return Builtin(
        f"m2.sort({{all}}{suffix})", (numbers, Form((LISTS,), _as_list), row, *by_key), packs=True
    )


def _parity(rest: int) -> Builtin:
    def build(n: Code) -> Code:
        remainder = operators.BINARY["%"](n, code.integer(2))
        return code.infix(remainder, "==", code.integer(rest), COMPARISON, _BOOLEAN)

    return Builtin(f"(m2.remainder({{all}}, 2) == {rest})", (Form((INTEGER,), _BOOLEAN, build),))


def _total(values: Type) -> Type:
    return kinds.folded(values.items, adds=True)


REALS: dict[str, Builtin] = {
    **{name: _helper(name, Form((NUMBER,), _REAL)) for name in ("exp", "numeric", "sqrt")},
    "toRR": _helper("numeric", Form((NUMBER,), _REAL)),
    "log": _helper("log", Form((NUMBER,), _REAL), Form((NUMBER, NUMBER), _REAL)),
    "round": _helper("round", Form((NUMBER,), _INTEGER), Form((INTEGER, NUMBER), _REAL)),
}
BUILTINS: dict[str, Builtin] = {
    "print": _helper("show", Form((ANY,), Type(kinds.NULL)), packs=True),
    "toString": _helper("to_string", Form((ANY,), Type(kinds.STRING)), packs=True),
    "error": _helper("error", Form((), kinds.NOTHING), Form((ANY, ...), kinds.NOTHING)),
    "abs": _plain(Form((NUMBER,), lambda a: Type(a.kinds & NUMBER), "abs({0})")),
    "floor": _plain(Form((NUMBER,), _INTEGER, "math.floor({0})")),
    "ceiling": _plain(Form((NUMBER,), _INTEGER, "math.ceil({0})")),
    "even": _parity(0),
    "odd": _parity(1),
    "binomial": _helper("binomial", Form((INTEGER, INTEGER), _INTEGER)),
    "length": _helper(
        "length", Form((VISIBLE,), _INTEGER, "len({0})"), Form((OTHER,), _INTEGER), packs=True
    ),
    "sum": _helper(
        "sum",
        Form((holding(VISIBLE, Type(SCALAR)),), _total, "sum({0})"),
        Form((VISIBLE,), _total),
        Form((OTHER,), kinds.COMPUTED),
        packs=True,
    ),
    "product": _helper(
        "product",
        Form((VISIBLE,), lambda l: kinds.folded(l.items, adds=False)),
        Form((OTHER,), kinds.COMPUTED),
        packs=True,
    ),
    "min": _bound("min"),
    "max": _bound("max"),
    "first": _end(0),
    "last": _end(-1),
    "sort": _sort(""),
    "rsort": _sort(", reverse=True"),
    "reverse": _helper("reverse", Form((VISIBLE,), _same), packs=True),
    "unique": _helper("unique", Form((LISTS,), _as_list), packs=True),
    "take": _helper("take", Form((VISIBLE, INTEGER | LIST), _same)),
    "drop": _helper("drop", Form((VISIBLE, INTEGER | LIST), _same)),
    "join": _helper("join", Form((VISIBLE, VISIBLE, ...), _joined)),
    "append": Builtin(
        "m2.join({0}, [{1}])",
        (
            Form((LIST, ANY), lambda l, x: holding(LIST, l.items | x), "[*{0}, {1}]"),
            Form((VISIBLE, ANY), lambda l, x: like(l, l.items | x)),
        ),
    ),
    "flatten": _helper(
        "flatten", Form((VISIBLE,), _flattened), Form((kinds.MATRIX,), lambda M: M), packs=True
    ),
    "toList": _helper(
        "to_list",
        Form((LIST | SEQUENCE,), _as_list, "list({0})"),
        Form((VISIBLE,), _as_list),
        Form((OTHER | STRING,), Type(LIST)),
        packs=True,
    ),
    "member": _helper(
        "member",
        Form(
            (INTEGER, _INTEGERS),
            _BOOLEAN,
            lambda x, l: code.infix(x, "in", l, COMPARISON, _BOOLEAN),
        ),
        Form((ANY, ANY), _BOOLEAN),
    ),
    "subsets": _helper(
        "subsets",
        Form((VISIBLE | INTEGER,), _subsets),
        Form((VISIBLE | INTEGER, INTEGER), _subsets),
        Form((OTHER,), holding(LIST, _OTHER)),
        Form((OTHER, INTEGER), holding(LIST, _OTHER)),
    ),
    "tally": _helper("tally", Form((VISIBLE,), _KEYED), packs=True),
    "toSequence": Builtin(
        "tuple(m2.to_list({all}))",
        (Form((VISIBLE,), _as_sequence, "tuple({0})"), Form((OTHER | STRING,), Type(SEQUENCE))),
        packs=True,
    ),
    "prepend": _plain(
        Form((ANY, LIST), lambda x, l: holding(LIST, l.items | x), "[{0}, *{1}]"),
        Form((ANY, VISIBLE), lambda x, l: like(l, l.items | x), "m2.insert(0, {all})"),
    ),
    "insert": _helper("insert", Form((INTEGER, ANY, VISIBLE), _with_item)),
    "replace": _helper("replace", Form((INTEGER, ANY, VISIBLE), _with_item)),
    "delete": _helper("delete", Form((ANY, VISIBLE), lambda _, l: _same(l))),
    "splice": _helper(
        "splice", Form((VISIBLE,), lambda l: like(l, l.items | l.items.items)), packs=True
    ),
    "deepSplice": _helper("deep_splice", Form((VISIBLE,), lambda l: like(l, ANY)), packs=True),
    "between": _helper("between", Form((ANY, VISIBLE), lambda x, l: holding(LIST, l.items | x))),
    "partitions": _helper(
        "partitions", *(Form((INTEGER,) * n, holding(LIST, _OTHER)) for n in (1, 2))
    ),
    "pack": _helper("pack", Form((INTEGER, VISIBLE), _packed), Form((VISIBLE, INTEGER), _packed)),
    "position": _helper("position", Form((VISIBLE, FUNCTION), Type(INTEGER | kinds.NULL)))._replace(
        options=("Reverse",)
    ),
    "same": _plain(Form((VISIBLE,), _BOOLEAN, "len(m2.tally({0})) <= 1", COMPARISON), packs=True),
    "isEmpty": _plain(Form((VISIBLE | STRING | OTHER,), _BOOLEAN, "m2.size({0}) == 0", COMPARISON)),
    "demark": _plain(Form((STRING, holding(VISIBLE, Type(STRING))), Type(STRING), "{0}.join({1})")),
    "positions": _helper("positions", Form((VISIBLE, FUNCTION), _POSITIONS)),
    "number": _helper("number", Form((ANY, ANY), _INTEGER)),
    "minPosition": _helper("min_position", Form((VISIBLE,), _INTEGER), packs=True),
    "maxPosition": _helper("max_position", Form((VISIBLE,), _INTEGER), packs=True),
    "fold": _helper("fold", *(Form((ANY,) * n, kinds.ANSWER) for n in (2, 3))),
    "accumulate": _helper(
        "accumulate", *(Form((ANY,) * n, Type(LIST | SEQUENCE | OTHER)) for n in (2, 3))
    ),
    "table": _helper(
        "table", Form((_RANGES, _RANGES, FUNCTION), lambda a, b, _: like(a, like(b, kinds.ANSWER)))
    ),
    "partition": _helper("partition", Form((FUNCTION, VISIBLE), _KEYED)),
    "permutations": _helper("permutations", Form((LISTS | INTEGER,), _subsets)),
    "compositions": _helper("compositions", Form((INTEGER, INTEGER), holding(LIST, _POSITIONS))),
    "identity": _plain(Form((ANY,), lambda x: x, lambda x: x), packs=True)._replace(
        helper="({all})"
    ),
    "plus": Builtin("m2.sum({all})", (Form((SEQUENCE,), _total),), packs=True),
    "times": Builtin(
        "m2.product({all})",
        (Form((SEQUENCE,), lambda l: kinds.folded(l.items, adds=False)),),
        packs=True,
    ),
    "set": _helper("to_set", Form((VISIBLE | OTHER,), _OTHER), packs=True),
    "hashTable": _helper("hash_table", Form((VISIBLE,), _KEYED)),
    "keys": _helper("keys", Form((ANY,), Type(LIST))),
    "values": _helper("values_of", Form((ANY,), Type(LIST))),
    "pairs": _helper(
        "pairs", Form((VISIBLE | OTHER,), lambda l: like(l, Type(SEQUENCE))), packs=True
    ),
    "elements": _helper("elements", Form((OTHER,), Type(LIST))),
    "applyValues": _helper("apply_values", Form((OTHER, FUNCTION), _KEYED)),
    "remove": _helper("remove", Form((OTHER, ANY), kinds.ANSWER)),
    "class": _helper("class_of", Form((ANY,), Type(OTHER | RING | kinds.FIELD)), packs=True),
    "uniform": _helper("uniform", Form((VISIBLE,), _BOOLEAN), packs=True),
    "instance": _helper("instance", Form((ANY, ANY), _BOOLEAN)),
    "concatenate": _helper("join_strings", Form((), Type(STRING)), Form((ANY, ...), Type(STRING))),
    "net": _helper("net", Form((ANY,), Type(STRING | OTHER)), packs=True),
    "peek": _helper("peek", Form((OTHER | kinds.TABLE,), _OTHER)),
    "netList": _helper("net_list", Form((ANY,), _OTHER)),
    "random": _helper(
        "random",
        Form((INTEGER,), _INTEGER),
        Form((INTEGER, INTEGER), _INTEGER),
        Form((LISTS,), _as_list),
        Form((kinds.REAL,), _REAL),
        Form((kinds.REAL, kinds.REAL), _REAL),
    ),
    "setRandomSeed": _helper("set_random_seed", Form((ANY,), Type(INTEGER | STRING | kinds.NULL))),
}
BUILTINS |= MATHEMATICS | REALS | {"isMember": BUILTINS["member"]}
SELECT_FIRST = _helper(
    "select_first", Form((INTEGER, VISIBLE, FUNCTION), lambda _, l, __: _same(l))
)
