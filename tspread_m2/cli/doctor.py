"""``tspread doctor``."""

import platform
import sys
from importlib.util import find_spec

import click

from tspread_m2.cli.common import FAILED
from tspread_m2.errors import Macaulay2Error, ProgramFailure
from tspread_m2.export.extras import how_to_install, wheel_program
from tspread_m2.interop.nauty import find_geng
from tspread_m2.macaulay2 import locate
from tspread_m2.macaulay2.session import Macaulay2, Package
from tspread_m2.monomial.betti.kernel import why_not_compiled

_EXTRAS = {
    "sage": ("sage.libs.singular.singular",),
    "notebook": ("m2_kernel", "nbformat", "matplotlib"),
}


def _say(label: str, text: object) -> None:
    click.echo(f"{label + ':':<17}{text}")


def _installed(module: str) -> bool:
    try:
        return find_spec(module) is not None
    except ImportError:
        return False


def _package_loads(package: Package) -> bool:
    try:
        with Macaulay2(package) as m2:
            if package == "bundled":
                _say("M2 version", m2.version)
            _say(f"{package} package", m2.package_file)
    except Macaulay2Error as error:
        _say(f"{package} package", f"FAILED: {error}")
        return False
    return True


@click.command()
def doctor() -> None:
    """Show which kernel, Macaulay2, packages, geng and extras were found, and how to get the rest."""
    _say("Python", f"{platform.python_version()} ({sys.executable})")
    reason = why_not_compiled()
    _say("Betti kernel", "compiled" if reason is None else f"Python ({reason})")
    try:
        executable, source = locate.find_executable()
    except Macaulay2Error as error:
        _say("Macaulay2", f"MISSING: {error}")
        _say("bundled package", locate.bundled_package())
        works = False
    else:
        _say("Macaulay2", f"{executable} (from {source})")
        works = _package_loads("bundled")
        _package_loads("shipped")
    try:
        _say("geng", find_geng())
    except ProgramFailure as error:
        _say("geng", f"MISSING, for search --graphs: {error}")
    found = {"m2": bool(locate.wheel_executable()), "graphs": bool(wheel_program("geng"))}
    found |= {extra: all(map(_installed, modules)) for extra, modules in _EXTRAS.items()}
    for extra, present in found.items():
        _say(
            f"extra {extra}", "installed" if present else f"not installed: {how_to_install(extra)}"
        )
    if not works:
        sys.exit(FAILED)
