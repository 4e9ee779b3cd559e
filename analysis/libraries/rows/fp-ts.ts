import type { Library } from "../library.js";

function spellingsOf(module: string): string[] {
  const files = [`fp-ts/lib/${module}`, `fp-ts/es6/${module}`];
  return [`fp-ts/${module}`, ...files, ...files.map((file) => `${file}.js`)];
}

export const fpTs: Library = {
  name: "fp-ts",
  kind: "option",
  package: "fp-ts",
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
  tag: { property: "_tag", present: "Some", empty: "None" },
  ofNull: "wraps",
  mapToNull: "wraps",
  emptyValue: "constant",
  widensDefault: false,
  equality: "getEq",
};
