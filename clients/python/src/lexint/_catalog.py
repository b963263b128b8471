"""Finds the type in a database. Its OID and its schema differ from one to the next."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

# Every new connection runs this. Its ARRAY subqueries keep it on indexes, however large the catalog.
QUERY = """
    WITH RECURSIVE integers (oid) AS (
        SELECT t.oid
        FROM pg_catalog.pg_extension e JOIN pg_catalog.pg_type t ON t.typnamespace = e.extnamespace
        WHERE e.extname = 'lexint' AND t.typname = 'lexint'
        UNION ALL
        SELECT unnest(ARRAY(
            SELECT t.oid FROM pg_catalog.pg_depend d JOIN pg_catalog.pg_type t ON t.oid = d.objid
            WHERE d.refclassid = 'pg_catalog.pg_type'::regclass AND d.refobjid = integers.oid
                AND d.classid = d.refclassid AND t.typbasetype = integers.oid
        )) FROM integers
    ), ranges AS (
        SELECT * FROM pg_catalog.pg_range WHERE rngsubtype IN (SELECT oid FROM integers)
    ), family (oid, subtype, range) AS (
        SELECT oid, 0::oid, 0::oid FROM integers
        UNION ALL SELECT rngtypid, rngsubtype, 0::oid FROM ranges
        UNION ALL SELECT rngmultitypid, rngsubtype, rngtypid FROM ranges
    )
    SELECT t.typtype::text, t.oid::regtype::text, n.nspname::text, t.oid, t.typarray, subtype, range
    FROM family JOIN pg_catalog.pg_type t USING (oid)
    JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
    WHERE t.oid = ANY (ARRAY(SELECT oid FROM family))
"""


class MissingExtensionError(LookupError):
    """The database has no lexint extension."""

    def __init__(
        self,
        message: str = "the lexint extension is not in this database: run CREATE EXTENSION lexint",
    ) -> None:
        super().__init__(message)


class Type(NamedTuple):
    """A row of `QUERY`."""

    kind: str
    name: str
    """As SQL, with its schema if that is not on the search path."""
    schema: str
    oid: int
    array_oid: int
    subtype_oid: int
    range_oid: int


class Catalog:
    """lexint and the types that are built on it."""

    def __init__(self, rows: Iterable[Sequence[Any]]) -> None:
        types = [Type(*row) for row in rows]
        if not types:
            raise MissingExtensionError
        self.lexint = next(found for found in types if found.kind == "b")
        self.domains = [found for found in types if found.kind == "d"]
        self.ranges = [found for found in types if found.kind == "r"]
        self.multiranges = [found for found in types if found.kind == "m"]
