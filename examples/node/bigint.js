// JavaScript's BigInt, to and from lexint, with node-postgres. It connects through the PG* variables.

import pg from "pg";

/**
 * The type's OID differs from one database to the next, so it is looked up.
 * @param {pg.Client} client
 * @returns {Promise<void>}
 */
async function readLexintAsBigInt(client) {
  const { rows } = await client.query("SELECT 'lexint'::regtype::oid AS oid");
  client.setTypeParser(rows[0].oid, BigInt);
}

const client = new pg.Client();
await client.connect();
await readLexintAsBigInt(client);

// A BigInt parameter is sent as its digits, and needs no adapter.
await client.query("CREATE TEMP TABLE amounts (n lexint PRIMARY KEY)");
for (const n of [2n ** 256n, -5n, 2n ** 53n + 1n]) {
  await client.query("INSERT INTO amounts VALUES ($1)", [n]);
}

const { rows } = await client.query("SELECT n FROM amounts WHERE n < $1 ORDER BY n", [10n ** 80n]);
for (const { n } of rows) {
  console.log(typeof n, String(n));
}
await client.end();
