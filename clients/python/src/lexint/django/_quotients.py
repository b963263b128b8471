"""Quotients such as `Sum("n") / 2`, which keep their fraction as those of a `bigint` do.

The fraction needs `numeric`, which ends at 131,072 digits. Where such a quotient is read, saved or
compared, the SQL divides as integers for each row whose operands are longer than that.
"""

from collections.abc import Sequence
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import expressions

from .._digits import NUMERIC_DIGITS, to_digits
from .._kinds import LEXINTS, Kind
from ._inference import is_long_int, kind_of, kinds_of, operation
from ._sql import CASTS, Sql

# The server's `/` gives a long quotient as few places as the divisor has digits, too few to multiply it
# again, as in `Sum("n") / 7 * 1000`. So its fraction is cut off instead, after this many places. If that
# drops anything, a 5 follows in its place, so the quotient never looks whole unless it is.
_PLACES = 100

_SCALED = f"({{0}})::numeric * 1e{_PLACES}, ({{1}})::numeric"
WITH_FRACTION = (
    "CASE WHEN GREATEST(ABS(({0})::numeric), ABS(({1})::numeric)) < 1e15 "
    "THEN ({0})::numeric / ({1})::numeric "
    f"ELSE TRIM_SCALE((DIV({_SCALED}) + 0.5 * SIGN(MOD({_SCALED})) * SIGN(({{1}})::numeric)) "
    f"* 1e-{_PLACES}) END"
)

# What each lookup asks of its sides, which are numbered from the left.
COMPARISONS = {
    "lt": [(0, "<", 1)],
    "gt": [(1, "<", 0)],
    "lte": [(0, "<=", 1)],
    "gte": [(1, "<=", 0)],
    "exact": [(0, "<=", 1), (1, "<=", 0)],
    "range": [(1, "<=", 0), (0, "<=", 2)],
}

# These evaluate every operand, so measuring the operands first raises no error of its own.
_OPERATORS = {"+", "-", "*", "/", "%", "^"}
_FUNCTIONS = {"abs", "ceiling", "floor", "greatest", "least", "mod", "nullif", "power", "sign"}


def truncated(node: Any, connection: BaseDatabaseWrapper, is_grouped: bool = False) -> Any:
    """A quotient as a lexint, without its fraction. Any other expression is returned as it is."""
    if kind_of(node, connection) is not Kind.RATIO:
        return node
    fallback = _Fallback(node, connection, is_grouped)
    name, sides = operation(_unwrapped(node)) or ("", [])
    kinds = kinds_of(name, sides, connection)
    if fallback.integer and name == "/" and {Kind.RATIO, Kind.NUMERIC}.isdisjoint(kinds):
        return fallback.integer
    return fallback.rounded("TRUNC") or Sql("TRUNC({0})::{lexint}", node)


def compared(
    lookup: str, sides: Sequence[Any], connection: BaseDatabaseWrapper, is_grouped: bool
) -> Sql | None:
    """A comparison of quotients and integers as one of integers alone, or None if it is not one.

    For an integer n, `n < q` is `n < CEIL(q)`, and so on. An index on n serves both.
    """
    sides = [models.Value(side) if type(side) is int else side for side in sides]
    kinds = [kind_of(side, connection) for side in sides]
    if Kind.RATIO not in kinds or not {None, Kind.FRACTION}.isdisjoint(kinds):
        return None

    def rounded(side: Any, function: str) -> Sql | None:
        if kind_of(side, connection) is Kind.RATIO:
            return _Fallback(side, connection, is_grouped).rounded(function)
        return _as_lexint(side) if is_long_int(side) else Sql("({0})", side)

    conditions = []
    for first, operator, second in COMPARISONS[lookup]:
        low, high = sides[first], sides[second]
        if kinds[first] is kinds[second] is Kind.RATIO:
            low, high = expressions.CombinedExpression(low, "-", high), models.Value(0)
        functions = ("FLOOR", "CEIL") if operator == "<" else ("CEIL", "FLOOR")
        pair = list(map(rounded, (low, high), functions))
        if not all(pair):
            return None
        conditions.append(Sql(f"{{0}} {operator} {{1}}", *pair))
    return Sql(f"({' AND '.join(_places(conditions))})", *conditions)


class _Fallback:
    """An expression with every division done in integers, and the tests for when that is needed.

    `integer` is None if the expression cannot be rewritten. With `is_grouped`, that is so for a
    quotient with no aggregate in it, which must be written as it is in the GROUP BY.
    """

    def __init__(self, node: Any, connection: BaseDatabaseWrapper, is_grouped: bool) -> None:
        self.node, self.connection, self.is_grouped = node, connection, is_grouped
        self.too_long: list[Sql] = []
        self.integer = self._rewrite(node)

    def rounded(self, function: str) -> Sql | None:
        """The expression as a lexint. `function` removes the fraction, in the rows that have one."""
        if self.integer is None:
            return None
        any_test = Sql(" OR ".join(_places(self.too_long)), *self.too_long)
        template = f"CASE WHEN {{2}} THEN {{1}} ELSE {function}({{0}})::{{lexint}} END"
        return Sql(template, self.node, self.integer, any_test)

    def _rewrite(self, node: Any) -> Sql | None:
        node = _unwrapped(node)
        name, operands = operation(node) or ("", [])
        is_default = name == "coalesce" and all(isinstance(x, models.Value) for x in operands[1:])
        if name not in _OPERATORS and name not in _FUNCTIONS and not is_default:
            return None
        if self.is_grouped and not node.contains_aggregate:
            return None
        parts: list[Sql] = []
        for operand, kind in zip(operands, kinds_of(name, operands, self.connection), strict=True):
            part = self._rewrite(operand) if kind is Kind.RATIO else _as_lexint(operand)
            if part is None:
                return None
            if kind in LEXINTS:
                limit = NUMERIC_DIGITS - (_PLACES if name == "/" and not parts else 0)
                self.too_long.append(Sql(f"lexint_digit_count({{0}}) > {limit}", part))
            parts.append(part)
        if isinstance(node, expressions.CombinedExpression):
            return Sql(f"({{0}} {node.connector} {{1}})", *parts)
        return Sql(f"{name}({', '.join(_places(parts))})::{{lexint}}", *parts)


def _as_lexint(operand: Any) -> Sql:
    digits = models.Value(to_digits(operand.value)) if is_long_int(operand) else operand
    return Sql(CASTS["lexint"], digits)


def _places(parts: list[Sql]) -> list[str]:
    return [f"{{{at}}}" for at in range(len(parts))]


def _unwrapped(node: Any) -> Any:
    while isinstance(node, models.ExpressionWrapper):
        node = node.expression
    return node
