// The digest, which stands for a value in a unique index or a foreign key.

import { createHash } from "node:crypto";
import { signAndDigits } from "./keys.js";

/** The SHA-256 of the decimal text of `n`, as `lexint_digest` gives it in SQL. A string is read as by `encode`. */
export function digest(n: bigint | string): Buffer {
  const [negative, digits] = signAndDigits(n);
  return createHash("sha256").update(negative ? `-${digits}` : digits).digest();
}
