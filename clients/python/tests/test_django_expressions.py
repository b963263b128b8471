"""What the twin test cannot see: long values, saving, and cases that are fixed by name."""

from decimal import Decimal

import pytest
from django.db import DataError, connection, transaction
from django.db.models import (
    Avg,
    Case,
    Count,
    DecimalField,
    DurationField,
    ExpressionWrapper,
    F,
    FloatField,
    Func,
    Max,
    Subquery,
    Sum,
    Value,
    When,
)
from django.db.models.functions import (
    Abs,
    Cast,
    Ceil,
    Coalesce,
    Exp,
    Extract,
    Floor,
    Greatest,
    Mod,
    Power,
    Round,
    Sign,
)
from django.db.models.sql.compiler import SQLCompiler
from samples import LONG, U256
from shop.models import BigIntTwin, LexIntTwin

from lexint.django import LexIntField

x, y = F("x"), F("y")
rows = LexIntTwin.objects


@pytest.fixture(autouse=True, params=[False, True], ids=["client binding", "server binding"])
def server_binding(request, use, database):
    use(database, "LexIntTwin", server_side_binding=request.param)
    return request.param


def assert_values(cases, evaluate=lambda expression: rows.values_list(expression, flat=True).get()):
    for expression, expected in cases:
        found = evaluate(expression)
        assert (found, type(found)) == (expected, type(expected)), expression


def aggregate(expression):
    return rows.aggregate(value=expression)["value"]


def test_fractions_are_kept():
    rows.create(x=7, y=2, q=3)
    assert rows.filter(q__lt=x / 2.0).count() == 1
    assert (
        rows.filter(x__in=[7, 0.5]).count() == rows.exclude(x__in=[Decimal("7.5"), 1]).count() == 1
    )
    decimal = DecimalField(max_digits=78, decimal_places=0)
    assert_values([(ExpressionWrapper(Cast(x, decimal) / y, decimal), Decimal("3.5")), (y**-1, 0)])
    seconds = Extract(Cast(Value("1.5 seconds"), DurationField()), "epoch")
    assert_values([(ExpressionWrapper(x * seconds, FloatField()), 10.5)])
    rows.create(x=8)
    assert_values(
        [
            (Avg("x") / Max("x"), Decimal("0.9375")),
            (ExpressionWrapper(Sum("x") / Count("x"), FloatField()), 7.5),
            (Sum("x") / 2, 7),
            (Sum("x") / 2 * 2, 15),
            (Cast(Sum("x"), LexIntField()) / 2 * 2, 14),
        ],
        aggregate,
    )


def test_long_values_stay_exact():
    rows.create(x=U256, y=10**30 + 1, q=3)
    assert_values(
        [
            (Mod("x", "y"), U256 % (10**30 + 1)),
            (Mod("x", 10**40), U256 % 10**40),
            (Mod("x", 1000) + 1, U256 % 1000 + 1),
            (Power("x", 2), U256**2),
            (Power("y", "q"), (10**30 + 1) ** 3),
            (Value(10, LexIntField()) ** 30, 10**30),
            (Round("x"), U256),
            (Round("x", -1), U256 + 5),
            (Round("x") / 2, U256 // 2),
            (Greatest("x", 0), U256),
            (Greatest(0, "x"), U256),
            (Case(When(q=3, then="x"), default=0), U256),
            (Case(When(q=3, then=0), default="x"), 0),
            (x / 10**20, U256 // 10**20),
            (LONG - x, LONG - U256),
            (Sign("x") * F("q") * 10**9, 3 * 10**9),
            (Floor(x**2 / 7) / 2, U256**2 // 14),
            ((x**2 / 7).bitand(255), U256**2 // 7 & 255),
            (Func(x**2 / 4, function="lexint_sqrt"), U256 // 2),
            (Func("q", template="%(expressions)s") * x, 3 * U256),
        ]
    )
    rows.update(x=LONG)
    assert_values([((x**2 - 1) / x, LONG - 1), ((1 - x**2) / x, 1 - LONG)])
    assert_values([(Coalesce(Sum("x"), 0), LONG), (Sum("x") / 2, LONG // 2)], aggregate)
    rows.all().delete()
    assert_values([(Coalesce(Sum("x"), 0), 0)], aggregate)


def test_a_float_or_a_mean_is_read_with_its_fraction():
    rows.create(x=15, y=2, q=1)
    scale = 10 ** F("q")
    assert_values([(x / scale, 1.5), (x * scale, 150.0), (Power(Power("y", 2) / 8, 1), 0.5)])
    rows.create(x=16)
    assert_values(
        [
            (Avg("x", output_field=LexIntField()), Decimal("15.5")),
            (ExpressionWrapper(Avg("x") - Count("x"), LexIntField()), Decimal("13.5")),
            (Mod(Avg("x"), 2), 1.5),
            (Avg("y") * Max("x"), 32),
            (Exp(Avg("y") - 2), Decimal(1)),
        ],
        aggregate,
    )


def test_a_quotient_is_read_beyond_the_ceiling_of_numeric():
    huge = 10**140_000
    rows.create(x=huge, y=10, q=3)
    assert_values([(y**140_000 / 3, huge // 3), (x**1 / F("q"), huge // 3)])
    wrapped = ExpressionWrapper(Sum("x") / 3, LexIntField())
    assert_values([(Sum("x") / 3, huge // 3), (wrapped, huge // 3)], aggregate)
    assert rows.values("q").annotate(v=Sum("x") / 3).order_by("v").get()["v"] == huge // 3
    assert rows.all()[:1].aggregate(v=Sum("x") / 3)["v"] == huge // 3


def test_a_quotient_in_a_union_or_a_group():
    rows.create(x=7, y=2)
    both = rows.values_list(x**2 / 2, flat=True).union(rows.values_list("y", flat=True))
    assert sorted(both) == [2, 24]
    groups = rows.values(v=x**y / y).annotate(n=Count("id")).filter(n__lt=F("v"))
    assert list(groups) == [{"v": 24, "n": 1}]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_quotient_is_compared_beyond_the_ceiling_of_numeric(sign):
    with connection.cursor() as cursor:
        cursor.execute("ALTER TABLE shop_lexinttwin ALTER y TYPE lexint")
    huge = sign * 10**140_000
    rows.create(x=huge, y=huge, q=1)
    rows.create(x=sign * 2, y=sign * 3, q=2)

    def found(queryset):
        return sorted(queryset.values_list("q", flat=True))

    # In the second row this is 4.5, or -4.5.
    half = sign * y**2 / 2
    below, above = ("lt", "gt")[::sign]
    assert found(rows.filter(x__lt=x**2 / 3)) == ([1] if sign > 0 else [1, 2])
    assert found(rows.filter(**{f"x__{below}": half - 2 * sign})) == [1, 2]
    assert found(rows.exclude(**{f"x__{above}e": half - 2 * sign})) == [1, 2]
    assert found(rows.filter(x=y**1 * 3 / 4)) == []
    assert found(rows.filter(x=x**1 * 3 / 3)) == [1, 2]
    assert found(rows.filter(x__range=[y**1 * 3 / 4, y**1 * 4 / 3][::sign])) == [1]
    assert found(rows.alias(v=half).filter(**{f"v__{above}": 4 * sign})) == [1, 2]
    assert found(rows.alias(v=half).filter(**{f"v__{above}": sign * y**2 * 4 / 9})) == [1, 2]
    groups = rows.filter(y__lt=y**2 / 2).values("q").annotate(total=Sum("x"))
    assert found(groups.filter(**{f"total__{above}": Sum("x") * 3 / 4})) == [1, 2]
    values = rows.order_by("q").values_list(Abs(half) * 2 + 1, (y**2 / 2).bitand(7))
    assert list(values) == [(huge**2 + 1, 0), (10, 4)]


def test_a_comparison_with_a_quotient_keeps_its_index():
    with connection.cursor() as cursor:
        cursor.execute("CREATE INDEX ON shop_lexinttwin (x)")
        cursor.execute("SET LOCAL enable_seqscan = off")
    half = Subquery(rows.values("y")[:1]) ** 1 / 2
    for lookup in ("x", "x__lt", "x__gte"):
        assert "Index Cond" in rows.filter(**{lookup: half}).explain()


def test_a_function_of_unknown_type_is_read_as_it_comes():
    rows.create(x=7)
    with connection.cursor() as cursor:
        cursor.execute("CREATE FUNCTION half(n lexint) RETURNS numeric RETURN n::numeric / 2")
    half = Func("x", function="half")
    assert_values([(half, Decimal("3.5")), (half + 1, Decimal("4.5"))])
    assert_values([(Sum(half, default=0) + 1, Decimal("4.5"))], aggregate)


def test_an_integer_division_is_saved_as_it_is_read():
    row = rows.create(x=5, y=0)
    rows.update(y=x**3 / 2)
    assert rows.get().y == 62
    row.y = x**3 / 3
    rows.bulk_update([row], ["y"])
    assert rows.get().y == 41
    with pytest.raises(DataError, match="cannot cast 7.5"), transaction.atomic():
        rows.update(y=x * Decimal("1.5"))
    rows.update(y=Cast(x * Decimal("1.5"), LexIntField()))
    assert rows.get().y == 8


def test_an_int_divides_as_an_integer_at_any_size():
    n = 2**127 - 1
    rows.create(x=n)
    assert_values([(x / 10**30, n // 10**30), (x / 2**64, 2**63 - 1), (U256 / x, U256 // n)])
    assert_values([((x + 2**64) / 2, (n + 2**64) // 2)])
    assert_values([(ExpressionWrapper(Sum("x") / 2**128, FloatField()), 0.5)], aggregate)
    rows.update(y=x / 2**64)
    assert rows.get().y == 2**63 - 1


@pytest.mark.parametrize("sign", [1, -1])
def test_a_long_quotient_never_looks_whole(sign):
    rows.create(x=3 * 10**200 + 1, y=1)
    above = {1: (3, 4), -1: (-4, -3)}[sign]
    tiny = {1: (0, 1), -1: (-1, 0)}[sign]
    for quotient, (floor, ceiling) in [
        (Sum("x") / (sign * 10**200), above),
        (Sum("y") / (sign * 10**2000), tiny),
    ]:
        assert_values([(Floor(quotient), floor), (Ceil(quotient), ceiling)], aggregate)


def test_a_division_by_a_decimal_keeps_its_fraction():
    rows.bulk_create([LexIntTwin(x=15 * 10**17), LexIntTwin(x=25 * 10**16)])
    ethers = [Decimal(10**18), Decimal("1e18"), Value(10**18, DecimalField())]
    assert_values([(Sum(x / ether), Decimal("1.75")) for ether in ethers], aggregate)

    rows.all().delete()
    rows.create(x=2 * 10**18 - 1, y=2)
    assert_values(
        [
            (x / Decimal(10**18), Decimal("1.999999999999999999")),
            (Floor(x / Decimal(10**18)), Decimal(1)),
            (Decimal(7) / y, Decimal("3.5")),
            (Decimal(7) / y * y, Decimal(7)),
        ]
    )
    with pytest.raises(DataError, match="cannot cast"), transaction.atomic():
        rows.update(y=x / Decimal(2))


def test_an_expression_with_no_lexint_is_written_as_before(monkeypatch):
    def sql():
        expressions = [Sum("x") / 2, Round(x) * 0.5, x / Decimal(2), Mod(x, 2.5), x * 10**30 / y]
        return str(BigIntTwin.objects.filter(x__in=[1, Value(0.5)]).values_list(*expressions).query)

    ours = sql()
    monkeypatch.setattr(SQLCompiler, "compile", SQLCompiler.compile.__wrapped__)
    assert ours == sql()
