"""Which values one Macaulay2 process holds for Python, and when it may let them go."""

from __future__ import annotations

import weakref
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from tspread_m2.algebra.ring import Ring

_RECENT_RINGS = 64


class Handle:
    """The number of a value in M2. When the handle is dropped, the next request frees the value."""

    __slots__ = ("__weakref__", "number")

    def __init__(self, number: int) -> None:
        self.number = number


class Handles:
    """A *twin* is the M2 value that a Python value came from or was sent as. It lives as long.

    The callbacks of the weak references are built-in methods. A Ctrl-C that came during a callback
    written in Python would be dropped.
    """

    def __init__(self) -> None:
        self._numbers: dict[weakref.ref[Handle], int] = {}
        self._dropped: deque[weakref.ref[Handle]] = deque()
        self._own = 0
        self._twins: dict[int, tuple[weakref.ref[Any], Handle]] = {}
        self.rings: weakref.WeakValueDictionary[int, Ring] = weakref.WeakValueDictionary()
        """By M2's hash code, which is a serial number for a ring."""
        self.alike: weakref.WeakValueDictionary[object, Handle] = weakref.WeakValueDictionary()
        """Rings made in Python that are equal share one twin."""
        self.recent: deque[Handle] = deque(maxlen=_RECENT_RINGS)
        """So they do if one is dropped just before the next is made."""
        self.functions: list[Callable[..., Any]] = []
        """Those sent to M2, which never says that it is done with one."""
        self._function_numbers: dict[int, int] = {}

    def adopt(self, number: int) -> Handle:
        handle = Handle(number)
        self._numbers[weakref.ref(handle, self._dropped.append)] = number
        return handle

    def fresh(self) -> Handle:
        """For a value that a request is about to make."""
        self._own -= 1
        return self.adopt(self._own)

    def owns(self, handle: Handle) -> bool:
        return weakref.ref(handle) in self._numbers

    def take_released(self) -> list[int]:
        return [self._numbers.pop(self._dropped.popleft()) for _ in range(len(self._dropped))]

    def pair(self, value: object, handle: Handle) -> None:
        self._twins[id(value)] = weakref.ref(value, partial(self._twins.pop, id(value))), handle

    def twin(self, value: object) -> Handle | None:
        found = self._twins.get(id(value))
        return found[1] if found else None

    def function_number(self, function: Callable[..., Any]) -> int:
        if id(function) not in self._function_numbers:
            self.functions.append(function)
            self._function_numbers[id(function)] = len(self.functions) - 1
        return self._function_numbers[id(function)]
