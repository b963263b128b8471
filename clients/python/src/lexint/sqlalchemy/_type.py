"""The column type."""

import re
from collections.abc import Callable
from datetime import timedelta
from decimal import Decimal
from operator import pow as pow_
from typing import Any
from weakref import WeakKeyDictionary

from sqlalchemy import BindParameter, ColumnElement, Dialect, cast, literal, types
from sqlalchemy.dialects.postgresql.base import ischema_names
from sqlalchemy.exc import CompileError
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql import operators
from sqlalchemy.sql.compiler import SQLCompiler, TypeCompiler
from sqlalchemy.sql.operators import OperatorType

from .._digits import MAX_DIGITS, from_digits, is_whole, to_input

_ARITHMETIC = {
    operators.add,
    operators.sub,
    operators.mul,
    operators.truediv,
    operators.floordiv,
    operators.mod,
}

# For each registered engine, the type's name as its connections must write it.
names: WeakKeyDictionary[Dialect, str] = WeakKeyDictionary()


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
            # A negative power is a fraction. The compiler cannot tell, as it sees no values.
            if op is pow_ and type(other[0]) is int and other[0] < 0:
                return cast(self.expr, types.Numeric()).operate(op, *other, **kwargs)
            return super().operate(op, *(_operand(op, value) for value in other), **kwargs)

        def reverse_operate(
            self, op: OperatorType, other: Any, **kwargs: Any
        ) -> ColumnElement[Any]:
            return super().reverse_operate(op, _operand(op, other), **kwargs)

        def _adapt_expression(
            self, op: OperatorType, other_comparator: types.TypeEngine.Comparator[Any]
        ) -> tuple[OperatorType, types.TypeEngine[Any]]:
            other = other_comparator.type
            if isinstance(other, types.Interval):
                return op, other
            if isinstance(other, types.Float):
                return op, types.Double()
            if isinstance(other, types.Numeric) or op is operators.truediv:
                return op, types.Numeric()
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
        return _ListCast(bindvalue) if bindvalue.expanding else cast(bindvalue, LexInt())

    def bind_processor(self, dialect: Dialect) -> Callable[[object], str | None]:
        return lambda value: None if value is None else to_input(value)

    def literal_processor(self, dialect: Dialect) -> Callable[[object], str]:
        return _literal

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], Any]:
        return _load


class Widened(LexInt):
    """Reads a `numeric` that stands for a lexint: as an `int`, unless it has a fraction."""

    cache_ok = True

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], Any]:
        return lambda value: (
            int(value) if isinstance(value, Decimal) and is_whole(value) else _load(value)
        )


class _ListCast(ColumnElement[int]):
    """Casts each value of an IN list. `CAST(…)` would break the SQL that stands for an empty one."""

    inherit_cache = False

    def __init__(self, values: BindParameter[int]) -> None:
        self.values = values


@compiles(_ListCast)
def _compile_list_cast(element: _ListCast, compiler: SQLCompiler, **kw: Any) -> str:
    return f"{compiler.process(element.values, **kw)}::{LexInt().compile(compiler.dialect)}"


def _operand(op: OperatorType, value: object) -> object:
    """A `TypeDecorator` would give its own type to a plain value, even one with a fraction."""
    is_plain = isinstance(value, int | float | Decimal)
    return literal(value, _type_of(value)) if is_plain and op in _ARITHMETIC else value


def _type_of(value: object) -> types.TypeEngine[Any]:
    if isinstance(value, timedelta):
        return types.Interval()
    if isinstance(value, Decimal):
        return types.Numeric()
    return types.Double() if isinstance(value, float) else LexInt()


def _literal(value: object) -> str:
    text = to_input(value)
    if not re.fullmatch(r"[\w .+-]*", text):
        raise ValueError(f"not an integer: {text[:40]!r}")
    return f"'{text}'"


def _load(value: object) -> object:
    # An expression such as `coalesce(n, price)` has the type of its first argument here.
    if isinstance(value, Decimal) and value.as_tuple().exponent == 0:
        return from_digits(str(value))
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
    return type_.get_col_spec().replace("lexint", names.get(compiler.dialect, "lexint"))


ischema_names["lexint"] = LexInt
