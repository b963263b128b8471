"""lexint as `int`, with psycopg2."""

from psycopg2 import extensions

from ._catalog import QUERY, Catalog
from ._digits import from_digits

__all__ = ["register"]


def register(connection: extensions.connection) -> None:
    """Sets up one connection. A lexint then arrives as an `int`, in arrays and domains too.

    psycopg2's parameter adapters are global, so they are left alone. It writes an `int` as a
    `numeric` literal with `str()`, so pass one of over 4,300 digits as a string.

    Raises `lexint.MissingExtensionError` if the database has no lexint.
    """
    _configure(connection, _fetch(connection))


def _fetch(connection: extensions.connection) -> Catalog:
    idle = connection.status == extensions.STATUS_READY
    with connection.cursor(cursor_factory=extensions.cursor) as cursor:
        cursor.execute(QUERY)
        rows = cursor.fetchall()
    if idle:
        connection.rollback()
    return Catalog(rows)


def _configure(connection: extensions.connection, catalog: Catalog) -> None:
    integer = extensions.new_type((catalog.lexint.oid,), "LEXINT", _load)
    array_oids = tuple(found.array_oid for found in [catalog.lexint, *catalog.domains])
    for caster in (integer, extensions.new_array_type(array_oids, "LEXINT[]", integer)):
        extensions.register_type(caster, connection)


def _load(text: str | bytes | None, _cursor: object) -> int | None:
    if text is None:
        return None
    return from_digits(text if isinstance(text, str) else text.decode())
