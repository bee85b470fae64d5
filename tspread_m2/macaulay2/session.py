"""A Macaulay2 session that outlives errors, time-outs and the death of its process."""

from __future__ import annotations

import os
import re
import weakref
from collections.abc import Sequence
from math import inf
from pathlib import Path
from threading import RLock
from types import EllipsisType
from typing import TYPE_CHECKING, Any, Literal, Self, SupportsFloat, get_args

from tspread_m2 import catalogue
from tspread_m2.algebra import checks
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.ring import Ring
from tspread_m2.combinatorics.sets import Listed
from tspread_m2.errors import InputError, Macaulay2Error, Macaulay2Timeout
from tspread_m2.macaulay2 import locate, replies, requests

if TYPE_CHECKING:
    from tspread_m2.macaulay2.process import Process

Package = Literal["bundled", "shipped"]

_LOST = "The next query starts a new Macaulay2; the variables of this session are lost."
_STRAY = re.compile(r"^currentString:.*error: unhandled (break|continue|return) command$", re.M)
_LOCATION = re.compile(r"^\S[^\n]*?:\d+:\d+:\(\d+\)(:\[\d+\])?: *(error: +)?", re.M)
_REFUSALS = {
    "bundled": "TSpreadIdeals: expected ",
    "shipped": "expected (?!argument|a list|an integer)"
    "|no t-(spread monomial|strongly stable ideal) exists|the hypotheses do not hold",
}


class Refusal(Macaulay2Error, InputError):
    """A function of the package turned down its input on purpose."""


class Macaulay2Stopped(Macaulay2Error):
    """The process has ended, and the session's variables with it."""


def _message(errors: str) -> str:
    lines = [line for line in errors.splitlines() if not re.search("--back ?trace", line)]
    return _LOCATION.sub("", "\n".join(lines)).strip()[:4000] or "Macaulay2 gave no answer"


def _seconds(timeout: object) -> float | None:
    if timeout is None or timeout == inf:
        return None
    if (
        isinstance(timeout, bool)
        or not isinstance(timeout, SupportsFloat)
        or not float(timeout) > 0
    ):
        raise checks.expected("a positive number of seconds or None for the timeout", timeout)
    return min(float(timeout), 2e6)  # poll() takes milliseconds in 32 bits


class Macaulay2:
    """One Macaulay2 process with a ``TSpreadIdeals`` package loaded, started by the first query.

    ``package`` is ``"bundled"``, ours, or ``"shipped"``, the one that comes with M2. ``timeout``
    is in seconds for each query. After any exception the next query works; if it took a new
    process to get there, the exception says so. Threads take turns, and a forked child starts a
    process of its own.

    >>> with Macaulay2() as m2:
    ...     m2.eval("6*7"), m2.call("tNextMon", Ring(7).monomial(1, 7), 2)
    (42, x_2*x_4)
    """

    def __init__(
        self,
        package: Package = "bundled",
        timeout: float | None = None,
        executable: str | os.PathLike[str] | None = None,
    ) -> None:
        if package not in get_args(Package):
            raise checks.expected('"bundled" or "shipped" for the package', package)
        if not isinstance(executable, str | os.PathLike | None):
            raise checks.expected("a path for the executable", executable)
        self._package, self._timeout = package, _seconds(timeout)
        self._executable = locate.find_executable(executable)[0]
        self._lock = RLock()
        self._process: Process | None = None
        self._closed = False
        self._printed = b""
        _SESSIONS.add(self)

    @property
    def package(self) -> Package:
        """``"bundled"`` or ``"shipped"``."""
        return self._package

    @property
    def executable(self) -> str:
        """The path of the M2 program."""
        return self._executable

    @property
    def version(self) -> str:
        """Macaulay2's version."""
        return str(replies.read(self._running().greeting)[0])

    @property
    def package_file(self) -> Path:
        """The file that M2 says it loaded the package from."""
        return Path(replies.read(self._running().greeting)[1])

    @property
    def printed(self) -> str:
        """What the last query printed to standard output."""
        return self._printed.decode("utf-8", "replace")

    def eval(self, code: str, *, timeout: float | EllipsisType | None = ...) -> Any:
        """Run M2 code and return the value of its last statement.

        Numbers, booleans, strings, lists, sequences, hash tables, polynomial rings over QQ and
        ZZ/p with their elements and ideals, and Betti tables become Python values. Anything else
        becomes an object with the attributes ``type`` and ``text``. Global variables last from one
        query to the next; those made with ``:=`` do not.
        """
        source = requests.string(checks.instance(code, str, "M2 code as text"))
        return self._query(
            "eval", source, (), self._timeout if timeout is ... else _seconds(timeout)
        )

    def call(self, name: str, /, *arguments: object, **options: object) -> Any:
        """Call an M2 function on Python values.

        For a function of the package, options and result are those of its Python twin, and a
        refusal of the input is an ``InputError`` as well as a ``Macaulay2Error``.
        """
        if not (isinstance(name, str) and re.fullmatch("[A-Za-z][A-Za-z0-9']*", name)):
            raise checks.expected("the name of an M2 function", name)
        settings = {
            catalogue.OPTIONS.get(key, key): v for key, v in options.items() if v is not None
        }
        entry = catalogue.BY_M2_NAME.get(name)
        if entry:  # the package takes lists, and M2 would splice a sequence into the arguments
            arguments = tuple(list(a) if isinstance(a, tuple) else a for a in arguments)
        request = requests.Call(name, arguments, settings)
        try:
            value = self._query("call", request.code, request.rings, self._timeout)
        except Macaulay2Error as error:
            refusal = f"{_REFUSALS[self._package]}|no method found for applying {name} to"
            if entry and re.match(refusal, str(error)):
                raise Refusal(str(error)) from None
            raise
        return _as_in_python(entry.result, value, request.rings) if entry else value

    def close(self) -> None:
        """End the process. A session that is garbage-collected, or left open at exit, ends too."""
        with self._lock:
            self._closed = True
            self._drop()

    def __enter__(self) -> Self:
        self._running()
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Macaulay2(package={self._package!r}, executable={self._executable!r})"

    def _running(self) -> Process:
        from tspread_m2.macaulay2.process import Process

        with self._lock:
            if self._closed:
                raise Macaulay2Error("this Macaulay2 session has been closed")
            if self._process is None:
                ours = locate.bundled_package()
                process = Process(
                    self._executable, ours.parent if self._package == "bundled" else None
                )
                self._process, self._finalizer = process, weakref.finalize(self, process.kill)
                loaded = self.package_file
                if (loaded.resolve() == ours) != (self._package == "bundled"):
                    self._drop()
                    raise Macaulay2Error(
                        f"expected the {self._package} package, but M2 loaded {loaded}"
                    )
            return self._process

    def _drop(self) -> None:
        if self._process is not None:
            self._process = None
            self._finalizer()

    def _recover(self, process: Process) -> str:
        """After a query that was cut short; returns what became of the session."""
        saved = False
        try:
            saved = process.interrupt()
        finally:
            if not saved:
                self._drop()
        return "It was interrupted, and its variables are kept." if saved else _LOST

    def _query(self, action: str, code: str, rings: Sequence[Ring], timeout: float | None) -> Any:
        from tspread_m2.macaulay2.process import Stopped

        with self._lock:
            process, self._printed = self._running(), b""
            try:
                answer = process.exchange(action, code, timeout)
            except Stopped as cause:
                self._drop()
                raise Macaulay2Stopped(f"Macaulay2 has stopped: {cause}. {_LOST}") from None
            except TimeoutError:
                outcome = self._recover(process)
                raise Macaulay2Timeout(
                    f"Macaulay2 gave no answer in {timeout:g} s. {outcome}"
                ) from None
            except BaseException as error:
                error.add_note(f"Macaulay2 was at work. {self._recover(process)}")
                raise
            self._printed = answer.printed
        # M2 reports a stray break, and then goes on as if the code had a value.
        if answer.reply is None or _STRAY.search(answer.errors):
            raise Macaulay2Error(_message(answer.errors))
        return replies.read(answer.reply, rings)

    def _after_fork(self) -> None:
        self._lock = RLock()
        if self._process is not None:
            self._finalizer.detach()
            self._process.disown()
            self._process = None


def _as_in_python(kind: catalogue.Result, value: Any, rings: Sequence[Ring]) -> Any:
    if not isinstance(value, list):
        return value
    if kind == "set" and all(isinstance(u, Monomial) for u in value):
        ring = value[0].ring if value else next(iter(rings), None)
        return MonomialSet(ring, Listed(tuple(u.indices for u in value)))
    if kind == "pairs":
        return [tuple(pair) if isinstance(pair, list) else pair for pair in value]
    return iter(value) if kind == "iterator" else value


_SESSIONS: weakref.WeakSet[Macaulay2] = weakref.WeakSet()
_SHARED: dict[str, Macaulay2] = {}


def session_or_shared(m2: Macaulay2 | None) -> Macaulay2:
    """The caller's session, or one with the bundled package that is kept for the next caller."""
    if m2 is not None:
        return checks.instance(m2, Macaulay2, "a Macaulay2 session")
    fresh = Macaulay2()  # costs only the search, which must see a change of TSPREAD_M2 or PATH
    return _SHARED.setdefault(fresh.executable, fresh)


def _after_fork() -> None:
    for session in _SESSIONS:
        session._after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
