// Short ways to write many cases of one kind for `testRule`.

export const EVERY_MODE = { modes: ["typed", "loose", "untyped", "js"] };
export const ANNOTATED = { modes: ["typed", "loose", "untyped"] };
export const TYPED = { modes: ["typed"] };
export const WITHOUT_TYPES = { modes: ["untyped"] };
export const PLAIN = { modes: ["js"] };

export const COMMONJS = {
  ...PLAIN,
  prelude: 'const { Option } = require("eslint-plugin-optional/runtime");\n',
};
export const NAMESPACE = { prelude: 'import * as rt from "eslint-plugin-optional/runtime";\n' };
export const RENAMED = {
  prelude: 'import { Option as Opt } from "eslint-plugin-optional/runtime";\n',
};
/** The names of fixtures/project/accounts.ts, of which only the checker knows the types. */
export const OTHER_FILE = {
  ...TYPED,
  prelude: `import { Option } from "eslint-plugin-optional/runtime";
import { account, cachedName, findName, type Greeter, loadName, Maybe, type MaybeName, nickname, rename } from "./accounts";
`,
};
export const OTHER_FILE_LOOSE_TOO = { ...OTHER_FILE, modes: ["typed", "loose"] };
export const COMPANIONS = {
  prelude: `import { Option } from "eslint-plugin-optional/runtime";
import { NonEmptySet, OMap, OQueue, OStack } from "eslint-plugin-optional/runtime/collections";
import { LazyOption } from "eslint-plugin-optional/runtime/lazy";
import { Result } from "eslint-plugin-optional/runtime/result";
import { Value } from "eslint-plugin-optional/runtime/value";
`,
};
/** A class with too little of Java's Optional to be one, in a file that can also see a real Option. */
export const LOOK_ALIKE = {
  prelude: `import { Option as Real } from "eslint-plugin-optional/runtime";
declare class Option<T> {
  static of<T>(value: T): Option<T>;
  static ofNullable<T>(value: T): Option<T>;
  isPresent(): boolean;
  get(): T;
  map<U>(f: (value: T) => U): Option<U>;
  orElse(fallback: T): T;
}
`,
};

export const silent = (codes, shared = {}) => codes.map((code) => ({ ...shared, code }));

/** Each marked span gets the same error, and no suggestion. */
export const reported = (error, codes, shared = {}) =>
  codes.map((code) => ({ ...shared, code, errors: code.match(/«/g).map(() => error) }));

/** Each pair is code with one marked span, and the code after the suggestion. */
export function suggested(error, suggestion, pairs, shared = {}) {
  const own = typeof error === "string" ? { messageId: error } : error;
  return pairs.map(([code, output]) => ({
    ...shared,
    code,
    errors: [{ ...own, suggest: [suggestion, output] }],
  }));
}

/** The same, for a suggestion that puts `text` in the place of the marked span. */
export function replaced(error, suggestion, text, codes, shared = {}) {
  const pairs = codes.map((code) => [code, code.replace(/«.*»/s, () => text)]);
  return suggested(error, suggestion, pairs, shared);
}

export const FP_TS = {
  prelude: `import * as O from "fp-ts/Option";
import { flow, pipe } from "fp-ts/function";
declare function findPet(id?: string): O.Option<{ name: string; nick?: string }>;
declare function findOwner(pet: unknown): O.Option<string>;
declare function log(value: unknown): void;
`,
};
export const PURIFY = {
  prelude: `import { Just, Maybe } from "purify-ts";
declare function findPet(): Maybe<{ name: string; nick?: string }>;
declare function findOwner(pet?: unknown): Maybe<string>;
declare function log(value: unknown): void;
`,
};
