"""Which casts make an expression give for a lexint what it gives for a `bigint`.

Beside a `numeric`, the server widens a `bigint`. Beside a lexint it narrows the `numeric` instead,
except in `/`. And where `sum` or `floor` of a `bigint` can hold a fraction, that of a lexint cannot.
The ORM modules ask about each operation as they write it. It has the name of its operator or
function, in lower case.
"""

from collections.abc import Sequence
from enum import IntEnum
from typing import Literal


class Kind(IntEnum):
    """The type of a number on the server. An operation on several gives the greatest."""

    INTEGER = 1
    BIGINT = 2
    NUMERIC = 3
    """A whole `numeric`, such as the sum of a `bigint`."""
    LEXINT = 4
    SIGN = 5
    """The `integer` that `sign` gives for a lexint. For a `bigint` it gives a float."""
    WHOLE = 6
    """A lexint where a `bigint` would have become a `numeric` or a float, as in a sum."""
    RATIO = 7
    """A `numeric` that came of lexints alone. It is truncated where an integer is needed."""
    FRACTION = 8
    """Any other `numeric`, or a float. A `numeric` widens to a float by itself."""


LEXINTS = (Kind.LEXINT, Kind.SIGN, Kind.WHOLE)
FRACTIONS = (Kind.RATIO, Kind.FRACTION)

# None is what is not a number, or not known.
Kinds = Sequence[Kind | None]
Casts = dict[Kind | None, Literal["numeric", "float", "lexint", "truncate"]]


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_ONE_TYPE = _names(
    "abs case coalesce first_value greatest lag last_value lead least max min mode neg nth_value "
    "nullif percentile_disc"
)
_ARITHMETIC = _names("+ - * / % mod gcd lcm")
_BITS = _names("& | # ~ << >> bit_and bit_or bit_xor")
_POWERS = _names("^ pow power")
_ROUNDING = _names("ceil ceiling floor round sign trunc")
_INEXACT = _names(
    "avg ln log log10 percentile_cont pi random sqrt stddev stddev_pop stddev_samp var_pop "
    "var_samp variance"
)
_FLOAT_ONLY = _names(
    "acos acosd acosh asin asind asinh atan atan2 atan2d atand atanh cbrt corr cos cosd cosh cot "
    "cotd covar_pop covar_samp degrees exp radians regr_avgx regr_avgy regr_intercept regr_r2 "
    "regr_slope regr_sxx regr_sxy regr_syy sin sind sinh tan tand tanh"
)
_COUNTS = _names("bit_count count dense_rank rank row_number")
_OWN = frozenset(
    f"lexint_{name}"
    for name in _names(
        "binomial decode decode_portable factorial fibonacci from_base from_bytes from_digits "
        "from_limbs invmod lucas multiset_rank next_prime parse powmod product random root set_bit "
        "sqrt unordered"
    )
)
_TO_NUMERIC: Casts = dict.fromkeys(LEXINTS, "numeric")


def operands(name: str, count: int) -> list[int]:
    """The places of the arguments that decide a function's type. An offset does not."""
    return [at for at in range(count) if at != 1 or name not in ("lag", "lead", "nth_value")]


def of_extract(field: str) -> Kind:
    """The ORMs take any part of a date for an integer."""
    has_fraction = field.lower().removesuffix("s") in ("epoch", "julian", "millisecond", "second")
    return Kind.FRACTION if has_fraction else Kind.NUMERIC


def takes_no_float(name: str, count: int) -> bool:
    return count == 2 and name in ("%", "log", "mod", "round", "trunc")


def result(name: str, kinds: Kinds) -> Kind | None:
    if name in _INEXACT or name in _FLOAT_ONLY:
        return Kind.FRACTION
    if name in _COUNTS:
        return Kind.BIGINT
    if name in _OWN:
        return Kind.LEXINT
    if name == "width_bucket":
        return Kind.INTEGER
    widest = _widest(kinds)
    if widest is None:
        return None
    if name == "sum":
        wider = {Kind.INTEGER: Kind.BIGINT, Kind.BIGINT: Kind.NUMERIC, Kind.LEXINT: Kind.WHOLE}
        return wider.get(widest, widest)
    if name in _POWERS or name in _ROUNDING:
        if widest < Kind.LEXINT:
            return Kind.FRACTION
        if name == "sign" and widest in LEXINTS:
            return Kind.SIGN
        # There is no `round(lexint, places)`.
        return max(widest, Kind.RATIO if name in _ROUNDING and len(kinds) == 2 else Kind.WHOLE)
    if name == "/":
        return {Kind.NUMERIC: Kind.FRACTION, Kind.WHOLE: Kind.RATIO}.get(widest, widest)
    if name in _BITS:
        return min(widest, Kind.LEXINT)
    return widest if name in _ONE_TYPE or name in _ARITHMETIC else None


def casts(name: str, kinds: Kinds) -> Casts:
    """What an operand of each kind is cast to."""
    if name == "/":
        return {}
    if name in _BITS or name.startswith("lexint_"):
        return {Kind.RATIO: "truncate"}
    if name in _FLOAT_ONLY:
        # `exp` also takes a `numeric`, which the sum of a `bigint` is.
        return {
            Kind.LEXINT: "float",
            Kind.SIGN: "float",
            Kind.WHOLE: "numeric" if name == "exp" else "float",
        }
    if name in _INEXACT:
        return _TO_NUMERIC if name == "log" and len(kinds) == 2 else {}
    kind = _widest(kinds) if name == "width_bucket" else result(name, kinds)
    if kind in LEXINTS:
        return {Kind.NUMERIC: "lexint", Kind.SIGN: "lexint"}
    return _TO_NUMERIC if kind in FRACTIONS else {}


def _widest(kinds: Kinds) -> Kind | None:
    if Kind.FRACTION in kinds:
        return Kind.FRACTION
    if None in kinds or not kinds:
        return None
    widest = max(filter(None, kinds))
    is_whole = widest is Kind.SIGN or (widest is Kind.LEXINT and Kind.NUMERIC in kinds)
    return Kind.WHOLE if is_whole else widest
