"""The connected graphs, up to isomorphism, from the program geng of McKay and Piperno's nauty."""

import shutil
import subprocess
from collections.abc import Iterator
from math import comb

from tspread_m2.errors import ProgramFailure
from tspread_m2.export.extras import how_to_install, wheel_program

MOST_VERTICES = 32


def find_geng() -> str:
    """Return the path of geng. Debian and Ubuntu call it nauty-geng."""
    found = shutil.which("geng") or shutil.which("nauty-geng") or wheel_program("geng")
    if not found:
        raise ProgramFailure(
            "nauty's geng was not found: install nauty (Debian and Ubuntu: apt-get install nauty; "
            f"macOS: brew install nauty), or {how_to_install('graphs')}"
        )
    return found


def _codes(command: list[str]) -> Iterator[str]:
    # In a session of its own geng does not hear Ctrl-C, so its end is never taken for a failure.
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        try:
            yield from map(str.rstrip, process.stdout or ())
            if code := process.wait():
                raise ProgramFailure(f"{' '.join(command)} stopped with the exit code {code}")
        finally:
            process.kill()


def connected_graphs(geng: str, most: int) -> Iterator[tuple[int, int, str]]:
    """Yield the numbers of vertices and of edges and the graph6 code of each graph, smallest first.

    The graphs have from 2 to ``most`` vertices.
    """
    for n in range(2, most + 1):
        for edges in range(n - 1, comb(n, 2) + 1):
            for code in _codes([geng, "-cq", str(n), f"{edges}:{edges}"]):
                yield n, edges, code
