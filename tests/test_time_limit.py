"""Time limits inside each other, and during an import."""

import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from tspread_m2.time_limit import OutOfTime, within, within_any_thread


@pytest.mark.parametrize(("outer", "inner"), [(0.2, 500), (500, 0.2), (0.2, 0), (0, 0.2)])
def test_the_sooner_limit_holds(outer, inner):
    with pytest.raises(OutOfTime, match=r"0\.2 s"), within(outer), within(inner):
        time.sleep(1000)


def test_the_outer_limit_outlasts_the_inner():
    with pytest.raises(OutOfTime, match="1 s"), within(1):
        with within(0.5):
            pass
        time.sleep(1000)


def test_an_import_is_finished_first(tmp_path, monkeypatch):
    (tmp_path / "slow_to_import.py").write_text("import time\ntime.sleep(1)\n")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(OutOfTime), within(0.5):
        import slow_to_import  # noqa: F401

        time.sleep(1000)
    assert sys.modules.pop("slow_to_import")


def test_a_limit_holds_in_another_thread_and_ends_with_its_work():
    def work():
        with pytest.raises(OutOfTime, match="time limit"), within_any_thread(0.05):
            while True:
                pass
        with within_any_thread(0.05):
            pass
        time.sleep(0.2)
        return "finished"

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(work).result() == "finished"
