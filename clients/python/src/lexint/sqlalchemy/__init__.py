"""The `LexInt` column type for SQLAlchemy 2.

Importing it lets reflection and Alembic find the type, and makes expressions treat it as they treat
`BigInteger`.
"""

from . import _compiler
from ._engine import register
from ._type import LexInt

__all__ = ["LexInt", "register"]

# Alembic writes this into migrations.
LexInt.__module__ = __name__

_compiler.install()
