import asyncio
import runpy
from datetime import timedelta
from decimal import Decimal
from types import SimpleNamespace

import pytest
import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from samples import EDGES, LONG, MERSENNE, ROOT, U256
from sqlalchemy import orm
from sqlalchemy.dialects.postgresql.base import PGCompiler
from sqlalchemy.ext.asyncio import create_async_engine
from sqlalchemy.sql.compiler import SQLCompiler

import lexint
from lexint.sqlalchemy import LexInt, register


def table(precision=None):
    return sa.Table(
        "t",
        sa.MetaData(),
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("n", LexInt(precision)),
        sa.Column("ns", sa.ARRAY(LexInt)),
    )


@pytest.fixture(params=["psycopg", "psycopg2", "asyncpg", "psycopg_async"])
def run(request):
    """Calls `work` with a connection of each driver, and rolls back what it did."""

    def run(database, work, registered=False):
        url = f"postgresql+{request.param}:///{database}"
        is_async = "async" in request.param
        engine = (create_async_engine if is_async else sa.create_engine)(url, poolclass=sa.NullPool)
        if registered:
            register(engine)

        async def main():
            async with engine.connect() as connection:
                return await connection.run_sync(work)

        if is_async:
            return asyncio.run(main())
        with engine.connect() as connection:
            return work(connection)

    return run


@pytest.mark.parametrize("registered", [False, True])
def test_values_and_filters(run, database, registered):
    def work(connection):
        t = table()
        t.create(connection)
        insert = t.insert().returning(t.c.n, sort_by_parameter_order=True)
        assert connection.scalars(insert, [{"n": n} for n in [*EDGES, None]]).all() == [
            *EDGES,
            None,
        ]

        def where(condition):
            return connection.scalars(sa.select(t.c.n).where(condition).order_by(t.c.n)).all()

        assert where(t.c.n == U256) == [U256]
        assert where(t.c.n.in_([-1, LONG, 3])) == [-1, LONG]
        assert where(t.c.n.between(2**63, LONG)) == [2**63, U256, LONG]
        assert where(t.c.n >= Decimal(U256)) == [U256, LONG]
        assert where((t.c.n > -0.5) & (t.c.n < Decimal("12594.5"))) == [0, 12594]
        assert connection.scalar(sa.select(sa.func.sum(t.c.n))) == sum(EDGES)

    run(database, work, registered)


def test_arithmetic_is_that_of_biginteger(run, database):
    def work(connection):
        t = table(2)
        t.create(connection)
        connection.execute(t.insert().values(id=2, n=-7))
        n, two = t.c.n, sa.literal(2, LexInt)
        for expression, expected in [
            (n + U256, U256 - 7),
            (U256 - n, U256 + 7),
            (-n * n * 10**30, -49 * 10**30),
            (n // 2, -3),
            (n // t.c.id, -3),
            (100 // n, -14),
            (100 // (n // 2), -33),
            (3 * (n // 2), -9),
            ((n + 1) // two, -3),
            (n % 4, -3),
            (n.bitwise_lshift(100), -7 << 100),
            (n.bitwise_and(U256), -7 & U256),
            (n / 2, Decimal("-3.5")),
            (n / two, Decimal("-3.5")),
            (n / t.c.id, Decimal("-3.5")),
            (n / 10**20, Decimal("-7e-20")),
            (7 / two, Decimal("3.5")),
            (n * Decimal("0.5"), Decimal("-3.5")),
            (Decimal("0.5") + n, Decimal("-6.5")),
            (n * 0.5, -3.5),
            (n < 10**30, True),
            (sa.func.avg(n), Decimal(-7)),
        ]:
            result = connection.scalar(sa.select(expression).select_from(t))
            assert (result, type(result)) == (expected, type(expected)), str(expression)

    run(database, work)


@pytest.mark.parametrize("registered", [False, True])
def test_expressions_whose_type_sqlalchemy_guesses(run, database, registered):
    def work(connection):
        t = table()
        t.create(connection)
        connection.execute(t.insert().values(id=3, n=-7))
        x, y, q, func = t.c.n, sa.literal(2, LexInt), t.c.id, sa.func
        named = sa.select(func.abs(x).label("n")).cte()
        for expression, expected in [
            (func.abs(x) / 2, Decimal("3.5")),
            (q * x / y, Decimal("-10.5")),
            (x / 2 * y, Decimal(-7)),
            (q / y // 1, Decimal(1)),
            (sa.select(named.c.n / 2).scalar_subquery(), Decimal("3.5")),
            (x.in_([]), False),
            (x.not_in([]), True),
            (x.in_([Decimal("0.5"), -7]), True),
            (x.not_in([Decimal("0.5"), -7]), False),
            (func.abs(x), 7),
            (func.coalesce(x, Decimal("0.00")), -7),
            (func.greatest(x, Decimal("3.0")).label("m"), 3),
            (func.greatest(x, Decimal("0.5")), Decimal("0.5")),
            (func.nullif(x, Decimal("0.5")) + 1, -6),
            (func.abs(x * Decimal("2.0")), Decimal(14)),
            (q * x * U256, -21 * U256),
            (q / y * 10**20 > 10**20, True),
            (func.greatest(x, U256), U256),
            (func.abs(x * U256) > U256, True),
            (func.abs(x * U256).between(U256, 7 * U256), True),
            (func.abs(x * U256).in_([7 * U256, 1]), True),
            (func.floor(x * U256) // 2, -7 * U256 // 2),
            (func.sum(x) // 2, -3),
            (func.sum(sa.cast(q, sa.BigInteger)) // func.abs(func.count(x) + 1), Decimal(1)),
            (func.round(x, -1), Decimal(-10)),
            (func.lexint_sqrt(x * x) / 2, Decimal("3.5")),
            (sa.cast(x / 2, LexInt), -4),
            (x * sa.extract("epoch", sa.literal(timedelta(seconds=0.5))), Decimal("-3.5")),
            (x * func.to_number("0.5", "9.9", type_=sa.Numeric), Decimal("-3.5")),
            (func.exp(func.sum(x) * 1000) < 1, True),
            # SQLAlchemy 2.0 has no `**`.
            *([(y**-1, Decimal("0.5"))] if hasattr(y, "__pow__") else []),
        ]:
            result = connection.scalar(sa.select(expression).select_from(t))
            assert (result, type(result)) == (expected, type(expected)), str(expression)

    run(database, work, registered)


def test_long_quotients(run, database):
    def work(connection):
        t, big = table(), 2**127 - 1
        t.create(connection)
        connection.execute(t.insert().values(id=1, n=big))
        n, wei = t.c.n, sa.literal(2 * 10**18 - 1, LexInt)
        almost = Decimal("9223372036854775807.99999999999999999995")
        for expression, expected in [
            (n // 10**30, big // 10**30),
            (n // 2**64, 2**63 - 1),
            (sa.func.abs(n) // 2**64, 2**63 - 1),
            (n / 2**64, almost),
            (sa.func.abs(n) / 2**64, almost),
            (sa.func.sum(n) / 2**64, almost),
            (big / sa.func.abs(sa.literal(2**64, LexInt)), almost),
            (wei / 10**18, Decimal("1.999999999999999999")),
            (wei / Decimal(10**18), Decimal("1.999999999999999999")),
            (wei // Decimal(10**18), Decimal(1)),
            (-wei // Decimal(10**18), Decimal(-2)),
            (wei // sa.literal_column("1e18"), 1),
            (wei // sa.literal_column("2"), 10**18 - 1),
            (sa.literal_column("n") / 2, Decimal(f"{big // 2}.5")),
        ]:
            result = connection.scalar(sa.select(expression).select_from(t))
            assert (result, type(result)) == (expected, type(expected)), str(expression)

    run(database, work)


def test_a_whole_decimal_is_saved_however_it_prints(run, database):
    def work(connection):
        t = table()
        t.create(connection)
        for text in ("12.000", "1.58292E+18", "-0.00", "1E+200", f"{U256}.0"):
            insert = t.insert().values(n=Decimal(text)).returning(t.c.n)
            assert connection.scalar(insert) == Decimal(text)
        with pytest.raises(sa.exc.DBAPIError, match='lexint: "12.5"'):
            connection.execute(t.insert().values(n=Decimal("12.5")))

    run(database, work)


def test_cached_statements_take_new_values(run, database):
    def work(connection):
        t = table()
        t.create(connection)
        connection.execute(t.insert().values(id=1, n=7))
        for n in (10**30, 10**40):
            value = sa.func.greatest(t.c.n, n) / 2
            assert connection.scalar(sa.select(value).group_by(value)) == n // 2
        for values, count in [
            ([7], 1),
            ([], 0),
            ([1, U256], 0),
            ([Decimal(7)], 1),
            ([Decimal("0.5")], 0),
        ]:
            assert (
                len(connection.execute(sa.select(t.c.id).where(t.c.n.in_(values))).all()) == count
            )

    run(database, work)


def test_an_expression_with_no_lexint_is_written_as_before(engine):
    big, price, func = sa.column("b", sa.BigInteger), sa.column("d", sa.Numeric), sa.func
    query = sa.select(
        sa.Sequence("s").next_value() + 1,
        func.sum(big) // 2 * 2**40,
        big.bitwise_and(Decimal(2)).bitwise_rshift(1) > 2,
        func.round(big * 0.5, 1) % price,
        sa.case((big.in_([0.5]), big), else_=sa.cast(price / big, sa.BigInteger)),
    )

    class Untouched(PGCompiler):
        pass

    for name, method in vars(PGCompiler).items():
        if getattr(method, "__module__", "").startswith("lexint"):
            setattr(Untouched, name, getattr(SQLCompiler, name))
    assert Untouched.visit_binary is SQLCompiler.visit_binary
    assert str(PGCompiler(engine.dialect, query)) == str(Untouched(engine.dialect, query))


def test_a_deep_expression_with_no_lexint(engine):
    total = q = sa.column("q", sa.Integer)
    for _ in range(140):
        total -= q
    assert str(sa.select(total).compile(engine)).count("-") == 140


def test_a_floor_division_has_no_ceiling(engine):
    x = sa.literal(10, LexInt).op("^", return_type=LexInt())(140_000).self_group()
    with engine.connect() as connection:
        for quotient in (x // 2, sa.func.sum(x) // 2, sa.func.power(x, 1) // 2):
            assert connection.scalar(sa.select(quotient)) == 10**140_000 // 2


def test_a_chain_of_subqueries(engine):
    query = sa.select(sa.literal(1, LexInt).label("n"))
    for _ in range(30):
        n = query.cte().prefix_with("MATERIALIZED").c.n
        query = sa.select(sa.func.abs(n + n + n).label("n"))
    with engine.connect() as connection:
        assert connection.scalar(sa.select(query.cte().c.n / 10)) == Decimal(3**30) / 10


def test_a_type_that_wraps_lexint(engine):
    class Amount(sa.TypeDecorator):
        impl, cache_ok = LexInt, True

    with engine.connect() as connection:
        for type_ in (Amount(), sa.BigInteger().with_variant(LexInt(), "postgresql")):
            x = sa.literal(7, type_)
            query = sa.select(sa.func.abs(x) / 2, x * Decimal("0.5"), x // 2)
            assert connection.execute(query).one() == (Decimal("3.5"), Decimal("3.5"), 3)


def test_register_gives_an_int_where_sqlalchemy_does_not_know_the_type(run, database):
    n, count = sa.literal(U256, LexInt), sa.literal(2**40)
    query = sa.select(sa.func.abs(-n), count * n, count // sa.literal(3, LexInt))
    row = run(database, lambda connection: connection.execute(query).one(), registered=True)
    assert row == (U256, 2**40 * U256, 2**40 // 3)


def test_register_finds_the_type_in_any_schema(run, placed):
    def work(connection):
        t = table(78)
        t.create(connection)
        connection.execute(t.insert().values(id=1, n=U256, ns=[LONG, None, -1]))
        assert connection.execute(t.select()).one() == (1, U256, [LONG, None, -1])
        assert connection.scalar(sa.text("SELECT n FROM t")) == U256
        reflected = sa.Table("t", sa.MetaData(), autoload_with=connection)
        assert repr(reflected.c.n.type) == "LexInt(precision=78)"

    run(placed[0], work, registered=True)


def test_a_missing_extension_is_named(run, bare_database):
    with pytest.raises(lexint.MissingExtensionError, match="run CREATE EXTENSION lexint"):
        run(bare_database, lambda connection: None, registered=True)


@pytest.fixture
def engine(database):
    engine = sa.create_engine(f"postgresql+psycopg:///{database}")
    yield engine
    engine.dispose()


def test_reflection_needs_only_the_import(engine):
    with engine.connect() as connection:
        connection.execute(sa.text("CREATE TABLE r (a lexint, b lexint(78), c lexint(5)[])"))
        found = [repr(column["type"]) for column in sa.inspect(connection).get_columns("r")]
    assert found == ["LexInt()", "LexInt(precision=78)", "ARRAY(LexInt(precision=5))"]


def test_arrays_ask_for_register_which_reaches_open_connections(engine):
    query = sa.select(sa.literal([1, U256], sa.ARRAY(LexInt)))
    with engine.connect() as connection, pytest.raises(TypeError, match=r"register\(engine\)"):
        connection.scalar(query)
    register(engine)
    with engine.connect() as connection:
        assert connection.scalar(query) == [1, U256]


def test_orm(engine):
    class Base(orm.DeclarativeBase):
        pass

    class Account(Base):
        __tablename__ = "accounts"
        id: orm.Mapped[int] = orm.mapped_column(LexInt(78), primary_key=True)
        balance: orm.Mapped[int] = orm.mapped_column(LexInt)

    with orm.Session(engine) as session:
        Base.metadata.create_all(session.connection())
        session.add(Account(id=U256, balance=LONG))
        session.execute(sa.update(Account).values(balance=Account.balance // Account.id + 1))
        assert session.get(Account, U256).balance == LONG // U256 + 1


def test_literals(engine):
    def inline(value):
        query = sa.select(sa.literal(value, LexInt))
        return str(query.compile(engine, compile_kwargs={"literal_binds": True}))

    with engine.connect() as connection:
        assert connection.exec_driver_sql(inline(-U256)).scalar() == str(-U256)
        for values in ([], [-U256, 1]):
            query = sa.select(sa.literal(-U256, LexInt).in_(values))
            sql = str(query.compile(engine, compile_kwargs={"literal_binds": True}))
            assert connection.exec_driver_sql(sql).scalar() is bool(values)
    with pytest.raises(sa.exc.CompileError):
        inline("1' OR '1")


def test_bad_input_is_refused(engine):
    with pytest.raises(ValueError, match="precision must be from 1 to 100000000, not 0"):
        LexInt(0)
    with engine.connect() as connection, pytest.raises(sa.exc.StatementError, match="not float"):
        connection.scalar(sa.select(sa.literal(1e30, LexInt)))
    sqlite = sa.create_engine("sqlite://")
    with pytest.raises(sa.exc.CompileError, match="LexInt needs PostgreSQL, not sqlite"):
        LexInt().compile(sqlite.dialect)
    with pytest.raises(ValueError, match=r"not sqlite\+pysqlite"):
        register(sqlite)


@pytest.fixture
def migrate(engine, tmp_path):
    """Has Alembic write and run the migration to some tables, and checks that it finds no more."""
    command.init(Config(tmp_path / "alembic.ini"), str(tmp_path / "migrations"))
    (tmp_path / "migrations/env.py").write_text(
        "from alembic import context\n"
        "context.configure(**context.config.attributes)\n"
        "context.run_migrations()\n"
    )
    template = tmp_path / "migrations/script.py.mako"
    line = "import sqlalchemy as sa\n"
    template.write_text(template.read_text().replace(line, line + "import lexint.sqlalchemy\n"))

    with engine.connect() as connection:
        connection.execute(sa.text("SELECT 'a transaction to roll back'"))

        def migrate(metadata):
            config = Config(tmp_path / "alembic.ini")
            config.attributes.update(connection=connection, target_metadata=metadata)
            command.revision(config, autogenerate=True)
            command.upgrade(config, "head")
            command.check(config)
            return connection

        yield migrate


def test_alembic_creates_and_widens_a_column(migrate):
    for precision in (78, 100):
        connection = migrate(table(precision).metadata)
        assert sa.inspect(connection).get_columns("t")[1]["type"].precision == precision


@pytest.fixture
def long_keys():
    return SimpleNamespace(**runpy.run_path(ROOT / "examples/python/sqlalchemy_long_keys.py"))


def test_the_example_of_long_keys_runs(long_keys, database, monkeypatch, capsys):
    monkeypatch.setenv("PGDATABASE", database)
    long_keys.main()
    lines = ["127 first []", "9689 first []", "19937 second ['too long for a btree']"]
    assert capsys.readouterr().out.splitlines() == lines


def test_the_example_of_long_keys_migrates_and_keeps_each_value_once(long_keys, migrate):
    Prime, connection = long_keys.Prime, migrate(long_keys.Base.metadata)
    with orm.Session(connection) as session:
        session.add(added := Prime(n=MERSENNE + 2, source="added"))
        session.flush()
        assert session.get(Prime, lexint.digest(MERSENNE + 2)) is added
        for source in ("first", "second"):
            long_keys.save(session, MERSENNE, source)
        query = sa.select(Prime.n, Prime.source).order_by(Prime.n).limit(5)
        assert session.execute(query).all() == [(MERSENNE, "second"), (MERSENNE + 2, "added")]

        session.execute(sa.text("SET LOCAL enable_seqscan = off"))
        plan = session.scalars(sa.text("EXPLAIN SELECT n FROM primes ORDER BY n LIMIT 1")).all()
        assert "primes_order" in str(plan)
        session.add(long_keys.Note(prime=lexint.digest(MERSENNE + 4), text="absent"))
        with pytest.raises(sa.exc.IntegrityError, match="foreign key"):
            session.flush()
