"""``make sanitize``: the engine's tests, on a kernel built with GCC's sanitizers.

A copy of the project gets a kernel that stops at the first bad access to memory, index beyond a
vector's size, or undefined operation.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
# Python's own flags define signed overflow, which would hide it from the sanitizer.
FLAGS = "-fsanitize=address,undefined -fno-sanitize-recover=all -fno-wrapv -D_GLIBCXX_ASSERTIONS"


def library(name):
    return subprocess.check_output(["g++", f"-print-file-name={name}"], text=True).strip()


def run(folder):
    build = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "--target",
        folder,
        ROOT,
    ]
    subprocess.run(build, env=os.environ | {"CPPFLAGS": FLAGS, "LDFLAGS": FLAGS}, check=True)
    (kernel,) = Path(folder).glob("**/compiled.*.so")
    assert b"__asan_init" in kernel.read_bytes(), "the kernel was built without the sanitizers"
    shutil.copytree(ROOT / "tests", Path(folder, "tests"))
    shutil.copy(ROOT / "pyproject.toml", folder)
    settings = {
        "LD_PRELOAD": f"{library('libasan.so')} {library('libstdc++.so')}",
        "ASAN_OPTIONS": "detect_leaks=0",  # Python does not free everything at its exit.
        "PYTHONPATH": folder,
    }
    files = ["betti_rules", "compiled_kernel", "monomial_engine", "scan", "witness"]
    tests = [f"tests/monomial/test_{name}.py" for name in files]
    # Macaulay2 does not start with the sanitizer's library loaded into it.
    chosen = "compiled and not macaulay2 and not test_the_setting"
    command = [sys.executable, "-m", "pytest", "--quiet", "--capture=sys", "-k", chosen, *tests]
    return subprocess.run(command, cwd=folder, env=os.environ | settings).returncode


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        sys.exit(run(scratch))
