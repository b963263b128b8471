"""Keys that sort like the integers they stand for, and adapters for PostgreSQL's lexint type.

>>> import lexint
>>> sorted(map(lexint.encode, [113, -32, 5]))
['!| lm', '" 5', '$ 113']
>>> lexint.decode("$ 113")
113

The adapters are in `lexint.psycopg`, `lexint.psycopg2`, `lexint.asyncpg`, `lexint.sqlalchemy` and
`lexint.django`. Each imports its own library, and this module imports none of them.
"""

from ._catalog import MissingExtensionError
from ._digits import MAX_DIGITS
from ._keys import InvalidKeyError, decode, decode_portable, digest, encode, encode_portable

__all__ = [
    "MAX_DIGITS",
    "InvalidKeyError",
    "MissingExtensionError",
    "decode",
    "decode_portable",
    "digest",
    "encode",
    "encode_portable",
]
__version__ = "0.6.0"
