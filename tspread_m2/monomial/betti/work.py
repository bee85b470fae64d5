"""What the steps of one computation share: its field, its workers, its progress and its memos."""

from __future__ import annotations

from collections.abc import Callable, Generator, Hashable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from math import inf
from typing import TYPE_CHECKING, Generic, TypeVar

from tspread_m2.batches import check_executor, map_as_done

if TYPE_CHECKING:
    from concurrent.futures import Executor

A = TypeVar("A")
K = TypeVar("K", bound=Hashable)
V = TypeVar("V")

# A unit of work is about one operation on a mask in Python, so this is about a hundredth of a second.
TICK_EVERY = 50_000
# A generation of a memo is full when it has about this many machine words and this many entries.
# Without the second bound, a few large values could make a linear recursion exponential.
MEMO_WORDS = 6_000_000
MEMO_ENTRIES = 8


class GiveUp(Exception):
    """A rule has found that it would take too long, so another must take over."""


class Work:
    """The state of one call of the engine.

    Progress is a point between 0 and 1. The step under way has an interval of that, which it
    divides among its own steps. `tick` gets each advance, and a zero now and then in between.
    """

    def __init__(
        self,
        characteristic: int,
        tick: Callable[[float], object] | None = None,
        executor: Executor | None = None,
    ) -> None:
        check_executor(executor)
        self.characteristic = characteristic
        self.executor = executor
        self._tick = tick
        self._spent, self._next_report = 0, TICK_EVERY
        # The work at which the attempt under way, if any, must be allowed more, and what allows it.
        self._next_review: float = inf
        self._review: Callable[[], None] | None = None
        self._start, self._length = 0.0, 1.0
        self._done = self._shown = 0.0

    def spend(self, amount: int) -> None:
        """Count work done, and tick once there is enough."""
        self._spent += amount
        if self._spent >= self._next_report:
            self._report()
        if self._spent >= self._next_review and self._review:
            self._review()

    def attempt(self, compute: Callable[[], V], allowance: Callable[[int], int]) -> V | None:
        """Return a result, or None if its computation raises `GiveUp` or outruns its allowance.

        `allowance` maps the work spent so far to the total at which it is to be asked again. Its
        own work is not counted. An attempt must not make another.
        """
        start = self._spent

        def review() -> None:
            nonlocal start
            spent, self._next_review = self._spent - start, inf
            allowed = allowance(spent)
            if allowed <= spent:
                raise GiveUp
            start = self._spent - spent
            self._next_review = start + allowed

        self._review = review
        try:
            review()
            return compute()
        except GiveUp:
            return None
        finally:
            self._review, self._next_review = None, inf

    def reach(self, share: float) -> None:
        """Report that this share of the step under way is done."""
        self._done = max(self._done, self._start + share * self._length)
        self._report()

    def _report(self) -> None:
        advance, self._shown = self._done - self._shown, self._done
        self._next_report = self._spent + TICK_EVERY
        if self._tick is not None:
            self._tick(advance)

    def enter(self, start: float, share: float) -> tuple[float, float]:
        """Begin a step that is this stretch of the one under way. Return what `leave` needs."""
        outer = self._start, self._length
        self._start += start * self._length
        self._length *= share
        return outer

    def leave(self, outer: tuple[float, float]) -> None:
        """End the step under way."""
        self._done = max(self._done, self._start + self._length)
        self._start, self._length = outer

    def map(
        self, function: Callable[[A, Work], V], pieces: Iterable[tuple[A, float]]
    ) -> Iterator[V]:
        """Apply a picklable function to pieces, each given with its share of the step under way.

        If there are several, the executor runs them, and the results come in any order.
        """
        pieces = iter(pieces)
        first = list(islice(pieces, 2))
        pieces = chain(first, pieces)
        done = 0.0
        if self.executor is None or len(first) < 2:
            for piece, share in pieces:
                outer = self.enter(done, share)
                result = function(piece, self)
                self.leave(outer)
                done += share
                yield result
        else:
            elsewhere = partial(_with_new_work, function, self.characteristic)
            for result, share in map_as_done(elsewhere, pieces, self.executor, self._report):
                done += share
                self.reach(done)
                yield result


def _with_new_work(
    function: Callable[[A, Work], V], characteristic: int, task: tuple[A, float]
) -> tuple[V, float]:
    piece, share = task
    return function(piece, Work(characteristic)), share


class Memo(Generic[K, V]):
    """A bounded cache in two generations: when the young one fills, the old one is dropped."""

    def __init__(self, words: Callable[[K, V], int]) -> None:
        self._words = words
        self._young: dict[K, V] = {}
        self._old: dict[K, V] = {}
        self._room = MEMO_WORDS

    def get(self, key: K) -> V | None:
        value = self._young.get(key)
        if value is None and self._old and (value := self._old.pop(key, None)) is not None:
            self.put(key, value)
        return value

    def put(self, key: K, value: V) -> None:
        if self._room < 0 and len(self._young) >= MEMO_ENTRIES:
            self._old, self._young, self._room = self._young, {}, MEMO_WORDS
        self._room -= self._words(key, value)
        self._young[key] = value


def evaluate(step: Callable[[K], Generator[K, V, V]], root: K, memo: Memo[K, V]) -> V:
    """Run a memoised recursion on a stack of its own, so that its depth has no limit.

    `step` is the recursive function, with ``(yield argument)`` in place of each call of itself.
    Its values are shared through the memo, so they must not be changed.
    """
    value = memo.get(root)
    if value is not None:
        return value
    stack = [(root, step(root))]
    while True:
        key, frame = stack[-1]
        try:
            child = next(frame) if value is None else frame.send(value)
        except StopIteration as finished:
            result: V = finished.value
            memo.put(key, result)
            stack.pop()
            if not stack:
                return result
            value = result
        else:
            value = memo.get(child)
            if value is None:
                stack.append((child, step(child)))
