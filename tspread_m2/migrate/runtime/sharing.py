"""A Macaulay2 whose global variables are those of a Python module.

In M2, making or using a ring assigns its variables, and any function may do that. So after each
piece of work the module gets the assignments that M2 has made. Before it, M2 gets what it may look
at: rings and their variables, its own objects, and each name that a piece of M2 text mentions.
"""

import sys
from collections import Counter
from collections.abc import Callable, Collection
from numbers import Rational
from pathlib import Path
from types import FunctionType
from typing import TYPE_CHECKING, Any

from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ring import Ring
from tspread_m2.macaulay2.channel import Channel, Package
from tspread_m2.macaulay2.objects import M2Object, lives_in
from tspread_m2.migrate.names import m2_name, python_name
from tspread_m2.migrate.runtime.rings import Field
from tspread_m2.migrate.runtime.symbols import Indexed, Symbol, changes_of, entries_of, refill
from tspread_m2.migrate.runtime.unassigned import Unassigned, unbind
from tspread_m2.migrate.runtime.values import Unsupported

if TYPE_CHECKING:
    from tspread_m2.macaulay2.process import Answer


def _state(value: Any) -> tuple[Any, int]:
    return value, changes_of(value) if isinstance(value, Indexed) else 0


def _is_in(value: Any, state: tuple[Any, int]) -> bool:
    return value is state[0] and _state(value)[1] == state[1]


def _matters(value: Any, channel: Channel) -> bool:
    if isinstance(value, M2Object):  # a notebook keeps those of an earlier run
        return lives_in(channel, value)
    is_variable = isinstance(value, Monomial) and value.degree == 1
    return is_variable or isinstance(value, Ring | Field | Indexed)


def _is_users(value: Any, namespace: dict[str, Any]) -> bool:
    """Plain data, one of our values, or a function that was written in the module."""
    if isinstance(value, Rational | str | list | tuple | dict):
        return True
    if isinstance(value, FunctionType):
        return value.__globals__ is namespace
    is_earlier_runs = isinstance(value, M2Object | Indexed)
    return type(value).__module__.startswith("tspread_m2.") and not is_earlier_runs


class SharingChannel(Channel):
    """``local`` are names of the module that stand for no global variable of M2, as a loop's do."""

    vocabulary = (*Channel.vocabulary, Path(__file__).with_name("sharing.m2"))

    def __init__(
        self,
        namespace: dict[str, Any],
        local: Collection[str] = (),
        package: Package = "bundled",
        timeout: float | None = None,
    ) -> None:
        super().__init__(package, timeout, "", exact=True)
        self.namespace, self._local = namespace, frozenset(local)
        self._hosts = {name: x for name, x in namespace.items() if not _is_users(x, namespace)}
        """What the module had before the program, as Sage's has ``matrix``, ``I`` and ``oo``."""
        self.needed: Counter[str] = Counter()
        """How often each name or operator has been left to M2."""
        self.table_type: Callable[[str], Indexed] = Indexed
        self.seed: int | None = None
        """If set, M2's random numbers start from it at the next piece of work."""
        self._reset()

    def _reset(self) -> None:
        self.mentioned: set[str] = set()
        self._shared: dict[str, tuple[Any, int]] = {}
        self._is_in_step = True
        """False while ``_shared`` is being changed, and so after an interrupt at that time."""
        self._constants: dict[str, Any] = {}
        self._packages = 0
        self._last_answer: object = None

    def _prepare(self, ask: Callable[..., Any]) -> None:
        super()._prepare(ask)
        self._shared, self._constants = {}, {}
        self._settings = frozenset(ask("settings"))

    def forget(self) -> None:
        """Take the user's names out of the module."""
        for name in list(self.namespace):
            if m2_name(name) and not self._is_hosts(name):
                unbind(self.namespace, name)
        self._reset()

    def _is_hosts(self, name: str) -> bool:
        return name in self._hosts and self._hosts[name] is self.namespace[name]

    def value_of(self, name: str) -> Any:
        if name not in self._constants:
            self.push()
            value, is_constant = self.ask("value of", name)
            if not is_constant:
                return value
            self._constants[name] = value
        return self._constants[name]

    def work(self, verb: str, /, *arguments: Any) -> Any:
        with self.lock:
            if verb == "use":
                self._last_answer = None
            self.push()
            if self.seed is not None:
                seed, self.seed = self.seed, None
                self.ask("apply", self.value_of("setRandomSeed"), [seed], [])
            try:
                self._last_answer = answer = super().work(verb, *arguments)
            finally:
                if self.is_running:
                    self._pull()
            if verb == "polynomial ring":
                self._last_answer = None
            return answer

    def call_back(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        self._pull()
        value = function(*arguments)
        self.push()
        return value

    def heard(self, answer: "Answer") -> None:
        sys.stdout.write(answer.printed.decode("utf-8", "replace"))
        super().heard(answer)

    def push(self) -> None:
        """Bring M2's variables up to date."""
        self.start()
        if not self._is_in_step:  # M2 may hold any value under these names
            self._shared = dict.fromkeys(self._shared, (object(), 0))
        self._is_in_step = False
        changes, withdrawn, unused = [], [], None
        for python, value in list(self.namespace.items()):
            name = m2_name(python)
            if name is None or (python in self._local and name not in self.mentioned):
                continue
            if self._is_hosts(python) or isinstance(value, Unassigned):
                continue
            if name in self._shared and _is_in(value, self._shared[name]):
                continue
            if name in self.mentioned or name in self._settings or _matters(value, self):
                is_table = isinstance(value, Indexed)
                changes.append((name, is_table, entries_of(value) if is_table else value))
                self._shared[name] = _state(value)
                if value is self._last_answer and isinstance(value, Ring | M2Object):
                    unused = python
            elif name in self._shared:
                changes.append((name, False, Symbol(name)))
                withdrawn.append(name)
        if changes:
            self.ask("share", changes)
        for name in withdrawn:
            del self._shared[name]
        self._is_in_step = True
        if unused:
            self._use_late(unused)

    def _use_late(self, python: str) -> None:
        """The translation did not foresee that M2's answer was a ring, whose variables ``=`` uses."""
        before, self._last_answer = {k: _state(v) for k, v in self.namespace.items()}, None
        self.ask("use", self.namespace[python])
        for name in self._pull():
            if name in before and not _is_in(self.namespace[name], before[name]):
                raise Unsupported(
                    f"{python} is a ring, so in Macaulay2 its assignment has changed {name}: "
                    f"write use {python} after it"
                )

    def _pull(self) -> list[str]:
        """Bring the module up to date, and return the names that M2 has assigned."""
        was_in_step, self._is_in_step = self._is_in_step, False
        packages, news = self.ask("news")
        if packages != self._packages:  # a new one may hide a name
            self._packages, self._constants = packages, {}
        assigned = []
        for name, is_table, value in news:
            python = python_name(name)
            if python in self._local and name not in self.mentioned:
                continue
            if is_table:
                entries, value = value, self.namespace.get(python)
                value = value if isinstance(value, Indexed) else self.table_type(name)
                refill(value, entries)
            self.namespace[python], self._shared[name] = value, _state(value)
            assigned.append(python)
        self._is_in_step = was_in_step
        return assigned
