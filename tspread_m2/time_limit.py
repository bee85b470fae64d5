"""A time limit on work in Python, and short stretches that neither it nor Ctrl-C may cut."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, NoReturn


class OutOfTime(KeyboardInterrupt):
    """Like Ctrl-C, it passes every handler of errors, and the bridge stops M2 for it."""


def _gets_signals() -> bool:
    return threading.current_thread() is threading.main_thread()


@contextmanager
def within(seconds: float) -> Iterator[None]:
    """Raise ``OutOfTime`` after so long. With 0, or where there are no alarms, there is no limit."""

    def stop(*_: object) -> NoReturn:
        raise OutOfTime(f"no answer within {seconds:g} s; see --timeout")

    if not (hasattr(signal, "setitimer") and _gets_signals()):
        yield
        return

    def ring_again(lost: Any) -> None:
        """Python drops an exception that is raised inside a finalizer, and the work would go on."""
        if isinstance(lost.exc_value, OutOfTime):
            signal.setitimer(signal.ITIMER_REAL, 0.01)
        else:
            hook(lost)

    before, hook = signal.signal(signal.SIGALRM, stop), sys.unraisablehook
    sys.unraisablehook = ring_again
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
        sys.unraisablehook = hook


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
