/** The array methods that take a callback's result for its truthiness. */
export const TAKE_PREDICATE: ReadonlySet<string> = new Set([
  "every",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "some",
]);

const TAKE_ELEMENT_FIRST = new Set([...TAKE_PREDICATE, "flatMap", "forEach", "map"]);

/** The array methods whose result holds only elements of the receiver. */
export const KEEP_ELEMENTS: ReadonlySet<string> = new Set([
  "filter",
  "reverse",
  "slice",
  "sort",
  "toReversed",
  "toSorted",
]);

/** The array methods that may put a new element in. */
export const ADD_ELEMENTS: ReadonlySet<string> = new Set(["fill", "push", "splice", "unshift"]);

/** Which parameters of an array method's callback get an element. */
export function elementParametersOf(method: string): readonly number[] {
  if (TAKE_ELEMENT_FIRST.has(method)) return [0];
  if (method === "reduce" || method === "reduceRight") return [1];
  return method === "sort" || method === "toSorted" ? [0, 1] : [];
}
