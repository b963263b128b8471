// BigInt to and from lexint, with postgres.js.

import { parsers, QUERY } from "./catalog.js";

/** The part of a postgres.js instance that is used, so that this package needs none of its types. */
export interface Sql {
  options: { parsers: Record<number, (text: string) => unknown> };
  unsafe(query: string): { values(): PromiseLike<readonly (readonly unknown[])[]> };
}

/**
 * Sets up all connections of an instance. Await it before the first query, because a prepared
 * statement keeps its parsers. A lexint then arrives as a `bigint`, in arrays and domains too.
 *
 * Rejects with a `MissingExtensionError` if the database has no lexint.
 */
export async function register(sql: Sql): Promise<void> {
  for (const { oid, parse } of parsers(await sql.unsafe(QUERY).values())) {
    sql.options.parsers[oid] = parse;
  }
}
