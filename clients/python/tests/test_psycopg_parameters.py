"""How an `int` is sent on a configured psycopg connection."""

import re
from decimal import Decimal

import psycopg
import pytest
from psycopg.adapt import PyFormat, Transformer
from samples import LONG, U256, digits

from lexint.psycopg import configure

TABLE = """
    CREATE TEMP TABLE goods AS
    SELECT 1e20 + i AS id, i + 0.5 AS price, to_jsonb(1e20 + i) AS doc FROM generate_series(1, 3000) i;
    ALTER TABLE goods ADD PRIMARY KEY (id);
    ANALYZE goods
"""
KEY = 10**20 + 7


def comparable(rows):
    """PostgreSQL 14's plans name the session's own temporary schema."""
    return re.sub(r"pg_temp_\d+", "pg_temp", repr(rows))


@pytest.fixture
def connection(database):
    with psycopg.connect(dbname=database) as connection:
        configure(connection)
        yield connection
        connection.rollback()


@pytest.mark.parametrize(
    "cursor, mark",
    [
        (psycopg.Cursor, "%s"),
        (psycopg.Cursor, "%t"),
        (psycopg.Cursor, "%b"),
        (psycopg.ClientCursor, "%s"),
    ],
)
def test_a_query_with_no_lexint_keeps_its_result_and_plan(database, connection, cursor, mark):
    with psycopg.connect(dbname=database) as plain:
        for each in (plain, connection):
            each.execute(TABLE)
        for query, parameters, expected in [
            ("SELECT %s / %s", [31 * 10**20, 2 * 10**20], Decimal("15.5")),
            ("SELECT price FROM goods WHERE doc = to_jsonb(%s)", [KEY], Decimal("7.5")),
            ("SELECT price FROM goods WHERE id = %s", [KEY], Decimal("7.5")),
            ("SELECT price FROM goods WHERE id = ANY (%s)", [[0, KEY]], Decimal("7.5")),
            ("SELECT price + %s FROM goods WHERE id = %s", [KEY, KEY], KEY + Decimal("7.5")),
            ("SELECT 1 -%s", [-KEY], KEY + 1),
            ("SELECT pg_typeof(%s)::text", [2**15 - 1], None),
            ("SELECT pg_typeof(%s)::text", [2**63 - 1], "bigint"),
            ("SELECT pg_typeof(%s)::text", [-(2**63) - 1], "numeric"),
            ("SELECT pg_typeof(%s)::text", [[1, U256]], "numeric[]"),
        ]:
            query = query.replace("%s", mark)
            for statement in (f"EXPLAIN (VERBOSE) {query}", query):
                ours, theirs = (
                    cursor(each).execute(statement, parameters).fetchall()
                    for each in (connection, plain)
                )
                assert comparable(ours) == comparable(theirs), statement
            assert expected is None or ours == [(expected,)]
        plan = cursor(connection).execute(f"EXPLAIN SELECT * FROM goods WHERE id = {mark}", [KEY])
        assert "Index Scan" in plan.fetchone()[0]


@pytest.mark.parametrize("cursor", [psycopg.Cursor, psycopg.ClientCursor])
def test_only_an_int_too_long_for_numeric_is_sent_as_a_lexint(connection, cursor):
    limit = 10**131_072
    query = "SELECT pg_typeof(%t)::text, pg_typeof(%t)::text, pg_typeof(%s)::text, %s + 1, %s"
    row = cursor(connection).execute(query, [LONG, 1 - limit, -limit, limit, [1, limit]]).fetchone()
    assert row == ("numeric", "numeric", "lexint", limit + 1, [1, limit])


@pytest.mark.parametrize("sign", [1, -1])
def test_a_long_int_is_not_divided_once_for_each_four_digits(connection, sign):
    divisions = 0

    class Counted(int):
        def __floordiv__(self, other):
            nonlocal divisions
            divisions += 1
            return Counted(int(self) // other)

        def __neg__(self):
            return Counted(-int(self))

    transformer = Transformer(connection)
    n = sign * LONG
    dumper = transformer.get_dumper(n, PyFormat.AUTO)
    assert dumper.dump(Counted(n)) == dumper.dump(n)
    assert divisions < 10

    values = [sign * (10**length + step) for length in range(19, 28) for step in (-1, 0)]
    for n in [*values, sign * (10**131_072 - 1)]:
        row = connection.execute("SELECT %b::text, pg_typeof(%b)::text", [n, n]).fetchone()
        assert row == (digits(n), "numeric")


@pytest.mark.parametrize("cursor", [psycopg.Cursor, psycopg.ClientCursor])
def test_arithmetic_with_an_int_beyond_bigint(connection, cursor):
    n = 2**127 - 1
    for expression, expected in [
        ("n + %s", n + 2**64),
        ("n * %s / 7", n * 2**64 // 7),
        ("n %% %s", 2**64 - 1),
        ("n / %s::lexint", 2**63 - 1),
        ("n / %s", Decimal("9223372036854775807.99999999999999999995")),
    ]:
        query = f"SELECT {expression} FROM (SELECT 2::lexint ^ 127 - 1) t (n)"
        (result,) = cursor(connection).execute(query, [2**64]).fetchone()
        assert (result, type(result)) == (expected, type(expected)), expression


def test_a_lexint_key_is_found_by_its_index(connection):
    connection.execute("CREATE TEMP TABLE t (n lexint PRIMARY KEY); SET enable_seqscan = off")
    plan = connection.execute("EXPLAIN SELECT * FROM t WHERE n = %s", [U256]).fetchall()
    assert "Index Cond" in str(plan)
