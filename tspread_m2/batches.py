"""Lazy maps over any executor; ``Executor.map`` would submit everything at once."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterator
from itertools import islice
from queue import Empty, SimpleQueue
from typing import TYPE_CHECKING, TypeVar

from tspread_m2.errors import InputError
from tspread_m2.text import brief

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

A = TypeVar("A")
B = TypeVar("B")
BATCH_SIZE = 32
MOST_PENDING = 64
WAIT_SECONDS = 0.2


def check_executor(executor: object) -> None:
    """Refuse at once what would otherwise fail only when there is enough work to share."""
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise InputError(
            f"expected an executor, such as ProcessPoolExecutor(4), got {brief(executor)}"
        )


def _apply(function: Callable[[A], B], batch: list[A], nonce: bytes) -> list[B]:
    return [function(item) for item in batch]


def _submit(executor: Executor, function: Callable[[A], B], batch: list[A]) -> Future[list[B]]:
    # Dask takes equal calls for one task, so cancelling one would cancel them all.
    return executor.submit(_apply, function, batch, os.urandom(16))


def map_in_batches(
    function: Callable[[A], B], items: Iterator[A], executor: Executor | None
) -> Generator[B, None, None]:
    """Apply a picklable function to each item, in order; here if there is no executor."""
    if executor is None:
        yield from map(function, items)
        return
    pending: deque[Future[list[B]]] = deque()
    try:
        # Batches start small, so that a few slow items still spread over all the workers.
        submitted = 0
        while batch := list(islice(items, min(1 + submitted // MOST_PENDING, BATCH_SIZE))):
            pending.append(_submit(executor, function, batch))
            submitted += len(batch)
            if len(pending) == MOST_PENDING:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def map_as_done(
    function: Callable[[A], B],
    items: Iterator[A],
    executor: Executor,
    waiting: Callable[[], object],
) -> Iterator[B]:
    """Apply a slow function to each item, in any order. Call `waiting` while nothing comes."""
    pending: set[Future[list[B]]] = set()
    done: SimpleQueue[Future[list[B]]] = SimpleQueue()
    try:
        while True:
            for item in islice(items, MOST_PENDING - len(pending)):
                future = _submit(executor, function, [item])
                pending.add(future)
                future.add_done_callback(done.put)
            if not pending:
                return
            try:
                future = done.get(timeout=WAIT_SECONDS)
            except Empty:
                waiting()
            else:
                pending.remove(future)
                yield from future.result()
    finally:
        for future in pending:
            future.cancel()
