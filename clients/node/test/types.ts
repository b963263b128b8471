// Only type-checked: the drivers' own types must fit the ones that this package declares.

import { pgTable } from "drizzle-orm/pg-core";
import pg from "pg";
import postgres from "postgres";
import { lexint } from "../src/drizzle.js";
import { register } from "../src/pg.js";
import { register as registerSql } from "../src/postgres.js";

await register(new pg.Client());
await register(new pg.Pool());
await register(await new pg.Pool().connect());
await registerSql(postgres());

export const table = pgTable("t", { n: lexint().notNull(), ns: lexint("list").array() });
export const row: typeof table.$inferSelect = { n: 1n, ns: [2n] };
// @ts-expect-error A number may have been rounded.
export const rounded: typeof table.$inferInsert = { n: 1 };
