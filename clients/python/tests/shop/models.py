from django.contrib.postgres.fields import ArrayField
from django.db import models

from lexint.django import LexIntField


class Token(models.Model):
    id = LexIntField(max_digits=78, primary_key=True)


class Amount(models.Model):
    n = LexIntField(null=True, blank=True)
    ns = ArrayField(LexIntField(null=True), null=True, blank=True)
    count = models.IntegerField(default=2)
    token = models.ForeignKey(Token, models.CASCADE, null=True, blank=True)
