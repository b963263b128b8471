"""Finds the type that an expression has on the server. Its `output_field` is only how it is read."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.core.exceptions import FieldError
from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import expressions
from django.db.models.functions import Cast, Extract
from django.db.models.sql import Query

from .._kinds import LEXINTS, Kind, of_extract, operands, result

_OPERATORS = {"%%": "%"}


def kind_of(node: Any, connection: BaseDatabaseWrapper) -> Kind | None:
    if isinstance(node, models.Value):
        return _of_value(node, connection)
    if isinstance(node, Extract):
        return of_extract(node.lookup_name)
    if (source := source_of(node)) is not None:
        return kind_of(source, connection) or _stated(node)
    if found := operation(node):
        name, arguments = found
        return result(name, kinds_of(name, arguments, connection)) or _stated(node)
    return kind_of_field(field_of(node))


def kinds_of(
    name: str, arguments: Sequence[Any], connection: BaseDatabaseWrapper
) -> list[Kind | None]:
    kinds = [kind_of(argument, connection) for argument in arguments]
    if set(kinds) & set(LEXINTS):
        # Beside a lexint, an `int` is an integer at any size.
        kinds = [
            Kind.LEXINT if is_long_int(argument) else kind
            for argument, kind in zip(arguments, kinds, strict=True)
        ]
        exponent = arguments[-1].value if isinstance(arguments[-1], models.Value) else None
        if name in ("^", "power") and isinstance(exponent, int) and exponent < 0:
            kinds[-1] = Kind.FRACTION
        if name == "/" and result(name, kinds) is Kind.LEXINT:
            pairs = zip(arguments, kinds, strict=True)
            kinds = [Kind.FRACTION if is_decimal_value(each) else kind for each, kind in pairs]
    return kinds


def is_widened(node: Any, connection: BaseDatabaseWrapper) -> bool:
    """Whether a `numeric` result would be a lexint, but for the casts that the compiler adds."""
    if (source := source_of(node)) is not None:
        return is_widened(source, connection)
    if found := operation(node):
        name, arguments = found
        keeps_type = result(name, [Kind.LEXINT] * len(arguments)) in (*LEXINTS, Kind.RATIO)
        return keeps_type and any(is_widened(argument, connection) for argument in arguments)
    return kind_of(node, connection) in LEXINTS


def operation(node: Any) -> tuple[str, Sequence[Any]] | None:
    """Its name, and the operands that decide its type."""
    if isinstance(node, expressions.CombinedExpression):
        return _OPERATORS.get(node.connector, node.connector), [node.lhs, node.rhs]
    if isinstance(node, models.Case):
        return "case", [*(when.result for when in node.cases), node.default]
    if isinstance(node, models.Func) and not isinstance(node, Cast):
        name, arguments = function_name(node), node.source_expressions
        return name, [arguments[at] for at in operands(name, len(arguments))]
    return None


def function_name(node: models.Func) -> str:
    return str(node.extra.get("function", node.function) or "").lower()


def is_long_int(node: Any) -> bool:
    is_int = isinstance(node, models.Value) and isinstance(node.value, int)
    return (
        is_int
        and isinstance(field_of(node), models.IntegerField)
        and not -(2**63) <= node.value < 2**63
    )


def is_decimal_value(node: Any) -> bool:
    return isinstance(node, models.Value) and isinstance(field_of(node), models.DecimalField)


def field_of(node: Any) -> Any:
    try:
        return node.output_field
    except (AttributeError, FieldError):
        return None


def kind_of_field(field: object) -> Kind | None:
    while isinstance(field, models.ForeignKey):
        field = field.target_field
    if isinstance(field, models.Field) and field.get_internal_type() == "LexIntField":
        return Kind.LEXINT
    if isinstance(field, models.IntegerField):
        return Kind.BIGINT if isinstance(field, models.BigIntegerField) else Kind.INTEGER
    return Kind.FRACTION if isinstance(field, models.DecimalField | models.FloatField) else None


def _stated(node: Any) -> Kind | None:
    """The `output_field` that the program gave. One that Django inferred is only a guess."""
    args, kwargs = getattr(node, "_constructor_args", ((), {}))
    is_given = "output_field" in kwargs or any(isinstance(arg, models.Field) for arg in args)
    is_fixed = isinstance(getattr(type(node), "output_field", None), models.Field)
    return kind_of_field(field_of(node)) if is_given or is_fixed else None


def _of_value(node: models.Value, connection: BaseDatabaseWrapper) -> Kind | None:
    value, declared = node.value, kind_of_field(field_of(node))
    if value is None:
        # NULL takes the type of what is beside it, as the narrowest kind does.
        return Kind.INTEGER
    if declared is Kind.LEXINT:
        is_fraction = isinstance(node.output_field.get_prep_value(value), Decimal)
        return Kind.FRACTION if is_fraction else Kind.LEXINT
    if declared is Kind.FRACTION:
        # Unless the server binds it, Decimal(2) is written as 2, which is an integer.
        is_bound = connection.settings_dict["OPTIONS"].get("server_side_binding")
        if is_bound or not isinstance(value, Decimal) or value.as_tuple().exponent != 0:
            return Kind.FRACTION
    elif declared is None or not isinstance(value, int):
        return declared
    if -(2**31) <= value < 2**31:
        return Kind.INTEGER
    return Kind.BIGINT if -(2**63) <= value < 2**63 else Kind.NUMERIC


def source_of(node: Any) -> Any:
    """What an expression only names or wraps."""
    if isinstance(node, expressions.Ref):
        return node.source  # type: ignore[attr-defined]
    if isinstance(node, models.ExpressionWrapper):
        return node.expression
    if isinstance(node, models.Window):
        return node.get_source_expressions()[0]
    if isinstance(node, models.Subquery) and not isinstance(node, models.Exists):
        return node.query
    if (
        isinstance(node, Query)
        and len(selected := [*node.select, *node.annotation_select.values()]) == 1
    ):
        return selected[0]
    return None
