"""Sets up an engine's connections."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sqlalchemy import Engine, event
from sqlalchemy.dialects.postgresql.base import PGDialect
from sqlalchemy.pool import ConnectionPoolEntry

from .._catalog import QUERY, Catalog
from ._type import LexInt, names

if TYPE_CHECKING:
    from sqlalchemy.ext.asyncio import AsyncEngine

_DRIVERS = {"psycopg", "psycopg2", "asyncpg"}


def register(engine: "Engine | AsyncEngine") -> None:
    """Sets up each connection of an engine that uses psycopg, psycopg2 or asyncpg.

    Plain `LexInt` columns work without it. With it, a lexint also arrives as an `int` from arrays,
    `text()` and functions of unknown type, and the type is found off the search path.

    Connecting then raises `lexint.MissingExtensionError` if the database has no lexint.
    """
    sync_engine = engine if isinstance(engine, Engine) else engine.sync_engine
    dialect = sync_engine.dialect
    if not isinstance(dialect, PGDialect) or dialect.driver not in _DRIVERS:
        raise ValueError(
            f"lexint needs psycopg, psycopg2 or asyncpg, not {dialect.name}+{dialect.driver}"
        )
    configure = import_module(f"lexint.{dialect.driver}")._configure

    # Unlike "connect", this event also reaches the connections that the pool already has.
    @event.listens_for(sync_engine, "checkout")
    def prepare(connection: Any, entry: ConnectionPoolEntry, _proxy: object) -> None:
        if "lexint" in entry.info:
            return
        cursor = connection.cursor()
        cursor.execute(QUERY)
        rows = cursor.fetchall()
        cursor.close()
        connection.rollback()
        catalog = Catalog(rows)
        if dialect.driver == "asyncpg":
            connection.run_async(lambda driver: configure(driver, catalog))
        else:
            configure(entry.driver_connection, catalog)
        name = names[dialect] = entry.info["lexint"] = catalog.lexint.name
        if name != "lexint":
            dialect.ischema_names = {**dialect.ischema_names, name.lower(): LexInt}
