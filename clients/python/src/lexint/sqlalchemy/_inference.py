"""Finds the type that an expression has on the server.

SQLAlchemy's own `type` is a guess: that of the first operand, or none for most functions.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import types
from sqlalchemy.dialects.postgresql import DOMAIN
from sqlalchemy.dialects.postgresql.base import PGCompiler
from sqlalchemy.sql import elements, functions, operators, selectable, visitors

from .._kinds import LEXINTS, Kind, of_extract, operands, result
from ._type import LexInt

Element = elements.ColumnElement[Any]

OPERATORS: dict[object, str] = {
    operators.add: "+",
    operators.sub: "-",
    operators.mul: "*",
    operators.truediv: "/",
    operators.floordiv: "/",
    operators.mod: "%",
    operators.neg: "neg",
    operators.bitwise_and_op: "&",
    operators.bitwise_or_op: "|",
    operators.bitwise_xor_op: "#",
    operators.bitwise_not_op: "~",
    operators.bitwise_lshift_op: "<<",
    operators.bitwise_rshift_op: ">>",
}

# By name, as SQLAlchemy 2.0 lacks the first.
_WRAPPERS = ("aggregateorderby", "grouping", "label", "over", "withingroup")


def kind_of(element: Any, compiler: PGCompiler) -> Kind | None:
    # In a chain of subqueries, a column can be reached in exponentially many ways.
    known: dict[int, tuple[object, Kind | None]] = vars(compiler).setdefault("_lexint_kinds", {})
    # Operands go first, without recursion, which would end before SQLAlchemy's own does.
    pending = [(element, False)]
    while pending:
        part, is_ready = pending.pop()
        if is_ready:
            known[id(part)] = part, _infer(part, compiler)
        elif id(part) not in known:
            _, inner = _operation(part) or ("", sources_of(part))
            pending += [(part, True), *((each, False) for each in inner)]
    return known[id(element)][1]


def has_lexint(element: Element, compiler: PGCompiler) -> bool:
    return any(kind_of(part, compiler) in LEXINTS for part in visitors.iterate(element))


def is_widened(element: Any, compiler: PGCompiler) -> bool:
    """Whether it is a lexint, or would be one but for a cast to `numeric`, as in `least(n, price)`."""
    parts, seen = [element], set()
    for part in parts:
        if kind_of(part, compiler) in LEXINTS:
            return True
        if id(part) in seen or declared(part, compiler) is Kind.FRACTION:
            continue
        seen.add(id(part))
        if (operation := _operation(part)) is None:
            parts.extend(sources_of(part))
        elif getattr(part, "operator", None) is not operators.truediv:
            name, arguments = operation
            if result(name, [Kind.LEXINT] * len(arguments)) in LEXINTS:
                parts.extend(arguments)
    return False


def _infer(element: Any, compiler: PGCompiler) -> Kind | None:
    if isinstance(element, elements.Extract):
        return of_extract(element.field)
    operation = _operation(element)
    if operation is None:
        return _of_sources(element, compiler)
    name, arguments = operation
    kinds = kinds_of(arguments, compiler)
    kind, operator = result(name, kinds), getattr(element, "operator", None)
    if kind is None:
        # SQLAlchemy takes `n * unknown` for an integer. For other functions, `type_` is all there is.
        stated = declared(element, compiler)
        is_guess = stated is not Kind.FRACTION and result(name, [Kind.LEXINT]) is not None
        return None if is_guess else stated
    if kind is Kind.LEXINT and Kind.FRACTION in kinds:
        # A bit operator. psycopg2 writes Decimal(2) as 2, so it may be that of plain integers.
        return kind if any(has_lexint(argument, compiler) for argument in arguments) else None
    if operator is operators.truediv:
        return Kind.FRACTION
    if operator is operators.floordiv and kind is not Kind.FRACTION:
        if max(filter(None, kinds)) is Kind.RATIO:
            return kind
        if all(is_integer(argument, compiler) for argument in arguments):
            return min(kind, Kind.WHOLE)
        # SQLAlchemy writes FLOOR around what it cannot tell is an integer.
        return Kind.WHOLE if kind >= Kind.LEXINT else Kind.FRACTION
    return kind


def kinds_of(arguments: Sequence[Any], compiler: PGCompiler) -> list[Kind | None]:
    # NULL takes the type of what is beside it, as the narrowest kind does.
    return [
        Kind.INTEGER if isinstance(argument, elements.Null) else kind_of(argument, compiler)
        for argument in arguments
    ]


def declared(element: Any, compiler: PGCompiler) -> Kind | None:
    """What SQLAlchemy takes it for."""
    if not isinstance(getattr(element, "type", None), types.TypeEngine):
        return None
    type_ = element.type.dialect_impl(compiler.dialect)
    while isinstance(type_, types.TypeDecorator | DOMAIN):
        type_ = type_.data_type if isinstance(type_, DOMAIN) else type_.impl_instance
    if isinstance(type_, LexInt):
        return Kind.LEXINT
    if isinstance(type_, types.Integer):
        return Kind.BIGINT if isinstance(type_, types.BigInteger) else Kind.INTEGER
    return Kind.FRACTION if isinstance(type_, types.Numeric | types.Float) else None


def function_name(function: functions.Function[Any]) -> str:
    """Empty for one in a schema of the program's own, which may do anything."""
    name = function.name.lower()
    is_known = tuple(function.packagenames) in ((), ("pg_catalog",)) or name.startswith("lexint_")
    return name if is_known else ""


def arguments_of(function: functions.Function[Any]) -> list[Element]:
    # A sequence's `next_value` has no list at all.
    return list(function.clauses) if "clause_expr" in vars(function) else []


def case_results(case: elements.Case[Any]) -> list[Element]:
    return [result for _, result in case.whens] + ([] if case.else_ is None else [case.else_])


def is_integer(element: Any, compiler: PGCompiler) -> bool:
    return declared(element, compiler) in (Kind.INTEGER, Kind.BIGINT, Kind.LEXINT)


def _operation(element: Any) -> tuple[str, Sequence[Any]] | None:
    if isinstance(element, elements.Case):
        return "case", case_results(element)
    if isinstance(element, functions.Function):
        name, arguments = function_name(element), arguments_of(element)
        return name, [arguments[at] for at in operands(name, len(arguments))]
    if isinstance(element, elements.WithinGroup) and isinstance(
        element.element, functions.Function
    ):
        name = function_name(element.element)
        if name in ("mode", "percentile_disc") and not isinstance(element.type, types.ARRAY):
            return name, list(element.order_by or [])
    if isinstance(element, elements.BinaryExpression):
        return OPERATORS.get(element.operator, ""), [element.left, element.right]
    if isinstance(element, elements.ExpressionClauseList):
        return OPERATORS.get(element.operator, ""), element.clauses
    if isinstance(element, elements.UnaryExpression) and element.operator in OPERATORS:
        return OPERATORS[element.operator], [element.element]
    return None


def sources_of(element: Any) -> Sequence[Any]:
    """What an expression only names or wraps."""
    sources: Sequence[Any] = []
    if isinstance(element, elements.ColumnClause):
        # Those of a subquery. A UNION has several, and is a lexint if one of them is.
        sources = getattr(element, "_proxies", [])
    elif isinstance(element, selectable.ScalarSelect):
        sources = list(element.element.selected_columns)[:1]
    elif isinstance(element, elements.TypeCoerce):
        sources = [element.typed_expression]
    elif isinstance(element, elements.FunctionFilter):
        sources = [element.func]
    elif isinstance(element, elements.UnaryExpression):
        sources = [element.element] if element.operator in (None, operators.distinct_op) else []
    elif getattr(type(element), "__visit_name__", None) in _WRAPPERS:
        sources = [element.element]
    return sources


def _of_sources(element: Any, compiler: PGCompiler) -> Kind | None:
    sources = sources_of(element)
    if not sources:
        return declared(element, compiler)
    kinds = kinds_of(sources, compiler)
    kind = kinds[0] if len(kinds) == 1 else result("case", kinds)
    if kind is Kind.FRACTION and set(kinds) & set(LEXINTS):
        return Kind.WHOLE
    return kind or (
        declared(element, compiler) if isinstance(element, elements.TypeCoerce) else None
    )
