import random
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).parents[3]

U256 = 2**256 - 1
LONG = 7**6000  # 5,071 digits
MERSENNE = 2**19937 - 1  # 6,002 digits
EDGES = [0, -1, 12594, 2**63 - 1, 2**63, -(2**63), -(2**63) - 1, U256, LONG, -LONG]


def digits(n):
    """Decimal text by a route that shares nothing with the package."""
    return format(Decimal(n), "f")


def seeded_values():
    """Both signs of every length to 130, and of lengths where a header or an algorithm changes."""
    rng = random.Random(1)
    lengths = [*range(1, 131), 599, 600, 601, 641, 999, 1000, 1201, 4301, 9999, 10_000, 20_001]
    values = {0}
    for length in lengths:
        low, high = 10 ** (length - 1), 10**length - 1
        for n in (low, high, rng.randint(low, high), rng.randint(low, high)):
            values |= {n, -n}
    return sorted(values)
