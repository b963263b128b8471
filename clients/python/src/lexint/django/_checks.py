"""System checks that a database can hold a `LexIntField`."""

from collections.abc import Iterable, Iterator

from django.core import checks
from django.db import connections, models, router

from ._connection import type_name


def check_databases(
    field: object, model: type[models.Model], aliases: Iterable[str]
) -> Iterator[checks.CheckMessage]:
    for alias in aliases:
        connection = connections[alias]
        wanted_vendor = model._meta.required_db_vendor or connection.vendor
        if not router.allow_migrate_model(alias, model) or wanted_vendor != connection.vendor:
            continue
        if connection.vendor != "postgresql":
            message = f"LexIntField needs PostgreSQL, not {connection.display_name}."
            yield checks.Error(message, obj=field, id="lexint.E002")
        elif type_name(connection) is None and not _a_migration_creates_the_extension():
            # Not an error, because that would stop a `RunSQL` migration from creating it.
            yield checks.Warning(
                f"The lexint extension is not in the database {alias!r}.",
                hint='Start a migration with CreateExtension("lexint").',
                obj=field,
                id="lexint.W001",
            )


def _a_migration_creates_the_extension() -> bool:
    # These define models, so they cannot be imported while the apps load.
    from django.contrib.postgres.operations import CreateExtension
    from django.db.migrations.loader import MigrationLoader

    return any(
        isinstance(operation, CreateExtension) and operation.name == "lexint"
        for migration in MigrationLoader(None).disk_migrations.values()
        for operation in migration.operations
    )
