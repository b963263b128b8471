"""`int` to and from lexint, with psycopg 3."""

import struct
from collections.abc import Coroutine
from functools import cache
from typing import Any, overload

from psycopg import AsyncConnection, AsyncCursor, Connection, Cursor
from psycopg.abc import AdaptContext, Buffer
from psycopg.adapt import Dumper, Loader, PyFormat
from psycopg.pq import Format
from psycopg.rows import tuple_row
from psycopg.types import TypeInfo
from psycopg.types.multirange import MultirangeInfo, register_multirange
from psycopg.types.numeric import IntBinaryDumper, IntDumper, IntNumeric, IntNumericDumper
from psycopg.types.range import RangeInfo, register_range

from ._catalog import QUERY, Catalog
from ._digits import NUMERIC_DIGITS, from_digits, to_digits, to_input

__all__ = ["configure"]


@overload
def configure(connection: Connection[Any]) -> None: ...
@overload
def configure(connection: AsyncConnection[Any]) -> Coroutine[Any, Any, None]: ...


def configure(
    connection: Connection[Any] | AsyncConnection[Any],
) -> Coroutine[Any, Any, None] | None:
    """Sets up one connection, for the cursors made after it. Await it for an async connection.

    A lexint then arrives as an `int`, in arrays, domains and ranges too, and `Copy.set_types` knows
    the name `lexint`. An `int` is sent as psycopg sends it, unless it is too long for `numeric`.

    Raises `lexint.MissingExtensionError` if the database has no lexint.
    """
    if isinstance(connection, AsyncConnection):
        return _configure_async(connection)
    if not isinstance(connection, Connection):
        raise TypeError(f"expected a psycopg 3 connection, not {type(connection).__name__}")
    _configure(connection, _fetch(connection))
    return None


async def _configure_async(connection: AsyncConnection[Any]) -> None:
    async with connection.transaction(), AsyncCursor(connection, row_factory=tuple_row) as cursor:
        await cursor.execute(QUERY)
        rows = await cursor.fetchall()
    _configure(connection, Catalog(rows))


def _fetch(connection: Connection[Any]) -> Catalog:
    # The block leaves the connection as it was, idle or in a transaction.
    with connection.transaction(), Cursor(connection, row_factory=tuple_row) as cursor:
        rows = cursor.execute(QUERY).fetchall()
    return Catalog(rows)


def _configure(context: AdaptContext, catalog: Catalog) -> None:
    for dumper in _int_dumpers(catalog.lexint.oid):
        context.adapters.register_dumper(int, dumper)
    for found in [catalog.lexint, *catalog.domains]:
        name = "lexint" if found is catalog.lexint else found.name
        TypeInfo(name, found.oid, found.array_oid, regtype=found.name).register(context)
        for loader in (_Loader, _BinaryLoader):
            context.adapters.register_loader(found.oid, loader)
        for dumper in _dumpers(found.oid):
            context.adapters.register_dumper(None, dumper)
    for _, name, _, oid, array_oid, subtype_oid, _ in catalog.ranges:
        register_range(RangeInfo(name, oid, array_oid, subtype_oid=subtype_oid), context)
    for _, name, _, oid, array_oid, subtype_oid, range_oid in catalog.multiranges:
        info = MultirangeInfo(name, oid, array_oid, range_oid=range_oid, subtype_oid=subtype_oid)
        register_multirange(info, context)


class _Loader(Loader):
    def load(self, data: Buffer) -> int:
        return from_digits(str(data, "ascii"))


class _BinaryLoader(_Loader):
    format = Format.BINARY


class _Large(int):
    """psycopg caches dumpers by class. This one stands for an `int` that is sent as a lexint."""


class _NumericDumper(IntNumericDumper):
    """Writes what psycopg's own does, which stops at Python's limit for `str()`."""

    def dump(self, obj: int) -> bytes:
        return to_digits(obj).encode()


class _NumericBinaryDumper(_NumericDumper):
    """Writes what psycopg's own does, which takes quadratic time."""

    format = Format.BINARY

    def dump(self, obj: int) -> bytes:
        digits = to_digits(abs(obj))
        digits = digits.zfill(len(digits) + -len(digits) % 4)
        groups = [int(digits[at : at + 4]) for at in range(0, len(digits), 4)]
        weight, sign, scale = len(groups) - 1, 0x4000 if obj < 0 else 0, 0
        return struct.pack(f"!HhHH{len(groups)}H", len(groups), weight, sign, scale, *groups)


# Each OID needs classes of its own. They are cached, because a pool registers again and again.
@cache
def _dumpers(type_oid: int) -> tuple[type[Dumper], type[Dumper]]:
    class Text(Dumper):
        oid = type_oid

        def dump(self, obj: object) -> bytes:
            return to_input(obj).encode()

    class Binary(Text):
        format = Format.BINARY

    return Text, Binary


@cache
def _int_dumpers(lexint_oid: int) -> tuple[type[Dumper], type[Dumper]]:
    """Beyond `bigint`, these send an `int` as a `numeric`, or as a lexint if it is too long for one."""
    large = {dumper.format: dumper(_Large) for dumper in _dumpers(lexint_oid)}
    numeric = {each.format: each(IntNumeric) for each in (_NumericDumper, _NumericBinaryDumper)}
    limit = 10**NUMERIC_DIGITS

    class Text(IntDumper):
        def upgrade(self, obj: int, format: PyFormat) -> Dumper:
            if -(2**63) <= obj < 2**63:
                return super().upgrade(obj, format)
            return (large if abs(obj) >= limit else numeric)[self.format]

    class Binary(Text, IntBinaryDumper):
        format = Format.BINARY

    return Text, Binary
