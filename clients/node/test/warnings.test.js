import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import pg from "pg";
import postgres from "postgres";
import { ROOT, withDatabase } from "./support.js";

test("the recipe in the docs shows lexint's warnings, and no other notice", (context) =>
  withDatabase("pg_catalog", async (_, database) => {
    const docs = readFileSync(new URL("docs/clients.md", ROOT), "utf8");
    const [, recipe] = docs.match(/### Warnings in Node.js.*?```js\n(.*?)```/s);
    const { mock } = context.mock.method(process, "emitWarning", () => {});
    const pool = new pg.Pool({ database });
    const connect = (options) => postgres({ database, ...options });
    const sql = new Function("pool", "postgres", `${recipe}\nreturn sql;`)(pool, connect);

    for (const statement of ["SELECT 3::lexint / 2.0", "DO $$ BEGIN RAISE WARNING 'lexint'; END $$"]) {
      await pool.query(statement);
      await sql.unsafe(statement);
    }
    await Promise.all([pool.end(), sql.end()]);
    assert.equal(mock.callCount(), 2);
    for (const { arguments: [message, { detail }] } of mock.calls) {
      assert.equal(message, "lexint division dropped a remainder");
      assert.match(detail, /cast each lexint operand to numeric/);
    }
  }));
