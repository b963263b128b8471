"""Tells Django how to read an expression that has a lexint in it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.db import models
from django.db.models import expressions
from django.db.models.expressions import BaseExpression, Combinable
from django.db.models.functions import Exp, Log
from django.db.models.functions.mixins import NumericOutputFieldMixin

from .._kinds import Kind, result
from ._field import LexIntField
from ._forms import parse
from ._inference import function_name, kind_of_field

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


class _AsComputed(LexIntField):
    """Neither rounds nor truncates. `Avg` and `Mod` have it where a `bigint`'s have a `FloatField`."""

    def from_db_value(self, value: Any, expression: object, connection: object) -> Any:
        return parse(value) if isinstance(value, str) else value


def install() -> None:
    declare = expressions.register_combinable_fields  # type: ignore[attr-defined]
    for connector in _ARITHMETIC + _BITS:
        # The first match counts, so the subclass goes first.
        for field in (_AsComputed, LexIntField):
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


def _extend(resolve: Callable[[Any], Any]) -> Callable[[Any], Any]:
    @wraps(resolve)
    def resolve_output_field(node: Any) -> Any:
        return _widest_field(node) or resolve(node)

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
    if isinstance(node, Exp | Log):
        return models.FloatField()
    if isinstance(node, NumericOutputFieldMixin) or any(
        isinstance(f, _AsComputed) for f in lexints
    ):
        return _AsComputed()
    name = function_name(node) if isinstance(node, models.Func) else ""
    if name and result(name, [Kind.LEXINT]) in (None, Kind.FRACTION):
        return _AsComputed()
    return lexints[0]
