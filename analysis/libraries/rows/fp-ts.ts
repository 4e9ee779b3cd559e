import type { Library } from "../library.js";

function spellingsOf(module: string): string[] {
  const files = [`fp-ts/lib/${module}`, `fp-ts/es6/${module}`];
  return [`fp-ts/${module}`, ...files, ...files.map((file) => `${file}.js`)];
}

export const fpTs: Library = {
  name: "fp-ts",
  kind: "option",
  package: "fp-ts",
  since: "2.16.0",
  files: /\/Option\.(d\.)?ts$/,
  types: ["Option", "Some", "None"],
  presentTypes: ["Some"],
  emptyTypes: ["None"],
  modules: Object.fromEntries([...spellingsOf("Option"), "fp-ts#option"].map((key) => [key, ""])),
  functions: {
    of: ["some", "of"],
    ofNullable: ["fromNullable"],
    empty: ["none", "zero"],
    create: ["tryCatch", "fromEither", "getLeft", "getRight", "sequenceArray"],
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
    transform: ["as", "chainFirst", "filterMap", "tap"],
  },
  properties: { checkedGet: ["value"] },
  subject: "first",
  uncurried: ["as", "flatMap", "orElse", "tap"],
  pipes: [...spellingsOf("function"), ...spellingsOf("pipeable")]
    .map((module) => `${module}#pipe`)
    .concat("fp-ts#function.pipe"),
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

const ADDED_AFTER_2_13 = ["as", "flatMap", "orElse", "tap"];

export const olderFpTs: readonly Library[] = [
  { ...fpTs, since: "2.10.0", lacks: ADDED_AFTER_2_13 },
  {
    ...fpTs,
    since: "2.0.0",
    lacks: [
      ...ADDED_AFTER_2_13,
      ...["altW", "chainNullableK", "foldW", "getOrElseW", "match", "matchW"],
      ...["of", "sequenceArray", "zero"],
    ],
    // These releases may have neither the short paths nor a `pipe` in `function`.
    namespace: { module: "fp-ts/lib/Option", exported: "*", names: ["O", "Option"] },
    pipes: ["fp-ts/lib/pipeable#pipe", ...(fpTs.pipes ?? [])],
  },
];
