"""Tells Django how to read an expression that has a lexint in it."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import wraps
from typing import Any

from django.core.exceptions import FieldError
from django.db import models
from django.db.models import expressions
from django.db.models.expressions import BaseExpression, Combinable
from django.db.models.functions import Exp, Log
from django.db.models.functions.mixins import NumericOutputFieldMixin
from django.db.models.sql import Query

from .._digits import is_whole
from .._kinds import Kind, result
from ._field import LexIntField
from ._inference import field_of, function_name, kind_of_field
from ._plain import is_plain
from ._quotients import truncated

_ARITHMETIC = (
    Combinable.ADD,
    Combinable.SUB,
    Combinable.MUL,
    Combinable.DIV,
    Combinable.MOD,
    Combinable.POW,
)
_BITS = (
    Combinable.BITAND,
    Combinable.BITOR,
    Combinable.BITXOR,
    Combinable.BITLEFTSHIFT,
    Combinable.BITRIGHTSHIFT,
)

# The classes that can be a quotient, or stand for one.
_QUOTIENTS = (
    expressions.CombinedExpression,
    expressions.Ref,
    models.Case,
    models.ExpressionWrapper,
    models.Func,
    models.Subquery,
    models.Window,
    Query,
)


class _AsComputed(LexIntField):
    """Neither rounds nor truncates. `Avg` and `Mod` have it where a `bigint`'s have a `FloatField`."""

    def from_db_value(self, value: Any, expression: object, connection: Any) -> Any:
        if isinstance(value, Decimal) and not is_whole(value):
            return value
        return super().from_db_value(value, expression, connection)


class _ExactOrFloat(_AsComputed):
    """For a function such as `Mod` of a lexint and an integer, which Django would read as a float."""

    def from_db_value(self, value: Any, expression: object, connection: Any) -> Any:
        value = super().from_db_value(value, expression, connection)
        is_short = isinstance(value, Decimal) and value.is_finite() and value.copy_abs() < 2**53
        return float(value) if is_short else value


def install() -> None:
    declare = expressions.register_combinable_fields  # type: ignore[attr-defined]
    for connector in _ARITHMETIC + _BITS:
        # The first match counts, so the subclasses go first.
        for field in (_ExactOrFloat, _AsComputed, LexIntField):
            pairs: dict[type, type] = dict.fromkeys(
                (LexIntField, models.IntegerField, type(None)), field
            )
            if connector in _ARITHMETIC:
                pairs |= {other: other for other in (models.DecimalField, models.FloatField)}
            for other, combined in pairs.items():
                declare(field, connector, other, combined)
                declare(other, connector, field, combined)
    for owner in (BaseExpression, NumericOutputFieldMixin):
        owner._resolve_output_field = _extend(owner._resolve_output_field)  # type: ignore[union-attr]
    for quotient in _QUOTIENTS:
        _select_whole(quotient)


def _select_whole(owner: Any) -> None:
    """A quotient that is read as an integer is selected as one, since `numeric` has a ceiling."""
    own = vars(owner).get("select_format")

    def select_format(
        node: Any, compiler: Any, sql: str, params: Any, *args: Any, **kwargs: Any
    ) -> Any:
        if not is_plain(node, compiler) and _is_read_whole(node, compiler):
            whole = truncated(node, compiler.connection, compiler.query.group_by is not None)
            if whole is not node:
                sql, params = compiler.compile(whole)
        beneath = own.__get__(node) if own else super(owner, node).select_format
        return beneath(compiler, sql, params, *args, **kwargs)

    owner.select_format = select_format


def _is_read_whole(node: Any, compiler: Any) -> bool:
    field, query = field_of(node), compiler.query
    return (
        compiler.connection.vendor == "postgresql"
        and isinstance(field, LexIntField | models.IntegerField)
        and not isinstance(field, _AsComputed)
        and not query.subquery
        # What is grouped by must be written alike wherever it is used.
        and (query.group_by is None or node.contains_aggregate)
    )


def _extend(resolve: Callable[..., Any]) -> Callable[..., Any]:
    """Django remembers neither an unknown type nor an error.

    Asking the operands again after either would double the work at each level of nesting.
    """

    @wraps(resolve)
    def resolve_output_field(node: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            field = resolve(node, *args, **kwargs) if args or kwargs else resolve(node)
        except FieldError as error:
            if not hasattr(error, "_lexint_seen"):
                vars(error)["_lexint_seen"] = True
                with suppress(FieldError):
                    if widest := _widest_field(node):
                        return widest
            raise
        # With a lexint among the operands, Django gives its field, or a fraction's for mathematics.
        if field and (isinstance(field, LexIntField) or isinstance(node, NumericOutputFieldMixin)):
            return _widest_field(node) or field
        return field

    return resolve_output_field


def _widest_field(node: Any) -> Any:
    """For `Coalesce`, `Case` and the like, where Django wants all operands to be of one class."""
    fields = [field for field in node.get_source_fields() if field is not None]
    lexints = [field for field in fields if isinstance(field, LexIntField)]
    if not lexints or not all(map(kind_of_field, fields)):
        return None
    for wider in (models.DecimalField, models.FloatField):
        if any(isinstance(field, wider) for field in fields):
            return wider()
    is_computed = any(isinstance(field, _AsComputed) for field in lexints)
    if isinstance(node, Exp | Log) and not is_computed:
        return models.FloatField()
    is_math = isinstance(node, NumericOutputFieldMixin)
    floating = (_ExactOrFloat, models.IntegerField) if is_math else _ExactOrFloat
    if any(isinstance(field, floating) for field in fields):
        return _ExactOrFloat()
    if is_math or is_computed:
        return _AsComputed()
    name = function_name(node) if isinstance(node, models.Func) else ""
    if name and result(name, [Kind.LEXINT]) in (None, Kind.FRACTION):
        return _AsComputed()
    return lexints[0]
