"""`int` to and from lexint, with asyncpg."""

from __future__ import annotations

from typing import Any

from asyncpg import Connection

from ._catalog import QUERY, Catalog
from ._digits import from_digits, to_input

__all__ = ["register"]


async def register(connection: Connection[Any]) -> None:
    """Sets up one connection. For a pool, pass `init=register` to `create_pool`.

    A lexint then travels as an `int`, in arrays, domains, ranges and `COPY` too.

    Raises `lexint.MissingExtensionError` if the database has no lexint.
    """
    await _configure(connection, Catalog(tuple(row) for row in await connection.fetch(QUERY)))


async def _configure(connection: Connection[Any], catalog: Catalog) -> None:
    # asyncpg derives the codecs of all types that are built on this one.
    await connection.set_type_codec(
        "lexint", schema=catalog.lexint.schema, encoder=_dump, decoder=_load, format="binary"
    )


def _dump(value: object) -> bytes:
    return to_input(value).encode()


def _load(data: bytes) -> int:
    return from_digits(data.decode())
