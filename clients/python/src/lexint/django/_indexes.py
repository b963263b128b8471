"""Order and uniqueness for values that are too long for a plain btree."""

from collections.abc import Sequence
from typing import Any

from django.db import models
from django.db.models.expressions import Combinable
from django.utils.deconstruct import deconstructible

_Column = str | Combinable
_Deconstructed = tuple[str, Sequence[Any], dict[str, Any]]


@deconstructible(path="lexint.django.Digest")
class Digest(models.Func):
    """The SHA-256 of a value's decimal text: the 32 bytes that `lexint.digest` gives."""

    function = "lexint_digest"
    arity = 1
    output_field = models.BinaryField()


class LexIntIndex(models.Index):
    """An index on the prefix of the last of `columns`, and on any others as they are.

    It serves ordering and comparisons at any length. `length` is that of the prefix, in bytes. The
    other options are those of an `Index` on expressions.
    """

    def __init__(self, *columns: _Column, name: str, length: int | None = None, **options: Any):
        self.columns, self.length = columns, length
        super().__init__(*_with_prefix(columns, length), name=name, **options)

    def deconstruct(self) -> _Deconstructed:
        return _as_given(self, super().deconstruct())


class UniqueLexInt(models.UniqueConstraint):
    """Like `LexIntIndex`, but unique. The digest tells apart the values that share a prefix.

    The other options are those of a `UniqueConstraint` on expressions.
    """

    def __init__(self, *columns: _Column, name: str, length: int | None = None, **options: Any):
        self.columns, self.length = columns, length
        super().__init__(*_with_prefix(columns, length), Digest(columns[-1]), name=name, **options)

    def deconstruct(self) -> _Deconstructed:
        return _as_given(self, super().deconstruct())


def _with_prefix(columns: Sequence[_Column], length: int | None) -> list[_Column]:
    if not columns:
        raise ValueError("expected the name of a LexIntField, after any other fields")
    if length is not None and not (type(length) is int and length >= 1):
        raise ValueError(f"length must be an integer of at least 1, not {length!r}")
    *others, value = columns
    arguments = [value] if length is None else [value, length]
    prefix = models.Func(*arguments, function="lexint_prefix", output_field=models.BinaryField())
    return [*others, prefix]


def _as_given(index: LexIntIndex | UniqueLexInt, inherited: _Deconstructed) -> _Deconstructed:
    """A migration repeats the program's arguments, and not the expressions made of them."""
    path, _, options = inherited
    if index.length is not None:
        options["length"] = index.length
    return path.replace(f"{__name__}.", "lexint.django."), index.columns, options
