from contextlib import closing
from decimal import Decimal

import psycopg2
import psycopg2.extras
import pytest
from samples import LONG, U256, digits

import lexint
from lexint.psycopg2 import register


def test_values_and_arrays_in_any_schema(placed):
    database, name = placed
    factory = psycopg2.extras.RealDictCursor
    with closing(psycopg2.connect(dbname=database, cursor_factory=factory)) as connection:
        register(connection)
        assert connection.status == psycopg2.extensions.STATUS_READY
        cursor = connection.cursor()
        query = f"SELECT %s::{name} AS n, %s::{name}[] AS ns, NULL::{name} AS nothing"
        cursor.execute(query, [digits(-LONG), [U256, None]])
        assert cursor.fetchone() == {"n": -LONG, "ns": [U256, None], "nothing": None}


def test_arithmetic_with_an_int_beyond_bigint(database):
    with closing(psycopg2.connect(dbname=database)) as connection:
        register(connection)
        cursor = connection.cursor()
        query = "SELECT n + %s, n / %s::lexint, n / %s FROM (SELECT 1e20::lexint * 3) t (n)"
        cursor.execute(query, [2 * 10**20] * 3)
        row = cursor.fetchone()
        assert row == (5 * 10**20, 1, 1.5) and list(map(type, row)) == [int, int, Decimal]


def test_a_missing_extension_is_named(bare_database):
    with (
        closing(psycopg2.connect(dbname=bare_database)) as connection,
        pytest.raises(lexint.MissingExtensionError, match="run CREATE EXTENSION lexint"),
    ):
        register(connection)
