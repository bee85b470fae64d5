"""The helpers of a program that has a Macaulay2: what Python cannot answer, they hand to M2."""

from collections.abc import Callable
from functools import wraps
from types import SimpleNamespace
from typing import Any

from tspread_m2.algebra.contents import is_given_by_terms
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, LimitError
from tspread_m2.macaulay2.objects import NAME, M2Object
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.runtime import helpers
from tspread_m2.migrate.runtime.sharing import SharingChannel
from tspread_m2.migrate.runtime.symbols import Indexed, Symbol
from tspread_m2.migrate.runtime.values import IN_A_FUNCTION, Unsupported, holds_object

IN_M2 = {
    "at": "#", "call": "SPACE", "colon": ":", "concatenate": "|", "divide": "/", "equal": "==",
    "factorial": "!",
    "generators": "_*", "has_key": "#?", "identical": "===", "minus": "-", "negative": "-",
    "plus": "+", "power": "^", "quotient": "//", "remainder": "%", "size": "#", "span": "..",
    "stacked": "||", "subscript": "_", "times": "*", "apply_both": "apply", "class_of": "class",
    "join_strings": "concatenate", "select_first": "select", "to_set": "set",
    "values_of": "values", "direct_sum": "++", "tensor": "**",
}  # fmt: skip
"""M2's name for a helper, unless that is the helper's own in camel case."""
PYTHON_ONLY = {
    "Class",
    "Field",
    "Method",
    "OrderedRing",
    "OverIntegers",
    "catch",
    "graded_ring",
    "shift",
    "stem",
    "timing",
    "unassigned",
    "with_options",
    "write",
    "Option",
    "Symbol",
    "boolean",
    "earlier",
    "error",
    "may_fail",
    "no_ring",
}
_NEEDS_A_BASIS = ("equal", "is_subset")  # M2 finds one far sooner than SymPy does
_DRAWING = ("random", "set_random_seed")  # by M2, once it runs, so that one seed serves all
_TAKING_OBJECTS = ("call", "store")  # after their first argument
_ORDER = {"<": -1, "==": 0, ">": 1}


def _camel_case(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(map(str.title, rest))


class _Handing:
    """Each method is M2's side of the helper of its name."""

    def __init__(self, channel: SharingChannel) -> None:
        self._channel = channel

    def ask(self, name: str, /, *arguments: Any, **options: Any) -> Any:
        self._channel.needed[name.replace("SPACE", "juxtaposition")] += 1
        if name == "SPACE" or not NAME.fullmatch(name):
            return self._channel.operate(name, *arguments)
        return self._channel.apply(self._channel.value_of(name), arguments, options)

    @property
    def is_running(self) -> bool:
        return self._channel.is_running

    def _work(self, name: str, verb: str, *arguments: Any) -> Any:
        self._channel.needed[name] += 1
        return self._channel.work(verb, *arguments)

    def compare(self, a: Any, b: Any) -> int:
        order = str(self.ask("?", a, b))
        if order not in _ORDER:
            raise InputError("expected values that can be ordered, got incomparable ones")
        return _ORDER[order]

    def dot(self, table: Any, name: str) -> Any:
        self._channel.needed[f".{name}"] += 1
        return self._channel.operate("#", table, Symbol(name))

    def new(self, kind: str, *source: Any) -> Any:
        return self._work("new", "new", Recipe("name", kind), None, list(source))

    def store(self, container: Any, key: Any, value: Any) -> Any:
        self._work("#=", "set key", container, key, value)
        return value

    def items(self, value: Any) -> Any:
        return self._work("iteration", "loop items", value)

    def module(self, I: Any, *, quotient: bool = False) -> Any:
        return self.ask("comodule" if quotient else "module", I)

    def package(self, name: str, /, *arguments: Any, **options: Any) -> Any:
        return self.ask(name, *arguments, **options)

    def submatrix(self, *given: Any, complement: bool = False) -> Any:
        return self.ask("submatrix" + "'" * complement, *given)

    def sort(self, *given: Any, reverse: bool = False) -> Any:
        return self.ask("rsort" if reverse else "sort", *given)


def _handing_over(name: str, handing: _Handing) -> Callable[..., Any]:
    native = getattr(helpers, name)
    special = getattr(handing, name, None)

    def is_for_m2(x: Any) -> bool:
        if isinstance(x, Ideal):
            return name in _NEEDS_A_BASIS and not is_given_by_terms(x)
        # Only M2 can bring the variables of a quotient ring into use.
        return isinstance(x, M2Object) or (name == "divide" and isinstance(x, Ring))

    @wraps(native)
    def helper(*arguments: Any, **options: Any) -> Any:
        inspected = arguments[:1] if name in _TAKING_OBJECTS else arguments
        is_drawn_by_m2 = name in _DRAWING and handing.is_running
        if not is_drawn_by_m2 and not any(map(is_for_m2, inspected)):
            try:
                return native(*arguments, **options)
            except (Unsupported, LimitError) as error:
                if IN_A_FUNCTION in getattr(error, "__notes__", ()):
                    raise
        if special:
            return special(*arguments, **options)
        settings = {key.title().replace("_", ""): value for key, value in options.items()}
        return handing.ask(IN_M2.get(name) or _camel_case(name), *arguments, **settings)

    return helper


def _table_type(handing: _Handing) -> type[Indexed]:
    class SharedIndexed(Indexed):
        """An indexed name with no value is M2's indexed variable."""

        def __getitem__(self, key: Any) -> Any:
            try:
                return super().__getitem__(key)
            except Unsupported:
                return handing.ask("_", Symbol(self._stem), key)

        def span(self, first: Any, last: Any) -> Any:
            try:
                return super().span(first, last)
            except Unsupported:
                return handing.ask("..", self[first], self[last])

        def recipe(self) -> Any:
            return Recipe("symbol", self._stem)

    return SharedIndexed


def helpers_of(channel: SharingChannel) -> SimpleNamespace:
    handing = _Handing(channel)

    def show(value: Any) -> None:
        if channel.is_running:
            channel.push()  # M2 prints a ring by its name
        if isinstance(value, M2Object) and value.type == "Command":
            value = value()
        if holds_object(value):
            print(channel.ask("display", value))
        else:
            helpers.show(value)

    def set_random_seed(seed: Any) -> Any:
        if not channel.is_running:
            channel.seed = seed
        return seeding(seed)

    seeding = _handing_over("set_random_seed", handing)
    channel.table_type = _table_type(handing)
    found: dict[str, Any] = {
        "show": show,
        "set_random_seed": set_random_seed,
        "Indexed": channel.table_type,
    }
    for name in set(helpers.__all__) - found.keys():
        found[name] = (
            getattr(helpers, name) if name in PYTHON_ONLY else _handing_over(name, handing)
        )
    return SimpleNamespace(**found)
