// Order, uniqueness, an upsert and a foreign key for values of any length, with Drizzle.
// drizzle-kit takes this file as a schema.

import { desc, eq, sql } from "drizzle-orm";
import { customType, index, pgTable, text } from "drizzle-orm/pg-core";
import { digest } from "pg-lexint";
import { lexint } from "pg-lexint/drizzle";

/** @typedef {import("drizzle-orm/node-postgres").NodePgDatabase} Database */

const bytea = customType({ dataType: () => "bytea" });

export const primes = pgTable(
  "primes",
  {
    digest: bytea().generatedAlwaysAs(sql`lexint_digest(n)`).primaryKey(),
    n: lexint().notNull(),
    source: text().notNull(),
  },
  (table) => [index("primes_order").on(sql`lexint_prefix(${table.n})`)],
);

export const notes = pgTable("notes", {
  prime: bytea().notNull().references(() => primes.digest),
  text: text().notNull(),
});

/** @type {(db: Database, n: bigint, source: string) => Promise<unknown>} */
export const save = (db, n, source) =>
  db.insert(primes).values({ n, source }).onConflictDoUpdate({ target: primes.digest, set: { source } });

/** @type {(db: Database, n: bigint, text: string) => Promise<unknown>} */
export const addNote = (db, n, text) => db.insert(notes).values({ prime: digest(n), text });

/** @type {(db: Database, n: bigint) => Promise<{ text: string }[]>} */
export const notesOn = (db, n) => db.select({ text: notes.text }).from(notes).where(eq(notes.prime, digest(n)));

/** @type {(db: Database, count: number) => Promise<{ n: bigint, source: string }[]>} */
export const largest = (db, count) =>
  db.select({ n: primes.n, source: primes.source }).from(primes).orderBy(desc(primes.n)).limit(count);
