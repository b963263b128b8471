"""The key, the portable key and the digest. Each value has one of each."""

import hashlib
import re
from collections.abc import Callable
from typing import SupportsIndex

from ._digits import INTEGER, MAX_DIGITS, TOO_LARGE, as_int, from_digits, to_digits

# A length L of up to _MAX_SHORT is written as the character _LENGTH_ORIGIN + L.
_LENGTH_ORIGIN = 33
_MAX_SHORT = 92

# What turns the rest of a key into that of the negative, and back.
_MIRROR = {code: 159 - code for code in range(33, 127)}
_COMPLEMENT = str.maketrans("0123456789", "9876543210")

_SIGNED_DIGITS = re.compile(r"\s*([+-]?)([0-9]+)\s*", re.ASCII)
_NON_DIGIT = re.compile("[^0-9]")
_BAD_HEADER = "The key does not start with a well-formed length."
_LEADING_ZERO = "The key has a leading zero."


class InvalidKeyError(ValueError):
    """The text is not the key of any value."""


class _Flaw(Exception):
    """Why text is no key, as a sentence."""


def encode(n: SupportsIndex | str) -> str:
    """The key of `n`, which sorts by magnitude wherever bytes are compared.

    A `str` holds decimal digits, perhaps after a sign. Any other raises `ValueError`.
    """
    negative, digits = _sign_and_digits(n)
    if len(digits) <= _MAX_SHORT:
        header = chr(_LENGTH_ORIGIN + len(digits))
    else:
        count = str(len(digits))
        header = "~" + chr(_LENGTH_ORIGIN + len(count)) + count
    key = f"{header} {digits}"
    return "!" + key.translate(_MIRROR) if negative else key


def encode_portable(n: SupportsIndex | str) -> str:
    """The portable key of `n`, which also sorts by magnitude under language collations."""
    negative, digits = _sign_and_digits(n)
    count = str(len(digits))
    body = f"{len(count)}{count}{digits}"
    return "n" + body.translate(_COMPLEMENT) if negative else "p" + body


def digest(n: SupportsIndex | str) -> bytes:
    """The SHA-256 of the decimal text of `n`, as `lexint_digest` gives it in SQL."""
    negative, digits = _sign_and_digits(n)
    return hashlib.sha256(("-" + digits if negative else digits).encode()).digest()


def decode(key: str | bytes) -> int:
    """The value of a key. Anything else raises `InvalidKeyError`."""
    text = _as_text(key)
    try:
        return from_digits(_read_key(text))
    except _Flaw as flaw:
        if text.startswith("-") and _accepts(_read_key, "!" + text[1:]):
            cause = 'The key marks a negative number with "-". Replace it with "!".'
        else:
            cause = _mix_up(text, _read_portable) or str(flaw)
        raise InvalidKeyError(f"invalid key {_excerpt(text)}: {cause}") from None


def decode_portable(key: str | bytes) -> int:
    """The value of a portable key. Anything else raises `InvalidKeyError`."""
    text = _as_text(key)
    try:
        return from_digits(_read_portable(text))
    except _Flaw as flaw:
        cause = _mix_up(text, _read_key) or str(flaw)
        raise InvalidKeyError(f"invalid portable key {_excerpt(text)}: {cause}") from None


def _sign_and_digits(n: SupportsIndex | str) -> tuple[bool, str]:
    if not isinstance(n, str):
        value = as_int(n)
        return value < 0, to_digits(abs(value))
    if not (match := _SIGNED_DIGITS.fullmatch(n)):
        raise ValueError(f"expected decimal digits with an optional sign, not {_excerpt(n)}")
    digits = match[2].lstrip("0")
    if len(digits) > MAX_DIGITS:
        raise OverflowError(TOO_LARGE)
    return match[1] == "-" and digits != "", digits or "0"


def _read_key(key: str) -> str:
    """The decimal text of a key's value."""
    negative = key.startswith("!")
    body = key[1:].translate(_MIRROR) if negative else key
    if body.startswith("~~"):
        raise _Flaw(TOO_LARGE)
    if body.startswith("~"):
        count, rest = _split_count(body[2:], _short_length(body[1:2]))
        if count <= _MAX_SHORT:
            raise _Flaw("The key uses the tilde form for 92 digits or fewer.")
    else:
        count, rest = _short_length(body[:1]), body[1:]
    if not rest.startswith(" "):
        raise _Flaw(_BAD_HEADER)
    return _signed(key, rest[1:], count, negative)


def _read_portable(key: str) -> str:
    """The decimal text of a portable key's value."""
    if not re.match("p[1-9]|n[0-8]", key):
        raise _Flaw(_BAD_HEADER)
    negative = key.startswith("n")
    body = key[1:].translate(_COMPLEMENT) if negative else key[1:]
    count, digits = _split_count(body[1:], int(body[0]))
    return _signed(key, digits, count, negative)


def _short_length(character: str) -> int:
    length = ord(character) - _LENGTH_ORIGIN if character else 0
    if not 1 <= length <= _MAX_SHORT:
        raise _Flaw(_BAD_HEADER)
    return length


def _split_count(text: str, width: int) -> tuple[int, str]:
    count = text[:width]
    if len(count) < width or _NON_DIGIT.search(count):
        raise _Flaw(_BAD_HEADER)
    if count.startswith("0"):
        raise _Flaw(_LEADING_ZERO)
    if int(count) > MAX_DIGITS:
        raise _Flaw(TOO_LARGE)
    return int(count), text[width:]


def _signed(key: str, digits: str, count: int, negative: bool) -> str:
    """Checks the digits that end `key`, and gives them their sign."""
    if len(digits) != count:
        raise _Flaw(f"The key declares a length of {count} but has {len(digits)}.")
    if stray := _NON_DIGIT.search(digits):
        raise _Flaw(f"Unexpected character {key[stray.start() - count]!a}.")
    if digits == "0" and negative:
        raise _Flaw("The key spells a negative zero.")
    if digits.startswith("0") and count > 1:
        raise _Flaw(_LEADING_ZERO)
    return "-" + digits if negative else digits


def _accepts(read: Callable[[str], str], text: str) -> bool:
    try:
        read(text)
    except _Flaw:
        return False
    return True


def _mix_up(text: str, read_other_kind: Callable[[str], str]) -> str | None:
    if INTEGER.fullmatch(text):
        return "The value is a number, not a key."
    return "The value is a key of the other kind." if _accepts(read_other_kind, text) else None


def _as_text(key: object) -> str:
    if isinstance(key, str):
        return key
    if isinstance(key, bytes | bytearray | memoryview):
        return str(key, "latin-1")
    raise TypeError(f"expected a key as str or bytes, not {type(key).__name__}")


def _excerpt(text: str) -> str:
    return repr(text) if len(text) <= 40 else f"{text[:40]!r}..."
