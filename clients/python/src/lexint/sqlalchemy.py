"""The `LexInt` column type for SQLAlchemy 2. Importing it lets reflection and Alembic find it."""

import re
from collections.abc import Callable
from decimal import Decimal
from importlib import import_module
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from sqlalchemy import BindParameter, ColumnElement, Dialect, Engine, cast, event, literal, types
from sqlalchemy.dialects.postgresql.base import PGDialect, ischema_names
from sqlalchemy.exc import CompileError
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.pool import ConnectionPoolEntry
from sqlalchemy.sql import operators
from sqlalchemy.sql.compiler import TypeCompiler
from sqlalchemy.sql.operators import OperatorType

from ._catalog import QUERY, Catalog
from ._digits import MAX_DIGITS, from_digits, to_input

if TYPE_CHECKING:
    from sqlalchemy.ext.asyncio import AsyncEngine

__all__ = ["LexInt", "register"]

_DRIVERS = {"psycopg", "psycopg2", "asyncpg"}
_ARITHMETIC = {
    operators.add,
    operators.sub,
    operators.mul,
    operators.truediv,
    operators.floordiv,
    operators.mod,
}

# For each registered engine, the type's name as its connections must write it.
_names: WeakKeyDictionary[Dialect, str] = WeakKeyDictionary()


class LexInt(types.UserDefinedType[int]):
    """An integer of any size, or of at most `precision` digits.

    Operators work as for `BigInteger`: `//` truncates, and `/` or a `Decimal` operand gives a
    `Decimal`.
    """

    cache_ok = True

    def __init__(self, precision: int | None = None) -> None:
        if precision is not None and not (type(precision) is int and 1 <= precision <= MAX_DIGITS):
            raise ValueError(f"precision must be from 1 to {MAX_DIGITS}, not {precision!r}")
        self.precision = precision

    class Comparator(types.UserDefinedType.Comparator[int]):
        def operate(self, op: OperatorType, *other: Any, **kwargs: Any) -> ColumnElement[Any]:
            if op in _ARITHMETIC:
                left, right = _operands(op, self.expr, other[0])
                if op is operators.floordiv and isinstance(left.type, LexInt):
                    return left.op("/", precedence=8, return_type=LexInt())(right)
                if left is not self.expr:
                    return left.operate(op, right)
            return super().operate(op, *other, **kwargs)

        def reverse_operate(
            self, op: OperatorType, other: Any, **kwargs: Any
        ) -> ColumnElement[Any]:
            if op in _ARITHMETIC:
                right, left = _operands(op, self.expr, other)
                return left.operate(op, right)
            return super().reverse_operate(op, other, **kwargs)

        def _adapt_expression(
            self, op: OperatorType, other_comparator: types.TypeEngine.Comparator[Any]
        ) -> tuple[OperatorType, types.TypeEngine[Any]]:
            # A result may be longer than the column allows.
            return op, LexInt()

    comparator_factory = Comparator

    @property
    def python_type(self) -> type[int]:
        return int

    def get_col_spec(self, **kw: Any) -> str:
        return "lexint" if self.precision is None else f"lexint({self.precision})"

    def coerce_compared_value(self, op: OperatorType | None, value: Any) -> types.TypeEngine[Any]:
        return _type_of(value)

    def bind_expression(self, bindvalue: BindParameter[int]) -> ColumnElement[int]:
        # Without a cast, the digits would be text wherever the server cannot infer their type.
        return cast(bindvalue, LexInt())

    def bind_processor(self, dialect: Dialect) -> Callable[[object], str | None]:
        return lambda value: None if value is None else to_input(value)

    def literal_processor(self, dialect: Dialect) -> Callable[[object], str]:
        return _literal

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], Any]:
        return _load


def register(engine: "Engine | AsyncEngine") -> None:
    """Sets up each connection of an engine that uses psycopg, psycopg2 or asyncpg.

    Plain `LexInt` columns work without it. With it, a lexint also arrives as an `int` from arrays,
    `text()` and functions of unknown type, and the type is found off the search path.

    Connecting then raises `lexint.MissingExtensionError` if the database has no lexint.
    """
    sync_engine = engine if isinstance(engine, Engine) else engine.sync_engine
    dialect = sync_engine.dialect
    if not isinstance(dialect, PGDialect) or dialect.driver not in _DRIVERS:
        raise ValueError(
            f"lexint needs psycopg, psycopg2 or asyncpg, not {dialect.name}+{dialect.driver}"
        )
    add_types = import_module(f".{dialect.driver}", __package__)._add_types

    # Unlike "connect", this event also reaches the connections that the pool already has.
    @event.listens_for(sync_engine, "checkout")
    def prepare(connection: Any, entry: ConnectionPoolEntry, _proxy: object) -> None:
        if "lexint" in entry.info:
            return
        cursor = connection.cursor()
        cursor.execute(QUERY)
        rows = cursor.fetchall()
        cursor.close()
        connection.rollback()
        catalog = Catalog(rows)
        if dialect.driver == "asyncpg":
            connection.run_async(lambda driver: add_types(driver, catalog))
        else:
            add_types(entry.driver_connection, catalog)
        name = _names[dialect] = entry.info["lexint"] = catalog.lexint.name
        if name != "lexint":
            dialect.ischema_names = {**dialect.ischema_names, name.lower(): LexInt}


def _type_of(value: object) -> types.TypeEngine[Any]:
    if isinstance(value, Decimal):
        return types.Numeric()
    return types.Double() if isinstance(value, float) else LexInt()


def _operands(
    op: OperatorType, column: ColumnElement[Any], other: Any
) -> tuple[ColumnElement[Any], ColumnElement[Any]]:
    """Casts a lexint where the result may have a fraction, as the server would widen a bigint."""
    if hasattr(other, "__clause_element__"):
        other = other.__clause_element__()
    if not hasattr(other, "type"):
        other = literal(other, _type_of(other))
    if isinstance(other.type, types.Float):
        return cast(column, types.Double()), other
    if isinstance(other.type, types.Numeric) or op is operators.truediv:
        is_lexint = isinstance(other.type, LexInt)
        return cast(column, types.Numeric()), cast(other, types.Numeric()) if is_lexint else other
    return column, other


def _literal(value: object) -> str:
    text = to_input(value)
    if not re.fullmatch(r"[\w .+-]*", text):
        raise ValueError(f"not an integer: {text[:40]!r}")
    return f"'{text}'"


def _load(value: object) -> object:
    if not isinstance(value, str):
        return value
    if value in ("{", "["):
        # `ARRAY` took the driver's unparsed text for a list of characters.
        raise TypeError("to read an array of lexint, call lexint.sqlalchemy.register(engine)")
    return from_digits(value)


@compiles(LexInt)
def _compile(type_: LexInt, compiler: TypeCompiler, **kw: Any) -> str:
    # SQLite would take the name for an integer type, and round what does not fit.
    if compiler.dialect.name not in ("postgresql", "default"):
        raise CompileError(f"LexInt needs PostgreSQL, not {compiler.dialect.name}")
    return type_.get_col_spec().replace("lexint", _names.get(compiler.dialect, "lexint"))


ischema_names["lexint"] = LexInt
