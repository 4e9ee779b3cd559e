import fc from "fast-check";
import { Option } from "../../runtime/option.js";

export const ABSENT = [null, undefined];
export const FALSY = [0, -0, 0n, "", false, NaN];

export const present = fc.oneof(
  fc.constantFrom(...FALSY),
  fc.integer(),
  fc.string(),
  fc.array(fc.integer(), { maxLength: 2 }),
);
export const nullable = fc.oneof(present, fc.constantFrom(...ABSENT));
export const option = nullable.map((value) => Option.ofNullable(value));

export function check(property) {
  fc.assert(property, { seed: 1, numRuns: 200 });
}

/** A callback that must not run. */
export function unreachable(): never {
  throw new Error("This callback must not run");
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
