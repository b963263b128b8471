"""Django REST framework and django-filter, with no code for lexint."""

import json

import django_filters
import pytest
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import serializers, viewsets
from rest_framework.test import APIRequestFactory
from samples import LONG, U256, digits
from shop.models import Amount, Claim, Coupon, Token


@pytest.fixture
def api(use, database):
    use(database, "Coupon", "Claim")

    def api(model, body=None, query=None, fields="__all__", format="json", **view):
        meta = type("Meta", (), {"model": model, "fields": fields})
        view["serializer_class"] = type(
            "Serializer", (serializers.ModelSerializer,), {"Meta": meta}
        )
        view |= {"queryset": model.objects.order_by("pk"), "filter_backends": [DjangoFilterBackend]}
        views = type("View", (viewsets.ModelViewSet,), view).as_view(
            {"get": "list", "post": "create"}
        )
        factory = APIRequestFactory()
        request = factory.post("/", body, format=format) if body else factory.get("/", query)
        response = views(request).render()
        return response.status_code, json.loads(response.content)

    return api


def test_a_string_or_an_integer_goes_in_and_a_string_comes_out(api):
    for sent, n in [(U256, U256), (digits(-LONG), -LONG), (" +5 ", 5), (0, 0), (5.0, 5)]:
        body = {"n": sent, "ns": [sent, None]}
        assert api(Amount, body, fields=["n", "ns"]) == (
            201,
            {"n": digits(n), "ns": [digits(n), None]},
        )
        assert Amount.objects.last().n == n
    assert api(Amount, {"n": None}, fields=["n"]) == (201, {"n": None})
    assert api(Amount, {"n": ""}, fields=["n"], format="multipart") == (201, {"n": None})
    assert api(Token, {"id": "00" + "9" * 78}) == (201, {"id": "9" * 78})


def test_a_bad_value_is_a_400_that_names_the_cause(api):
    Token.objects.create(id=1)
    for sent, cause in [
        (1.5, "without a fraction"),
        ("-1.5", "without a fraction"),
        (1e30, "may have been rounded"),
        (10**78, "no more than 78 digits"),
        ("9" * 1_000_000, "no more than 78 digits"),
        ("12x", "A valid integer is required."),
        ("", "A valid integer is required."),
        (True, "A valid integer is required."),
        ([1], "A valid integer is required."),
        (None, "may not be null"),
        ("1", "already exists"),
    ]:
        status, body = api(Token, {"id": sent})
        assert status == 400 and len(body["id"]) == 1 and cause in body["id"][0], body


def test_keys_choices_and_generated_values_are_strings_too(api):
    Token.objects.create(id=U256)
    token = {"token": str(U256), "token_id": str(U256)}
    assert api(Amount, {"token": str(U256)}, fields=list(token)) == (201, token)
    assert api(Amount, {"token": 1.5})[1] == {
        "token": ["A valid integer is required, without a fraction."]
    }

    coupon = {"serial": str(10**20), "size": str(2**64), "tokens": [str(U256)]}
    assert api(Coupon, coupon)[0] == 201
    assert api(Coupon)[1] == [{**coupon, "id": 1, "third": "3" * 40}]
    assert api(Coupon, {"serial": 1, "size": 2})[1] == {"size": ['"2" is not a valid choice.']}
    assert api(Claim, {"coupon": 10**20}) == (201, {"id": 1, "coupon": str(10**20)})


def test_filters(api):
    token = Token.objects.create(id=U256)
    Amount.objects.bulk_create(
        Amount(n=n, token=token if n == 0 else None) for n in (0, U256 - 1, U256, None)
    )
    lookups = {"n": ["exact", "gt", "in", "range", "isnull"], "token": ["exact"]}
    meta = type("Meta", (), {"model": Amount, "fields": lookups})
    plain = type("Filters", (django_filters.FilterSet,), {"Meta": meta})
    for query, expected in [
        ({"n": U256}, [U256]),
        ({"n": 0}, [0]),
        ({"n__gt": U256 - 1}, [U256]),
        ({"n__in": f"0,{U256},{digits(LONG)}"}, [0, U256]),
        ({"n__range": f"1,{U256 - 1}"}, [U256 - 1]),
        ({"n__isnull": "true"}, [None]),
        ({"token": U256}, [0]),
    ]:
        rows = [{"n": None if n is None else str(n)} for n in expected]
        assert api(Amount, query=query, fields=["n"], filterset_fields=lookups) == (200, rows)
        texts = {name: str(value) for name, value in query.items()}
        assert [row.n for row in plain(texts, Amount.objects.order_by("pk")).qs] == expected
    refused = api(Amount, query={"n__gt": "1.5"}, filterset_fields=lookups)
    assert refused == (400, {"n__gt": ["Enter a whole number."]})
