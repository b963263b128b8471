"""Uniqueness, order, upserts and foreign keys for values that no btree entry can hold."""

import django
import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, models, transaction
from django.db.migrations.writer import MigrationWriter
from django.db.models import F, Q
from django.forms import modelform_factory
from samples import MERSENNE, digits
from shop.models import Group, Order, Prime, Term

import lexint
from lexint.django import Digest, LexIntIndex, UniqueLexInt

# The long ones of each sign share their prefix.
VALUES = [-MERSENNE - 2, -MERSENNE, 0, 7, 2**64, MERSENNE, MERSENNE + 2]


@pytest.fixture(params=[False, True], ids=["client binding", "server binding"])
def tables(request, use, database):
    use(database, "Prime", "Term", "Order", "Group", server_side_binding=request.param)


def values(model):
    return list(model.objects.order_by("n").values_list("n", flat=True))


@pytest.mark.parametrize("model", [Prime, Order])
def test_each_value_is_stored_once(tables, model):
    for n in VALUES[::2]:
        first, second = (model.objects.get_or_create(n=n) for _ in range(2))
        assert (first[1], second) == (True, (first[0], False))
    model.objects.bulk_create([model(n=n) for n in VALUES * 2], ignore_conflicts=True)
    assert values(model) == VALUES
    for n in VALUES:
        with pytest.raises(IntegrityError, match="each_.*_once"), transaction.atomic():
            model.objects.create(n=n)


@pytest.mark.parametrize("model", [Prime, Order])
def test_validation_finds_only_a_true_duplicate(tables, model):
    for n in VALUES:
        row = model(n=n)
        row.full_clean()
        row.save()
        row.full_clean()
        with pytest.raises(ValidationError, match="each_prime_once|already exists"):
            model(n=n).full_clean()
    with pytest.raises(ValidationError, match="must be an integer"):
        model(n="1.5").full_clean()


def test_a_form_reports_a_duplicate(tables):
    form = modelform_factory(Prime, fields=["n"])
    for text in (digits(MERSENNE), "", ""):
        form({"n": text}).save()
    assert values(Prime) == [MERSENNE, None, None]
    assert "each_prime_once" in str(form({"n": digits(MERSENNE)}).errors)


def test_other_columns_and_options(tables):
    for sequence, is_hidden in [(1, False), (2, False), (1, True)]:
        term = Term(sequence=sequence, n=MERSENNE, is_hidden=is_hidden)
        term.full_clean()
        term.save()
    duplicate = Term(sequence=2, n=MERSENNE)
    with pytest.raises(ValidationError, match="The sequence has this term"):
        duplicate.full_clean()
    with pytest.raises(IntegrityError), transaction.atomic():
        duplicate.save()
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_get_indexdef('each_term_once'::regclass)")
        assert "(sequence, lexint_prefix(n, 1000), lexint_digest(n))" in cursor.fetchone()[0]


@pytest.mark.parametrize("model, index", [(Prime, "each_prime_once"), (Order, "orders_by_size")])
def test_queries_on_the_value_use_the_index(tables, model, index):
    model.objects.bulk_create(model(n=n) for n in VALUES)
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL enable_seqscan = off")
    rows = model.objects.values_list("n", flat=True)
    for query, expected in [
        (rows.order_by("-n")[:2], [MERSENNE + 2, MERSENNE]),
        (rows.filter(n=MERSENNE), [MERSENNE]),
        (rows.filter(n__gt=-MERSENNE - 2).order_by("n")[:2], [-MERSENNE, 0]),
    ]:
        assert index in query.explain() and list(query) == expected


def test_upserts(tables):
    Order.objects.bulk_create(Order(n=n, name="old") for n in (7, MERSENNE, MERSENNE + 2))
    Order.objects.bulk_create(
        [Order(n=n, name="new") for n in (MERSENNE, MERSENNE + 4)],
        update_conflicts=True,
        unique_fields=["digest"],
        update_fields=["name"],
    )
    Order.objects.update_or_create(n=7, defaults={"name": "newer"})
    names = Order.objects.order_by("n").values_list("name", flat=True)
    assert list(names) == ["newer", "new", "old", "new"]


def test_a_foreign_key(tables):
    order, other = (Order.objects.create(n=n) for n in (MERSENNE, MERSENNE + 2))
    assert order.digest == lexint.digest(MERSENNE)
    assert Order.objects.filter(digest=Digest(F("n"))).count() == 2
    for group in (Group(order=order), Group(order_id=lexint.digest(MERSENNE))):
        group.full_clean()
        group.save()
    assert [group.order.n for group in Group.objects.select_related("order")] == [MERSENNE] * 2
    orders = Order.objects.order_by("n").prefetch_related("group_set")
    assert [len(each.group_set.all()) for each in orders] == [2, 0]
    assert Group.objects.filter(order__n=other.n).count() == 0

    with pytest.raises(IntegrityError, match="foreign key"), transaction.atomic():
        Group.objects.create(order_id=lexint.digest(MERSENNE + 4))
        connection.check_constraints()
    order.delete()
    assert Group.objects.count() == 0


@pytest.mark.parametrize("kind", [LexIntIndex, UniqueLexInt])
def test_a_migration_repeats_the_arguments(kind):
    for columns, options in [
        (["n"], {}),
        (["sequence", F("n") * 2], {"length": 1000, "condition": Q(n__gt=0), "include": ["id"]}),
    ]:
        original = kind(*columns, name="x", **options)
        text, imports = MigrationWriter.serialize(original)
        assert "import lexint.django" in imports
        assert text.startswith(f"lexint.django.{kind.__name__}({columns[0]!r}, ")
        assert (
            eval(text, {"django": django, "lexint": lexint, "models": models})
            == original
            == original.clone()
        )
        assert original != kind(*columns, name="x", **options | {"length": 50})


@pytest.mark.parametrize("kind", [LexIntIndex, UniqueLexInt])
def test_bad_arguments_are_refused(kind):
    with pytest.raises(ValueError, match="expected the name of a LexIntField"):
        kind(name="x")
    for length in (0, "200", True):
        with pytest.raises(ValueError, match="length must be an integer of at least 1"):
            kind("n", name="x", length=length)
