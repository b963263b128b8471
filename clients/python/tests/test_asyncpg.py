import asyncio

import asyncpg
import pytest
from samples import EDGES, U256, digits, seeded_values

import lexint
from lexint.asyncpg import register


def run(database, work):
    async def main():
        pool = asyncpg.create_pool(database=database, init=register, min_size=1, max_size=1)
        async with pool, pool.acquire() as connection:
            return await work(connection)

    return asyncio.run(main())


def test_seeded_values_agree_with_the_server(database):
    values = seeded_values()
    query = "SELECT n, n::text AS digits FROM unnest($1::lexint[]) n WHERE n <> $2 ORDER BY n"
    rows = run(database, lambda connection: connection.fetch(query, values[::-1], 0))
    assert [tuple(row) for row in rows] == [(n, digits(n)) for n in values if n]


def test_a_parameter_beside_a_lexint_is_one(database):
    query = "SELECT n + $1, n / $2 FROM (SELECT 2::lexint ^ 127 - 1) t (n)"
    row = run(database, lambda connection: connection.fetchrow(query, 2**64, 2**64))
    assert tuple(row) == (2**127 - 1 + 2**64, 2**63 - 1) and set(map(type, row)) == {int}


def test_copy_records(database):
    records = [(n, [n, None], n) for n in EDGES] + [(None, [], None)]

    async def work(connection):
        await connection.execute("CREATE DOMAIN amount AS lexint")
        await connection.execute("CREATE TEMP TABLE t (n lexint, ns lexint[], a amount)")
        await connection.copy_records_to_table("t", records=records)
        return await connection.fetch("SELECT * FROM t")

    assert [tuple(row) for row in run(database, work)] == records


def test_ranges(database):
    span, query = asyncpg.Range(-5, U256), "SELECT $1::lexrange, $2::lexmultirange"
    row = run(database, lambda connection: connection.fetchrow(query, span, [span]))
    assert tuple(row) == (span, [span])


def test_the_type_is_found_in_any_schema(placed):
    database, name = placed
    query = f"SELECT $1::{name}, $2::{name}[], $3::{name}"
    row = run(database, lambda connection: connection.fetchrow(query, U256, [-1], "0xff"))
    assert tuple(row) == (U256, [-1], 255)


def test_errors_name_the_cause(database, bare_database):
    with pytest.raises(asyncpg.DataError, match="expected an integer, not float"):
        run(database, lambda connection: connection.fetch("SELECT $1::lexint", 1e30))
    with pytest.raises(lexint.MissingExtensionError, match="run CREATE EXTENSION lexint"):
        run(bare_database, lambda connection: connection.fetch("SELECT 1"))
