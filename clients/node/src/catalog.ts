// Finds the type in a database. Its OID and its schema differ from one to the next.

import { parseArray } from "./array.js";

/** The database has no lexint extension. */
export class MissingExtensionError extends Error {
  override name = "MissingExtensionError";

  constructor() {
    super("the lexint extension is not in this database: run CREATE EXTENSION lexint");
  }
}

/** Gives the OIDs of lexint and the domains over it, as text, which no driver setting changes. */
export const QUERY = `
  WITH RECURSIVE family AS (
    SELECT t.oid, t.typarray
    FROM pg_catalog.pg_extension e JOIN pg_catalog.pg_type t ON t.typnamespace = e.extnamespace
    WHERE e.extname = 'lexint' AND t.typname = 'lexint'
    UNION ALL
    SELECT t.oid, t.typarray FROM pg_catalog.pg_type t JOIN family ON t.typbasetype = family.oid
  )
  SELECT oid::text, typarray::text FROM family`;

export interface Parser {
  oid: number;
  isArray: boolean;
  parse: (text: string) => unknown;
}

/** The parsers for the rows of `QUERY`, each an array of its columns. */
export function parsers(rows: readonly (readonly unknown[])[]): Parser[] {
  if (rows.length === 0) throw new MissingExtensionError();
  return rows.flatMap(([oid, arrayOid]) => [
    { oid: Number(oid), isArray: false, parse: BigInt },
    { oid: Number(arrayOid), isArray: true, parse: parseArray },
  ]);
}
