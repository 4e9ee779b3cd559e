import type { CallbackObstacle } from "./callback.js";

/** Far above real code, and low enough that the chain itself stays within the nesting limit. */
export const MAX_CHECKS = 100;

const OBSTACLES: Record<CallbackObstacle, string> = {
  await: "an `await` cannot move into a callback",
  yield: "a `yield` cannot move into a callback",
  jump: "a `return`, `break` or `continue` cannot move into a callback",
  hoisting: "a variable or function declared here is visible outside the checks",
  eval: "`eval` or `with` makes the meaning of names unknown",
  hook: "a React hook call cannot move into a callback",
  super: "a `super()` call cannot move into a callback",
  narrowing: "TypeScript may lose a narrowing that the code relies on",
  assignment: "TypeScript would not see an assignment made in a callback",
};

/** Why a chain that is safe would not read better. Only `sites: "better"` gives these reasons. */
export const MATTERS_OF_TASTE = {
  flat: "one flat test is as clear as a chain, or clearer with `?.` or `??`",
  body: "the guarded code is more than one short expression or call, and reads better as it is",
  "outer-write": "a callback would assign to something outside it",
  "unused-value": "a callback would ignore the value that it gets",
  partial: "only a part of an `if`, or of a ladder of checks, would become a chain",
  buried: "a chain of several lines would stand inside a larger expression",
} as const;

/** Why a site is left alone. */
export const REASONS = {
  ...OBSTACLES,
  ...MATTERS_OF_TASTE,
  truthiness: 'a truthiness test also rejects 0, "" and false, and no type rules those out',
  strict: "a strict test rejects only one of null and undefined, and no type rules out the other",
  undeclared: "`typeof` guards a name that may not be declared",
  needless: "the types say that the tested value is never absent",
  operand: "the expression gives one of its operands, not a boolean",
  exits: "the checks do not all fail in the same way",
  unrelated: "a condition or declaration is not about the value tested before it",
  "repeated-call": "a call is repeated, and may give another value the second time",
  getter: "a `get` accessor is read twice, and may give another value the second time",
  changed: "the tested value may change between the test and its use",
  receiver: "the tested value is called as a method or used as a JSX tag",
  "earlier-value": "the code also needs a value from earlier in the chain",
  inference: "TypeScript may infer another type for the chain",
  compiler: "the compiler rejects the chain, or the type of an export would change",
  "nested-option": "a tested value is itself an Option",
  directive: "a comment such as `@ts-expect-error` or `@type` would no longer sit by its code",
  library: "the library has no operation that does this with these types",
  interop: "the library's default import is undefined in CommonJS without `esModuleInterop`",
  name: "the name for Option means something else in this file",
  serialised: "the function runs from its source text, where no import exists",
  script: "a classic script cannot import Option",
  clumsy: "the chain would be harder to read than the checks",
  "too-long": `there are more than ${MAX_CHECKS} checks in a row`,
} as const;

export type Reason = keyof typeof REASONS;
