"""Questions to one Macaulay2, through errors, time-outs and the death of its process."""

from __future__ import annotations

import os
import re
import sys
import weakref
from collections.abc import Callable, Sequence
from inspect import Parameter, signature
from pathlib import Path
from threading import RLock
from time import monotonic
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from tspread_m2 import catalogue
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import (
    M2_FAILURES,
    Macaulay2Error,
    Macaulay2Failure,
    Macaulay2Lacks,
    Macaulay2Stopped,
    Macaulay2Timeout,
    warn,
)
from tspread_m2.macaulay2 import locate, replies
from tspread_m2.macaulay2.handles import Handle, Handles
from tspread_m2.macaulay2.requests import Request, braces, ring_description, string
from tspread_m2.macaulay2.values import HomeRing, Recipe

if TYPE_CHECKING:
    from tspread_m2.macaulay2.process import Answer, Process

Package = Literal["bundled", "shipped"]

_LOST = "The next query starts a new Macaulay2; the variables of this session are lost."
_STRAY = re.compile(r"^currentString:.*error: unhandled (break|continue|return) command$", re.M)
_LOCATION = re.compile(r"^\S[^\n]*?:\d+:\d+:\(\d+\)(:\[\d+\])?: *(error: +)?", re.M)


class _Clock:
    """The time of one query, which its rings and its calls of Python share."""

    def __init__(self, seconds: float | None) -> None:
        self._end = None if seconds is None else monotonic() + seconds

    @property
    def left(self) -> float | None:
        return None if self._end is None else self._end - monotonic()


class Result(NamedTuple):
    """``rings`` are those that the question mentioned."""

    value: Any
    rings: Sequence[Ring]


def _error(errors: str) -> Macaulay2Error:
    """The exception for what M2 wrote to standard error in place of an answer."""
    lines = [line for line in errors.splitlines() if not re.search("--back ?trace", line)]
    message = _LOCATION.sub("", "\n".join(lines)).strip()[:4000]
    if "error: file not found on path" in errors:
        return Macaulay2Lacks(message)
    if not message or re.search("error: (interrupted|out of memory)", errors):
        return Macaulay2Failure(message or "Macaulay2 gave no answer")
    return Macaulay2Error(message)


def _has_failed(answer: Answer) -> bool:
    """M2 reports a stray break, and then goes on as if the code had a value."""
    return answer.reply is None or bool(_STRAY.search(answer.errors))


def _spread(function: Callable[..., Any], argument: Any) -> tuple[Any, ...]:
    """M2 gives a function one value. A sequence is several, unless the function takes just one."""
    if not isinstance(argument, tuple):
        return (argument,)
    try:
        kinds = [parameter.kind for parameter in signature(function).parameters.values()]
        kinds = [kind for kind in kinds if kind != Parameter.KEYWORD_ONLY]
    except ValueError:  # some built-in functions do not tell
        return argument
    return (argument,) if len(kinds) == 1 and kinds[0] != Parameter.VAR_POSITIONAL else argument


class Channel:
    """Runs the *verbs* of driver.m2, and of the files in ``vocabulary``, on Python values.

    With "" for the ``executable``, M2 is looked for when it is first needed.

    An ``exact`` channel serves translated programs. It gives a Python value only where Python
    computes with it as M2 does, and it never takes two rings for one because they are equal.
    """

    vocabulary: tuple[Path, ...] = (Path(__file__).with_name("objects.m2"),)

    def __init__(
        self, package: Package, timeout: float | None, executable: str, *, exact: bool = False
    ) -> None:
        self.package, self.timeout, self.executable, self.exact = (
            package,
            timeout,
            executable,
            exact,
        )
        self.printed = b""
        self.lock = RLock()
        self._process: Process | None = None
        self._handles = Handles()
        self._closed = self._is_prepared = False
        _CHANNELS.add(self)

    @property
    def is_running(self) -> bool:
        return self._is_prepared

    def greeting(self) -> tuple[str, Path]:
        """M2's version, and the file that it loaded the package from."""
        version, file = replies.read(self.start().greeting, self, self._handles)
        return version, Path(file)

    def start(self) -> Process:
        """The process, ready for a query."""
        with self.lock:
            if self._closed:
                raise Macaulay2Error("this Macaulay2 session has been closed")
            if self._process is not None and self._process.is_waiting:
                self.stop()
                warn(f"the recovery from an interrupt was itself cut short. {_LOST}")
            if self._process is None or not self._is_prepared:
                return self._launch()
            return self._process

    def _launch(self) -> Process:
        from tspread_m2.macaulay2.process import Process

        self.stop()
        self.executable = self.executable or locate.find_executable()[0]
        ours, is_ours = locate.bundled_package(), self.package == "bundled"
        process = Process(self.executable, ours.parent if is_ours else None, self.exact)
        self._finalizer = weakref.finalize(self, process.kill)
        self._process = process
        try:
            loaded = Path(replies.read(process.greeting, self, self._handles)[1])
            if (loaded.resolve() == ours) != is_ours:
                raise Macaulay2Failure(
                    f"expected the {self.package} package, but M2 loaded {loaded}"
                )
            self._prepare(lambda verb, *given: self._query(process, verb, given, None).value)
        except BaseException:
            self.stop()
            raise
        self._is_prepared = True
        return process

    def _prepare(self, ask: Callable[..., Any]) -> None:
        """Set up a new process. Like its start, this takes none of a query's time."""
        for file in self.vocabulary:
            ask("learn", str(file))

    def stop(self) -> None:
        """End the process, and with it every object. The next question starts another."""
        with self.lock:
            if self._process is not None:
                self._forget_process()
                self._finalizer()

    def _forget_process(self) -> None:
        self._is_prepared, self._process, self._handles = False, None, Handles()

    def close(self) -> None:
        with self.lock:
            self._closed = True
            self.stop()

    def holds(self, handle: Handle) -> bool:
        return self._handles.owns(handle)

    def ask(self, verb: str, /, *arguments: Any) -> Any:
        """A question of our own, which leaves ``printed`` as it is."""
        with self.lock:
            printed = self.printed
            try:
                return self.query(verb, arguments, self.timeout).value
            finally:
                self.printed = printed

    def work(self, verb: str, /, *arguments: Any) -> Any:
        """Run something of the user's."""
        return self.query(verb, arguments, self.timeout).value

    def apply(self, f: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
        settings = [
            Recipe("made", "=>", (Recipe("name", catalogue.OPTIONS.get(key, key)), value))
            for key, value in options.items()
        ]
        return self.work("apply", f, list(arguments), settings)

    def operate(self, sign: str, *operands: Any) -> Any:
        return self.work("operate", sign, operands)

    def query(
        self, verb: str, arguments: Sequence[Any], timeout: float | None, *, texts: bool = False
    ) -> Result:
        """With ``texts``, objects come with their text, which then outlives the session."""
        with self.lock:
            return self._query(self.start(), verb, arguments, timeout, texts)

    def _query(
        self,
        process: Process,
        verb: str,
        arguments: Sequence[Any],
        timeout: float | None,
        texts: bool = False,
    ) -> Result:
        """At whatever step a query is cut short, M2 is brought back to where the query found it."""
        from tspread_m2.macaulay2.process import Late, Stopped

        pauses = process.pauses
        try:
            return self._converse(process, verb, arguments, _Clock(timeout), texts)
        except Stopped as cause:
            self.stop()
            raise Macaulay2Stopped(f"Macaulay2 has stopped: {cause}. {_LOST}") from None
        except Late:
            outcome = self._recover(process, pauses)
            raise Macaulay2Timeout(
                f"Macaulay2 gave no answer in {timeout:g} s. {outcome}"
            ) from None
        except BaseException as error:
            if self._process is process and (process.is_waiting or process.pauses != pauses):
                error.add_note(f"Macaulay2 was at work. {self._recover(process, pauses)}")
            raise

    def _converse(
        self, process: Process, verb: str, arguments: Sequence[Any], clock: _Clock, texts: bool
    ) -> Result:
        handles = self._handles
        request = Request(self, handles, arguments, exact=self.exact)
        self.printed = printed = b""
        answer = self._exchange(process, verb, request, clock, texts)
        raised: Exception | None = None
        while answer.is_callback:
            printed += answer.printed
            serial, number, argument = replies.read(answer.reply or b"", self, handles)
            function = handles.functions[number]
            try:
                value = self.call_back(function, _spread(function, argument))
                resume = Request(self, handles, [serial, value], exact=self.exact)
            except Exception as error:
                # M2's try must not turn a failure of an inner query into a value.
                if self._process is not process or isinstance(error, M2_FAILURES):
                    raise
                raised, resume = error, Request(self, handles, [serial], exact=self.exact)
            if self._process is not process:
                raise Macaulay2Stopped(f"Macaulay2 stopped during a call of Python. {_LOST}")
            answer = self._exchange(process, "resume", resume, clock, texts)
        self.printed = printed + answer.printed
        if _has_failed(answer):
            raise raised or _error(answer.errors)
        value = replies.read(answer.reply or b"", self, handles, request.rings)
        return Result(value, request.rings)

    def call_back(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        """M2 is calling a Python function that it was given."""
        return function(*arguments)

    def heard(self, answer: Answer) -> None:
        """M2 has answered, or has paused to call Python. Pass on its warnings.

        Those that come with an error are in the exception.
        """
        if answer.errors and not _has_failed(answer):
            print(answer.errors, end="", file=sys.stderr)

    def _ring_twins(self, process: Process, rings: Sequence[Ring], clock: _Clock) -> list[Handle]:
        """A ring made in Python stands for an equal one from M2 beside it, as it does in Python."""
        twin = self._handles.twin
        homes: dict[Ring, Handle | None] = {
            S: twin(S) for S in rings if isinstance(S, HomeRing) and not self.exact
        }
        return [
            (None if isinstance(S, HomeRing) else homes.get(S))
            or twin(S)
            or self._new_twin(process, S, clock)
            for S in rings
        ]

    def _new_twin(self, process: Process, S: Ring, clock: _Clock) -> Handle:
        handles, description = self._handles, ring_description(S)
        key = S.names, S.characteristic, description[2]
        handle = None if self.exact else handles.alike.get(key)
        if handle is None:
            handle = handles.fresh()
            made = self._converse(process, "ring", [handle.number, *description], clock, False)
            handles.rings[made.value], handles.alike[key] = S, handle
            handles.recent.append(handle)
        handles.pair(S, handle)
        return handle

    def _exchange(
        self, process: Process, verb: str, request: Request, clock: _Clock, texts: bool
    ) -> Answer:
        twins = self._ring_twins(process, request.rings, clock)
        rings = braces(str(handle.number) for handle in twins)
        released = braces(map(str, self._handles.take_released()))
        code = f"{string(verb)},{released},{rings},{str(texts).lower()},{request.code}"
        answer = process.exchange(code, clock.left, resumes=verb == "resume")
        if answer.reply is not None:
            for value, handle in request.twins.values():
                self._handles.pair(value, handle)
        self.heard(answer)
        return answer

    def _recover(self, process: Process, pauses: int) -> str:
        """After a query that was cut short; returns what became of the session."""
        saved = False
        try:
            saved = process.interrupt(pauses)
        finally:
            if not saved:
                self.stop()
        return "It was interrupted, and its variables are kept." if saved else _LOST

    def _after_fork(self) -> None:
        self.lock = RLock()
        if self._process is not None:
            self._finalizer.detach()
            self._process.disown()
            self._forget_process()


_CHANNELS: weakref.WeakSet[Channel] = weakref.WeakSet()


def _after_fork() -> None:
    for channel in _CHANNELS:
        channel._after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
