import asyncio
import math
import operator
from decimal import Decimal

import pytest
import sqlalchemy as sa
import twin
from sqlalchemy import func
from sqlalchemy.ext.asyncio import create_async_engine

from lexint.sqlalchemy import LexInt, register

OPERATIONS = {
    "and": lambda a, b: element(a).bitwise_and(b),
    "or": lambda a, b: element(a).bitwise_or(b),
    "xor": lambda a, b: element(a).bitwise_xor(b),
    "rshift": lambda a, b: a.bitwise_rshift(sa.literal(b)),
    "mod_function": func.mod,
    "round_to": func.round,
    "in": lambda a, *values: a.in_(values),
    "between": lambda a, low, high: a.between(low, high),
    "case": lambda condition, a, b: sa.case((condition, a), else_=b),
    "window_sum": lambda a: func.sum(a).over(),
    "window_avg": lambda a: func.avg(a).over(),
    "cast_integer": lambda a: sa.cast(a, sa.BigInteger),
    "cast_decimal": lambda a: sa.cast(a, sa.Numeric(30, 4)),
    "cast_float": lambda a: sa.cast(a, sa.Double),
}
OPERATORS = ["add", "sub", "mul", "truediv", "floordiv", "mod", "pow", "neg", *twin.COMPARISONS]


def element(value):
    return value if isinstance(value, sa.ColumnElement) else sa.literal(value)


def build(tree, table):
    name, *operands = tree
    if name == "column":
        return table.c[operands[0]]
    if name == "literal":
        # psycopg2 would write Decimal(2) as an integer.
        return operands[0] + Decimal("0.0") if isinstance(operands[0], Decimal) else operands[0]
    if name == "subquery":
        other = table.element.alias() if isinstance(table, sa.Alias) else table.alias()
        inner = sa.select(other.c.id, build(operands[0], other).label("value")).subquery()
        return sa.select(inner.c.value).where(inner.c.id == table.c.id).scalar_subquery()
    operands = [build(operand, table) for operand in operands]
    if name == "cast_own":
        return sa.cast(*operands, table.c.x.type)
    if name == "lag":
        return func.lag(*operands, 1, 0).over(order_by=table.c.id)
    if name in OPERATORS:
        return getattr(operator, name)(*operands)
    return (OPERATIONS.get(name) or getattr(func, name))(*operands)


class Library:
    more_binary = ("floordiv",) * 3

    def __init__(self, connections):
        self.connections, self.tables = connections, {}
        for name, type_ in [("lexint", LexInt), ("bigint", sa.BigInteger)]:
            types = {"x": type_, "y": type_, "b": sa.BigInteger, "d": sa.Numeric, "f": sa.Double}
            columns = [sa.Column(column, types.get(column, sa.Integer)) for column in twin.ROWS[0]]
            table = sa.Table(f"{name}_twin", sa.MetaData(), *columns, prefixes=["TEMP"])
            table.create(connections[name])
            connections[name].execute(table.insert(), twin.ROWS)
            self.tables[name] = table

    def run(self, name, use, tree, convert=element):
        connection, table = self.connections[name], self.tables[name]
        try:
            value = convert(build(tree, table))
            if use == "filter":
                ids = connection.scalars(sa.select(table.c.id).where(value)).all()
                return [row["id"] in ids for row in twin.ROWS]
            query = sa.select(value).select_from(table)
            return connection.scalars(
                query if use == "aggregate" else query.order_by(table.c.id)
            ).all()
        except (sa.exc.SQLAlchemyError, TypeError, ArithmeticError) as error:
            raise twin.Refused(error) from error

    def as_text(self, name, use, tree):
        use = "select" if use == "filter" else use
        return self.run(name, use, tree, lambda value: sa.cast(value, sa.Text))

    def keeps_fraction(self, use, tree, rows):
        return False

    def explain_difference(self, tree, lexint, bigint):
        """SQLAlchemy leaves the fraction in `sum(bigint) // 2`, taking the sum for an integer."""
        is_whole = tree[0] == "floordiv" and lexint in (math.floor(bigint), math.trunc(bigint))
        return "bigint's // left a fraction" if is_whole else None


@pytest.mark.parametrize(
    "driver, registered", [("psycopg", False), ("psycopg2", True), ("asyncpg", True)]
)
def test_expressions_agree_with_bigint(database, bare_database, driver, registered):
    """The `bigint` twin has a database without lexint, whose operators would take `bigint >> bigint`."""
    create = create_async_engine if driver == "asyncpg" else sa.create_engine
    ours, plain = (
        create(
            f"postgresql+{driver}:///{name}", poolclass=sa.NullPool, isolation_level="AUTOCOMMIT"
        )
        for name in (database, bare_database)
    )
    if registered:
        register(ours)

    def work(connection):
        with getattr(plain, "sync_engine", plain).connect() as other:
            twin.check(Library({"lexint": connection, "bigint": other}), driver)

    async def main():
        async with ours.connect() as connection:
            await connection.run_sync(work)

    if driver == "asyncpg":
        asyncio.run(main())
    else:
        with ours.connect() as connection:
            work(connection)
