"""Reading and checking what a person typed."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import BaseValidator
from django.utils.formats import sanitize_separators
from django.utils.translation import ngettext_lazy

from .._digits import from_digits, to_digits

_WHOLE_NUMBER = re.compile(r"\s*(?:\+|(-))?([0-9]+)(?:\.0*)?\s*")


def _may_be_thousands(text: str) -> bool:
    """In German, 12.000 is twelve thousand. The server refuses such text too."""
    return text.rstrip().endswith(".000")


def parse(text: str) -> int:
    """Reads what Django's `IntegerField` reads, at any length. Raises `ValueError`."""
    match = _WHOLE_NUMBER.fullmatch(text)
    if not match or _may_be_thousands(text):
        raise ValueError(f"not an integer: {text[:40]!r}")
    return from_digits((match[1] or "") + match[2])


class MaxDigitsValidator(BaseValidator):
    # Django has translations of this message.
    message = ngettext_lazy(
        "Ensure that there are no more than %(max)s digit in total.",
        "Ensure that there are no more than %(max)s digits in total.",
        "max",
    )
    code = "max_digits"

    def __call__(self, value: int) -> None:
        self.check_text(to_digits(value))

    def check_text(self, text: str) -> None:
        """Refuses an overlong number before the work of reading it."""
        match = _WHOLE_NUMBER.fullmatch(text)
        if match and len(match[2].lstrip("0")) > self.limit_value:
            raise ValidationError(self.message, self.code, {"max": self.limit_value})


class LexIntFormField(forms.IntegerField):
    """An integer of any size, in a text input. A browser's number input would round it."""

    widget = forms.TextInput

    def __init__(self, *, max_digits: int | None = None, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if max_digits is not None:
            self.validators.append(MaxDigitsValidator(max_digits))

    def to_python(self, value: Any) -> int | None:
        if isinstance(value, str):
            text = sanitize_separators(value) if self.localize else value
            if _may_be_thousands(text):
                raise ValidationError(self.error_messages["invalid"], code="invalid")
            try:
                return parse(text)
            except ValueError:
                pass  # It may be empty, and Django has the message if not.
        return value if type(value) is int else super().to_python(value)

    def prepare_value(self, value: Any) -> Any:
        return to_digits(value) if type(value) is int else value
