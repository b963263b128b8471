"""`LexIntField`, a model field for integers of any size, with its form field and its indexes.

Importing it makes expressions treat the field as they treat `BigIntegerField`.
"""

from . import _compiler, _output
from ._field import LexIntField
from ._forms import LexIntFormField
from ._indexes import Digest, LexIntIndex, UniqueLexInt

__all__ = ["Digest", "LexIntField", "LexIntFormField", "LexIntIndex", "UniqueLexInt"]

_compiler.install()
_output.install()
