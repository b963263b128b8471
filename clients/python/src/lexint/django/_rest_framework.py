"""Has Django REST framework's `ModelSerializer` send each lexint as a string, on import."""

import re
from functools import wraps
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy
from rest_framework import serializers

from .._digits import MAX_DIGITS, as_int, to_digits
from ._field import LexIntField, whole
from ._forms import MaxDigitsValidator


class LexIntSerializerField(serializers.Field):  # type: ignore[type-arg]
    """Sends a string, as JavaScript would round a number. Accepts a string or an integer."""

    default_error_messages = {  # noqa: RUF012
        "invalid": gettext_lazy("A valid integer is required."),
        "fraction": gettext_lazy("A valid integer is required, without a fraction."),
        "rounded": gettext_lazy("This number may have been rounded. Send it as a string."),
    }

    def __init__(self, *, max_digits: int | None = None, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.max_digits = max_digits

    def to_internal_value(self, data: object) -> int:
        limit = MaxDigitsValidator(self.max_digits or MAX_DIGITS)
        if isinstance(data, str):
            limit.check_text(data)
        try:
            value = whole(data)
        except (TypeError, ValueError):
            self.fail(_cause(data))
        if not isinstance(data, str):
            limit(value)
        return value

    def to_representation(self, value: object) -> str:
        return to_digits(whole(value))


def _cause(data: object) -> str:
    if isinstance(data, float):
        return "rounded" if data.is_integer() else "fraction"
    return "fraction" if re.fullmatch(r"\s*[+-]?[0-9]*\.[0-9]+\s*", str(data)) else "invalid"


class _ChoiceField(serializers.ChoiceField):
    def to_representation(self, value: Any) -> Any:
        choice = super().to_representation(value)
        return to_digits(choice) if isinstance(choice, int) else choice


class _SlugField(serializers.SlugRelatedField):  # type: ignore[type-arg]
    def to_internal_value(self, data: Any) -> Any:
        return super().to_internal_value(LexIntSerializerField().to_internal_value(data))

    def to_representation(self, value: Any) -> str:
        return to_digits(as_int(super().to_representation(value)))


def _holds_lexint(field: object) -> bool:
    """Also if it is generated, or refers to a key."""
    while inner := getattr(field, "target_field", None) or getattr(field, "output_field", None):
        field = inner
    return isinstance(field, LexIntField)


_build_field = serializers.ModelSerializer.build_field


@wraps(_build_field)
def _build(
    serializer: Any, name: str, info: Any, model: type[models.Model], *args: Any, **kw: Any
) -> Any:
    """For the fields whose class REST framework does not take from its mapping."""
    field_class, kwargs = _build_field(serializer, name, info, model, *args, **kw)
    if field_class is serializers.PrimaryKeyRelatedField:
        relation = info.relations.get(name)
        if _holds_lexint(
            relation.related_model._meta.pk if relation else info.fields_and_pk.get(name)
        ):
            kwargs["pk_field"] = LexIntSerializerField()
        return field_class, kwargs
    # By attribute too, as `token_id` is a field's.
    fields = [field for field in model._meta.concrete_fields if name in (field.name, field.attname)]
    if not any(map(_holds_lexint, fields)):
        return field_class, kwargs
    if field_class in (serializers.ReadOnlyField, serializers.ModelField):
        kwargs.pop("model_field", None)
        return LexIntSerializerField, {**kwargs, "read_only": True}
    replacements = {serializers.ChoiceField: _ChoiceField, serializers.SlugRelatedField: _SlugField}
    return replacements.get(field_class, field_class), kwargs


serializers.ModelSerializer.serializer_field_mapping.setdefault(LexIntField, LexIntSerializerField)
serializers.ModelSerializer.build_field = _build  # type: ignore[assignment,method-assign]
