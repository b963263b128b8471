import asyncio
from decimal import Decimal

import psycopg
import pytest
from psycopg.pq import TransactionStatus
from psycopg.rows import dict_row
from psycopg.types.range import Range
from samples import EDGES, U256, digits, seeded_values

import lexint
from lexint.psycopg import register


@pytest.fixture
def connection(database):
    with psycopg.connect(dbname=database) as connection:
        register(connection)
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
    query = "SELECT array_agg(n * n - 1 ORDER BY n), sum(abs(n)) FROM unnest(%s) n"
    row = connection.execute(query, [values[::-1]]).fetchone()
    assert row == ([n * n - 1 for n in values], sum(map(abs, values)))


def test_a_value_too_long_for_numeric(connection):
    n = 3**300_000
    query = "SELECT %s = 3::lexint ^ 300000, 3::lexint ^ 300000"
    assert connection.execute(query, [n]).fetchone() == (True, n)


@pytest.mark.parametrize("cursor", [psycopg.Cursor, psycopg.ClientCursor])
def test_only_an_int_beyond_bigint_changes_its_type(connection, cursor):
    query = "SELECT pg_typeof(%s)::text, pg_typeof(%s)::text, pg_typeof(%s)::text LIMIT %s"
    row = cursor(connection).execute(query, [2**63 - 1, -(2**63) - 1, Decimal(U256), 1]).fetchone()
    assert row == ("bigint", "lexint", "numeric")


def test_dividing_by_a_large_int_is_not_ambiguous(connection):
    notices = []
    connection.add_notice_handler(notices.append)
    assert connection.execute("SELECT 1e30::lexint / %s", [3**50]).fetchone() == (10**30 // 3**50,)
    assert notices == []
    with pytest.warns(lexint.LexIntWarning):
        connection.execute("SELECT 1e30::lexint / %s", [Decimal(3**50)])
    assert len(notices) == 1


def test_the_documented_way_to_divide_a_numeric(connection):
    row = connection.execute("SELECT 15e19 / %s::numeric", [10**20]).fetchone()
    assert row == (Decimal("1.5"),)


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


@pytest.mark.parametrize("format, stored", [("text", 12594), ("binary", 12)])
def test_copy_without_set_types_is_as_the_docs_warn(connection, format, stored):
    with connection.cursor().copy(f"COPY t (n) FROM STDIN (FORMAT {format})") as copy:
        copy.write_row([12594])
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
    register(connection)
    span = Range(-5, U256)
    query = "SELECT %s::fee, %s::fee[], %s::lexrange, lexmultirange(%s::lexrange)"
    *row, spans = connection.execute(query, [U256, [U256], span, span], binary=binary).fetchone()
    assert row == [U256, [U256], span] and list(spans) == [span]


@pytest.mark.parametrize("cursor", [psycopg.Cursor, psycopg.ClientCursor])
def test_the_type_is_found_in_any_schema(placed, cursor):
    database, name = placed
    with psycopg.connect(dbname=database, cursor_factory=cursor) as connection:
        register(connection)
        row = connection.execute(f"SELECT 5::{name}, %s, %s", [U256, [U256]]).fetchone()
        assert row == (5, U256, [U256]) and type(row[1]) is int


def test_async(database):
    async def main():
        async with await psycopg.AsyncConnection.connect(dbname=database) as connection:
            await register(connection)
            assert connection.info.transaction_status == TransactionStatus.IDLE
            return await (await connection.execute("SELECT %s + 1, %s", [U256, EDGES])).fetchone()

    assert asyncio.run(main()) == (2**256, EDGES)


def test_nothing_else_is_changed(database):
    with psycopg.connect(dbname=database, row_factory=dict_row) as connection:
        register(connection)
        assert connection.info.transaction_status == TransactionStatus.IDLE
    with psycopg.connect(dbname=database) as other:
        row = other.execute("SELECT 5::lexint, pg_typeof(%s)::text", [U256]).fetchone()
        assert row == ("5", "numeric")


def test_errors_name_the_cause(bare_database):
    with psycopg.connect(dbname=bare_database) as connection:
        connection.execute("CREATE TYPE lexint AS ENUM ('not the extension')")
        with pytest.raises(lexint.MissingExtensionError, match="run CREATE EXTENSION lexint"):
            register(connection)
        with pytest.raises(TypeError, match="expected a psycopg 3 connection, not Cursor"):
            register(connection.cursor())
