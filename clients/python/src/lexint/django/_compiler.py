"""Adds the casts that a lexint needs, as Django's compiler writes each expression.

A field hears of no operator or function, so this wraps `SQLCompiler.compile`. What has no lexint in
it is passed on as it is.
"""

from collections.abc import Callable
from copy import copy
from decimal import Decimal
from functools import cache, wraps
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import expressions, lookups
from django.db.models.functions import Cast, Power
from django.db.models.sql.compiler import SQLCompiler

from .._digits import is_whole, to_digits
from .._kinds import FRACTIONS, LEXINTS, Kind, casts, operands, result, takes_no_float
from ._inference import (
    field_of,
    is_decimal_value,
    is_long_int,
    kind_of,
    kind_of_field,
    kinds_of,
    operation,
)
from ._plain import is_plain
from ._quotients import COMPARISONS, WITH_FRACTION, compared, truncated
from ._sql import CASTS, Sql


def install() -> None:
    compile = SQLCompiler.compile

    @wraps(compile)
    def compile_adapted(compiler: SQLCompiler, node: Any, *args: Any, **kwargs: Any) -> Any:
        adapt = _adapter(node.__class__)
        if adapt and compiler.connection.vendor == "postgresql" and not is_plain(node, compiler):
            node = adapt(node, compiler)
        # Python makes a call with no stars much faster, and this one is made for every node.
        if args or kwargs:
            return compile(compiler, node, *args, **kwargs)
        return compile(compiler, node)

    SQLCompiler.compile = compile_adapted  # type: ignore[assignment,method-assign]

    generated_sql = models.GeneratedField.generated_sql

    @wraps(generated_sql)
    def generated_sql_to_save(
        field: Any, connection: BaseDatabaseWrapper, *args: Any, **kwargs: Any
    ) -> Any:
        if kind_of_field(field.output_field) is Kind.LEXINT:
            resolved = field.expression.resolve_expression(field._query, allow_joins=False)
            field = copy(field)
            field.expression = truncated(resolved, connection)
        return generated_sql(field, connection, *args, **kwargs)

    models.GeneratedField.generated_sql = generated_sql_to_save  # type: ignore[assignment,method-assign]


@cache
def _adapter(cls: type) -> Callable[[Any, SQLCompiler], Any] | None:
    if issubclass(cls, Cast):
        return _adapt_cast
    if issubclass(cls, expressions.CombinedExpression | models.Func | models.Case):
        return _adapt
    if issubclass(cls, lookups.In):
        return _adapt_list
    # A lookup of the program's own may mean anything.
    is_builtin = cls.__module__ == lookups.__name__
    return (
        _adapt_comparison if is_builtin and getattr(cls, "lookup_name", "") in COMPARISONS else None
    )


def _adapt(node: Any, compiler: SQLCompiler) -> Any:
    connection = compiler.connection
    name, old = operation(node) or ("", [])
    kinds = [
        kind or (Kind.LEXINT if kind_of_field(field_of(operand)) is Kind.LEXINT else None)
        for operand, kind in zip(old, kinds_of(name, old, connection), strict=True)
    ]
    wanted, kind = casts(name, kinds), result(name, kinds)
    new = []
    for operand, own in zip(old, kinds, strict=True):
        cast = wanted.get(own)
        if own is Kind.LEXINT and is_long_int(operand):
            operand, cast = models.Value(to_digits(operand.value)), cast or "lexint"
        elif isinstance(operand, models.Value) and own is Kind.LEXINT:
            # The field sends a short value as a `bigint`, whose power would be a float.
            if isinstance(node, expressions.CombinedExpression | Power):
                cast = cast or "lexint"
        elif name == "/" and own is Kind.FRACTION and is_decimal_value(operand):
            # Django writes Decimal(2) as 2, which would divide as an integer.
            cast = "numeric"
        elif own is Kind.FRACTION and takes_no_float(name, len(old)) and _has_lexint(operand):
            # It may be a float, as `Sqrt` is, though it is not read as one.
            cast = "numeric"
        if cast == "truncate":
            new.append(truncated(operand, connection, compiler.query.group_by is not None))
        else:
            new.append(Sql(CASTS[cast], operand) if cast else operand)
    if name == "/" and kind is Kind.RATIO:
        return Sql(WITH_FRACTION, *new)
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


def _adapt_cast(node: Cast, compiler: SQLCompiler) -> Cast:
    """A cast to `bigint` rounds, where the server's own cast to lexint refuses a fraction."""
    (source,) = node.get_source_expressions()
    if kind_of_field(node.output_field) is not Kind.LEXINT:
        return node
    clone = node.copy()
    if hasattr(node.output_field, "model"):
        # This is how `bulk_update` saves.
        clone.set_source_expressions([truncated(source, compiler.connection)])
    elif kind_of(source, compiler.connection) in FRACTIONS:
        # If it is an integer after all, ROUND alone would make a float of it.
        clone.set_source_expressions([Sql("ROUND(({0}) + 0.0)", source)])
    return clone


def _adapt_list(node: Any, compiler: SQLCompiler) -> Any:
    """The server gives both sides of IN one type, which beside a lexint refuses a fraction."""
    items = _items(node.rhs)
    if items is None or kind_of(node.lhs, compiler.connection) not in LEXINTS:
        return node
    values = (item.value if isinstance(item, models.Value) else item for item in items)
    if not any(isinstance(value, float | Decimal) and not is_whole(value) for value in values):
        return node
    clone = node.copy()
    clone.lhs = Sql(CASTS["numeric"], node.lhs)
    return clone


def _adapt_comparison(node: Any, compiler: Any) -> Any:
    if node.bilateral_transforms:
        return node
    is_grouped = compiler.query.group_by is not None
    if is_grouped and (where := getattr(compiler, "where", None)):
        is_grouped = not any(leaf is node for leaf in where.leaves())
    others = _items(node.rhs) if node.lookup_name == "range" else [node.rhs]
    if others is None:
        return node
    return compared(node.lookup_name, [node.lhs, *others], compiler.connection, is_grouped) or node


def _items(rhs: Any) -> list[Any] | None:
    """The values on the right of IN or BETWEEN."""
    items = rhs.get_source_expressions() if isinstance(rhs, expressions.ExpressionList) else rhs
    return items if isinstance(items, list) else None
