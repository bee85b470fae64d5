"""What the steps of one computation share: its field, its progress and bounded memos."""

from collections.abc import Callable, Generator, Hashable
from typing import Generic, TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

# A unit of work is about one operation on a mask, so this is a few hundredths of a second.
TICK_EVERY = 50_000
# In machine words, roughly, for each of the two generations of a memo.
MEMO_CAPACITY = 2_000_000


class Work:
    """The state of one call of the engine."""

    def __init__(self, characteristic: int, tick: Callable[[int], object] | None) -> None:
        self.characteristic = characteristic
        self._tick = tick
        self._unreported = 0

    def spend(self, amount: int) -> None:
        """Count work done, and report it once there is enough."""
        self._unreported += amount
        if self._unreported >= TICK_EVERY:
            done, self._unreported = self._unreported, 0
            if self._tick is not None:
                self._tick(done)


class Memo(Generic[K, V]):
    """A bounded cache in two generations: when the young one fills, the old one is dropped."""

    def __init__(self) -> None:
        self._young: dict[K, V] = {}
        self._old: dict[K, V] = {}
        self._room = MEMO_CAPACITY

    def get(self, key: K) -> V | None:
        value = self._young.get(key)
        return self._old.get(key) if value is None and self._old else value

    def put(self, key: K, value: V, size: int) -> None:
        if self._room < 0:
            self._old, self._young, self._room = self._young, {}, MEMO_CAPACITY
        self._room -= size
        self._young[key] = value


def evaluate(
    step: Callable[[K], Generator[K, V, V]], root: K, memo: Memo[K, V], size: Callable[[K, V], int]
) -> V:
    """Run a memoised recursion on a stack of its own, so that its depth has no limit.

    `step` is the recursive function, with ``(yield argument)`` in place of each call of itself.
    """
    stack = [(root, step(root))]
    value: V | None = None
    while True:
        key, frame = stack[-1]
        try:
            child = next(frame) if value is None else frame.send(value)
        except StopIteration as finished:
            result: V = finished.value
            memo.put(key, result, size(key, result))
            stack.pop()
            if not stack:
                return result
            value = result
        else:
            value = memo.get(child)
            if value is None:
                stack.append((child, step(child)))
