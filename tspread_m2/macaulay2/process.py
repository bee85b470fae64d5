"""One Macaulay2 process on a pseudo-terminal.

A request is one line, followed by a line that prints a random token and a serial number, so the
end of an answer is seen whatever the request did. Standard error goes to an unlinked file, which
keeps error messages apart from anything that merely looks like one. M2 also marks there that it has
read a request.
"""

import json
import os
import select
import signal
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from secrets import token_hex
from time import monotonic, sleep
from typing import Any, NamedTuple

import pexpect

from tspread_m2.errors import Macaulay2Failure
from tspread_m2.macaulay2.requests import string
from tspread_m2.macaulay2.threads import is_asleep

_FLAGS = ["-q", "--silent", "--no-readline", "--no-debug", "--no-prompts", "--print-width", "0"]
_STATE = '"state",{},{},false,{}'
_ABANDON = '"resume",{},{},false,{0}'
_START_SECONDS = 120
_INTERRUPT_SECONDS = 2
_LOOK_SECONDS = 0.005
_MOST_SELECTED = 1024


class Answer(NamedTuple):
    printed: bytes
    reply: bytes | None
    errors: str
    is_callback: bool
    """M2 has paused to call a Python function, and ``reply`` says which."""


class Stopped(Exception):
    """The process has ended, or has restarted itself."""


class Late(Exception):
    """No answer came in time."""


class Process:
    """``exchange`` raises ``Stopped`` or ``Late``; only the second leaves it worth saving.

    An interrupt may come at any step. So ``is_waiting`` and ``_sending`` are set before the work
    that they stand for, and are cleared only after it.
    """

    def __init__(self, executable: str, folder: Path | None, exact: bool) -> None:
        if sys.platform == "win32" or not hasattr(pexpect, "spawn"):
            raise Macaulay2Failure("the bridge needs a pseudo-terminal: on Windows, use WSL")
        self._token, self._serial = "tspread" + token_hex(12), 0
        self._begun = f"{self._token}!".encode()
        self._sending = False
        self.is_waiting = False
        """Whether an answer may still be on its way."""
        self.pauses = 0
        """The number of Python functions whose values M2 is waiting for."""
        driver = string(str(Path(__file__).with_name("driver.m2")))
        home = "null" if folder is None else string(f"{folder}/")
        start = f"(value get {driver})({string(self._token)},{home},{str(exact).lower()})"
        with tempfile.NamedTemporaryFile(prefix="tspread-") as errors:

            def in_child() -> None:
                import tty

                tty.setraw(0)  # no echo, no limit on a line's length, no translated line ends
                os.dup2(os.open(errors.name, os.O_WRONLY | os.O_APPEND), 2)
                for number in (signal.SIGHUP, signal.SIGINT):  # M2 must heed them even if we do not
                    signal.signal(number, signal.SIG_DFL)

            try:
                self._child: Any = pexpect.spawn(
                    executable,
                    [*_FLAGS, "-e", f"stopIfError = true; {start}; stopIfError = false;"],
                    maxread=2**20,
                    preexec_fn=in_child,
                )
            except (OSError, pexpect.ExceptionPexpect) as error:
                raise Macaulay2Failure(f"{executable} could not be started: {error}") from None
            self._errors = os.fdopen(os.dup(errors.fileno()), "r+b", buffering=0)
        self._child.delayafterread = None
        # poll() does not work on the terminals of macOS, so it is left for where select() cannot.
        self._child.use_poll = self._child.child_fd >= _MOST_SELECTED
        os.set_blocking(self._child.child_fd, False)
        try:
            self.greeting = self._receive("started", monotonic() + _START_SECONDS).reply or b""
        except BaseException as error:
            self.kill()
            if isinstance(error, Stopped | Late):
                raise Macaulay2Failure(
                    f"{executable} did not start as Macaulay2: {error}"
                ) from None
            raise

    @property
    def pid(self) -> int:
        return int(self._child.pid)

    def exchange(self, arguments: str, timeout: float | None, *, resumes: bool = False) -> Answer:
        """Put one question to driver.m2. One that ``resumes`` leaves the prompt of a callback."""
        deadline = None if timeout is None else monotonic() + timeout
        self._serial += 1
        actions = f'Nothing#"{self._token}"'
        leave = "end\n" * resumes
        request = f'{actions}#"ask"({arguments});\n{leave}{actions}#"done"({self._serial});\n'
        self.is_waiting = self._sending = True
        self._send(request.encode("ascii"), deadline)
        self._sending = False
        answer = self._receive(str(self._serial), deadline)
        self.pauses += answer.is_callback - resumes
        self.is_waiting = False
        return answer

    def _send(self, data: bytes, deadline: float | None) -> None:
        """pexpect's ``send`` has no time limit, and may write only a part."""
        rest = memoryview(data)
        while rest:
            try:
                rest = rest[os.write(self._child.child_fd, rest[:4096]) :]
            except BlockingIOError:
                if self._child.use_poll:
                    sleep(0.001)
                else:
                    select.select([], [self._child.child_fd], [], 0.1)
                if not self._child.isalive():
                    raise self._stopped() from None
                if deadline is not None and monotonic() > deadline:
                    raise Late from None
            except OSError:
                raise self._stopped() from None

    def _receive(self, serial: str, deadline: float | None) -> Answer:
        ends = [f"{self._token}.{word}\n".encode() for word in (serial, "started")]
        try:
            which = self._child.expect_exact(
                ends, None if deadline is None else max(deadline - monotonic(), 0)
            )
        except pexpect.TIMEOUT:
            raise Late("no answer came in time") from None
        except pexpect.EOF:
            raise self._stopped() from None
        if which:
            raise Stopped("it was told to restart")
        printed, marker, reply = (self._child.before or b"").rpartition(f"{self._token}=".encode())
        if not marker:
            return Answer(reply, None, self._take_errors(), False)
        body = reply.removesuffix(f"{self._token}?".encode())
        return Answer(printed, body, self._take_errors(), len(body) < len(reply))

    def _unread_errors(self, start: int = 0) -> bytes:
        self._errors.seek(start)
        return self._errors.read()

    def _take_errors(self) -> str:
        text = self._unread_errors()
        if text:
            self._errors.truncate(0)
        return text.replace(self._begun, b"").decode("utf-8", "replace")

    def _stopped(self) -> Stopped:
        for _ in range(100):  # the terminal closes a moment before the status can be had
            if not self._child.isalive():
                break
            sleep(0.01)
        killer = self._child.signalstatus
        cause = (
            f"it was killed by signal {killer}"
            if killer
            else f"it exited with status {self._child.exitstatus}"
        )
        if killer == signal.SIGILL:
            cause += ", as this build uses instructions that the processor lacks; install another"
        return Stopped(f"{cause} {self._take_errors()[:1000]}".strip())

    def interrupt(self, pauses: int) -> bool:
        """Stop the work in hand, and tell whether M2 is then fit for use, with so many ``pauses``."""
        if self._sending:  # half a line is waiting, and nothing that follows it would parse
            return False
        give_up = monotonic() + _INTERRUPT_SECONDS
        with suppress(OSError, Stopped, pexpect.EOF):
            return (not self.is_waiting or self._halt(give_up)) and self._settle(pauses, give_up)
        return False

    def _halt(self, give_up: float) -> bool:
        """Tell whether M2 has answered or has taken a signal, so that no signal is on its way."""
        # Interrupted while it reads a string, M2 would run the rest of that string as code.
        while self._begun not in self._unread_errors():
            with suppress(Late):
                self._receive(str(self._serial), monotonic() + _LOOK_SECONDS)
                return True
            if monotonic() > give_up:
                return False
        return self._deliver_sigint(give_up)

    def _settle(self, pauses: int, give_up: float) -> bool:
        """Leave the calls of Python that nobody will answer, and tell whether M2 is sound."""
        # The signal may cancel or discard a request that follows it, so ask until one is answered.
        while monotonic() < give_up:
            with suppress(Late):
                first, second = (self.exchange(_STATE, 0.25).reply for _ in range(2))
                if not (first and second):
                    continue
                (_, self.pauses, has_half_a_package), _ = json.loads(second)
                if has_half_a_package or self.pauses <= pauses:
                    return self.pauses == pauses and not has_half_a_package
                self.exchange(_ABANDON, 0.25, resumes=True)
        return False

    def _deliver_sigint(self, give_up: float) -> bool:
        """Send one, since a second would open a prompt, and tell whether it is known to have arrived.

        One thread of M2 takes the signal and hands it to the interpreter's, which can answer any
        number of requests meanwhile, so answers prove nothing. M2 reports a signal that stops some
        work. One that finds no work, or stops only a program that M2 runs, leaves all threads asleep.
        """
        earlier = len(self._unread_errors())
        os.killpg(self.pid, signal.SIGINT)
        while b"error: interrupted" not in self._unread_errors(earlier) and not is_asleep(self.pid):
            if monotonic() > give_up:
                return False
            self._child.expect_exact(pexpect.TIMEOUT, _LOOK_SECONDS)  # let M2 go on printing
        return True

    def kill(self) -> None:
        """End M2 and whatever it has started."""
        if not self._child.terminated:
            with suppress(OSError):
                os.killpg(self.pid, signal.SIGKILL)
            with suppress(pexpect.ExceptionPexpect):
                self._child.wait()
        self.disown()

    def disown(self) -> None:
        """Close our ends and send no signal: in a forked child, the process is the parent's."""
        terminal = self._child.ptyproc
        terminal.fileobj.close()
        terminal.closed = terminal.terminated = self._child.closed = True
        self._errors.close()
