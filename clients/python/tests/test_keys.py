import decimal
import enum
import itertools
import json
import random

import numpy
import psycopg
import pytest
from samples import LONG, ROOT, digits, seeded_values

import lexint

CODECS = {
    "key": (lexint.encode, lexint.decode, ""),
    "portable": (lexint.encode_portable, lexint.decode_portable, "_portable"),
}
each_codec = pytest.mark.parametrize("encode, decode, suffix", CODECS.values(), ids=CODECS)


def test_both_keys_match_the_reference_file():
    rows = [json.loads(line) for line in (ROOT / "tests/data/keys.jsonl").read_text().splitlines()]
    assert len(rows) == 83
    for row, (field, (encode, decode, _)) in itertools.product(rows, CODECS.items()):
        n = int(decimal.Decimal(row["value"]))
        assert encode(n) == encode(row["value"]) == row[field]
        assert decode(row[field]) == decode(row[field].encode()) == n


@each_codec
def test_seeded_values_agree_with_the_server(database, encode, decode, suffix):
    values = seeded_values()
    with psycopg.connect(dbname=database) as connection:
        query = f"SELECT lexint_encode{suffix}(n) FROM unnest(%s::lexint[]) n"
        keys = [key for (key,) in connection.execute(query, [[digits(n) for n in values]])]
    assert [encode(n) for n in values] == keys == sorted(keys)
    assert [decode(key) for key in keys] == values


def test_the_digest_is_the_servers(database):
    values = [*seeded_values(), -(3**300_000)]
    with psycopg.connect(dbname=database) as connection:
        query = "SELECT array_agg(lexint_digest(n)) FROM unnest(%s::lexint[]) n"
        (digests,) = connection.execute(query, [[digits(n) for n in values]]).fetchone()
    assert [lexint.digest(n) for n in values] == digests
    assert lexint.digest(" -0042") == lexint.digest(-42) and lexint.digest("-0") == lexint.digest(0)
    with pytest.raises(TypeError, match="expected an integer, not float"):
        lexint.digest(1.0)
    with pytest.raises(ValueError, match="expected decimal digits"):
        lexint.digest("1e3")


def near_keys():
    """Every short string of the characters that matter, and keys with one character changed."""
    for length in range(4):
        yield from map("".join, itertools.product(' !"#-019}|~fnop', repeat=length))
    yield from ["~~#93 1", "!!!|fl n", "~*100000001 1", "p91000000011", '~"2 42', "-} j", "p20242"]
    rng = random.Random(2)
    for length, sign in itertools.product([1, 2, 10, 12, 92, 93, 100], [1, -1]):
        n = sign * rng.randrange(10 ** (length - 1), 10**length)
        for key in (lexint.encode(n), lexint.encode_portable(n)):
            for at in {*range(min(len(key), 7)), len(key) - 1}:
                yield key[:at]
                yield key[:at] + key[at + 1 :]
                for character in ' !"#+-019_fnop|}~\n\x7f':
                    yield key[:at] + character + key[at + 1 :]
                    yield key[: at + 1] + character + key[at + 1 :]


@each_codec
def test_refusals_and_their_causes_are_the_servers(database, encode, decode, suffix):
    with psycopg.connect(dbname=database) as connection:
        connection.execute(f"""
            CREATE FUNCTION pg_temp.verdict(key text, OUT value text, OUT cause text) AS $$
            BEGIN value := lexint_decode{suffix}(key);
            EXCEPTION WHEN OTHERS THEN GET STACKED DIAGNOSTICS cause = PG_EXCEPTION_DETAIL;
            END $$ LANGUAGE plpgsql
        """)
        query = "SELECT * FROM unnest(%s::text[]) key, pg_temp.verdict(key)"
        verdicts = connection.execute(query, [sorted(set(near_keys()))]).fetchall()
    assert 100 < sum(value is not None for _, value, _ in verdicts) < len(verdicts) / 2
    for key, value, cause in verdicts:
        if value is not None:
            assert decode(key) == int(value)
            continue
        with pytest.raises(lexint.InvalidKeyError) as refusal:
            decode(key)
        # The two quote a character differently, and only the server mentions trailing bytes.
        wanted = "Unexpected character" if cause.startswith("Unexpected") else cause
        assert wanted.split(", so")[0].rstrip(".") in str(refusal.value), key


@pytest.mark.parametrize("key", ['" ٤', "# 4²", "p11٤", "p١14", '" \0', b'" \xb2', "!} \x9f"])
def test_only_ascii_digits_are_digits(key):
    for decode in (lexint.decode, lexint.decode_portable):
        with pytest.raises(lexint.InvalidKeyError):
            decode(key)


@each_codec
def test_other_types_are_refused(encode, decode, suffix):
    for value in (1.0, b"1", True, None, decimal.Decimal(1)):
        with pytest.raises(TypeError, match=f"expected an integer, not {type(value).__name__}"):
            encode(value)
    with pytest.raises(TypeError, match="str or bytes, not int"):
        decode(42)
    with pytest.raises(OverflowError, match="at most 100000000 digits"):
        encode(1 << 340_000_000)


@each_codec
def test_strings_of_digits_are_taken(encode, decode, suffix):
    for text, n in {"+7": 7, " -0042\r\n": -42, "-0": 0, "000": 0, digits(-LONG): -LONG}.items():
        assert encode(text) == encode(n)
    for text in ("", "-", "--1", "- 1", "1 2", "1.5", "1e3", "1,000", "1_0", "0x1", "٤", "\xa01"):
        with pytest.raises(ValueError, match="expected decimal digits with an optional sign"):
            encode(text)
    with pytest.raises(OverflowError, match="at most 100000000 digits"):
        encode("1" * 100_000_001)


def test_other_integers_are_taken():
    assert lexint.encode(enum.IntEnum("Answer", {"IT": 42}).IT) == "# 42"
    assert lexint.encode(numpy.int64(-(2**63))) == lexint.encode(-(2**63))


def test_the_decimal_context_is_neither_used_nor_changed():
    with decimal.localcontext() as context:
        context.prec, context.Emax = 3, 5
        context.clear_flags()
        assert lexint.encode(LONG) == "~%5071 " + digits(LONG)
        assert not any(context.flags.values())
