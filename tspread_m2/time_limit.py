"""A time limit on work in Python, and short stretches that neither it nor Ctrl-C may cut."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from time import monotonic
from traceback import walk_stack
from types import FrameType
from typing import Any

_SOON = 0.01  # seconds


class OutOfTime(KeyboardInterrupt):
    """Like Ctrl-C, it passes every handler of errors, and the bridge stops M2 for it."""


def _imports_under_way(frame: FrameType | None) -> int:
    return sum(each.f_code.co_name == "_find_and_load" for each, _ in walk_stack(frame))


def _gets_signals() -> bool:
    return threading.current_thread() is threading.main_thread()


def _has_alarms() -> bool:
    return hasattr(signal, "setitimer") and _gets_signals()


@contextmanager
def within(seconds: float) -> Iterator[None]:
    """Raise ``OutOfTime`` after so long. With 0, or where there are no alarms, there is no limit.

    Inside another limit, the one that ends sooner holds.
    """

    if not (seconds and _has_alarms()):
        yield
        return
    start, (outer, _) = monotonic(), signal.getitimer(signal.ITIMER_REAL)
    if 0 < outer <= seconds:
        yield
        return
    imports = _imports_under_way(sys._getframe())

    def stop(_: int, frame: FrameType | None) -> None:
        if _imports_under_way(frame) <= imports:
            raise OutOfTime(f"no answer within {seconds:g} s; see --timeout")
        # A library such as NumPy cannot be imported again once its import was cut short.
        signal.setitimer(signal.ITIMER_REAL, _SOON)

    def ring_again(lost: Any) -> None:
        """Python drops an exception that is raised inside a finalizer, and the work would go on."""
        if isinstance(lost.exc_value, OutOfTime):
            signal.setitimer(signal.ITIMER_REAL, _SOON)
        else:
            hook(lost)

    before, hook = signal.getsignal(signal.SIGALRM), sys.unraisablehook
    try:
        signal.signal(signal.SIGALRM, stop)
        sys.unraisablehook = ring_again
        signal.setitimer(signal.ITIMER_REAL, seconds)
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
        sys.unraisablehook = hook
        if outer:
            signal.setitimer(signal.ITIMER_REAL, max(start + outer - monotonic(), _SOON))


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C and the time limit until the end.

    A process that starts meanwhile inherits a blocked SIGINT, so Ctrl-C cannot reach it while it
    is loading.
    """
    held: list[int] = []
    numbers = [getattr(signal, name) for name in ("SIGINT", "SIGALRM") if hasattr(signal, name)]
    try:
        with ExitStack() as stack:
            for number in numbers if _gets_signals() else ():
                stack.callback(signal.signal, number, signal.getsignal(number))
                signal.signal(number, lambda caught, _: held.append(caught))
            if hasattr(signal, "pthread_sigmask"):
                mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
                stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, mask)
            yield
    finally:
        for number in sorted(held)[:1]:
            signal.raise_signal(number)


class _OutOfTimeInThread(OutOfTime):
    """Only a class can be raised in another thread, so it has its message built in."""

    def __str__(self) -> str:
        return "no answer within the time limit; see --timeout"


@contextmanager
def _watched(seconds: float) -> Iterator[None]:
    """Have another thread raise ``OutOfTime`` in this one, as soon as it next runs Python code."""
    from ctypes import c_ulong, py_object, pythonapi

    thread, imports = threading.get_ident(), _imports_under_way(sys._getframe())
    finished, lock = threading.Event(), threading.Lock()

    def watch() -> None:
        pause = seconds
        while not finished.wait(pause):
            with lock:
                frame = sys._current_frames().get(thread)
                if not finished.is_set() and _imports_under_way(frame) <= imports:
                    pythonapi.PyThreadState_SetAsyncExc(
                        c_ulong(thread), py_object(_OutOfTimeInThread)
                    )
                    return
            pause = _SOON

    try:
        threading.Thread(target=watch, daemon=True).start()
        yield
    finally:
        with lock:
            finished.set()


def within_any_thread(seconds: float) -> AbstractContextManager[None]:
    """As ``within``, but also where there are no alarms, as in the threads of a Dask worker."""
    return within(seconds) if not seconds or _has_alarms() else _watched(seconds)
