import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { decode, decodePortable, digest, encode, encodePortable, InvalidKeyError } from "pg-lexint";
import { DEFAULT_SCHEMA, ROOT, seededDigits, seededValues, withDatabase } from "./support.js";

const CODECS = [
  { field: "key", suffix: "", encode, decode },
  { field: "portable", suffix: "_portable", encode: encodePortable, decode: decodePortable },
];

/** Every short string of the characters that matter, and keys with one character changed. */
function nearKeys() {
  const keys = ["~~#93 1", "!!!|fl n", "~*100000001 1", "p91000000011", '~"2 42', "-} j", "p20242"];
  const alphabet = ["", ...' !"#-019}|~fnop'];
  for (const a of alphabet) for (const b of alphabet) keys.push(...alphabet.map((c) => a + b + c));
  for (const length of [1, 2, 10, 12, 92, 93, 100]) {
    const n = BigInt(seededDigits("near", length));
    for (const key of [encode(n), encode(-n), encodePortable(n), encodePortable(-n)]) {
      for (const at of [0, 1, 2, 3, 4, 5, 6, key.length - 1]) {
        keys.push(key.slice(0, at));
        for (const character of ["", ...' !"#+-019_fnopx|}~\n\x7f']) {
          keys.push(...[at, at + 1].map((end) => key.slice(0, end) + character + key.slice(at + 1)));
        }
      }
    }
  }
  return [...new Set(keys)];
}

for (const { field, suffix, encode, decode } of CODECS) {
  test(`${field}: matches the reference file`, () => {
    const lines = readFileSync(new URL("tests/data/keys.jsonl", ROOT), "utf8").trim().split("\n");
    assert.equal(lines.length, 83);
    for (const row of lines.map((line) => JSON.parse(line))) {
      assert.equal(encode(BigInt(row.value)), row[field]);
      assert.equal(encode(row.value), row[field]);
      assert.equal(decode(row[field]), BigInt(row.value));
    }
  });

  test(`${field}: seeded values agree with the server`, () =>
    withDatabase(DEFAULT_SCHEMA, async (client) => {
      const values = seededValues();
      const query = `SELECT lexint_encode${suffix}(n) AS key FROM unnest($1::lexint[]) n`;
      const keys = (await client.query(query, [values])).rows.map((row) => row.key);
      assert.deepEqual(values.map(encode), keys);
      assert.deepEqual(keys.sort().map(decode), values);
    }));

  test(`${field}: refusals and their causes are the server's`, () =>
    withDatabase(DEFAULT_SCHEMA, async (client) => {
      await client.query(`
        CREATE FUNCTION verdict(key text, OUT value text, OUT cause text) AS $$
        BEGIN value := lexint_decode${suffix}(key);
        EXCEPTION WHEN OTHERS THEN GET STACKED DIAGNOSTICS cause = PG_EXCEPTION_DETAIL;
        END $$ LANGUAGE plpgsql`);
      const { rows } = await client.query("SELECT * FROM unnest($1::text[]) key, verdict(key)", [nearKeys()]);
      const valid = rows.filter((row) => row.value !== null);
      assert.ok(valid.length > 100 && valid.length < rows.length / 2);
      for (const { key, value } of valid) assert.equal(decode(key), BigInt(value));
      for (const { key, cause } of rows.filter((row) => row.value === null)) {
        // The two quote a character differently, and only the server mentions trailing bytes.
        const wanted = cause.startsWith("Unexpected") ? "Unexpected character" : cause.replace(/, so.*|\.$/, "");
        const matches = (error) => error instanceof InvalidKeyError && error.message.includes(wanted);
        assert.throws(() => decode(key), matches, `${key}: ${cause}`);
      }
    }));

  test(`${field}: strings of digits are taken`, () => {
    const long = seededDigits("long", 200_000);
    for (const [text, n] of [["+7", 7n], [" -0042\r\n", -42n], ["-0", 0n], ["000", 0n], [long, BigInt(long)]]) {
      assert.equal(encode(text), encode(n));
    }
    for (const text of ["", "-", "--1", "- 1", "1 2", "1.5", "1e3", "1,000", "1_0", "0x1", "٤", "\u00a01"]) {
      assert.throws(() => encode(text), /SyntaxError: expected decimal digits with an optional sign/);
    }
    assert.throws(() => encode("1".repeat(100_000_001)), /RangeError: .* at most 100000000 digits/);
  });

  test(`${field}: other characters and types are refused`, () => {
    for (const key of ['" ٤', "# 4²", "p11٤", '" \0', "!} \u016d", "# \u{1d7d8}"]) {
      assert.throws(() => decode(key), InvalidKeyError);
    }
    for (const n of [42, ["42"], null]) assert.throws(() => encode(n), /TypeError: expected a bigint, not/);
    assert.throws(() => decode(42n), /TypeError: expected a .*key as a string, not bigint/);
  });
}

test("the digest is the server's", () =>
  withDatabase(DEFAULT_SCHEMA, async (client) => {
    const values = [...seededValues(), -(3n ** 300_000n)];
    const { rows } = await client.query("SELECT lexint_digest(n) AS digest FROM unnest($1::lexint[]) n", [values]);
    assert.deepEqual(values.map(digest), rows.map((row) => row.digest));
    assert.deepEqual([" -0042", "-0"].map(digest), [-42n, 0n].map(digest));
    assert.throws(() => digest(42), /TypeError: expected a bigint, not number/);
    assert.throws(() => digest("1e3"), /SyntaxError: expected decimal digits/);
  }));

test("every entry point can be required", () => {
  const require = createRequire(import.meta.url);
  assert.equal(require("pg-lexint").encode(42n), "# 42");
  for (const [entry, name] of Object.entries({ pg: "register", postgres: "register", drizzle: "lexint" })) {
    assert.equal(typeof require(`pg-lexint/${entry}`)[name], "function");
  }
});
