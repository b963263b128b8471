"""Tells cheaply that an expression has no lexint, so that the wrappers can pass it on.

Every query of the program pays for this. So it is one loop with few calls, and does not ask Django to
infer an operation's type, which takes longer than writing the SQL.
"""

from functools import cache
from typing import Any, Literal

from django.db import models
from django.db.models import expressions, lookups
from django.db.models.functions import Cast
from django.db.models.functions.mixins import NumericOutputFieldMixin

from .._kinds import Kind
from ._inference import field_of, kind_of_field, operation, source_of

_Shape = Literal["leaf", "operator", "function", "case", "lookup", "value", "other"]

# Their output field is a lexint only if an operand's is.
_INFERRING = (expressions.BaseExpression, expressions.CombinedExpression, NumericOutputFieldMixin)


# The classes of field that have been seen not to be a lexint.
_plain_fields: set[type] = {type(None)}


def is_plain(node: Any, compiler: Any) -> bool:
    """Whether no lexint decides its type. The compiler remembers, as it asks again of each part."""
    known = getattr(compiler, "_lexint_plain", None)
    if known is None:
        known = compiler._lexint_plain = {}
    elif id(node) in known:
        return True
    parts = [node]
    for part in parts:
        shape = _shape(part.__class__)
        if shape == "leaf":
            field = part._output_field_or_none
        elif shape == "operator":
            field = part.__dict__.get("output_field")
            parts += part.lhs, part.rhs
        elif shape == "function":
            if "lexint_" in str(part.extra.get("function", part.function)).lower():
                return False
            field = part.__dict__.get("output_field")
            parts += part.source_expressions
        elif shape == "lookup":
            parts.append(part.lhs)
            # The list of an IN may be long, and its items never need a cast.
            if part.lookup_name != "in":
                parts += part.rhs if part.rhs.__class__ is list else [part.rhs]
            continue
        elif shape == "value":
            continue
        else:
            name, inner = operation(part) or ("", [source_of(part)])
            if name.startswith("lexint_"):
                return False
            field = part.__dict__.get("output_field") if shape == "case" else field_of(part)
            parts += inner
        if field.__class__ not in _plain_fields and _is_lexint(field):
            return False
    for part in parts:
        # The part is kept, so that no other object gets its id.
        known[id(part)] = part
    return True


@cache
def _shape(cls: Any) -> _Shape:
    if not hasattr(cls, "resolve_expression"):
        return "value"
    if cls in (expressions.Col, models.Value):
        return "leaf"
    if issubclass(cls, lookups.Lookup):
        return "lookup"
    owner = next((base for base in cls.__mro__ if "_resolve_output_field" in vars(base)), None)
    if owner not in _INFERRING or cls.output_field is not expressions.BaseExpression.output_field:
        return "other"
    if issubclass(cls, expressions.CombinedExpression):
        return "operator"
    if issubclass(cls, models.Case):
        return "case"
    return "function" if issubclass(cls, models.Func) and not issubclass(cls, Cast) else "other"


def _is_lexint(field: object) -> bool:
    if kind_of_field(field) is Kind.LEXINT:
        return True
    # A foreign key has the type of its target.
    if not isinstance(field, models.ForeignKey):
        _plain_fields.add(field.__class__)
    return False
