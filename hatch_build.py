"""Builds the compiled kernel into the wheel. Where that fails, the wheel is pure Python."""

import platform
from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Build import cythonize
from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from setuptools import Distribution, Extension
from setuptools.errors import BaseError, CCompilerError

KERNEL = "tspread_m2.monomial.betti.kernel"
SOURCES = {
    f"{KERNEL}.compiled": "tspread_m2/monomial/betti/kernel/compiled.pyx",
    f"{KERNEL}.complexes": "tspread_m2/monomial/betti/scan/complexes.py",
}


def compile_kernel(root: Path, target: Path, scratch: str) -> list[Path]:
    """Compile the kernel into its package's folder under `target`, and return the files."""
    flags = ["-std=c++17", "-O3", "-g0"]
    if platform.machine() == "x86_64":  # The default build of NumPy needs this instruction too.
        flags.append("-mpopcnt")
    extensions = [
        Extension(name, [str(root / source)], language="c++", extra_compile_args=flags)
        for name, source in SOURCES.items()
    ]
    distribution = Distribution({"ext_modules": cythonize(extensions, build_dir=scratch)})
    command = distribution.get_command_obj("build_ext")
    command.build_lib, command.build_temp = str(target), scratch
    command.force = command.parallel = True
    distribution.run_command("build_ext")
    return [Path(command.get_ext_fullpath(name)) for name in SOURCES]


class KernelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict) -> None:
        self._scratch = TemporaryDirectory()
        root = Path(self.root)
        # An editable installation imports from the source tree.
        target = root if version == "editable" else Path(self._scratch.name, "built")
        try:
            built = compile_kernel(root, target, self._scratch.name)
        except (BaseError, CCompilerError) as error:
            self.app.display_warning(f"Going on without the compiled kernel: {error}")
            return
        if version != "editable":
            for file in built:
                build_data["force_include"][str(file)] = file.relative_to(target).as_posix()
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict, artifact_path: str) -> None:
        self._scratch.cleanup()
