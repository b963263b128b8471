import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gt, inArray, sql as template, sum } from "drizzle-orm";
import { drizzle as overPg } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import { drizzle as overPostgres } from "drizzle-orm/postgres-js";
import { lexint } from "pg-lexint/drizzle";
import { register } from "pg-lexint/postgres";
import postgres from "postgres";
import { ROOT, U256, withDatabase } from "./support.js";

const t = pgTable("t", { n: lexint(), ns: lexint("list").array() });

async function exercise(db) {
  const rows = [
    { n: -5n, ns: [] },
    { n: 10n, ns: null },
    { n: U256, ns: [U256, null, -1n] },
    { n: null, ns: [0n] },
  ];
  await db.delete(t);
  await db.insert(t).values([...rows].reverse());
  assert.deepEqual(await db.select().from(t).orderBy(t.n), rows);
  assert.deepEqual(await db.select().from(t).where(gt(t.n, 2n ** 255n)), [rows[2]]);
  assert.deepEqual(await db.select().from(t).where(inArray(t.n, [10n, 2n ** 300n])), [rows[1]]);
  assert.deepEqual(await db.select({ total: sum(t.n).mapWith(t.n) }).from(t), [{ total: U256 + 5n }]);
  const insert = db.insert(t).values({ n: template.placeholder("n") }).returning({ n: t.n }).prepare("insert");
  for (const n of [null, U256]) assert.deepEqual(await insert.execute({ n }), [{ n }]);
}

test("queries work over both drivers, registered or not", () =>
  withDatabase("pg_catalog", async (client, database) => {
    await client.query("CREATE TABLE t (n lexint, list lexint[])");
    await exercise(overPg(client));
    for (const registered of [false, true]) {
      const sql = postgres({ database });
      if (registered) await register(sql);
      await exercise(overPostgres(sql)).finally(() => sql.end());
    }
  }));

test("bad input is refused", () => {
  assert.throws(() => t.n.mapToDriverValue(2 ** 53), /takes a bigint, not the number 9007199254740992/);
  assert.throws(() => pgTable("u", { n: lexint("n", { precision: 78 }) }), /takes no options/);
});

test("the schema in the docs pushes, and a second push changes nothing", (context) =>
  withDatabase("pg_catalog", async (client, database) => {
    const docs = readFileSync(new URL("docs/clients.md", ROOT), "utf8");
    const [, schema] = docs.match(/### Drizzle\s+```js\n(.*?)```/s);
    // Inside the package, where its own name and Drizzle's resolve.
    const cwd = mkdtempSync(fileURLToPath(new URL("../dist/push-", import.meta.url)));
    context.after(() => rmSync(cwd, { recursive: true }));
    writeFileSync(`${cwd}/schema.ts`, schema);
    const kit = fileURLToPath(new URL("../node_modules/drizzle-kit/bin.cjs", import.meta.url));
    const options = ["--dialect=postgresql", "--schema=schema.ts", `--url=postgresql:///${database}`, "--verbose"];
    const push = () => execFileSync(process.execPath, [kit, "push", ...options], { cwd, encoding: "utf8" });

    assert.match(push(), /Changes applied/);
    await client.query("INSERT INTO accounts VALUES ($1, $2), (DEFAULT, NULL)", [U256, [1n]]);
    await assert.rejects(client.query("INSERT INTO accounts VALUES ('1e78')"), /balance_digits/);
    assert.match(push(), /No changes detected/);
  }));
