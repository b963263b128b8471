"""Scratch databases on the server that the PG* variables name. `make test` starts one."""

import os
import sys
import uuid
from contextlib import contextmanager

import psycopg
import pytest

# The lowest limit that Python allows. The package must work under it, and leave it alone.
DIGIT_LIMIT = 640


@pytest.fixture(autouse=True)
def digit_limit():
    sys.set_int_max_str_digits(DIGIT_LIMIT)
    yield
    assert sys.get_int_max_str_digits() == DIGIT_LIMIT


@contextmanager
def scratch_database(setup):
    if "PGHOST" not in os.environ:
        pytest.exit("these tests need a private server: run `make test ONLY=clients`")
    name = f"lexint_{uuid.uuid4().hex}"
    with psycopg.connect(autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name} TEMPLATE template0")
        try:
            with psycopg.connect(dbname=name) as connection:
                connection.execute(setup)
            yield name
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="module")
def database():
    with scratch_database("CREATE EXTENSION lexint") as name:
        yield name


@pytest.fixture(scope="session", params=["pg_catalog", "public", '"Off Path"'])
def placed(request):
    """A database, and the qualified name of lexint in it. Another schema has a namesake."""
    setup = f"""
        CREATE SCHEMA decoy; CREATE TYPE decoy.lexint AS ENUM ('x');
        CREATE SCHEMA "Off Path"; CREATE EXTENSION lexint SCHEMA {request.param}
    """
    with scratch_database(setup) as name:
        yield name, f"{request.param}.lexint"


@pytest.fixture
def bare_database():
    with scratch_database("") as name:
        yield name
