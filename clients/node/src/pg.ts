// BigInt to and from lexint, with node-postgres.

import { parsers, QUERY } from "./catalog.js";

interface Queryable {
  query(query: { text: string; rowMode: "array" }): Promise<{ rows: unknown[][] }>;
}

/** The part of a `pg.Client` that is used, so that this package needs no types of node-postgres. */
export interface Client extends Queryable {
  setTypeParser(oid: number, format: "text" | "binary", parse: (value: string) => unknown): void;
}

/** Likewise for a `pg.Pool`. */
export interface Pool extends Queryable {
  on(event: "acquire", listener: (client: Client) => void): unknown;
}

/**
 * Sets up a connected client, or every client of a pool. A lexint then arrives as a `bigint`, in
 * arrays and domains too. Other clients are not affected.
 *
 * Rejects with a `MissingExtensionError` if the database has no lexint.
 */
export async function register(target: Client | Pool): Promise<void> {
  const found = parsers((await target.query({ text: QUERY, rowMode: "array" })).rows);
  const prepare = (client: Client): void => {
    for (const { oid, isArray, parse } of found) {
      client.setTypeParser(oid, "text", parse);
      client.setTypeParser(oid, "binary", isArray ? refuseBinaryArray : (bytes): unknown => parse(String(bytes)));
    }
  };
  if ("setTypeParser" in target) {
    prepare(target);
  } else {
    // Unlike "connect", this event also reaches the clients that the pool already has.
    target.on("acquire", prepare);
  }
}

function refuseBinaryArray(): never {
  throw new TypeError("node-postgres damages binary arrays: read an array of lexint without `binary: true`");
}
