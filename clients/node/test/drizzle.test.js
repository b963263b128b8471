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
import { DEFAULT_SCHEMA, ROOT, U256, withDatabase } from "./support.js";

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
  withDatabase(DEFAULT_SCHEMA, async (client, database) => {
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

/** Writes a schema inside the package, where its own name and Drizzle's resolve. `push` runs drizzle-kit on it. */
function project(context, database, name, schema) {
  const cwd = mkdtempSync(fileURLToPath(new URL("../dist/push-", import.meta.url)));
  context.after(() => rmSync(cwd, { recursive: true }));
  writeFileSync(`${cwd}/${name}`, schema);
  const kit = fileURLToPath(new URL("../node_modules/drizzle-kit/bin.cjs", import.meta.url));
  const options = ["--dialect=postgresql", `--schema=${name}`, `--url=postgresql:///${database}`, "--verbose"];
  const push = () => execFileSync(process.execPath, [kit, "push", ...options], { cwd, encoding: "utf8" });
  return { path: `${cwd}/${name}`, push };
}

test("the schema in the docs pushes, and a second push changes nothing", (context) =>
  withDatabase(DEFAULT_SCHEMA, async (client, database) => {
    const docs = readFileSync(new URL("docs/clients.md", ROOT), "utf8");
    const [, schema] = docs.match(/### Drizzle\s+```js\n(.*?)```/s);
    const { push } = project(context, database, "schema.ts", schema);

    assert.match(push(), /Changes applied/);
    await client.query("INSERT INTO accounts VALUES ($1, $2), (DEFAULT, NULL)", [U256, [1n]]);
    await assert.rejects(client.query("INSERT INTO accounts VALUES ('1e78')"), /balance_digits/);
    assert.match(push(), /No changes detected/);
  }));

test("the example of long keys keeps each value once, in order", (context) =>
  withDatabase(DEFAULT_SCHEMA, async (client, database) => {
    const source = readFileSync(new URL("examples/node/drizzle-long-keys.mjs", ROOT));
    const { path, push } = project(context, database, "schema.mjs", source);
    assert.match(push(), /Changes applied/);
    assert.match(push(), /No changes detected/);

    const { addNote, largest, notesOn, save } = await import(path);
    const [db, n] = [overPg(client), 2n ** 19937n - 1n];
    for (const each of [n, 7n, n + 2n]) await save(db, each, "first");
    await save(db, n, "second");
    assert.deepEqual(await largest(db, 9), [
      { n: n + 2n, source: "first" },
      { n, source: "second" },
      { n: 7n, source: "first" },
    ]);

    await addNote(db, n, "Mersenne");
    assert.deepEqual([await notesOn(db, n), await notesOn(db, n + 2n)], [[{ text: "Mersenne" }], []]);
    await assert.rejects(addNote(db, n + 4n, "absent"), (error) => error.cause.code === "23503");

    await client.query("SET enable_seqscan = off");
    const plan = await client.query("EXPLAIN SELECT n FROM primes ORDER BY n DESC LIMIT 1");
    assert.match(JSON.stringify(plan.rows), /primes_order/);
  }));
