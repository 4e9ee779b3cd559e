import type { Library, Names } from "../library.js";

function effect(since: string, functions: Names): Library {
  return {
    name: "effect",
    kind: "option",
    package: "effect",
    since,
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
    hasPipeMethod: true,
    namespace: { module: "effect", exported: "Option", names: ["Option", "O"] },
    tag: { property: "_tag", present: "Some", empty: "None" },
    cases: { onPresent: "onSome", onEmpty: "onNone" },
    ofNull: "wraps",
    mapToNull: "wraps",
    emptyValue: "shared",
    widens: ["orElseGet", "orElseThrow", "match", "or"],
    equality: "Equal.equals",
  };
}

const CONSTRUCTORS = ["all", "firstSomeOf", "fromIterable"];

export const effect4 = effect("4.0.0", {
  ofNullable: ["fromNullishOr"],
  create: [...CONSTRUCTORS, "fromNullOr", "fromUndefinedOr"],
  mapNullable: ["flatMapNullishOr"],
  zip: ["product"],
});

export const effect3 = effect("3.0.0", {
  ofNullable: ["fromNullable"],
  create: CONSTRUCTORS,
  mapNullable: ["flatMapNullable"],
});
