// PostgreSQL's text for an array of integers.

type Nested = (bigint | null | Nested)[];

/** Reads any number of dimensions. Bounds, as in `[0:1]={7,8}`, are dropped. */
export function parseArray(text: string): Nested {
  const outer: Nested = [];
  const open = [outer];
  for (const [token] of text.slice(text.indexOf("{")).matchAll(/[{}]|[^{},]+/g)) {
    if (token === "}") {
      open.pop();
      continue;
    }
    const element: Nested[number] = token === "{" ? [] : token === "NULL" ? null : BigInt(token);
    open.at(-1)?.push(element);
    if (Array.isArray(element)) open.push(element);
  }
  const [array] = outer;
  if (!Array.isArray(array) || open.length !== 1) throw new SyntaxError(`not an array: ${text.slice(0, 40)}`);
  return array;
}
