"""The IPython magic ``%%m2``, which ``%load_ext tspread_m2`` registers."""

from argparse import ArgumentParser
from typing import Any, NoReturn

from IPython.core.error import UsageError

from tspread_m2.errors import TSpreadError
from tspread_m2.macaulay2.session import Macaulay2
from tspread_m2.migrate.reading.lexer import scan


def _names(given: list[str]) -> list[tuple[str, str]]:
    """``a,b=c`` as the pairs (a, a) and (b, c)."""
    parts = (name.partition("=") for names in given for name in names.split(",") if name)
    return [(target, source or target) for target, _, source in parts]


def _ends_in_semicolon(code: str) -> bool:
    """Comments do not count."""
    *tokens, _ = scan(code)[0]
    return bool(tokens) and tokens[-1].text == ";"


class _Flags(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}\n{self.format_usage()}")


class _Magic:
    """Run Macaulay2 code, in one session that lasts as long as the kernel.

    ``%%m2 -i I -o J`` gives M2 the Python variable I, runs the cell, and gives Python M2's J.
    Several names go between commas, and ``-i I=my_ideal`` renames. ``-s m2`` takes the session
    in that Python variable. The cell's value is that of its last statement, unless a semicolon
    ends it. ``%m2 code`` does the same for one line.
    """

    def __init__(self, shell: Any) -> None:
        self._shell = shell
        self._session: Macaulay2 | None = None
        self.parser = _Flags("%%m2", add_help=False)
        self.parser.add_argument("-i", "--input", action="append", default=[], metavar="NAMES")
        self.parser.add_argument("-o", "--output", action="append", default=[], metavar="NAMES")
        self.parser.add_argument("-s", "--session", metavar="NAME")

    def _variable(self, name: str) -> Any:
        if name not in self._shell.user_ns:
            raise UsageError(f"Python has no variable {name}")
        return self._shell.user_ns[name]

    def _chosen(self, name: str | None) -> Macaulay2:
        if name is None:
            self._session = self._session or Macaulay2()
            return self._session
        if not isinstance(session := self._variable(name), Macaulay2):
            raise UsageError(f"expected a Macaulay2 session in {name}")
        return session

    def __call__(self, line: str, cell: str | None = None) -> Any:
        flags = self.parser.parse_args([] if cell is None else line.split())
        code = line if cell is None else cell
        try:
            m2 = self._chosen(flags.session)
            for target, source in _names(flags.input):
                m2[target] = self._variable(source)
            try:
                value = m2.eval(code)
            finally:
                print(m2.printed, end="")
            outputs = _names(flags.output)
            if missing := [source for _, source in outputs if source not in m2]:
                raise UsageError(f"Macaulay2 has no variable {', '.join(missing)}")
            self._shell.user_ns.update({target: m2[source] for target, source in outputs})
        except TSpreadError as error:  # our own traceback would tell the user nothing
            raise error.with_traceback(None) from None
        return None if _ends_in_semicolon(code) else value


def register(shell: Any) -> None:
    shell.register_magic_function(_Magic(shell), "line_cell", "m2")
