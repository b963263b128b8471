// Seeded random expressions give on lexint columns what they give on bigint ones, or are refused.
// LEXINT_EXPRESSIONS=20000 makes a long run, and LEXINT_SEED another one.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import * as orm from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { bigint, doublePrecision, integer, numeric, pgTable } from "drizzle-orm/pg-core";
import { lexint } from "pg-lexint/drizzle";
import { DEFAULT_SCHEMA, withDatabase } from "./support.js";

const { sql } = orm;
const COUNT = Number(process.env.LEXINT_EXPRESSIONS ?? 300);
const SEED = process.env.LEXINT_SEED ?? "1";

const ROWS = [
  { id: 1, x: 7n, y: 2n, q: 3, d: "2.50", f: 0.5 },
  { id: 2, x: -7n, y: 4n, q: 2, d: "-1.25", f: 2 },
  { id: 3, x: 1001n, y: -5n, q: -4, d: "3.00", f: -1.75 },
  { id: 4, x: null, y: 9n, q: 1, d: "4", f: null },
  { id: 5, x: 5n, y: null, q: null, d: null, f: 3.25 },
];
const table = (name, type) =>
  pgTable(name, { id: integer(), x: type(), y: type(), q: integer(), d: numeric(), f: doublePrecision() });
const TWINS = { lexint: table("lexint_twin", lexint), bigint: table("bigint_twin", () => bigint({ mode: "bigint" })) };

const COMPARISONS = ["eq", "ne", "lt", "lte", "gt", "gte"];
const AGGREGATES = ["sum", "sumDistinct", "avg", "min", "max", "count"];
const OPERATORS = ["+", "-", "*", "/", "%"];
const CASTS = ["bigint", "numeric", "float8"];
const LITERALS = [0n, 2n, 7n, -3n, 3_000_000_000n, 2, "7", 0.5, null];

/** A tree is `[operation, ...operands]`. */
function generator() {
  let drawn = 0;
  const pick = (items) => items[createHash("md5").update(`${SEED} ${drawn++}`).digest().readUInt32BE() % items.length];
  const literal = () => [pick(["value", "value", "placeholder"]), pick(LITERALS)];
  const eitherOrder = (a, b) => pick([[a, b], [b, a]]);

  function number(depth, aggregate) {
    if (depth === 0) return aggregate ? [pick(AGGREGATES), number(pick([0, 0, 1]))] : ["column", pick([..."xxxyyqdf"])];
    const first = number(depth - 1, aggregate);
    const pair = () => eitherOrder(first, pick([true, false, false]) ? literal() : number(depth - 1, aggregate));
    return pick([
      () => [pick(OPERATORS), ...pair()],
      () => [pick(OPERATORS), ...pair()],
      () => [pick(["coalesce", "greatest", "least"]), ...pair()],
      () => [pick(["abs", "floor", "sign"]), first],
      () => [pick(CASTS), first],
      () => ["case", condition(depth - 1, aggregate), ...pair()],
    ])();
  }

  function condition(depth, aggregate) {
    const first = number(depth, aggregate);
    return pick([
      () => [pick(COMPARISONS), first, literal()],
      () => [pick(COMPARISONS), ...eitherOrder(first, number(depth, aggregate))],
      () => [pick(["between", "notBetween"]), first, literal(), literal()],
      () => [pick(["inArray", "notInArray"]), first, ...pick([[], [literal(), literal()]])],
      () => [pick(["isNull", "isNotNull"]), first],
    ])();
  }

  return () => {
    const use = pick(["select", "select", "filter", "filter", "aggregate", "aggregate", "insert"]);
    if (use === "insert") return [use, literal()];
    return [use, use === "filter" ? condition(pick([0, 0, 1, 2])) : number(pick([0, 1, 2]), use === "aggregate")];
  };
}

/** Drizzle has no arithmetic or functions of its own, so programs write them as `sql`. */
function build([name, ...operands], t, placeholders) {
  if (name === "column") return t[operands[0]];
  if (name === "value") return operands[0];
  if (name === "placeholder") return sql.placeholder(String(placeholders.push(operands[0]) - 1));
  const [a, b, c] = (operands = operands.map((operand) => build(operand, t, placeholders)));
  if (name.endsWith("Array")) return orm[name](a, operands.slice(1));
  if (name in orm) return orm[name](...operands);
  if (name === "case") return sql`CASE WHEN ${a} THEN ${b} ELSE ${c} END`;
  if (CASTS.includes(name)) return sql`CAST(${a} AS ${sql.raw(name)})`;
  if (OPERATORS.includes(name)) return sql`(${a} ${sql.raw(name)} ${b})`;
  return operands.length === 1 ? sql`${sql.raw(name)}(${a})` : sql`${sql.raw(name)}(${a}, ${b})`;
}

async function run(db, t, use, tree, wrap = (value) => value) {
  const placeholders = [];
  const value = wrap(build(tree, t, placeholders));
  const query = {
    select: () => db.select({ value }).from(t).orderBy(t.id),
    filter: () => db.select({ value: t.id }).from(t).where(value).orderBy(t.id),
    aggregate: () => db.select({ value }).from(t),
    insert: () => db.insert(t).values({ x: value }).returning({ value: t.x }),
  }[use]();
  const rows = await query.prepare().execute({ ...placeholders });
  if (use === "insert") await db.delete(t).where(orm.isNull(t.id));
  return rows.map((row) => row.value);
}

function agree(found, expected) {
  if (found === null || expected === null || typeof expected === "bigint") return found === expected;
  return Math.abs(Number(found) - Number(expected)) <= 1e-9 * Math.abs(Number(expected));
}

/** The divisions that docs/mixing.md lists: of integers, where a bigint's operand is one no longer. */
async function dividesIntegers(db, use, tree) {
  if (!Array.isArray(tree)) return false;
  const typeIn = async (t) => {
    const [type] = await run(db, t, use === "filter" ? "select" : use, tree, (value) => sql`pg_typeof(${value})::text`);
    return type;
  };
  if (tree[0] === "/" && /int/.test(await typeIn(TWINS.lexint)) && !/int/.test(await typeIn(TWINS.bigint))) return true;
  for (const operand of tree.slice(1)) {
    if (await dividesIntegers(db, AGGREGATES.includes(tree[0]) ? "select" : use, operand)) return true;
  }
  return false;
}

test("expressions agree with bigint", (context) =>
  withDatabase(DEFAULT_SCHEMA, async (client) => {
    const db = drizzle(client);
    for (const [type, t] of Object.entries(TWINS)) {
      await client.query(`CREATE TEMP TABLE ${type}_twin (id int, x ${type}, y ${type}, q int, d numeric, f float8)`);
      await db.insert(t).values(ROWS);
    }

    async function judge(use, tree) {
      const expected = await run(db, TWINS.bigint, use, tree).catch(() => undefined);
      if (!expected) return undefined;
      let found;
      try {
        found = await run(db, TWINS.lexint, use, tree);
      } catch (error) {
        // The server refuses what it cannot do exactly. The package must refuse nothing here.
        if (!error.cause?.code) return `FAILED: ${error.message}`;
        return "the server's error";
      }
      if (found.length === expected.length && found.every((value, at) => agree(value, expected[at]))) return "agree";
      return (await dividesIntegers(db, use, tree)) ? "a division of integers" : `FAILED: ${found} for ${expected}`;
    }

    const [next, outcomes, failures] = [generator(), {}, []];
    for (let answered = 0; answered < COUNT; ) {
      const [use, tree] = next();
      const text = JSON.stringify(tree, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
      const outcome = use === "insert" || /"[xy]"/.test(text) ? await judge(use, tree) : undefined;
      if (!outcome) continue;
      answered += 1;
      if (outcome.startsWith("FAILED")) failures.push(`${use} ${text}: ${outcome}`);
      else outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
    context.diagnostic(`${JSON.stringify(outcomes)} and ${failures.length} failures`);
    assert.deepEqual(failures.slice(0, 10), []);
    assert.ok(outcomes.agree > 0.85 * COUNT);
  }));
