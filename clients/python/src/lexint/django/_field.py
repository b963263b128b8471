"""The model field."""

from collections.abc import Sequence
from decimal import Decimal
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from django.core import checks
from django.core.exceptions import ValidationError
from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.expressions import Combinable
from django.utils.translation import gettext_lazy

from .._digits import MAX_DIGITS, as_int, is_whole, to_digits
from ._checks import check_databases
from ._connection import sql_name
from ._forms import LexIntFormField, MaxDigitsValidator, parse
from ._inference import is_widened
from ._quotients import truncated

if TYPE_CHECKING:
    _Field = models.Field[int | str | Combinable, int]
else:
    _Field = models.Field


# Not an IntegerField: Django would drop lookups beyond 64 bits, and average in floats.
class LexIntField(_Field):
    """An integer of any size, or of at most `max_digits` digits."""

    description = "Integer of any size"
    empty_strings_allowed = False
    default_error_messages = {"invalid": gettext_lazy("“%(value)s” value must be an integer.")}  # noqa: RUF012

    def __init__(self, *args: Any, max_digits: int | None = None, **kwargs: Any) -> None:
        self.max_digits = max_digits
        if max_digits is not None:
            self.default_validators = [*self.default_validators, MaxDigitsValidator(max_digits)]
        super().__init__(*args, **kwargs)

    def contribute_to_class(self, *args: Any, **kwargs: Any) -> None:
        super().contribute_to_class(*args, **kwargs)
        # Not on import, as these libraries read the settings.
        for library in ("rest_framework", "django_filters"):
            if find_spec(library):
                import_module(f"{__package__}._{library}")

    def deconstruct(self) -> tuple[str, str, Sequence[Any], dict[str, Any]]:
        name, path, args, kwargs = super().deconstruct()
        if self.max_digits is not None:
            kwargs["max_digits"] = self.max_digits
        return name, path.replace("lexint.django._field.", "lexint.django."), args, kwargs

    def check(self, **kwargs: Any) -> list[checks.CheckMessage]:
        messages = super().check(**kwargs)
        digits = self.max_digits
        if digits is not None and not (type(digits) is int and 1 <= digits <= MAX_DIGITS):
            message = f"'max_digits' must be an integer from 1 to {MAX_DIGITS}."
            messages.append(checks.Error(message, obj=self, id="lexint.E001"))
        return [*messages, *check_databases(self, self.model, kwargs.get("databases") or [])]

    def get_internal_type(self) -> str:
        return "LexIntField"

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        name = sql_name(connection)
        return name if self.max_digits is None else f"{name}({self.max_digits})"

    def get_placeholder(self, value: Any, compiler: object, connection: BaseDatabaseWrapper) -> str:
        # Bare digits would be text in a CASE. Short ones go as bigint, which also suits a numeric
        # beside them, as in Avg(default=0).
        if not isinstance(value, str):
            return "%s"
        return "%s::bigint" if len(value) <= 18 else f"%s::{sql_name(connection)}"

    def get_placeholder_sql(
        self, value: Any, compiler: Any, connection: BaseDatabaseWrapper
    ) -> tuple[str, Sequence[Any]]:
        """What Django 6.1 calls in place of `get_placeholder`."""
        if hasattr(value, "as_sql"):
            sql, params = compiler.compile(value)
            return sql, params
        return self.get_placeholder(value, compiler, connection), (value,)

    def from_db_value(self, value: Any, expression: object, connection: Any) -> Any:
        if isinstance(value, str):
            return parse(value)
        # Integer arithmetic is read as an integer, though it went through `numeric`. A float or a
        # mean keeps its fraction.
        if isinstance(value, Decimal) and value.is_finite() and is_widened(expression, connection):
            return int(value)
        return value

    def to_python(self, value: Any) -> int | None:
        try:
            return None if value is None else whole(value)
        except (TypeError, ValueError):
            message = self.error_messages["invalid"]
            raise ValidationError(message, code="invalid", params={"value": value}) from None

    def get_prep_value(self, value: Any) -> int | Decimal | None:
        value = super().get_prep_value(value)
        # A lookup may compare with a fraction, or with a float such as 1e18. But 1e30 is not 10**30.
        if isinstance(value, float | Decimal) and not is_whole(value) and not _is_rounded(value):
            return Decimal(value)
        return self._prepare(value)

    def get_db_prep_value(
        self, value: Any, connection: BaseDatabaseWrapper, prepared: bool = False
    ) -> Any:
        value = super().get_db_prep_value(value, connection, prepared)
        return to_digits(value) if isinstance(value, int) else value

    def get_db_prep_save(self, value: Any, connection: BaseDatabaseWrapper) -> Any:
        if hasattr(value, "as_sql"):
            return truncated(value, connection)
        return super().get_db_prep_save(self._prepare(value), connection)

    def value_to_string(self, obj: models.Model) -> str:
        value = self._prepare(self.value_from_object(obj))
        return "" if value is None else to_digits(value)

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        if not args and kwargs.get("form_class") is None:
            kwargs = {"max_digits": self.max_digits, **kwargs, "form_class": LexIntFormField}
        return super().formfield(*args, **kwargs)

    def _prepare(self, value: object) -> int | None:
        try:
            return None if value is None else whole(value)
        except (TypeError, ValueError) as error:
            raise type(error)(f"Field {self.name!r} expected an integer: {error}") from None


def _is_rounded(number: float | Decimal) -> bool:
    """Whether it is a large float, and another integer than the one that it prints as."""
    return isinstance(number, float) and abs(number) >= 2**53 and Decimal(str(number)) != number


def whole(value: object) -> int:
    if isinstance(value, str):
        return parse(value)
    if not isinstance(value, float | Decimal):
        return as_int(value)
    if not is_whole(value):
        raise ValueError(f"{value!r} is not an exact integer")
    if isinstance(value, Decimal) and value and value.adjusted() >= MAX_DIGITS:
        raise ValueError(f"{value!r} has over {MAX_DIGITS} digits")
    return int(value)
