"""`LexIntField`, a model field for integers of any size, and its form field.

Importing it makes expressions treat the field as they treat `BigIntegerField`, and turns the server's
warnings about lexint into `lexint.LexIntWarning`.
"""

from . import _compiler, _output
from ._field import LexIntField
from ._forms import LexIntFormField

__all__ = ["LexIntField", "LexIntFormField"]

_compiler.install()
_output.install()
