import assert from "node:assert/strict";
import { test } from "node:test";
import pg from "pg";
import { MissingExtensionError } from "pg-lexint";
import { register } from "pg-lexint/pg";
import { DEFAULT_SCHEMA, SCHEMAS, seededValues, U256, withDatabase } from "./support.js";

const row = async (client, text, values, options) =>
  (await client.query({ text, values, rowMode: "array", ...options })).rows[0];

for (const schema of SCHEMAS) {
  test(`values, arrays and domains, with lexint in ${schema}`, () =>
    withDatabase(schema, async (client) => {
      const type = `${schema}.lexint`;
      await client.query(`CREATE DOMAIN amount AS ${type}(78)`);
      await register(client);
      const values = [-U256, null, [U256, null, -1n], [[1n, 2n], [3n, null]], [], [U256]];
      const types = [type, type, `${type}[]`, `${type}[]`, `${type}[]`, "amount[]"];
      const query = `SELECT ${types.map((name, at) => `$${at + 1}::${name}`)}`;
      assert.deepEqual(await row(client, query, values), values);
      assert.deepEqual(await row(client, `SELECT '[0:1]={7,8}'::${type}[], 'x'::decoy.lexint`), [[7n, 8n], "x"]);
    }));
}

test("seeded values agree with the server", () =>
  withDatabase(DEFAULT_SCHEMA, async (client) => {
    await register(client);
    const values = seededValues();
    const query = "SELECT array_agg(n * n / $2 ORDER BY n) FROM unnest($1::lexint[]) n";
    assert.deepEqual(await row(client, query, [values, U256]), [values.map((n) => (n * n) / U256)]);
  }));

test("binary mode reads a value, and says why it cannot read an array", () =>
  withDatabase(DEFAULT_SCHEMA, async (client) => {
    await register(client);
    assert.deepEqual(await row(client, "SELECT $1::lexint", [-U256], { binary: true }), [-U256]);
    await assert.rejects(row(client, "SELECT $1::lexint[]", [[1n]], { binary: true }), /without `binary: true`/);
  }));

test("a pool's old and new clients are set up, and no others", () =>
  withDatabase(DEFAULT_SCHEMA, async (other, database) => {
    const pool = new pg.Pool({ database });
    await register(pool);
    const rows = await Promise.all([1n, 2n, 3n].map((n) => row(pool, "SELECT $1::lexint", [n])));
    const clients = pool.totalCount;
    await pool.end();
    assert.deepEqual([rows.flat(), clients], [[1n, 2n, 3n], 3]);
    assert.deepEqual(await row(other, "SELECT 1::lexint"), ["1"]);
  }));

test("a missing extension is named", () =>
  withDatabase(null, (client) =>
    assert.rejects(
      register(client),
      (error) => error instanceof MissingExtensionError && error.message.includes("CREATE EXTENSION lexint"),
    ),
  ));
