"""`LexIntField`, a model field for integers of any size, and its form field."""

from ._field import LexIntField
from ._forms import LexIntFormField

__all__ = ["LexIntField", "LexIntFormField"]
