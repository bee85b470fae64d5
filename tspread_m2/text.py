"""Integers of any size to and from text, and values short enough for a message.

``int`` and ``str`` refuse more than 4,300 digits. That limit belongs to the whole interpreter,
so a library must not lift it; ``decimal`` is not subject to it.
"""

import reprlib
from decimal import Decimal

_PLAIN_DIGITS = 600  # below the least limit that sys.set_int_max_str_digits accepts


def int_to_text(value: int) -> str:
    """Write an integer in decimal."""
    return str(value) if value.bit_length() < 3 * _PLAIN_DIGITS else str(Decimal(value))


def text_to_int(digits: str) -> int:
    """Read decimal digits with an optional minus sign, in subquadratic time."""
    if len(digits) < _PLAIN_DIGITS:
        return int(digits)
    if digits[0] == "-":
        return -text_to_int(digits[1:])
    half = len(digits) // 2
    scale: int = 10**half
    return text_to_int(digits[:-half]) * scale + text_to_int(digits[-half:])


class _Brief(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxstring = self.maxother = 80
        self.maxlist = self.maxtuple = 12

    def repr_int(self, x: int, level: int) -> str:
        if x.bit_length() <= 200:
            return str(x)
        return f"about {'-' * (x < 0)}10^{int(x.bit_length() * 0.30103)}"


def brief(value: object) -> str:
    """Show any value in a line or so."""
    return _Brief().repr(value)
