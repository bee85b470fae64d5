"""The compiled kernel: the hot loops of the Betti engine, in Cython.

It is built at installation where there is a C++ compiler, and is optional: the modules around it
give the same answers in Python. `compiled.pyx` includes one file for each job, and
`compiled.pyi` describes its entry points. Whatever does not fit its machine integers, it hands to
the Python modules. It keeps no state between calls. The scan's `complexes` are compiled too.
"""

import os
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from tspread_m2.errors import InputError

if TYPE_CHECKING:  # At run time the attributes are there once `why_not_compiled` has returned None.
    from tspread_m2.monomial.betti.kernel import compiled as compiled
    from tspread_m2.monomial.betti.kernel import complexes as complexes

VARIABLE = "TSPREAD_KERNEL"


@cache
def _failure() -> str | None:
    """Say why the kernel cannot be loaded, if it cannot."""
    try:
        for module in "compiled", "complexes":
            import_module(f"{__name__}.{module}")
    except ModuleNotFoundError:
        return (
            "the compiled kernel was not built: reinstall with a C++ compiler and Python's headers"
        )
    except ImportError as error:
        return f"the compiled kernel does not load: {error}"
    return None


def why_not_compiled() -> str | None:
    """Say why Python does the kernel's work, or return None if the compiled kernel is in use."""
    choice = os.environ.get(VARIABLE)
    if choice == "python":
        return f"{VARIABLE}=python"
    if choice and choice != "compiled":
        raise InputError(f"expected python or compiled for {VARIABLE}, got {choice!r}")
    if choice and _failure():
        raise InputError(f"{VARIABLE}=compiled, but {_failure()}")
    return _failure()
