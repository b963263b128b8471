"""Adds the casts that a lexint needs, as PostgreSQL's compiler writes each operation.

A type's comparator cannot do that: it hears of no function, and of no operator whose left side is
another type. The compiler's methods are wrapped, because `@compiles` would replace a program's own.
What has no lexint in it is passed on as it is.
"""

from collections.abc import Callable, Sequence
from typing import Any

from sqlalchemy import BindParameter, Column, cast, func, literal_column, types
from sqlalchemy.dialects.postgresql.base import PGCompiler
from sqlalchemy.sql import elements, functions, operators

from .._kinds import FRACTIONS, LEXINTS, Kind, Kinds, casts, operands, result, takes_no_float
from ._inference import (
    OPERATORS,
    Element,
    arguments_of,
    case_results,
    declared,
    function_name,
    has_lexint,
    is_integer,
    is_widened,
    kind_of,
    kinds_of,
)
from ._plain import is_plain
from ._type import LexInt, Widened

Options = dict[str, Any]

_LITERALS = (BindParameter, elements.ExpressionClauseList, elements.ClauseList)
_NUMBERS = (types.Integer, types.NullType, types.Numeric, types.Float, LexInt)

_TYPES: dict[str, Callable[[], types.TypeEngine[Any]]] = {
    "numeric": types.Numeric,
    "float": types.Double,
    "lexint": LexInt,
}


def install() -> None:
    _wrap("visit_binary", _adapt_binary)
    _wrap("visit_case", _adapt_case)
    _wrap("visit_cast", _adapt_cast)
    _wrap("visit_expression_clauselist", _adapt_chain)
    _wrap("visit_function", _adapt_function)
    own = vars(PGCompiler).get("__init__")

    def compile_statement(compiler: Any, *args: Any, **kw: Any) -> None:
        compiler._lexint_plain = {}
        (own.__get__(compiler) if own else super(PGCompiler, compiler).__init__)(*args, **kw)
        _correct_result_types(compiler)

    PGCompiler.__init__ = compile_statement  # type: ignore[assignment,method-assign]


def _wrap(name: str, adapt: Callable[[PGCompiler, Any, Options], Any]) -> None:
    """`adapt` gives the element to write, or the finished SQL.

    An inherited method is looked up at each call, because another library may patch it later. It is
    called from this one frame, as each frame lowers how deep SQL may nest.
    """
    own = vars(PGCompiler).get(name)

    def visit(compiler: PGCompiler, element: Any, *args: Any, **kw: Any) -> Any:
        adapted = adapt(compiler, element, kw)
        if adapted.__class__ is str:
            return adapted
        beneath = own.__get__(compiler) if own else getattr(super(PGCompiler, compiler), name)
        return beneath(adapted, *args, **kw)

    setattr(PGCompiler, name, visit)


def _adapt_binary(compiler: PGCompiler, binary: Any, kw: Options) -> Any:
    operator = binary.operator
    # Apart from arithmetic, only a literal ever needs a cast. BETWEEN has two in a list.
    is_candidate = (
        operator in OPERATORS
        or isinstance(binary.right, _LITERALS)
        or isinstance(binary.left, BindParameter)
    )
    if not is_candidate or is_plain(binary, compiler):
        return binary
    sides: Sequence[Any] = [binary.left, binary.right]
    if operator is operators.floordiv and has_lexint(binary, compiler):
        return _floor_divide(compiler, binary, **kw)
    if operator in (operators.in_op, operators.not_in_op):
        return _is_in(compiler, binary, **kw)
    if operator in OPERATORS:
        sides = _adapt(OPERATORS[operator], sides, compiler)
    elif operators.is_comparison(operator):
        sides = _compared(sides, compiler)
    return _replace(binary, left=sides[0], right=sides[1])


def _adapt_chain(compiler: PGCompiler, chain: Any, _: Options) -> Any:
    """For `a + b + c`."""
    if chain.operator not in OPERATORS or is_plain(chain, compiler):
        return chain
    return _replace(chain, clauses=_adapt(OPERATORS[chain.operator], chain.clauses, compiler))


def _adapt_case(compiler: PGCompiler, case: Any, _: Options) -> Any:
    if is_plain(case, compiler):
        return case
    old = case_results(case)
    results = _adapt("case", old, compiler)
    if results is old:
        return case
    whens = [(when, then) for (when, _), then in zip(case.whens, results, strict=False)]
    return _replace(case, whens=whens, else_=None if case.else_ is None else results[-1])


def _adapt_cast(compiler: PGCompiler, element: Any, _: Options) -> Any:
    """A cast to `bigint` rounds, where the server's own cast to lexint refuses a fraction."""
    source = element.clause
    if (
        declared(element, compiler) is not Kind.LEXINT
        or isinstance(source, BindParameter)
        or kind_of(source, compiler) not in FRACTIONS
    ):
        return element
    # If it is an integer after all, `round` alone would make a float of it.
    rounded = func.round(elements.Grouping(source).op("+")(literal_column("0.0")))
    return _replace(element, clause=rounded)


def _adapt_function(compiler: PGCompiler, function: Any, _: Options) -> Any:
    if is_plain(function, compiler) or not isinstance(function, functions.Function):
        return function
    name, arguments = function_name(function), arguments_of(function)
    places = operands(name, len(arguments))
    old = [arguments[at] for at in places]
    new = _adapt(name, old, compiler)
    if new is old:
        return function
    for at, argument in zip(places, new, strict=True):
        arguments[at] = argument
    return _replace(function, clause_expr=elements.Grouping(elements.ClauseList(*arguments)))


def _correct_result_types(compiler: PGCompiler) -> None:
    """Reads a lexint as an `int`, where SQLAlchemy took it for another number or had no idea."""
    for at, column in enumerate(compiler._result_columns):
        first, type_ = column.objects and column.objects[0], column.type
        # SQLAlchemy knows the type of a table's column. That of a subquery has proxies.
        if (isinstance(first, Column) and not first._proxies) or not isinstance(type_, _NUMBERS):
            continue
        found = [
            each
            for each in column.objects
            if not isinstance(each, str) and not is_plain(each, compiler)
        ]
        if not found:
            continue
        if not isinstance(type_, LexInt) and any(
            kind_of(each, compiler) in LEXINTS for each in found
        ):
            compiler._result_columns[at] = column._replace(type=LexInt())
        elif isinstance(type_, types.NullType | types.Integer | LexInt) and any(
            kind_of(each, compiler) in FRACTIONS and is_widened(each, compiler) for each in found
        ):
            compiler._result_columns[at] = column._replace(type=Widened())


def _adapt(name: str, old: Sequence[Element], compiler: PGCompiler) -> Sequence[Element]:
    """The operands with their casts, or `old` itself if it needs none."""
    kinds = [
        kind or (Kind.LEXINT if declared(operand, compiler) is Kind.LEXINT else None)
        for operand, kind in zip(old, kinds_of(old, compiler), strict=True)
    ]
    if not _involves_lexint(old, kinds, compiler):
        return old
    wanted = casts(name, kinds)
    if Kind.FRACTION in kinds and takes_no_float(name, len(old)):
        # `sqrt` of the sum of a lexint is a float, where that of a `bigint` is a `numeric`.
        wanted = {**wanted, Kind.FRACTION: "numeric"}
    new = []
    for operand, kind in zip(old, kinds, strict=True):
        if wanted.get(kind) in _TYPES:
            operand = cast(operand, _TYPES[wanted[kind]]())
        # In a function, a short literal may be a count or a base.
        elif kind is Kind.BIGINT or name in OPERATORS.values():
            operand = _unbounded(operand, result(name, kinds))
        new.append(operand)
    return old if all(a is b for a, b in zip(old, new, strict=True)) else new


def _involves_lexint(parts: Sequence[Element], kinds: Kinds, compiler: PGCompiler) -> bool:
    """Whether one is a lexint, or a fraction that came of one."""
    return any(
        kind in LEXINTS or (kind in FRACTIONS and has_lexint(part, compiler))
        for part, kind in zip(parts, kinds, strict=True)
    )


def _floor_divide(compiler: PGCompiler, binary: Any, **kw: Any) -> Any:
    """Integers truncate. SQLAlchemy floors the rest, and so what it cannot tell is an integer."""
    sides = [binary.left, binary.right]
    kinds = [kind_of(side, compiler) for side in sides]
    if all(kind in (Kind.INTEGER, Kind.BIGINT, Kind.NUMERIC) for kind in kinds):
        # The lexint is further in, as in `count(n)`.
        return binary
    kw.pop("eager_grouping", None)
    if set(kinds) & set(FRACTIONS):
        sides = [_as_numeric(side) for side in _adapt("/", sides, compiler)]
        left, right = (compiler.process(side, **kw) for side in sides)
        return f"FLOOR({left} / {right})"
    left, right = (compiler.process(side, **kw) for side in _adapt("%", sides, compiler))
    if result("%", kinds) is Kind.WHOLE and not all(is_integer(side, compiler) for side in sides):
        return f"(lexint_divmod({left}, {right}, 'floor')).quotient"
    return f"FLOOR({left} / {right})" if None in kinds else f"{left} / {right}"


def _as_numeric(operand: Element) -> Element:
    """psycopg2 writes Decimal(2) as 2, which would divide a lexint as an integer."""
    is_decimal = isinstance(operand.type, types.Numeric) and not isinstance(
        operand.type, types.Float
    )
    is_parameter = isinstance(operand, BindParameter)
    return cast(operand, types.Numeric()) if is_decimal and is_parameter else operand


def _is_in(compiler: PGCompiler, binary: Any, **kw: Any) -> Any:
    """The server gives both sides of IN one type, which beside a lexint refuses a fraction."""
    left, right = binary.left, binary.right
    if _is_literal(right) and right.expanding:
        kind, listed = kind_of(left, compiler), declared(right, compiler)
        if kind in LEXINTS and listed is Kind.FRACTION:
            # This compares exactly, and unlike a cast it keeps an index of use.
            operator = "= ANY" if binary.operator is operators.in_op else "<> ALL"
            values = compiler.process(right, **kw)[1:-1]
            return f"({compiler.process(left, **kw)} {operator} (ARRAY[{values}]))"
        is_mismatched = kind in FRACTIONS and listed is Kind.LEXINT
        if is_mismatched or (
            _is_integer_literal(right) and _involves_lexint([left], [kind], compiler)
        ):
            right = right._with_binary_element_type(types.Numeric())
    return _replace(binary, right=right)


def _compared(sides: Sequence[Any], compiler: PGCompiler) -> Sequence[Any]:
    left, right = sides
    is_range = getattr(right, "operator", None) is operators.and_
    parts = [left, *(right.clauses if is_range else [right])]
    if not any(map(_is_integer_literal, parts)):
        return sides
    kinds = kinds_of(parts, compiler)
    if not _involves_lexint(parts, kinds, compiler):
        return sides
    left, *bounds = (_unbounded(part, result("case", kinds)) for part in parts)
    return [left, _replace(right, clauses=bounds) if is_range else bounds[0]]


def _unbounded(operand: Any, beside: Kind | None) -> Any:
    """SQLAlchemy casts an `int` to the type that it guessed for the other side, or to `bigint`."""
    if not _is_integer_literal(operand) or beside not in (*LEXINTS, *FRACTIONS):
        return operand
    operand = operand._with_binary_element_type(types.Numeric())
    return cast(operand, LexInt()) if beside in LEXINTS else operand


def _is_literal(element: object) -> bool:
    return isinstance(element, BindParameter) and element.unique


def _is_integer_literal(element: Any) -> bool:
    return (
        _is_literal(element)
        and isinstance(element.type, types.Integer)
        and not element.type._variant_mapping
    )


def _replace(element: Any, **parts: object) -> Any:
    if all(getattr(element, name) is part for name, part in parts.items()):
        return element
    clone = element._clone()
    vars(clone).update(parts)
    return clone
