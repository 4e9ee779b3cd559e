/** What an argument is to the operation that takes it. */
export type ArgumentKind =
  | "value"
  /** A second Option. */
  | "other"
  /** A value or an Option that is evaluated even when it is not needed. */
  | "fallback"
  | "onPresent"
  | "onEmpty"
  /** An object that holds an `onPresent` and an `onEmpty` callback under the library's keys. */
  | "cases"
  | "message";

interface Signature {
  /** It has no single Option to work on. */
  readonly creates?: true;
  readonly parameters: readonly ArgumentKind[];
  /** "option" is the library's own type; "bundled" is the bundled Option, from a companion. */
  readonly gives: "option" | "bundled" | "boolean" | "value" | "nothing";
}

const SIGNATURES = {
  /** The strict constructor: always present. */
  of: { creates: true, parameters: ["value"], gives: "option" },
  /** Empty for null and for undefined. */
  ofNullable: { creates: true, parameters: ["value"], gives: "option" },
  empty: { creates: true, parameters: [], gives: "option" },
  /** Any other constructor. */
  create: { creates: true, parameters: ["value"], gives: "option" },
  /** Makes a function that gives an Option: `fromPredicate(isEven)`. Applied, it is a `create`. */
  lift: { creates: true, parameters: ["value"], gives: "value" },
  createBundled: { creates: true, parameters: ["value"], gives: "bundled" },
  /** The values of the present Options in a list. */
  collectPresent: { creates: true, parameters: ["value"], gives: "value" },

  isPresent: { parameters: [], gives: "boolean" },
  isEmpty: { parameters: [], gives: "boolean" },
  isPresentAnd: { parameters: ["onPresent"], gives: "boolean" },
  isEmptyAnd: { parameters: ["onEmpty"], gives: "boolean" },
  isEmptyOr: { parameters: ["onPresent"], gives: "boolean" },
  contains: { parameters: ["value"], gives: "boolean" },
  equals: { parameters: ["other"], gives: "boolean" },
  notEquals: { parameters: ["other"], gives: "boolean" },
  /** Both are present or both are empty, whatever their values. */
  hasSamePresence: { parameters: ["other"], gives: "boolean" },

  /** Throws when empty, and nothing warns of it. */
  get: { parameters: [], gives: "value" },
  /** A Result's other side: throws when it is present. */
  getError: { parameters: [], gives: "value" },
  /** A Result's value or its error, whichever it holds. */
  getEitherSide: { parameters: [], gives: "value" },
  /** The compiler rejects it unless the Option is narrowed to present. */
  checkedGet: { parameters: [], gives: "value" },
  /** Three ways to throw on purpose. */
  orElseThrow: { parameters: ["onEmpty"], gives: "value" },
  expect: { parameters: ["message"], gives: "value" },
  getOrThrow: { parameters: [], gives: "value" },
  toNull: { parameters: [], gives: "value" },
  toUndefined: { parameters: [], gives: "value" },
  orElse: { parameters: ["fallback"], gives: "value" },
  orElseGet: { parameters: ["onEmpty"], gives: "value" },
  mapOr: { parameters: ["fallback", "onPresent"], gives: "value" },
  mapOrDefault: { parameters: ["onPresent", "fallback"], gives: "value" },
  fold: { parameters: ["onEmpty", "onPresent"], gives: "value" },
  foldPresentFirst: { parameters: ["onPresent", "onEmpty"], gives: "value" },
  match: { parameters: ["cases"], gives: "value" },
  ifPresent: { parameters: ["onPresent"], gives: "nothing" },
  ifEmpty: { parameters: ["onEmpty"], gives: "nothing" },
  ifPresentOrElse: { parameters: ["onPresent", "onEmpty"], gives: "nothing" },

  map: { parameters: ["onPresent"], gives: "option" },
  /** Where `map` does not: gives empty for an absent result. */
  mapNullable: { parameters: ["onPresent"], gives: "option" },
  flatMap: { parameters: ["onPresent"], gives: "option" },
  flatten: { parameters: [], gives: "option" },
  /** Changes a Result's error, and leaves a success as it is. */
  mapError: { parameters: ["onEmpty"], gives: "option" },
  mapBoth: { parameters: ["onEmpty", "onPresent"], gives: "option" },
  filter: { parameters: ["onPresent"], gives: "option" },
  or: { parameters: ["onEmpty"], gives: "option" },
  orEager: { parameters: ["fallback"], gives: "option" },
  zip: { parameters: ["other"], gives: "option" },
  zipWith: { parameters: ["other", "onPresent"], gives: "option" },
  /** These three run an effect and give the same Option back. */
  peek: { parameters: ["onPresent"], gives: "option" },
  peekEmpty: { parameters: ["onEmpty"], gives: "option" },
  peekOption: { parameters: ["value"], gives: "option" },
  /** A `peek` that awaits its callback, and gives a promise. */
  peekAsync: { parameters: ["onPresent"], gives: "value" },
  /** Any other step from an Option to an Option. */
  transform: { parameters: ["value"], gives: "option" },

  /** A companion's content as a bundled Option. */
  toOption: { parameters: [], gives: "bundled" },
  /** The same, but it may also change or empty the companion. */
  take: { parameters: [], gives: "bundled" },
  /** Leaves a cell present. */
  fill: { parameters: ["value"], gives: "nothing" },
  /** The same, and gives what the cell held before. */
  swap: { parameters: ["value"], gives: "bundled" },
} as const satisfies Record<string, Signature>;

/** What a library's method or function does, whatever it is called. */
export type Role = keyof typeof SIGNATURES;

export const ROLES = Object.keys(SIGNATURES) as readonly Role[];

export function signatureOf(role: Role): Signature {
  return SIGNATURES[role];
}

/** The roles that give the value, or throw. */
export const UNWRAPPING: readonly Role[] = [
  "get",
  "checkedGet",
  "orElseThrow",
  "expect",
  "getOrThrow",
];

/** The role that does the same as an eager one, with the fallback in a callback. */
export const LAZY_TWINS: Partial<Record<Role, Role>> = {
  orElse: "orElseGet",
  orEager: "or",
  mapOr: "fold",
};

export const TAKING_CALLBACKS: readonly Role[] = ROLES.filter((role) =>
  signatureOf(role).parameters.some((it) => ["onPresent", "onEmpty", "cases"].includes(it)),
);
