import type { Library, Names } from "../library.js";
import { RESULT } from "./result.js";

function effect(since: string, functions: Names): Library {
  return {
    name: "effect",
    standsForNull: true,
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
      flatten: ["flatten"],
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

const CONSTRUCTORS = ["all", "firstSomeOf", "fromIterable", "gen", "productMany"];
const LIFTS = ["lift2", "liftPredicate", "liftThrowable"];
const STEPS = ["andThen", "as", "asVoid", "filterMap", "orElseSome", "tap", "zipLeft", "zipRight"];

export const effect4 = effect("4.0.0", {
  ofNullable: ["fromNullishOr"],
  create: [...CONSTRUCTORS, "fromNullOr", "fromUndefinedOr", "getFailure", "getSuccess"],
  lift: [...LIFTS, "liftNullishOr"],
  transform: [...STEPS, "orElseResult"],
  mapNullable: ["flatMapNullishOr"],
  zip: ["product"],
});

export const effect3 = effect("3.0.0", {
  ofNullable: ["fromNullable"],
  create: [...CONSTRUCTORS, "getLeft", "getRight", "product"],
  lift: [...LIFTS, "liftNullable"],
  transform: [...STEPS, "ap", "orElseEither"],
  mapNullable: ["flatMapNullable"],
});

/** effect 3 calls it `Either`, and effect 4 `Result`. */
function result(
  { name, since, pipes }: Library,
  types: readonly [type: string, present: string, empty: string],
  functions: Names,
): Library {
  const [type, present, empty] = types;
  return {
    ...RESULT,
    name,
    package: name,
    since,
    files: new RegExp(`/${type}\\.(d\\.)?ts$`),
    types,
    presentTypes: [present],
    emptyTypes: [empty],
    modules: { [`effect#${type}`]: "", [`effect/${type}`]: "" },
    functions: {
      create: ["all", "gen", "try"],
      isPresent: [`is${present}`],
      isEmpty: [`is${empty}`],
      getOrThrow: ["getOrThrow"],
      orElseThrow: ["getOrThrowWith"],
      toNull: ["getOrNull"],
      toUndefined: ["getOrUndefined"],
      orElseGet: ["getOrElse"],
      match: ["match"],
      map: ["map"],
      flatMap: ["flatMap"],
      or: ["orElse"],
      transform: ["andThen", "flip", "mapBoth"],
      ...functions,
    },
    properties: { checkedGet: [present.toLowerCase()] },
    subject: "first",
    pipes,
    hasPipeMethod: true,
    tag: { property: "_tag", present, empty },
    cases: { onPresent: `on${present}`, onEmpty: `on${empty}` },
  };
}

export const effect4Result = result(effect4, ["Result", "Success", "Failure"], {
  of: ["succeed"],
  empty: ["fail"],
  lift: ["fromNullishOr", "fromOption"],
  mapError: ["mapError"],
  peek: ["tap"],
});

export const effect3Either: Library = {
  ...result(effect3, ["Either", "Right", "Left"], {
    of: ["right"],
    empty: ["left"],
    lift: ["fromNullable", "fromOption"],
    mapError: ["mapLeft"],
  }),
  // `Either<A, E>` is `Left<E, A> | Right<E, A>`.
  valueSecondIn: ["Right", "Left"],
};
