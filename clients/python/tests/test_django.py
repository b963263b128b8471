from decimal import Decimal

import pytest
from django.core import serializers
from django.core.exceptions import ValidationError
from django.db import DataError, connection, transaction
from django.db.models import Avg, Case, DecimalField, F, FloatField, Max, StdDev, Sum, Value, When
from django.db.models.functions import Cast
from django.forms import modelform_factory
from django.test import override_settings
from django.utils import translation
from samples import EDGES, LONG, U256, digits
from shop.models import Amount, Token

from lexint.django import LexIntField


@pytest.fixture(params=[False, True], ids=["client binding", "server binding"])
def store(request, use, database):
    use(database, server_side_binding=request.param)
    return lambda *values: Amount.objects.bulk_create(Amount(n=n) for n in values)


def found(**lookups):
    return list(Amount.objects.filter(**lookups).order_by("n").values_list("n", flat=True))


def test_lookups(store):
    store(*EDGES, None)
    assert found(n__isnull=False) == sorted(EDGES)
    assert found(n=2**256 - 1) == found(n=str(U256)) == found(n=Decimal(U256)) == [U256]
    assert found(n__gt=2**63) == [U256, LONG]
    assert found(n__lte=-LONG) == [-LONG]
    assert found(n__in=[LONG, 0, 5]) == [0, LONG]
    assert found(n__range=(2**63, U256)) == [2**63, U256]
    assert found(n__lt=F("count") - 3) == [-LONG, -(2**63) - 1, -(2**63)]
    assert found(n__gt=-0.5, n__lt=Decimal("12594.5")) == [0, 12594]
    assert found(n__gt=1e18, n__lt=float("inf")) == [2**63 - 1, 2**63, U256, LONG]
    for lookup in ({"n__gt": 1e30}, {"n": 2.0**127 - 1}, {"n__in": [1, -1e23]}):
        with pytest.raises(ValueError, match="is not an exact integer"):
            found(**lookup)
    assert found(n=None) == [None]


def test_aggregates(store):
    assert Amount.objects.aggregate(n=Sum("n", default=0)) == {"n": 0}
    store(9, 10)
    totals = Amount.objects.aggregate(a=Avg("n"), d=Avg("n", default=0), s=Sum("n"), m=Max("n"))
    assert totals == {"a": Decimal("9.5"), "d": Decimal("9.5"), "s": 19, "m": 10}
    assert Amount.objects.aggregate(n=StdDev("n")) == {"n": Decimal("0.5")}
    means = Amount.objects.values("count").annotate(mean=Avg("n"))
    assert [means.filter(mean__gt=bound).count() for bound in (9, 9.25, 9.5)] == [1, 1, 0]
    store(U256, LONG)
    total = Amount.objects.aggregate(n=Sum(F("n") * F("count")))["n"]
    assert total == 2 * (19 + U256 + LONG) and type(total) is int


def test_expressions(store):
    store(U256)
    n = F("n")
    for expression, expected in [
        (n + 1, 2**256),
        (1 - n, 1 - U256),
        (n * n, U256**2),
        (n / 2, U256 // 2),
        (n % F("count"), 1),
        (n**2, U256**2),
        (n + Value(LONG, LexIntField()), U256 + LONG),
        (n.bitand(255), 255),
        (Cast(n, FloatField()) * 0.5, 2.0**255),
        (n / Value(3**50, LexIntField()), U256 // 3**50),
        (n / Decimal("2.0"), Decimal(f"{U256 // 2}.5")),
        (n.bitxor(1), U256 - 1),
        (n.bitrightshift(250), 63),
        (Cast(n % 10, DecimalField(max_digits=78, decimal_places=0)) / 2, Decimal("2.5")),
    ]:
        result = Amount.objects.annotate(x=expression).filter(x=expected).get().x
        assert (result, type(result)) == (expected, type(expected))
    assert Amount.objects.annotate(x=n / 2.0).get().x == 2.0**255
    Amount.objects.update(n=n + 1)
    assert found() == [2**256]


def test_both_placeholder_hooks_write_the_same(store):
    compiler = Amount.objects.all().query.get_compiler(connection=connection)
    field = LexIntField()
    assert field.get_placeholder_sql(str(U256), compiler, connection) == (
        "%s::lexint",
        (str(U256),),
    )
    sql, params = field.get_placeholder_sql(Value(U256, field), compiler, connection)
    assert (sql, list(params)) == ("%s::lexint", [str(U256)])


def test_values_sort_as_numbers_in_a_case(store):
    rows = store(1, 2, 3)
    ranks = [10**30, 9 * 10**29, 95]
    case = Case(*(When(n=n, then=Value(rank, LexIntField())) for n, rank in enumerate(ranks, 1)))
    assert [row.n for row in Amount.objects.order_by(case)] == [3, 2, 1]
    for row, n in zip(rows, [LONG, None, -5], strict=True):
        row.n = n
    Amount.objects.bulk_update(rows, ["n"])
    assert found() == [-5, LONG, None]


def test_relations_and_fixtures(store):
    amount = Amount.objects.create(n=-U256, ns=[U256], token=Token.objects.create(id=U256))
    assert Token.objects.get(pk=U256).amount_set.get().token_id == U256
    for format in ("json", "xml"):
        (copy,) = serializers.deserialize(format, serializers.serialize(format, [amount]))
        assert (copy.object.n, copy.object.ns, copy.object.token_id) == (-U256, [U256], U256)


def test_the_type_is_found_in_any_schema(use, placed):
    database, name = placed
    connection.settings_dict.update(NAME=database, OPTIONS={})
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT '{{1}}'::{name}[]")
        assert cursor.fetchone() == ([1],)
    use(database)
    Amount.objects.create(n=LONG, ns=[1, None, LONG])
    assert Amount.objects.values_list("n", "ns").get() == (LONG, [1, None, LONG])


def test_nothing_inexact_is_saved(store):
    for value in (1.5, 1e30, Decimal("0.5"), Decimal("NaN"), "12x", True):
        with (
            pytest.raises((TypeError, ValueError), match="Field 'n' expected an integer: "),
            transaction.atomic(),
        ):
            Amount.objects.create(n=value)
    with pytest.raises(DataError), transaction.atomic():
        Token.objects.create(id=10**78)
    assert found() == []


def test_a_point_that_may_group_digits_is_refused(store):
    with pytest.raises(ValidationError, match="must be an integer"):
        Amount(n="12.000").full_clean()
    with pytest.raises(ValueError, match=r"12\.000"), transaction.atomic():
        Amount.objects.create(n="12.000")
    form = modelform_factory(Amount, fields=["n"])
    assert form({"n": "12.000 "}).errors == {"n": ["Enter a whole number."]}
    assert form({"n": "12.00"}).save().n == 12

    localized = modelform_factory(Amount, fields=["n"], localized_fields=["n"])
    with override_settings(USE_THOUSAND_SEPARATOR=True), translation.override("de"):
        assert localized({"n": "12.000"}).save().n == 12000


def test_validation_and_forms(store):
    with pytest.raises(ValidationError, match="no more than 78 digits"):
        Token(id=-(10**78)).full_clean()
    with pytest.raises(ValidationError, match="must be an integer"):
        Amount(n="1.5").full_clean()

    form = modelform_factory(Amount, fields=["n"])
    amount = form({"n": f" {digits(-LONG)} "}).save()
    assert found() == [-LONG]
    assert f'type="text" name="n" value="{digits(-LONG)}"' in str(form(instance=amount)["n"])
    assert form({"n": "1.5"}).errors == {"n": ["Enter a whole number."]}
    assert form({"n": ""}).save().n is None
    assert "78 digits" in modelform_factory(Token, fields=["id"])({"id": "9" * 79}).errors["id"][0]
