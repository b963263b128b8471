// JavaScript's BigInt, to and from lexint, with node-postgres. It connects through the PG* variables.

import pg from "pg";
import { register } from "pg-lexint/pg";

const pool = new pg.Pool();
await register(pool);

const amounts = [2n ** 256n, -5n, 2n ** 53n + 1n];
const { rows } = await pool.query("SELECT unnest($1::lexint[]) AS n ORDER BY n", [amounts]);
for (const { n } of rows) console.log(typeof n, String(n));
await pool.end();
