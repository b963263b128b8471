// The key and the portable key. Each value has one of each, and decoding refuses all else.

/** The most decimal digits that a value can have. */
export const MAX_DIGITS = 100_000_000;

/** The text is not the key of any value. */
export class InvalidKeyError extends Error {
  override name = "InvalidKeyError";
}

/** A length L of up to `MAX_SHORT` is written as the character `LENGTH_ORIGIN + L`. */
const LENGTH_ORIGIN = 33;
const MAX_SHORT = 92;

const SIGNED_DIGITS = /^[ \t-\r]*([+-]?)(\d+)[ \t-\r]*$/;

const TOO_LARGE = `A value can have at most ${MAX_DIGITS} digits.`;
const BAD_HEADER = "The key does not start with a well-formed length.";
const LEADING_ZERO = "The key has a leading zero.";

/** Why text is no key, as a sentence. */
class Flaw extends Error {}

/** Gives the decimal text of a key's value, or throws a `Flaw`. */
type Reader = (key: string) => string;

/**
 * The key of `n`, which sorts by magnitude wherever bytes are compared.
 * A string holds decimal digits, perhaps after a sign. Any other throws a `SyntaxError`.
 */
export function encode(n: bigint | string): string {
  const [negative, digits] = signAndDigits(n);
  const count = String(digits.length);
  const header = digits.length <= MAX_SHORT ? lengthCharacter(digits) : `~${lengthCharacter(count)}${count}`;
  const key = `${header} ${digits}`;
  return negative ? `!${mirror(key)}` : key;
}

/** The portable key of `n`, which also sorts by magnitude under language collations. */
export function encodePortable(n: bigint | string): string {
  const [negative, digits] = signAndDigits(n);
  const count = String(digits.length);
  const body = `${count.length}${count}${digits}`;
  return negative ? `n${complement(body)}` : `p${body}`;
}

/** The value of a key. Anything else throws an `InvalidKeyError`. */
export function decode(key: string): bigint {
  return decodeAs("key", readKey, key, () =>
    key.startsWith("-") && accepts(readKey, `!${key.slice(1)}`)
      ? 'The key marks a negative number with "-". Replace it with "!".'
      : mixUp(key, readPortable),
  );
}

/** The value of a portable key. Anything else throws an `InvalidKeyError`. */
export function decodePortable(key: string): bigint {
  return decodeAs("portable key", readPortable, key, () => mixUp(key, readKey));
}

export function signAndDigits(n: bigint | string): [negative: boolean, digits: string] {
  if (typeof n !== "bigint" && typeof n !== "string") {
    throw new TypeError(`expected a bigint, not ${typeof n}. A string of digits will do too.`);
  }
  const text = String(n);
  const [, sign, padded] = SIGNED_DIGITS.exec(text) ?? [];
  if (!padded) throw new SyntaxError(`expected decimal digits with an optional sign, not ${excerpt(text)}`);
  const digits = padded.replace(/^0+/, "");
  if (digits.length > MAX_DIGITS) throw new RangeError(TOO_LARGE);
  return [sign === "-" && digits !== "", digits || "0"];
}

function excerpt(text: string): string {
  return JSON.stringify(text.slice(0, 40)) + (text.length > 40 ? "..." : "");
}

function lengthCharacter(text: string): string {
  return String.fromCharCode(LENGTH_ORIGIN + text.length);
}

/** Reverses the order of the characters from `first` to `last`, and leaves the others. */
function reverser(first: string, last: string): (text: string) => string {
  const [low, high] = [first.charCodeAt(0), last.charCodeAt(0)];
  // The number of arguments in one call is limited.
  const batch = 4096;
  return (text) => {
    let result = "";
    for (let start = 0; start < text.length; start += batch) {
      const codes: number[] = [];
      for (let at = start; at < Math.min(start + batch, text.length); at++) {
        const code = text.charCodeAt(at);
        codes.push(code >= low && code <= high ? low + high - code : code);
      }
      result += String.fromCharCode(...codes);
    }
    return result;
  };
}

const mirror = reverser("!", "~");
const complement = reverser("0", "9");

function decodeAs(kind: string, read: Reader, key: string, likelyCause: () => string | undefined): bigint {
  if (typeof key !== "string") throw new TypeError(`expected a ${kind} as a string, not ${typeof key}`);
  try {
    return BigInt(read(key));
  } catch (flaw) {
    if (!(flaw instanceof Flaw)) throw flaw;
    throw new InvalidKeyError(`invalid ${kind} ${excerpt(key)}: ${likelyCause() ?? flaw.message}`);
  }
}

function readKey(key: string): string {
  const negative = key.startsWith("!");
  const body = negative ? mirror(key.slice(1)) : key;
  if (body.startsWith("~~")) throw new Flaw(TOO_LARGE);
  const long = body.startsWith("~");
  const [count, rest] = long
    ? splitCount(body.slice(2), shortLength(body.charCodeAt(1)))
    : [shortLength(body.charCodeAt(0)), body.slice(1)];
  if (long && count <= MAX_SHORT) throw new Flaw("The key uses the tilde form for 92 digits or fewer.");
  if (!rest.startsWith(" ")) throw new Flaw(BAD_HEADER);
  return signed(key, rest.slice(1), count, negative);
}

function readPortable(key: string): string {
  if (!/^(p[1-9]|n[0-8])/.test(key)) throw new Flaw(BAD_HEADER);
  const negative = key.startsWith("n");
  const body = negative ? complement(key.slice(1)) : key.slice(1);
  const [count, digits] = splitCount(body.slice(1), Number(body[0]));
  return signed(key, digits, count, negative);
}

function shortLength(code: number): number {
  const length = code - LENGTH_ORIGIN;
  if (length >= 1 && length <= MAX_SHORT) return length;
  throw new Flaw(BAD_HEADER);
}

function splitCount(text: string, width: number): [number, string] {
  const count = text.slice(0, width);
  if (count.length < width || /\D/.test(count)) throw new Flaw(BAD_HEADER);
  if (count.startsWith("0")) throw new Flaw(LEADING_ZERO);
  if (Number(count) > MAX_DIGITS) throw new Flaw(TOO_LARGE);
  return [Number(count), text.slice(width)];
}

/** Checks the digits that end `key`, and gives them their sign. */
function signed(key: string, digits: string, count: number, negative: boolean): string {
  if (digits.length !== count) throw new Flaw(`The key declares a length of ${count} but has ${digits.length}.`);
  const stray = digits.search(/\D/);
  if (stray >= 0) throw new Flaw(`Unexpected character ${JSON.stringify(key.at(stray - count))}.`);
  if (digits === "0" && negative) throw new Flaw("The key spells a negative zero.");
  if (digits.startsWith("0") && count > 1) throw new Flaw(LEADING_ZERO);
  return negative ? `-${digits}` : digits;
}

function accepts(read: Reader, text: string): boolean {
  try {
    read(text);
    return true;
  } catch (flaw) {
    if (flaw instanceof Flaw) return false;
    throw flaw;
  }
}

function mixUp(text: string, readOtherKind: Reader): string | undefined {
  if (/^-?\d+$/.test(text)) return "The value is a number, not a key.";
  return accepts(readOtherKind, text) ? "The value is a key of the other kind." : undefined;
}
