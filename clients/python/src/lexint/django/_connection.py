"""Finds the type once for each of Django's connections, and sets up the driver."""

from importlib import import_module
from typing import Any
from weakref import WeakKeyDictionary

from django.db import NotSupportedError
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.dispatch import receiver

from .._catalog import MissingExtensionError

# By the driver's connection, which in a pool outlives Django's use of it.
_names: WeakKeyDictionary[object, str] = WeakKeyDictionary()


def type_name(connection: BaseDatabaseWrapper) -> str | None:
    """The type's name as this connection must write it, or None while the extension is missing."""
    connection.ensure_connection()
    raw = connection.connection
    if raw not in _names:
        driver = import_module(f"lexint.{connection.Database.__name__}")  # type: ignore[attr-defined]
        try:
            with connection.wrap_database_errors:
                catalog = driver._fetch(raw)
        except MissingExtensionError:
            return None
        driver._configure(raw, catalog)
        _names[raw] = catalog.lexint.name
    return _names[raw]


@receiver(connection_created)
def _prepare(connection: BaseDatabaseWrapper, **kwargs: Any) -> None:
    if connection.vendor == "postgresql":
        type_name(connection)


def sql_name(connection: BaseDatabaseWrapper) -> str:
    if connection.vendor != "postgresql":
        raise NotSupportedError(f"LexIntField needs PostgreSQL, not {connection.display_name}.")
    # `sqlmigrate` has to work before the extension is there.
    return type_name(connection) or "lexint"
