import type { Library } from "../library.js";
import { RESULT } from "./result.js";

function spellingsOf(module: string): string[] {
  const files = [`fp-ts/lib/${module}`, `fp-ts/es6/${module}`];
  return [`fp-ts/${module}`, ...files, ...files.map((file) => `${file}.js`)];
}

const INDEXES = ["fp-ts", "fp-ts/lib", "fp-ts/es6", ...spellingsOf("index").slice(1)];

/** The paths of a module, and its name in the package's index. */
function modulesFor(module: string): Library["modules"] {
  const keys = [...spellingsOf(module), ...INDEXES.map((it) => `${it}#${module.toLowerCase()}`)];
  return Object.fromEntries(keys.map((key) => [key, ""]));
}

const TRAVERSALS = [
  ...["traverseArray", "traverseArrayWithIndex", "traverseReadonlyArrayWithIndex"],
  "traverseReadonlyNonEmptyArrayWithIndex",
];

export const fpTs: Library = {
  name: "fp-ts",
  standsForNull: true,
  package: "fp-ts",
  since: "2.16.0",
  files: /\/Option\.(d\.)?ts$/,
  types: ["Option", "Some", "None"],
  presentTypes: ["Some"],
  emptyTypes: ["None"],
  modules: modulesFor("Option"),
  functions: {
    of: ["some", "of"],
    ofNullable: ["fromNullable"],
    empty: ["none", "zero"],
    create: [
      "tryCatch",
      "fromEither",
      "getLeft",
      "getRight",
      "guard",
      "sequenceArray",
      "throwError",
    ],
    lift: ["fromPredicate", "fromEitherK", "fromNullableK", "tryCatchK", ...TRAVERSALS],
    isPresent: ["isSome"],
    isEmpty: ["isNone"],
    isPresentAnd: ["exists"],
    toNull: ["toNullable"],
    toUndefined: ["toUndefined"],
    orElseGet: ["getOrElse", "getOrElseW"],
    fold: ["match", "matchW", "fold", "foldW"],
    map: ["map"],
    mapNullable: ["chainNullableK", "mapNullable"],
    flatMap: ["flatMap", "chain"],
    filter: ["filter"],
    or: ["orElse", "alt", "altW"],
    flatten: ["flatten", "compact"],
    transform: [
      ...["ap", "apFirst", "apSecond", "as", "asUnit", "chainEitherK", "chainFirst"],
      ...["chainFirstEitherK", "duplicate", "extend", "filterMap", "flap", "tap", "tapEither"],
    ],
  },
  properties: { checkedGet: ["value"] },
  subject: "first",
  uncurried: ["as", "flatMap", "orElse", "tap"],
  pipes: [...spellingsOf("function"), ...spellingsOf("pipeable")]
    .map((module) => `${module}#pipe`)
    .concat(INDEXES.map((index) => `${index}#function.pipe`)),
  namespace: { module: "fp-ts/Option", exported: "*", names: ["O", "Option"] },
  nativeModules: Object.fromEntries(
    ["Option", "function", "pipeable"].flatMap((module) =>
      [`fp-ts/${module}`, `fp-ts/lib/${module}`].map((it) => [it, `fp-ts/lib/${module}.js`]),
    ),
  ),
  tag: { property: "_tag", present: "Some", empty: "None" },
  ofNull: "wraps",
  mapToNull: "wraps",
  emptyValue: "constant",
  widens: ["orElseGet", "fold", "or"],
  wideningNames: { orElseGet: ["getOrElseW"], fold: ["matchW"], or: ["orElse", "altW"] },
  equality: "getEq",
};

const ADDED_AFTER_2_13 = ["as", "asUnit", "flatMap", "orElse", "tap", "tapEither"];

export const olderFpTs: readonly Library[] = [
  { ...fpTs, since: "2.10.0", lacks: ADDED_AFTER_2_13 },
  {
    ...fpTs,
    since: "2.0.0",
    lacks: [
      ...ADDED_AFTER_2_13,
      ...["altW", "chainNullableK", "foldW", "getOrElseW", "match", "matchW"],
      ...["chainEitherK", "chainFirstEitherK", "flap", "fromEitherK", "fromNullableK", "guard"],
      ...["of", "sequenceArray", "throwError", "tryCatchK", "zero"],
      ...TRAVERSALS,
    ],
    // These releases may have neither the short paths nor a `pipe` in `function`.
    namespace: { module: "fp-ts/lib/Option", exported: "*", names: ["O", "Option"] },
    pipes: ["fp-ts/lib/pipeable#pipe", ...(fpTs.pipes ?? [])],
  },
];

export const fpTsEither: Library = {
  ...RESULT,
  name: fpTs.name,
  package: fpTs.package,
  files: /\/Either\.(d\.)?ts$/,
  types: ["Either", "Right", "Left"],
  presentTypes: ["Right"],
  emptyTypes: ["Left"],
  valueSecondIn: ["Either"],
  modules: modulesFor("Either"),
  functions: {
    of: ["right", "of"],
    empty: ["left", "throwError"],
    create: ["sequenceArray", "tryCatch"],
    lift: ["fromNullable", "fromOption", "fromPredicate", "traverseArray", "tryCatchK"],
    isPresent: ["isRight"],
    isEmpty: ["isLeft"],
    isPresentAnd: ["exists"],
    orElseGet: ["getOrElse", "getOrElseW"],
    fold: ["fold", "foldW", "match", "matchW"],
    map: ["map"],
    mapBoth: ["bimap"],
    mapError: ["mapLeft"],
    flatMap: ["chain", "chainW", "flatMap"],
    flatten: ["flatten", "flattenW"],
    or: ["orElse", "orElseW", "alt", "altW"],
    transform: ["ap", "apW", "as", "asUnit", "chainFirst", "chainFirstW", "swap", "tap"],
  },
  properties: { checkedGet: ["right"] },
  subject: "first",
  uncurried: ["as", "flatMap", "tap"],
  pipes: fpTs.pipes,
  tag: { property: "_tag", present: "Right", empty: "Left" },
};
