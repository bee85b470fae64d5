"""What all the values share."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, NoReturn

from tspread_m2.algebra import seam


class Value:
    """Pickles, renders in Jupyter, and answers a wrong guess at a name with the right one."""

    __slots__ = ()
    _GUESSES: ClassVar[Mapping[str, str]] = {}
    """Names from Macaulay2, Sage or SymPy, each with what to write here instead."""

    def __reduce__(self) -> seam.Reduced:
        return seam.above.reduced(self)

    def _tex(self) -> str:
        """LaTeX for mathematics mode."""
        raise NotImplementedError

    def _latex_(self) -> str:
        """For Sage's ``latex`` and ``show``."""
        return self._tex()

    def _repr_latex_(self) -> str:
        return f"${self._tex()}$"

    if not TYPE_CHECKING:  # or a type checker would accept every name

        def __getattr__(self, name: str) -> NoReturn:
            message = f"{type(self).__name__!r} object has no attribute {name!r}"
            if name in self._GUESSES:
                raise AttributeError(f"{message}: use {self._GUESSES[name]}", name=None, obj=None)
            raise AttributeError(message, name=name, obj=self)
