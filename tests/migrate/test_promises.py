"""What users have come to rely on: old migrated scripts, the names they call, and the reference."""

import re
from pathlib import Path

from tests import reference
from tspread_m2.migrate import runtime
from tspread_m2.migrate.runtime.connection import Connection
from tspread_m2.migrate.translating import library

ROOT = Path(__file__).parents[2]
FROZEN = Path(__file__).with_name("frozen")
"""Never write a script there again: each stands for those that users have kept. Add new ones."""


class Recorder:
    """Stands for the helpers, and notes the ones that a script comes to use."""

    def __init__(self, helpers, used):
        self._helpers, self._used = helpers, used

    def __getattr__(self, name):
        self._used.add(name)
        return getattr(self._helpers, name)

    def __getitem__(self, name):
        return self._helpers[name]

    def connect(self, *given, **options):
        self._used.add("connect")
        m2, M2 = self._helpers.connect(*given, **options)
        return Recorder(m2, self._used), Recorder(M2, self._used)


def test_the_translator_writes_only_and_all_of_those_names():
    files = (ROOT / "tspread_m2" / "migrate").rglob("*.py")
    source = "".join(path.read_text("utf-8") for path in files if path.parent.name != "runtime")
    written = set(re.findall(r"[\"{ (@*]m2\.(\w+)", source)) | {"apply", "select", "connect"}
    written |= {
        x
        for builtin in [*library.BUILTINS.values(), library.SELECT_FIRST]
        for x in re.findall(r"m2\.(\w+)", builtin.helper)
    }
    assert written == set(runtime.__all__)


def test_old_scripts_still_run_and_call_every_helper(capsys, monkeypatch, m2_executable):
    used = set()
    monkeypatch.setenv("TSPREAD_M2", m2_executable)
    monkeypatch.setattr("tspread_m2.migrate.runtime", Recorder(runtime, used))
    for script in sorted(FROZEN.glob("*.py.txt")):
        exec(script.read_text(), {})
        printed = script.with_name(script.name.replace(".py.", ".out.")).read_text()
        assert capsys.readouterr().out == printed, script.name
    methods = {name for name in vars(Connection) if not name.startswith("_")}
    assert {*runtime.__all__, *methods} - used == set(), "freeze a script that calls these"


def test_the_reference_follows_the_tables():
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run `make reference`"
