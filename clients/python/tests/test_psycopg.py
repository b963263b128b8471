import asyncio

import psycopg
import pytest
from psycopg.pq import TransactionStatus
from psycopg.rows import dict_row
from psycopg.types.range import Range
from samples import EDGES, U256, digits, seeded_values

import lexint
from lexint.psycopg import configure


@pytest.fixture
def connection(database):
    with psycopg.connect(dbname=database) as connection:
        configure(connection)
        connection.execute("CREATE TEMP TABLE t (n lexint, ns lexint[])")
        yield connection
        connection.rollback()


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize("mark", ["%s", "%t", "%b"])
def test_values_and_arrays_travel_both_ways(connection, mark, binary):
    for n in EDGES:
        ns = [[n, None], [1, -n]]
        query = f"INSERT INTO t VALUES ({mark}, {mark}) RETURNING n, ns, n::text"
        row = connection.execute(query, [n, ns], binary=binary).fetchone()
        assert row == (n, ns, digits(n)) and type(row[0]) is int


def test_seeded_values_agree_with_the_server(connection):
    values = seeded_values()
    query = "SELECT array_agg(n * n - 1 ORDER BY n), sum(abs(n)) FROM unnest(%s::lexint[]) n"
    row = connection.execute(query, [values[::-1]]).fetchone()
    assert row == ([n * n - 1 for n in values], sum(map(abs, values)))


def test_a_value_too_long_for_numeric(connection):
    n = 3**300_000
    query = "SELECT %s = 3::lexint ^ 300000, 3::lexint ^ 300000"
    assert connection.execute(query, [n]).fetchone() == (True, n)


@pytest.mark.parametrize("format", ["text", "binary"])
def test_copy_with_set_types(connection, format):
    rows = [(n, [n, None]) for n in EDGES] + [(None, [])]
    with connection.cursor().copy(f"COPY t FROM STDIN (FORMAT {format})") as copy:
        copy.set_types(["lexint", "lexint[]"])
        for row in rows:
            copy.write_row(row)
    assert connection.execute("SELECT n::text FROM t WHERE n = 12594").fetchall() == [("12594",)]
    with connection.cursor().copy(f"COPY t TO STDOUT (FORMAT {format})") as copy:
        copy.set_types(["lexint", "lexint[]"])
        assert list(copy.rows()) == rows


@pytest.mark.parametrize(
    "format, n, stored",
    [("text", 12594, 12594), ("binary", 12594, 12), ("binary", 825373492, 1234)],
)
def test_copy_without_set_types_is_as_the_docs_warn(connection, format, n, stored):
    with connection.cursor().copy(f"COPY t (n) FROM STDIN (FORMAT {format})") as copy:
        copy.write_row([n])
    assert connection.execute("SELECT n FROM t").fetchone() == (stored,)


def test_copy_refuses_a_float(connection):
    with (
        pytest.raises(TypeError, match="expected an integer, not float"),
        connection.cursor().copy("COPY t (n) FROM STDIN (FORMAT binary)") as copy,
    ):
        copy.set_types(["lexint"])
        copy.write_row([1e30])


@pytest.mark.parametrize("binary", [False, True])
def test_domains_and_ranges(connection, binary):
    connection.execute("CREATE DOMAIN amount AS lexint(78); CREATE DOMAIN fee AS amount")
    configure(connection)
    span = Range(-5, U256)
    query = "SELECT %s::fee, %s::fee[], %s::lexrange, lexmultirange(%s::lexrange)"
    *row, spans = connection.execute(query, [U256, [U256], span, span], binary=binary).fetchone()
    assert row == [U256, [U256], span] and list(spans) == [span]


@pytest.mark.parametrize("cursor", [psycopg.Cursor, psycopg.ClientCursor])
def test_the_type_is_found_in_any_schema(placed, cursor):
    database, name = placed
    with psycopg.connect(dbname=database, cursor_factory=cursor) as connection:
        configure(connection)
        query = f"SELECT 5::{name}, %s::{name}, %s::{name}[]"
        row = connection.execute(query, [U256, [U256]]).fetchone()
        assert row == (5, U256, [U256]) and type(row[1]) is int


def test_async(database):
    async def main():
        async with await psycopg.AsyncConnection.connect(dbname=database) as connection:
            await configure(connection)
            assert connection.info.transaction_status == TransactionStatus.IDLE
            cursor = await connection.execute("SELECT %s::lexint + 1, %s::lexint[]", [U256, EDGES])
            return await cursor.fetchone()

    n, ns = asyncio.run(main())
    assert (n, ns) == (2**256, EDGES) and type(n) is int


def test_nothing_else_is_changed(database):
    with psycopg.connect(dbname=database, row_factory=dict_row) as connection:
        configure(connection)
        assert connection.info.transaction_status == TransactionStatus.IDLE
    with psycopg.connect(dbname=database) as other:
        assert other.execute("SELECT 5::lexint").fetchone() == ("5",)


def test_errors_name_the_cause(bare_database):
    with psycopg.connect(dbname=bare_database) as connection:
        connection.execute("CREATE TYPE lexint AS ENUM ('not the extension')")
        with pytest.raises(lexint.MissingExtensionError, match="run CREATE EXTENSION lexint"):
            configure(connection)
        with pytest.raises(TypeError, match="expected a psycopg 3 connection, not Cursor"):
            configure(connection.cursor())
