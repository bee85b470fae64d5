"""``--jobs``: worker processes that do not outlive the command."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from threading import Thread
from typing import TYPE_CHECKING, Any

import click

from tspread_m2.cli.common import say_warnings
from tspread_m2.time_limit import interrupts_held

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future
    from multiprocessing.connection import Connection

jobs_option = click.option(
    "--jobs",
    metavar="N",
    type=click.IntRange(1, 1024),
    default=1,
    show_default=True,
    help="Share the work among N processes.",
)


def _start_worker(lifeline: Connection) -> None:
    """Leave Ctrl-C to the command, and end as soon as it lets go of the line, even by dying."""

    def watch() -> None:
        lifeline.poll(None)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    say_warnings()
    Thread(target=watch, daemon=True).start()


def _fail_unless_cancelled(future: Future[Any], exception: BaseException | None) -> None:
    if not future.cancelled():
        type(future).set_exception(future, exception)


def _open_pool(jobs: int, stack: ExitStack) -> Executor:
    # Only now: these imports would slow every small command.
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    class Pool(ProcessPoolExecutor):
        def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
            """This may start a worker, which must neither hear Ctrl-C nor be left half started."""
            with interrupts_held():
                future = super().submit(fn, *args, **kwargs)
            # When its workers end, Python 3.11 fails a future even if it was cancelled, and prints
            # the error that this raises.
            future.set_exception = partial(_fail_unless_cancelled, future)  # type: ignore[method-assign]
            return future

    context = get_context("spawn")
    theirs, ours = context.Pipe(duplex=False)
    stack.enter_context(theirs)
    pool = stack.enter_context(Pool(jobs, context, _start_worker, (theirs,)))
    # The line closes first, so that an interrupted command does not wait for work under way.
    stack.enter_context(ours)
    return pool


@contextmanager
def workers(jobs: int) -> Iterator[Executor | None]:
    """Yield an executor, or None for one job. No process starts until there is work for it."""
    if jobs == 1:
        yield None
        return
    from concurrent.futures import BrokenExecutor

    with ExitStack() as stack:
        try:
            with interrupts_held():
                pool = _open_pool(jobs, stack)
            yield pool
        except BrokenExecutor:
            raise ChildProcessError(
                "a worker has died; if it ran out of memory, use fewer --jobs"
            ) from None
        finally:
            with interrupts_held():
                stack.close()
