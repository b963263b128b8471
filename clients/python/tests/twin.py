"""The twin test: seeded random expressions give on lexint columns what they give on `bigint` ones.

An expression is a tree of tuples, `(operation, *operands)`, which each library's test builds in its own
API. `LEXINT_EXPRESSIONS=20000` makes a long run, and `LEXINT_SEED` another one.
"""

import math
import os
import random
from collections import Counter
from decimal import Decimal

COUNT = int(os.environ.get("LEXINT_EXPRESSIONS", "200"))
SEED = os.environ.get("LEXINT_SEED", "1")

# `x` and `y` are the columns that differ. `q` is an integer, and `b` a bigint.
ROWS = [
    dict(zip(["id", "x", "y", "q", "b", "d", "f"], row, strict=True))
    for row in [
        (1, 7, 2, 3, 5, Decimal("2.50"), 0.5),
        (2, -7, 4, 2, -3, Decimal("-1.25"), 2.0),
        (3, 12, -5, -4, 11, Decimal("3.00"), -1.75),
        (4, 1001, 3, 7, 40_000, Decimal("0.10"), 12.3),
        (5, None, 9, 1, 2, Decimal("7.75"), None),
        (6, 5, None, None, None, None, 3.25),
        (7, 300_007, 6, 5, 7, Decimal("4.00"), 0.1),
    ]
]
COLUMNS = ["x", "x", "x", "y", "y", "q", "b", "d", "f"]
LITERALS = [
    0,
    1,
    2,
    2,
    3,
    -3,
    10,
    3_000_000_000,
    0.5,
    2.0,
    -1.5,
    *map(Decimal, ["2", "0.25", "3.0"]),
]

COMPARISONS = ["eq", "ne", "lt", "le", "gt", "ge"]
AGGREGATES = ["sum", "sum", "avg", "min", "max", "count", "stddev", "variance"]
UNARY = ["neg", "abs", "ceil", "floor", "round", "sign", "sqrt", "ln", "exp", "sin", "subquery"]
BINARY = ["add", "sub", "mul", "truediv"] * 3 + ["mod", "coalesce", "greatest", "least", "nullif"]
BINARY += ["mod_function", "log", "and", "or", "xor"]
CASTS = ["own", "integer", "decimal", "float"]


class Refused(Exception):
    """An error, from the library or the server."""


class Generator:
    def __init__(self, seed, more_binary):
        self.rng = random.Random(f"{SEED} {seed}")
        self.binary = [*BINARY, *more_binary]

    def statement(self):
        """How it is used, and the tree."""
        use = self.rng.choice(["select"] * 4 + ["filter", "filter", "aggregate", "aggregate"])
        depth = self.rng.randint(1, 3)
        tree = self.condition(depth, use) if use == "filter" else self.number(depth, use)
        has_lexint = any(part in [("column", "x"), ("column", "y")] for part in parts(tree))
        return (use, tree) if has_lexint else self.statement()

    def number(self, depth, use):
        rng = self.rng
        if depth <= 0:
            if use == "aggregate":
                return (rng.choice(AGGREGATES), self.number(rng.choice([0, 0, 1]), "row"))
            if use == "select" and rng.random() < 0.1:
                return (rng.choice(["window_sum", "window_avg", "lag"]), self.number(0, "row"))
            return ("column", rng.choice(COLUMNS))
        first = self.number(depth - 1, use)
        shape = rng.choices(["binary", "unary", "cast", "case", "constant"], [12, 4, 2, 2, 2])[0]
        if shape == "unary":
            name = rng.choice(UNARY)
            if name != "subquery":
                return (name, first)
            return ("abs", first) if use == "aggregate" else (name, self.number(depth - 1, "row"))
        if shape == "cast":
            return (f"cast_{rng.choice(CASTS)}", first)
        if shape == "constant":
            name = rng.choice(["pow", "power", "round_to", "rshift"])
            values = {"round_to": [-1, 0, 1], "rshift": [1, 2]}.get(name, [2, 2, 3, 0.5, 2.0, -1])
            return (name, first, ("literal", rng.choice(values)))
        pair = [first, self.operand(depth - 1, use)]
        rng.shuffle(pair)
        if shape == "case":
            return ("case", self.condition(depth - 1, use), *pair)
        return (rng.choice(self.binary), *pair)

    def operand(self, depth, use):
        if self.rng.random() < 0.35:
            return ("literal", self.rng.choice(LITERALS))
        return self.number(self.rng.randint(0, max(depth, 0)), use)

    def condition(self, depth, use):
        rng, first = self.rng, self.number(depth, use)
        name = rng.choice([*COMPARISONS, "in", "between"])
        if name == "in":
            values = rng.choice([[], [7], [2, 3, 12], [Decimal("2.5"), Decimal(7)], [0.5, 7.0]])
            return ("in", first, *(("literal", value) for value in values))
        if name == "between":
            return ("between", first, self.operand(0, use), self.operand(0, use))
        pair = [first, self.operand(depth, use)]
        rng.shuffle(pair)
        return (name, *pair)


def parts(tree):
    if tree[0] not in ("column", "literal"):
        for operand in tree[1:]:
            yield from parts(operand)
    yield tree


def is_close(a, b):
    is_number = all(isinstance(n, int | float | Decimal) for n in (a, b))
    return is_number and math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9)


def agree(lexint, bigint):
    if isinstance(bigint, float | Decimal):
        return is_close(lexint, bigint)
    return lexint == bigint and type(lexint) is type(bigint)


def judge(library, use, tree):
    """`library.run` gives a value for each row, and `library.as_text` what the server computed."""
    try:
        expected = library.run("bigint", use, tree)
    except Refused:
        return "no answer for bigint"
    try:
        found = library.run("lexint", use, tree)
    except Refused as refusal:
        if "negative power" in str(refusal):
            return "refused a negative power"
        causes = differences(library, use, tree)
        cause = next(iter(causes.values()), None)
        return cause or f"FAILED: {str(refusal)[:200]}"
    rows = [at for at, pair in enumerate(zip(found, expected, strict=True)) if not agree(*pair)]
    if not rows:
        return "agree"
    if library.keeps_fraction(use, tree, [(at, found[at], expected[at]) for at in rows]):
        return "bigint's float was truncated as it was read"
    causes = differences(library, use, tree)
    return causes[rows[0]] if set(rows) <= set(causes) else f"FAILED: {found} for {expected}"


def differences(library, use, tree):
    """For each row in which a part of the expression differs for a good reason, that reason."""
    causes = {}
    for part in parts(tree):
        if part[0] in ("column", "literal", "in", "between", *COMPARISONS):
            continue
        try:
            texts = [library.as_text(name, use, part) for name in ("lexint", "bigint")]
        except Refused:
            continue
        for at, (exact, rounded) in enumerate(zip(*texts, strict=True)):
            if exact is None or rounded is None or exact == rounded:
                continue
            a, b = Decimal(exact), Decimal(rounded)
            # `floor` or `=` can magnify this.
            if (
                is_close(a, b)
                and (a != b or "e+" in rounded)
                and not (exact + rounded).replace("-", "").isdigit()
            ):
                causes.setdefault(at, "bigint's was rounded")
            elif a != b and (cause := library.explain_difference(part, a, b)):
                causes.setdefault(at, cause)
    return causes


def check(library, seed):
    """Goes on until `COUNT` expressions have had an answer for `bigint`."""
    generator, outcomes, failures = Generator(seed, library.more_binary), Counter(), []
    while outcomes.total() - outcomes["no answer for bigint"] + len(failures) < COUNT:
        use, tree = generator.statement()
        outcome = judge(library, use, tree)
        if outcome.startswith("FAILED"):
            failures.append(f"{use} {tree}\n    {outcome}")
        else:
            outcomes[outcome] += 1
    print(seed, dict(outcomes), f"and {len(failures)} failures")
    assert not failures, "\n".join([f"{len(failures)} failures", *sorted(failures, key=len)[:12]])
    assert outcomes["agree"] >= 0.95 * COUNT
