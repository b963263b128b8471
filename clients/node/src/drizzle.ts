// A column type for Drizzle ORM.

import { customType } from "drizzle-orm/pg-core";

/**
 * A lexint column, whose values are `bigint`. It needs no `register`.
 *
 * It takes no precision, because drizzle-kit would quote `lexint(78)` whole, as the name of a type.
 * Limit the digits with a check on `lexint_digit_count`.
 */
export const lexint = customType<{ data: bigint; driverData: string | bigint | null; config: undefined }>({
  dataType(config) {
    if (config !== undefined) {
      throw new TypeError("lexint() takes no options: limit the digits with a check on lexint_digit_count");
    }
    return "lexint";
  },
  toDriver(value: unknown) {
    // Drizzle passes on the NULL of a prepared statement's placeholder.
    if (value === null) return null;
    if (typeof value === "bigint" || typeof value === "string" || Number.isSafeInteger(value)) return String(value);
    throw new TypeError(`a lexint column takes a bigint, not the ${typeof value} ${String(value)}`);
  },
  // Drizzle passes on the NULLs in an array, parsed or not, though its types do not allow for them.
  fromDriver: (value) => (value === null || value === "NULL" ? (null as never) : BigInt(value)),
});
