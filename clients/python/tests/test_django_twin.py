import operator
from decimal import Decimal

import pytest
import twin
from django.core.exceptions import FieldError
from django.db import DatabaseError, models, transaction
from django.db.models import F, Value, functions, lookups
from django.db.models.functions import Cast
from shop.models import BigIntTwin, LexIntTwin

OPERATIONS = {
    "and": lambda a, b: expression(a).bitand(b),
    "or": lambda a, b: expression(a).bitor(b),
    "xor": lambda a, b: expression(a).bitxor(b),
    "rshift": lambda a, b: a.bitrightshift(b),
    "mod_function": functions.Mod,
    "nullif": functions.NullIf,
    "round_to": functions.Round,
    "stddev": models.StdDev,
    "eq": lambda a, b: lookups.Exact(expression(a), expression(b)),
    "ne": lambda a, b: ~models.Q(lookups.Exact(expression(a), expression(b))),
    "lt": lambda a, b: lookups.LessThan(expression(a), expression(b)),
    "le": lambda a, b: lookups.LessThanOrEqual(expression(a), expression(b)),
    "gt": lambda a, b: lookups.GreaterThan(expression(a), expression(b)),
    "ge": lambda a, b: lookups.GreaterThanOrEqual(expression(a), expression(b)),
    "in": lambda a, *values: lookups.In(a, [expression(value) for value in values]),
    "between": lambda a, *bounds: lookups.Range(a, [expression(bound) for bound in bounds]),
    "case": lambda condition, a, b: models.Case(models.When(condition, then=a), default=b),
    "window_sum": lambda a: models.Window(models.Sum(a)),
    "window_avg": lambda a: models.Window(models.Avg(a)),
    "lag": lambda a: models.Window(functions.Lag(a, default=0), order_by="id"),
    "cast_integer": lambda a: Cast(a, models.BigIntegerField()),
    "cast_decimal": lambda a: Cast(a, models.DecimalField(max_digits=30, decimal_places=4)),
    "cast_float": lambda a: Cast(a, models.FloatField()),
    "greatest_as_float": lambda a, b: functions.Greatest(a, b, output_field=models.FloatField()),
    "coalesce_as_decimal": lambda a, b: functions.Coalesce(
        a, b, output_field=models.DecimalField()
    ),
    "read_as_float": lambda a, b: models.ExpressionWrapper(a / b, models.FloatField()),
    "read_as_decimal": lambda a, b: models.ExpressionWrapper(a / b, models.DecimalField()),
}
OPERATORS = ["add", "sub", "mul", "truediv", "mod", "pow", "neg"]
MODELS = {"lexint": LexIntTwin, "bigint": BigIntTwin}


def expression(value):
    """Django would round a bare float that is compared with an integer field."""
    return value if hasattr(value, "resolve_expression") else Value(value)


def build(tree, model):
    name, *operands = tree
    if name in ("column", "literal"):
        return F(operands[0]) if name == "column" else operands[0]
    operands = [build(operand, model) for operand in operands]
    if name == "cast_own":
        return Cast(*operands, type(model._meta.get_field("x"))())
    if name == "subquery":
        same_row = model.objects.filter(id=models.OuterRef("id"))
        return models.Subquery(same_row.values(value=operands[0]))
    if name in OPERATORS:
        return getattr(operator, name)(*operands)
    title = name.title()
    return (OPERATIONS.get(name) or getattr(functions, title, None) or getattr(models, title))(
        *operands
    )


class Library:
    more_binary = ("greatest_as_float", "coalesce_as_decimal", "read_as_float", "read_as_decimal")

    def run(self, name, use, tree, convert=expression):
        rows = MODELS[name].objects.order_by("id")
        try:
            with transaction.atomic():
                value = build(tree, MODELS[name])
                if use == "filter":
                    ids = list(rows.filter(value).values_list("id", flat=True))
                    return [row["id"] in ids for row in twin.ROWS]
                if use == "aggregate":
                    return [rows.aggregate(value=convert(value))["value"]]
                return list(rows.values_list(convert(value), flat=True))
        except (DatabaseError, FieldError, TypeError, ArithmeticError) as error:
            raise twin.Refused(error) from error

    def as_text(self, name, use, tree):
        use = "select" if use == "filter" else use
        return self.run(name, use, tree, lambda value: Cast(value, models.TextField()))

    def keeps_fraction(self, use, tree, rows):
        """Django reads `x / 10**q` of a `bigint` as an `int`, though the server gave a float."""
        if not all(type(ours) is float and type(theirs) is int for _, ours, theirs in rows):
            return False
        computed = self.as_text("bigint", use, tree)
        return all(twin.is_close(ours, float(computed[at])) for at, ours, _ in rows)

    def explain_difference(self, tree, lexint, bigint):
        """Without server-side binding, `Decimal(2)` divides a `bigint` as an integer."""
        is_division = tree[0] in ("truediv", "read_as_float", "read_as_decimal")
        has_decimal = any(repr(operand[1]) == repr(Decimal(2)) for operand in tree[1:])
        is_truncated = is_division and has_decimal and bigint == int(lexint)
        return "Decimal(2) divided the bigint as an integer" if is_truncated else None


@pytest.mark.parametrize("binding", ["client", "server"])
def test_expressions_agree_with_bigint(use, database, binding):
    use(database, "LexIntTwin", "BigIntTwin", server_side_binding=binding == "server")
    for model in MODELS.values():
        model.objects.bulk_create(model(**row) for row in twin.ROWS)
    twin.check(Library(), binding)
