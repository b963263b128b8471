"""Scratch databases on the server that the PG* variables name. `make test ALL=1` starts one."""

import os
import sys
import uuid
from contextlib import contextmanager

import django
import psycopg
import pytest
from django.apps import apps
from django.conf import settings
from django.db import connection, transaction
from samples import ROOT

settings.configure(
    INSTALLED_APPS=["shop"],
    DATABASES={"default": {"ENGINE": "django.db.backends.postgresql"}},
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None},
    ALLOWED_HOSTS=["testserver"],
)
django.setup()

# The lowest limit that Python allows. The package must work under it, and leave it alone.
DIGIT_LIMIT = 640


def pytest_addoption(parser):
    where = "the folder from which Django projects import lexint"
    parser.addoption("--package", default=str(ROOT / "clients/python/src"), help=where)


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
            with psycopg.connect(dbname=name) as scratch:
                scratch.execute(setup)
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


@pytest.fixture
def use():
    """Connects Django to a database and makes the tables, in a transaction that is rolled back."""
    atomic = transaction.atomic()

    def use(database, *models, **options):
        connection.settings_dict.update(NAME=database, OPTIONS=options)
        atomic.__enter__()
        with connection.schema_editor() as editor:
            for model in ("Token", "Amount", *models):
                editor.create_model(apps.get_model("shop", model))

    yield use
    transaction.set_rollback(True)
    atomic.__exit__(None, None, None)
    connection.close()
