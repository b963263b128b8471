"""Tells cheaply that an expression has no lexint, so that the wrappers can pass it on.

Every query of the program pays for this. So it is one loop with few calls, and infers no types.
"""

from functools import cache
from itertools import chain
from typing import Any, Literal

from sqlalchemy import types
from sqlalchemy.dialects.postgresql import DOMAIN
from sqlalchemy.sql import elements, functions, selectable

from .._kinds import Kind
from ._inference import arguments_of, declared, sources_of
from ._type import LexInt

_Shape = Literal["value", "column", "binary", "list", "wrapper", "function", "case", "other"]

_MAY_BE_LEXINT = (LexInt, types.TypeDecorator, DOMAIN)

# The classes of type that have been seen not to be a lexint, unless they have a variant.
_plain_types: set[Any] = set()


def is_plain(element: Any, compiler: Any) -> bool:
    """Whether no part of it is a lexint. The compiler remembers, as it asks again of each part."""
    known = compiler._lexint_plain
    if id(element) in known:
        return True
    parts, found = [element], {}
    for part in parts:
        type_: Any = getattr(part, "type", None)
        is_known = type_.__class__ in _plain_types and not type_._variant_mapping
        if not is_known and type_ is not None and _is_lexint(part, compiler):
            return False
        shape = _shape(part.__class__)
        if shape == "value" or (shape == "column" and not part._proxies):
            continue
        if (key := id(part)) in found or key in known:
            continue
        # The part is kept, so that no other object gets its id.
        found[key] = part
        if shape == "binary":
            parts += part.left, part.right
        elif shape == "wrapper":
            parts.append(part.element)
        elif shape == "list":
            parts += part.clauses
        elif shape == "function":
            if part.name.lower().startswith("lexint_"):
                return False
            parts += arguments_of(part)
        elif shape == "case":
            parts += *chain(*part.whens), part.value, part.else_
        else:
            parts += sources_of(part)
            parts += part.get_children() if isinstance(part, elements.ClauseElement) else ()
    known.update(found)
    return True


@cache
def _shape(cls: type) -> _Shape:
    shapes: dict[_Shape, Any] = {
        "value": elements.BindParameter | selectable.TableClause | None,
        "column": elements.ColumnClause,
        "binary": elements.BinaryExpression,
        "list": elements.ExpressionClauseList | elements.ClauseList,
        "wrapper": elements.Grouping | elements.Label | elements.UnaryExpression,
        "function": functions.Function,
        "case": elements.Case,
    }
    return next((shape for shape, bases in shapes.items() if issubclass(cls, bases)), "other")


def _is_lexint(element: Any, compiler: Any) -> bool:
    type_ = element.type
    if isinstance(type_, types.TypeEngine) and not isinstance(type_, _MAY_BE_LEXINT):
        _plain_types.add(type_.__class__)
    return declared(element, compiler) is Kind.LEXINT
