"""Gives django-filter's `FilterSet` a filter for `LexIntField`, on import."""

from importlib.util import find_spec

from django_filters import Filter, filterset

from ._field import LexIntField
from ._forms import LexIntFormField


class LexIntFilter(Filter):
    field_class = LexIntFormField


_tables = [filterset.FILTER_FOR_DBFIELD_DEFAULTS]
if find_spec("rest_framework"):
    from django_filters.rest_framework import FilterSet

    _tables.append(FilterSet.FILTER_DEFAULTS)
for _table in _tables:
    _table.setdefault(LexIntField, {"filter_class": LexIntFilter})
