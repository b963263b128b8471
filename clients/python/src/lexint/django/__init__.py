"""`LexIntField`, a model field for integers of any size, and its form field.

Importing it makes expressions treat the field as they treat `BigIntegerField`, and turns the server's
warnings about lexint into `lexint.LexIntWarning`.
"""

from . import _compiler, _output
from ._field import LexIntField
from ._forms import LexIntFormField
from ._indexes import Digest, LexIntIndex, UniqueLexInt

__all__ = ["Digest", "LexIntField", "LexIntFormField", "LexIntIndex", "UniqueLexInt"]

_compiler.install()
_output.install()
