"""Adds the casts that a lexint needs, as Django's compiler writes each expression.

A field hears of no operator or function, so this wraps `SQLCompiler.compile`. What has no lexint in
it is passed on as it is.
"""

from collections.abc import Sequence
from copy import copy
from decimal import Decimal
from functools import wraps
from string import Formatter
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import expressions, lookups
from django.db.models.functions import Cast, Power
from django.db.models.sql.compiler import SQLCompiler

from .._digits import is_whole, to_digits
from .._kinds import FRACTIONS, LEXINTS, Kind, casts, operands, result, takes_no_float
from ._connection import sql_name
from ._inference import field_of, is_long_int, is_plain, kind_of, kind_of_field, kinds_of, operation

# An integer division, with its fraction. The server rounds a quotient to 16 digits or so, which would
# change the whole part of a long one. So that is cut off instead, after 100 places.
_RATIO = (
    "CASE WHEN ABS({0}) < 1e15 THEN ({0})::numeric / ({1})::numeric "
    "ELSE TRIM_SCALE(DIV(({0})::numeric * 1e100, ({1})::numeric) * 1e-100) END"
)

_CASTS = {
    "numeric": "({0})::numeric",
    "float": "({0})::double precision",
    "lexint": "({0})::{lexint}",
    "truncate": "TRUNC({0})::{lexint}",
}


def install() -> None:
    compile = SQLCompiler.compile

    @wraps(compile)
    def compile_adapted(compiler: SQLCompiler, node: Any) -> Any:
        is_operation = isinstance(node, expressions.CombinedExpression | models.Func | models.Case)
        if compiler.connection.vendor == "postgresql" and (
            isinstance(node, lookups.In) or (is_operation and not is_plain(node, compiler))
        ):
            node = _adapt(node, compiler.connection)
        return compile(compiler, node)

    SQLCompiler.compile = compile_adapted  # type: ignore[assignment,method-assign]

    if generated := getattr(models, "GeneratedField", None):
        generated_sql = generated.generated_sql

        @wraps(generated_sql)
        def generated_sql_to_save(field: Any, connection: BaseDatabaseWrapper) -> Any:
            if kind_of_field(field.output_field) is Kind.LEXINT:
                resolved = field.expression.resolve_expression(field._query, allow_joins=False)
                field = copy(field)
                field.expression = to_save(resolved, connection)
            return generated_sql(field, connection)

        generated.generated_sql = generated_sql_to_save


def to_save(node: Any, connection: BaseDatabaseWrapper) -> Any:
    """An integer division is saved as it is read, without its fraction."""
    if kind_of(node, connection) is not Kind.RATIO:
        return node
    inner = node
    while isinstance(inner, models.ExpressionWrapper):
        inner = inner.expression
    name, sides = operation(inner) or ("", [])
    if name == "/" and not {Kind.RATIO, Kind.NUMERIC} & set(kinds_of(name, sides, connection)):
        return _Sql("({0})::{lexint} / ({1})::{lexint}", *sides)
    return _Sql(_CASTS["truncate"], node)


class _Sql(models.Expression):
    """A template around some expressions. It is read as the first of them is."""

    def __init__(self, template: str, *sources: Any) -> None:
        super().__init__()
        self.template, self.sources = template, list(sources)

    def get_source_expressions(self) -> list[Any]:
        return self.sources

    def set_source_expressions(self, exprs: Sequence[Any]) -> None:
        self.sources = list(exprs)

    def _resolve_output_field(self) -> Any:
        return self.sources[0].output_field

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Any:
        parts = [compiler.compile(source) for source in self.sources]
        places = [name for _, name, _, _ in Formatter().parse(self.template) if name]
        params = [param for at in places if at.isdigit() for param in parts[int(at)][1]]
        lexint = sql_name(connection) if "lexint" in places else None
        return self.template.format(*(sql for sql, _ in parts), lexint=lexint), params


def _adapt(node: Any, connection: BaseDatabaseWrapper) -> Any:
    if isinstance(node, Cast):
        return _adapt_cast(node, connection)
    if isinstance(node, lookups.In):
        return _adapt_list(node, connection)
    name, old = operation(node) or ("", [])
    kinds = [
        kind or (Kind.LEXINT if kind_of_field(field_of(operand)) is Kind.LEXINT else None)
        for operand, kind in zip(old, kinds_of(name, old, connection), strict=True)
    ]
    wanted, kind = casts(name, kinds), result(name, kinds)
    if name == "/" and kind is Kind.RATIO:
        return _Sql(_RATIO, *old)
    new = []
    for operand, own in zip(old, kinds, strict=True):
        cast = wanted.get(own)
        if own is Kind.LEXINT and is_long_int(operand):
            operand, cast = models.Value(to_digits(operand.value)), cast or "lexint"
        elif isinstance(operand, models.Value) and own is Kind.LEXINT:
            # The field sends a short value as a `bigint`, whose power would be a float.
            if isinstance(node, expressions.CombinedExpression | Power):
                cast = cast or "lexint"
        elif (
            name == "/"
            and kind is Kind.LEXINT
            and isinstance(getattr(operand, "value", None), Decimal)
        ):
            # Decimal(2) divides as an integer, as for a `bigint`. This has the server warn of it.
            cast = "numeric"
        elif own is Kind.FRACTION and takes_no_float(name, len(old)) and _has_lexint(operand):
            # It may be a float, as `Sqrt` is, though it is not read as one.
            cast = "numeric"
        new.append(_Sql(_CASTS[cast], operand) if cast else operand)
    if all(a is b for a, b in zip(old, new, strict=True)):
        return node
    return _with_operands(node, name, new)


def _has_lexint(node: Any) -> bool:
    return any(kind_of_field(field_of(part)) is Kind.LEXINT for part in node.flatten())


def _with_operands(node: Any, name: str, new: list[Any]) -> Any:
    clone = node.copy()
    # Resolved now, while the operands are the ones that the program gave.
    if (field := field_of(node)) is not None:
        clone.output_field = field
    if isinstance(node, models.Case):
        clone.cases = [when.copy() for when in node.cases]
        for when, then in zip(clone.cases, new, strict=False):
            when.result = then
        clone.default = new[-1]
    elif isinstance(node, models.Func):
        for at, operand in zip(operands(name, len(node.source_expressions)), new, strict=True):
            clone.source_expressions[at] = operand
    else:
        clone.lhs, clone.rhs = new
    return clone


def _adapt_cast(node: Cast, connection: BaseDatabaseWrapper) -> Cast:
    """A cast to `bigint` rounds, where the server's own cast to lexint refuses a fraction."""
    (source,) = node.get_source_expressions()
    if kind_of_field(node.output_field) is not Kind.LEXINT:
        return node
    clone = node.copy()
    if hasattr(node.output_field, "model"):
        # This is how `bulk_update` saves.
        clone.set_source_expressions([to_save(source, connection)])
    elif kind_of(source, connection) in FRACTIONS:
        # If it is an integer after all, ROUND alone would make a float of it.
        clone.set_source_expressions([_Sql("ROUND(({0}) + 0.0)", source)])
    return clone


def _adapt_list(node: Any, connection: BaseDatabaseWrapper) -> Any:
    """The server gives both sides of IN one type, which beside a lexint refuses a fraction."""
    rhs = node.rhs
    items = rhs.get_source_expressions() if isinstance(rhs, expressions.ExpressionList) else rhs
    if not isinstance(items, list) or kind_of(node.lhs, connection) not in LEXINTS:
        return node
    values = (item.value if isinstance(item, models.Value) else item for item in items)
    if not any(isinstance(value, float | Decimal) and not is_whole(value) for value in values):
        return node
    clone = node.copy()
    clone.lhs = _Sql(_CASTS["numeric"], node.lhs)
    return clone
