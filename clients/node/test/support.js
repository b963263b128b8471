// Sample values, and scratch databases on the server that the PG* variables name.

import { createHash, randomUUID } from "node:crypto";
import pg from "pg";

export const ROOT = new URL("../../../", import.meta.url);
/** Stands for a `CREATE EXTENSION` that names no schema. */
export const DEFAULT_SCHEMA = Symbol("default");
export const SCHEMAS = ["pg_catalog", "public", '"Off Path"'];
export const U256 = 2n ** 256n - 1n;

/** Digits that depend only on the seed. */
export function seededDigits(seed, length) {
  const bytes = createHash("shake128", { outputLength: length }).update(seed).digest();
  return [...bytes].map((byte, at) => (at === 0 ? 1 + (byte % 9) : byte % 10)).join("");
}

/** Both signs of every length to 130, and of lengths where a header grows. Sorted. */
export function seededValues() {
  const lengths = [...Array.from({ length: 130 }, (_, at) => at + 1), 999, 1000, 4096, 9999, 10_000];
  const magnitudes = lengths.flatMap((length) =>
    ["1".padEnd(length, "0"), "9".repeat(length), seededDigits(String(length), length)].map(BigInt),
  );
  return [...new Set([0n, ...magnitudes, ...magnitudes.map((n) => -n)])].sort((a, b) => (a < b ? -1 : 1));
}

/** Calls `work` with a client of a new database. With a named schema, lexint is in it and has a namesake. */
export async function withDatabase(schema, work) {
  if (!process.env.PGHOST) throw new Error("these tests need a private server: run `make test ONLY=clients`");
  const database = `lexint_${randomUUID().replaceAll("-", "")}`;
  const [admin, client] = [new pg.Client(), new pg.Client({ database })];
  await admin.connect();
  await admin.query(`CREATE DATABASE ${database} TEMPLATE template0`);
  try {
    await client.connect();
    if (schema === DEFAULT_SCHEMA) {
      await client.query("CREATE EXTENSION lexint");
    } else if (schema) {
      await client.query(`
        CREATE SCHEMA decoy; CREATE TYPE decoy.lexint AS ENUM ('x');
        CREATE SCHEMA "Off Path"; CREATE EXTENSION lexint SCHEMA ${schema}`);
    }
    await work(client, database);
  } finally {
    await client.end();
    await admin.query(`DROP DATABASE ${database}`).finally(() => admin.end());
  }
}
