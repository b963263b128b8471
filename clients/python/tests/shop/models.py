from django.contrib.postgres.fields import ArrayField
from django.db import models

from lexint.django import Digest, LexIntField, LexIntIndex, UniqueLexInt


class Token(models.Model):
    id = LexIntField(max_digits=78, primary_key=True)


class Amount(models.Model):
    n = LexIntField(null=True, blank=True)
    ns = ArrayField(LexIntField(null=True), null=True, blank=True)
    count = models.IntegerField(default=2)
    token = models.ForeignKey(Token, models.CASCADE, null=True, blank=True)


class Coupon(models.Model):
    serial = LexIntField(max_digits=30, unique=True)
    size = LexIntField(choices=[(1, "one"), (2**64, "many")], default=1)
    third = models.GeneratedField(
        expression=models.F("serial") ** 2 / 3, output_field=LexIntField(), db_persist=True
    )
    tokens = models.ManyToManyField(Token, blank=True)


class Claim(models.Model):
    coupon = models.ForeignKey(Coupon, models.CASCADE, to_field="serial")


class Prime(models.Model):
    n = LexIntField(null=True, blank=True)

    class Meta:
        constraints = (UniqueLexInt("n", name="each_prime_once"),)


class Term(models.Model):
    sequence = models.IntegerField()
    n = LexIntField()
    is_hidden = models.BooleanField(default=False)

    class Meta:
        constraints = (
            UniqueLexInt(
                "sequence",
                "n",
                name="each_term_once",
                length=1000,
                condition=models.Q(is_hidden=False),
                violation_error_message="The sequence has this term.",
            ),
        )


class Order(models.Model):
    n = LexIntField()
    name = models.TextField(blank=True)
    digest = models.GeneratedField(
        expression=Digest("n"), output_field=models.BinaryField(), db_persist=True
    )

    class Meta:
        indexes = (LexIntIndex("n", name="orders_by_size"),)
        constraints = (models.UniqueConstraint(fields=["digest"], name="each_order_once"),)


class Group(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, to_field="digest")


class Twin(models.Model):
    """The columns of the twin test, apart from `x` and `y`."""

    q = models.IntegerField(null=True)
    b = models.BigIntegerField(null=True)
    d = models.DecimalField(max_digits=12, decimal_places=2, null=True)
    f = models.FloatField(null=True)

    class Meta:
        abstract = True


class LexIntTwin(Twin):
    x = LexIntField(null=True)
    y = LexIntField(max_digits=78, null=True)


class BigIntTwin(Twin):
    x = models.BigIntegerField(null=True)
    y = models.BigIntegerField(null=True)
