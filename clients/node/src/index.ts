// Keys that sort like the integers they stand for. The drivers' adapters are separate entry points.

export { MissingExtensionError } from "./catalog.js";
export { digest } from "./digest.js";
export { decode, decodePortable, encode, encodePortable, InvalidKeyError, MAX_DIGITS } from "./keys.js";
