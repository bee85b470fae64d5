"""A value that lives in Macaulay2."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, Protocol

from tspread_m2.errors import InputError, Macaulay2Error
from tspread_m2.macaulay2.handles import Handle

NAME = re.compile(r"[^\W\d_](?:[^\W_]|['$])*")
"""M2's names have no underscore, so they never clash with Python's special ones."""
_MOST_TYPESET = 20_000  # characters


class Owner(Protocol):
    """What an object needs of its session."""

    def holds(self, handle: Handle) -> bool: ...
    def apply(self, f: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any: ...
    def operate(self, sign: str, *operands: Any) -> Any: ...
    def ask(self, verb: str, /, *arguments: Any) -> Any: ...


def _operator(sign: str, *, is_reflected: bool = False) -> Callable[[M2Object, Any], Any]:
    def operate(self: M2Object, other: Any) -> Any:
        return self._owner.operate(sign, *((other, self) if is_reflected else (self, other)))

    return operate


class M2Object:
    """A Macaulay2 value that has no Python value, alive in its session until Python drops it.

    ``x.name`` is M2's ``x.name``, ``x[i]`` is ``x_i``, ``x ** n`` is ``x^n``, and calls, ``+``,
    ``-``, ``*``, ``/``, ``//``, ``%``, ``|``, ``&``, ``@``, ``==`` and ``<`` are M2's. Once the
    session is closed or has started a new process, using it raises ``Macaulay2Error``.

    >>> with Macaulay2() as m2:
    ...     d = m2.res(Ring(["a", "b"]).ideal("a^2, b")).dd[1]
    ...     print(d.type, d, m2.rank(m2.source(d)), d.to_sympy())
    Matrix | b a2 | 2 Matrix([[b, a**2]])
    """

    __slots__ = ("_handle", "_hash", "_session", "_text", "_type")
    _session: Owner | None
    _handle: Handle
    _hash: int
    _text: str | None
    _type: str
    __array_ufunc__ = None  # or NumPy's integers would take it for a sequence

    def __init__(self) -> None:
        raise InputError("an M2Object is made by a Macaulay2 session, as its answer to a query")

    @property
    def _is_alive(self) -> bool:
        return self._session is not None and self._session.holds(self._handle)

    @property
    def _owner(self) -> Owner:
        if self._session is None or not self._is_alive:
            raise Macaulay2Error(
                f"this {self._type} is stale: its Macaulay2 session has been closed or restarted"
            )
        return self._session

    @property
    def type(self) -> str:
        """The name of its class in M2."""
        return self._type

    @property
    def text(self) -> str:
        """M2's ``toString``. After the session it is the last one seen, if there was one."""
        if self._text is None or self._is_alive:
            self._text = self._owner.ask("text", self)
        return self._text or ""

    def to_sympy(self) -> Any:
        """A matrix, a vector, a ring element or a number in SymPy; a residue class is lifted."""
        from tspread_m2.export import sympy_trees

        tree = self._owner.ask("tree", self)
        if tree is None:
            raise InputError(
                f"expected a matrix, a vector or an element for SymPy, got a {self._type}"
            )
        return sympy_trees.value(tree)

    def __repr__(self) -> str:
        if self._is_alive:
            return str(self._owner.ask("display", self))
        return f"<a stale {self._type}>" if self._text is None else self._text

    def _tex(self) -> str | None:
        tex = self._owner.ask("tex", self) if self._is_alive else None
        return tex if tex and len(tex) <= _MOST_TYPESET else None

    def _repr_latex_(self) -> str | None:
        tex = self._tex()
        return tex and f"${tex}$"

    @property
    def _latex_(self) -> Callable[[], str]:
        """For Sage's ``latex`` and ``show``, which print the text of a value that lacks this."""
        if (tex := self._tex()) is None:
            raise AttributeError("_latex_")
        return lambda: tex

    def __call__(self, /, *arguments: Any, **options: Any) -> Any:
        return self._owner.apply(self, arguments, options)

    def __getattr__(self, name: str) -> Any:
        found = self._owner.ask("dot", self, name) if NAME.fullmatch(name) else []
        if not found:
            raise AttributeError(f"this Macaulay2 object has no key {name}")
        return found[0]

    def __setattr__(self, name: str, value: Any) -> None:
        if NAME.fullmatch(name) and not hasattr(M2Object, name):
            self._owner.ask("set dot", self, name, value)
        else:
            object.__setattr__(self, name, value)

    def __getitem__(self, key: Any) -> Any:
        return self._owner.ask("item", self, key)

    def __setitem__(self, key: Any, value: Any) -> None:
        self._owner.ask("set item", self, key, value)

    def __iter__(self) -> Iterator[Any]:
        """The items of a list, a set or an iterator, or the keys of a hash table."""
        items = self._owner.ask("items", self)
        if items is None:
            raise TypeError(f"a {self._type} of Macaulay2 has no items to run through")
        if isinstance(items, list):
            return iter(items)
        return (found[0] for found in iter(lambda: self._owner.ask("next", items), []))

    def __len__(self) -> int:
        length = self._owner.ask("length", self)
        if length is None:
            raise TypeError(f"a {self._type} of Macaulay2 has no len()")
        return int(length)

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        """M2's ``==`` where it has a method, and otherwise its ``===``."""
        if self._session is None:  # it was read from a pickle
            return isinstance(other, M2Object) and self.__getstate__() == other.__getstate__()
        try:
            return bool(self._owner.ask("equal", self, other))
        except InputError:  # M2 has no such value
            return NotImplemented

    def __hash__(self) -> int:
        """M2's hash code, which goes with its ``===``."""
        return self._hash

    def __neg__(self) -> Any:
        return self._owner.operate("-", self)

    __add__, __radd__ = _operator("+"), _operator("+", is_reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", is_reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", is_reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", is_reflected=True)
    __floordiv__, __rfloordiv__ = _operator("//"), _operator("//", is_reflected=True)
    __mod__, __rmod__ = _operator("%"), _operator("%", is_reflected=True)
    __pow__, __rpow__ = _operator("^"), _operator("^", is_reflected=True)
    __or__, __ror__ = _operator("|"), _operator("|", is_reflected=True)
    __and__, __rand__ = _operator("&"), _operator("&", is_reflected=True)
    __matmul__, __rmatmul__ = _operator("@"), _operator("@", is_reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_operator, ("<", "<=", ">", ">="))

    def __copy__(self) -> M2Object:
        return self

    def __deepcopy__(self, memo: object) -> M2Object:
        return self

    def __getstate__(self) -> dict[str, str]:
        """A pickle keeps the type and the text, and opens as a stale object."""
        return {"type": self._type, "text": self.text}

    def __setstate__(self, state: dict[str, str]) -> None:
        self._session, self._type, self._text = None, state["type"], state["text"]
        self._hash = hash((self._type, self._text))


def adopt(session: Owner, handle: Handle, code: int, kind: str, text: str | None) -> M2Object:
    made = object.__new__(M2Object)
    made._session, made._handle, made._hash, made._type, made._text = (
        session,
        handle,
        code,
        kind,
        text,
    )
    return made


def ask_about(value: M2Object, verb: str) -> Any:
    return value._owner.ask(verb, value)


def lives_in(session: Owner, value: M2Object) -> bool:
    return value._session is session and value._is_alive


def handle_in(session: Owner, value: M2Object) -> Handle:
    """The object's handle, if that session can use it."""
    if value._owner is not session:
        raise Macaulay2Error(f"this {value.type} belongs to another Macaulay2 session")
    return value._handle
