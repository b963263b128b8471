"""Decimal text of any length.

`int()` and `str()` refuse long numbers, and the setting that lifts their limit is global. These
conversions split a number in halves until the parts are short, which is also faster.
"""

import decimal
import operator
import re
from functools import cache
from typing import SupportsIndex

MAX_DIGITS = 100_000_000
"""The most decimal digits that a value can have."""

NUMERIC_DIGITS = 131_072
"""The most that PostgreSQL's `numeric` has before its point."""

TOO_LARGE = f"A value can have at most {MAX_DIGITS} digits."

_MAX_BITS = 332_192_810

# The limit cannot be set below 640 digits.
_SHORT_DIGITS = 600
_SHORT_BITS = 1990

INTEGER = re.compile("-?[0-9]+")


def as_int(value: object) -> int:
    """Takes an `int`, or an integer of another library such as NumPy. A `bool` is a mistake."""
    if type(value) is int:
        return value
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        raise TypeError(f"expected an integer, not {type(value).__name__}")
    # Adding zero turns a subclass, which may print as something else, into a plain int.
    return operator.index(value) + 0


def is_whole(number: float | decimal.Decimal) -> bool:
    if isinstance(number, float):
        # Beyond this, a float may be another integer, rounded.
        return number.is_integer() and abs(number) < 2**53
    return number.is_finite() and number == number.to_integral_value()


def to_digits(n: int) -> str:
    """`str(n)`, at any length."""
    bits = n.bit_length()
    if bits <= _SHORT_BITS:
        return int.__repr__(n)
    if bits > _MAX_BITS:
        raise OverflowError(TOO_LARGE)

    # `decimal` multiplies long numbers quickly, and prints them in linear time.
    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])

    @cache
    def power_of_two(exponent: int) -> decimal.Decimal:
        return exact.power(2, exponent)

    def convert(part: int, width: int) -> decimal.Decimal:
        if width <= _SHORT_BITS:
            return decimal.Decimal(part)
        half = width // 2
        high, low = convert(part >> half, width - half), convert(part & ((1 << half) - 1), half)
        return exact.add(exact.multiply(high, power_of_two(half)), low)

    digits = format(convert(abs(n), bits), "f")
    if len(digits) > MAX_DIGITS:
        raise OverflowError(TOO_LARGE)
    return "-" + digits if n < 0 else digits


def from_digits(text: str) -> int:
    """`int(text)`, at any length, for ASCII digits with an optional minus sign."""
    if not INTEGER.fullmatch(text):
        raise ValueError(f"not an integer: {text[:40]!r}")
    if len(text) <= _SHORT_DIGITS:
        return int(text)

    @cache
    def power_of_five(exponent: int) -> int:
        return int(5**exponent)

    def convert(start: int, end: int) -> int:
        if end - start <= _SHORT_DIGITS:
            return int(text[start:end])
        half = (end - start) // 2
        high = convert(start, end - half) * power_of_five(half) << half
        return high + convert(end - half, end)

    return -convert(1, len(text)) if text[0] == "-" else convert(0, len(text))


def to_input(value: object) -> str:
    """What to send for a parameter. The server judges a `str` or a `Decimal`."""
    if isinstance(value, str):
        return value
    if isinstance(value, decimal.Decimal):
        # The server takes "12.000" and "1.5E+18" for text that a spreadsheet has rounded.
        return str(value.to_integral_value() if is_whole(value) else value).replace("E+", "e")
    return to_digits(as_int(value))
