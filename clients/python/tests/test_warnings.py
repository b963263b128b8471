import asyncio
import collections
import warnings
import weakref
from contextlib import closing

import asyncpg
import psycopg
import psycopg2
import pytest
import sqlalchemy as sa
from django.db import DataError
from django.db import connection as django_connection
from sqlalchemy.ext.asyncio import create_async_engine

import lexint.asyncpg
import lexint.psycopg
import lexint.psycopg2
import lexint.sqlalchemy
from lexint import LexIntWarning

DIVISION = "SELECT sum(x / 1e18) FROM unnest('{1500000000000000000}'::lexint[]) x"
CAUSES = {
    DIVISION: "dropped a remainder",
    "SELECT 100.0 * x FROM unnest('{1}'::lexint[]) x": "is used as an integer",
    "SELECT (5 * x^22)::lexint FROM unnest('{10}'::int[]) x": "is not the number that it prints as",
    "SELECT x::lexint FROM unnest('{12.000}'::text[]) x": "may be damaged",
}
OTHER_NOTICES = """DO $$ BEGIN
    RAISE WARNING 'lexint is in my message';
    RAISE WARNING 'mine' USING DETAIL = 'A detail.', HINT = 'A hint.';
    RAISE NOTICE 'lexint' USING DETAIL = 'A detail.', HINT = 'A hint.';
END $$"""


def with_psycopg(database, statement, set_up=lexint.psycopg.configure):
    with psycopg.connect(dbname=database) as connection:
        set_up(connection)
        set_up(connection)
        connection.execute(statement)


def with_psycopg_register(database, statement):
    with_psycopg(database, statement, lexint.psycopg.register)


async def with_psycopg_async(database, statement):
    async with await psycopg.AsyncConnection.connect(dbname=database) as connection:
        await lexint.psycopg.configure(connection)
        await connection.execute(statement)


def with_psycopg2(database, statement):
    with closing(psycopg2.connect(dbname=database)) as connection:
        lexint.psycopg2.register(connection)
        lexint.psycopg2.register(connection)
        connection.cursor().execute(statement)


async def with_asyncpg(database, statement):
    init = lexint.asyncpg.register
    async with asyncpg.create_pool(database=database, init=init, min_size=1, max_size=1) as pool:
        await pool.fetch("SELECT 'the connection goes back to the pool'")
        await pool.fetch(statement)


def with_sqlalchemy(database, statement, driver="psycopg"):
    engine = sa.create_engine(f"postgresql+{driver}:///{database}", poolclass=sa.NullPool)
    with engine.connect() as connection:
        connection.exec_driver_sql(statement)


def with_sqlalchemy_psycopg2(database, statement):
    with_sqlalchemy(database, statement, "psycopg2")


async def with_sqlalchemy_asyncpg(database, statement):
    engine = create_async_engine(f"postgresql+asyncpg:///{database}", poolclass=sa.NullPool)
    lexint.sqlalchemy.register(engine)
    async with engine.connect() as connection:
        await connection.exec_driver_sql(statement)


def with_django(database, statement):
    django_connection.settings_dict.update(NAME=database, OPTIONS={})
    with closing(django_connection), django_connection.cursor() as cursor:
        cursor.execute(statement)


RAISING = [
    with_psycopg,
    with_psycopg_async,
    with_sqlalchemy,
    with_sqlalchemy_psycopg2,
    with_sqlalchemy_asyncpg,
    with_django,
]
SHOWING = [with_psycopg_register, with_psycopg2, with_asyncpg]


def run(client, database, statement):
    if coroutine := client(database, statement):
        asyncio.run(coroutine)


@pytest.mark.parametrize("client", RAISING + SHOWING)
def test_each_cause_is_one_warning_with_its_hint(client, database):
    for statement, cause in CAUSES.items():
        with pytest.warns(LexIntWarning, match=cause) as caught:
            run(client, database, statement)
        (warning,) = caught
        assert f"HINT: {warning.message.hint}" in str(warning.message)
        assert warning.message.hint.endswith(".") and warning.message.detail.endswith(".")
        assert warning.filename == __file__
    run(client, database, OTHER_NOTICES)


@pytest.mark.parametrize("client", RAISING)
def test_an_error_filter_raises(client, database):
    with pytest.raises(LexIntWarning, match="lexint_scale"):
        run(client, database, DIVISION)


@pytest.mark.parametrize("client", SHOWING)
def test_a_driver_that_cannot_raise_still_shows_it(client, database):
    with warnings.catch_warnings(record=True) as shown:
        run(client, database, DIVISION)
    assert [warning.category for warning in shown] == [LexIntWarning]


@pytest.mark.parametrize("client", RAISING + SHOWING)
def test_it_can_be_ignored(client, database):
    with warnings.catch_warnings(record=True) as shown:
        warnings.simplefilter("ignore", LexIntWarning)
        run(client, database, DIVISION)
    assert shown == []


def test_psycopg_goes_on_after_one_was_raised(database):
    with psycopg.connect(dbname=database, autocommit=True) as connection:
        lexint.psycopg.configure(connection)
        notices = []
        connection.add_notice_handler(lambda notice: notices.append(notice.message_primary))
        with (
            pytest.raises(LexIntWarning),
            connection.cursor().copy(f"COPY ({DIVISION}) TO STDOUT") as copy,
        ):
            list(copy)
        with pytest.raises(LexIntWarning), connection.pipeline():
            connection.execute(DIVISION)
        with pytest.raises(LexIntWarning):
            list(connection.cursor().stream(DIVISION))
        with pytest.raises(psycopg.errors.DivisionByZero):
            connection.execute(f"SELECT 1 / (({DIVISION}) - 1)")
        connection.execute(OTHER_NOTICES)
        assert len(notices) == 4 + 3


def test_a_forgotten_psycopg_connection_is_freed_at_once(database):
    connection = psycopg.connect(dbname=database)
    lexint.psycopg.configure(connection)
    forgotten = weakref.ref(connection)
    with pytest.warns(ResourceWarning):
        del connection
    assert forgotten() is None


def test_a_failed_statement_leaves_no_warning_behind(database):
    failing = f"SELECT 1 / (({DIVISION}) - 1)"
    django_connection.settings_dict.update(NAME=database, OPTIONS={})
    with closing(django_connection), django_connection.cursor() as cursor:
        with pytest.raises(DataError):
            cursor.execute(failing)
        cursor.execute("SELECT 1")
    engine = sa.create_engine(f"postgresql+psycopg2:///{database}", poolclass=sa.NullPool)
    with engine.connect() as connection:
        with pytest.raises(sa.exc.DataError):
            connection.exec_driver_sql(failing)
        connection.rollback()
        connection.exec_driver_sql("SELECT 1")


@pytest.mark.parametrize("own", [False, True])
def test_psycopg2_keeps_its_notices(database, own):
    with closing(psycopg2.connect(dbname=database)) as connection:
        if own:
            connection.notices = collections.deque(maxlen=50)
        lexint.psycopg2.register(connection)
        for _ in range(20):
            connection.cursor().execute(OTHER_NOTICES)
        with pytest.warns(LexIntWarning):
            connection.cursor().execute(DIVISION)
        assert len(list(connection.notices)) == 50 and "remainder" in connection.notices.pop()


def test_asyncpg_keeps_its_listeners_and_other_connections(database):
    async def main():
        ours, other = [await asyncpg.connect(database=database) for _ in range(2)]
        messages = []
        ours.add_log_listener(lambda _, message: messages.append(message))
        await lexint.asyncpg.register(ours)
        statement = f"{OTHER_NOTICES}; {DIVISION}"
        with pytest.warns(LexIntWarning) as caught:
            await asyncio.gather(ours.execute(statement), other.execute(statement))
        await asyncio.gather(ours.close(), other.close())
        return len(messages), len(caught)

    assert asyncio.run(main()) == (4, 1)
