import type { Library, Names } from "../library.js";

function effect(major: number, functions: Names): Library {
  return {
    name: "effect",
    kind: "option",
    package: "effect",
    major,
    files: /\/Option\.(d\.)?ts$/,
    types: ["Option", "Some", "None"],
    presentTypes: ["Some"],
    emptyTypes: ["None"],
    modules: { "effect#Option": "", "effect/Option": "" },
    functions: {
      of: ["some"],
      empty: ["none"],
      isPresent: ["isSome"],
      isEmpty: ["isNone"],
      isPresentAnd: ["exists"],
      contains: ["contains"],
      getOrThrow: ["getOrThrow"],
      orElseThrow: ["getOrThrowWith"],
      toNull: ["getOrNull"],
      toUndefined: ["getOrUndefined"],
      orElseGet: ["getOrElse"],
      match: ["match"],
      map: ["map"],
      flatMap: ["flatMap"],
      filter: ["filter"],
      or: ["orElse"],
      zipWith: ["zipWith"],
      transform: ["andThen", "as", "filterMap", "orElseSome", "tap", "zipLeft", "zipRight"],
      ...functions,
    },
    properties: { checkedGet: ["value"] },
    subject: "first",
    pipes: ["effect#pipe", "effect#Function.pipe", "effect/Function#pipe"],
    tag: { property: "_tag", present: "Some", empty: "None" },
    cases: { onPresent: "onSome", onEmpty: "onNone" },
    ofNull: "wraps",
    mapToNull: "wraps",
    emptyValue: "shared",
    widensDefault: true,
    equality: "Equal.equals",
  };
}

const CONSTRUCTORS = ["all", "firstSomeOf", "fromIterable"];

export const effect4 = effect(4, {
  ofNullable: ["fromNullishOr"],
  create: [...CONSTRUCTORS, "fromNullOr", "fromUndefinedOr"],
  mapNullable: ["flatMapNullishOr"],
  zip: ["product"],
});

export const effect3 = effect(3, {
  ofNullable: ["fromNullable"],
  create: CONSTRUCTORS,
  mapNullable: ["flatMapNullable"],
});
