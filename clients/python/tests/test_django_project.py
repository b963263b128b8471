"""Migrations and checks, through django-admin on a project of its own."""

import os
import re
import subprocess
import sys

import django
import psycopg
import pytest
from samples import ROOT, U256

SETTINGS = """
import os, sys
if os.environ["DRIVER"] == "psycopg2":
    sys.modules["psycopg"] = None
SECRET_KEY = "test"
INSTALLED_APPS = ["bank", "django.contrib.postgres"]
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
DATABASES = {"default": {"ENGINE": os.environ["ENGINE"], "NAME": os.environ["PGDATABASE"]}}
"""

MODELS = """
from django.contrib.postgres.fields import ArrayField
from django.db import models
from lexint.django import LexIntField

class Account(models.Model):
    balance = {}
    history = ArrayField(LexIntField(), null=True)
"""


@pytest.fixture
def admin(tmp_path, bare_database, pytestconfig):
    (tmp_path / "bank").mkdir()
    (tmp_path / "bank/__init__.py").touch()
    (tmp_path / "settings.py").write_text(SETTINGS)

    def admin(*arguments, field="LexIntField(max_digits=78)", models=None, status=0, **variables):
        (tmp_path / "bank/models.py").write_text(models or MODELS.format(field))
        defaults = {
            "DJANGO_SETTINGS_MODULE": "settings",
            "DRIVER": "psycopg",
            "ENGINE": "django.db.backends.postgresql",
            "PGDATABASE": bare_database,
            "PYTHONPATH": pytestconfig.getoption("package"),
        }
        done = subprocess.run(
            [sys.executable, "-B", "-m", "django", *arguments],
            cwd=tmp_path,
            env=os.environ | defaults | variables,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    return admin


def create_the_extension_in(migration):
    text = migration.read_text().replace(
        "operations = [", 'operations = [CreateExtension("lexint"),'
    )
    migration.write_text("from django.contrib.postgres.operations import CreateExtension\n" + text)


def test_migrations(admin, tmp_path, bare_database):
    assert "lexint extension is not in the database" in admin("check", "--database", "default")

    admin("makemigrations", "bank", field="models.DecimalField(max_digits=78, decimal_places=0)")
    first = tmp_path / "bank/migrations/0001_initial.py"
    assert "lexint.django.LexIntField()" in first.read_text()
    create_the_extension_in(first)
    assert '"history" lexint[] NULL' in admin("sqlmigrate", "bank", "0001")
    assert "W001" not in admin("migrate")

    with psycopg.connect(dbname=bare_database, autocommit=True) as connection:
        query = "SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'lexint'"
        assert connection.execute(query).fetchone() == ("pg_catalog",)
        connection.execute("INSERT INTO bank_account VALUES (1, %s, '{1, 1e30}')", [U256])
        for digits in (78, 100):
            field = f"LexIntField(max_digits={digits}, db_default={U256})"
            admin("makemigrations", field=field)
            admin("migrate", field=field)
            query = "SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attname = %s"
            assert connection.execute(query, ["balance"]).fetchall() == [(f"lexint({digits})",)]
    assert "No changes detected" in admin("makemigrations", field=field)

    script = (
        "Account.objects.get_or_create(id=2);"
        "print(list(Account.objects.order_by('id').values_list()))"
    )
    for driver in ("psycopg2", "psycopg"):
        output = admin("shell", "-c", script, field=field, DRIVER=driver)
        assert str([(1, U256, [1, 10**30]), (2, U256, None)]) in output


@pytest.mark.parametrize("driver", ["psycopg", "psycopg2"])
def test_the_docs_keep_a_long_value_once(admin, tmp_path, bare_database, pytestconfig, driver):
    section = (ROOT / "docs/clients.md").read_text().split("#### Long keys in Django")[1]
    unique, keyed, usage = re.findall(r"```python\n(.*?)```", section, re.DOTALL)[:3]
    project = {"models": f"from django.db import models\n{unique}\n{keyed}", "DRIVER": driver}

    admin("makemigrations", "bank", **project)
    first = tmp_path / "bank/migrations/0001_initial.py"
    assert "lexint.django.Digest('n')" in first.read_text()
    create_the_extension_in(first)
    admin("migrate", **project)
    assert "No changes detected" in admin("makemigrations", **project)

    script = f"import lexint\n{usage}\nPrime.objects.get_or_create(n=n)\nprint(lexint.__file__)"
    for _ in range(2):
        assert pytestconfig.getoption("package") in admin("shell", "-c", script, **project)
    with psycopg.connect(dbname=bare_database, autocommit=True) as connection:
        for rows, count in [
            ("bank_prime", 1),
            ("bank_order", 1),
            ("bank_group JOIN bank_order ON order_id = digest", 2),
        ]:
            found = connection.execute(f"SELECT n = 2::lexint ^ 19937 - 1 FROM {rows}").fetchall()
            assert found == [(True,)] * count

        # A change to the constraint and the index is a migration, and all can be undone.
        project["models"] = project["models"].replace('("n", name', '("n", length=999, name')
        admin("makemigrations", **project)
        admin("migrate", **project)
        query = "SELECT count(*) FROM pg_indexes WHERE indexdef LIKE '%lexint_prefix(n, 999)%'"
        assert connection.execute(query).fetchone() == (2,)
        admin("migrate", "bank", "zero", **project)
        assert connection.execute(query).fetchone() == (0,)


def test_checks(admin, tmp_path):
    # From 6.1, Django has `check` connect to every database.
    if django.VERSION < (6, 1):
        assert "no issues" in admin("check", PGHOST=str(tmp_path))
    assert "lexint.E001" in admin("check", field="LexIntField(max_digits=0)", status=1)
    sqlite = {"ENGINE": "django.db.backends.sqlite3", "PGDATABASE": ":memory:"}
    assert "needs PostgreSQL, not SQLite" in admin("migrate", status=1, **sqlite)
