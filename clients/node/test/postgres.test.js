import assert from "node:assert/strict";
import { test } from "node:test";
import { register } from "pg-lexint/postgres";
import postgres from "postgres";
import { DEFAULT_SCHEMA, SCHEMAS, seededValues, U256, withDatabase } from "./support.js";

const withSql = (schema, options, work) =>
  withDatabase(schema, async (client, database) => {
    const sql = postgres({ database, ...options });
    await work(sql, client).finally(() => sql.end());
  });

for (const schema of SCHEMAS) {
  test(`values, arrays and domains, with lexint in ${schema}`, () =>
    withSql(schema, { transform: postgres.camel }, async (sql, client) => {
      await client.query(`CREATE DOMAIN amount AS ${schema}.lexint(78)`);
      await client.query(`CREATE TABLE t (n ${schema}.lexint, ns ${schema}.lexint[], amounts amount[])`);
      await register(sql);
      for (const row of [
        { n: -U256, ns: [[U256, null], [1n, -1n]], amounts: [U256] },
        { n: null, ns: [], amounts: null },
      ]) {
        assert.deepEqual([...(await sql`INSERT INTO t ${sql(row)} RETURNING *`)], [row]);
      }
    }));
}

test("seeded values agree with the server, in a transaction", () =>
  withSql(DEFAULT_SCHEMA, {}, async (sql) => {
    await register(sql);
    const values = seededValues();
    const rows = await sql.begin((sql) => sql`SELECT n * n / ${U256} AS x FROM unnest(${values}::lexint[]) n`);
    assert.deepEqual(rows.map((row) => row.x), values.map((n) => (n * n) / U256));
  }));

test("with inferred types, a large parameter goes as a string", () =>
  withSql(DEFAULT_SCHEMA, { infer: true }, async (sql) => {
    await register(sql);
    await assert.rejects(sql`SELECT ${U256}::lexint`, /out of range for type bigint/);
    assert.equal((await sql`SELECT ${String(U256)}::lexint AS n`)[0].n, U256);
  }));

test("a missing extension is named", () =>
  withSql(null, {}, (sql) => assert.rejects(register(sql), /MissingExtensionError: .*CREATE EXTENSION lexint/)));
