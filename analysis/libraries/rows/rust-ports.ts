import type { Library, Names } from "../library.js";
import { RESULT } from "./result.js";

const RUST = {
  standsForNull: true,
  ofNull: "wraps",
  mapToNull: "wraps",
  emptyValue: "constant",
  widens: ["orElse", "orElseGet"],
} as const;

const CORE: Names = {
  get: ["unwrap"],
  expect: ["expect"],
  orElse: ["unwrapOr"],
  map: ["map"],
  flatMap: ["andThen"],
};

const FULL: Names = {
  ...CORE,
  isPresent: ["isSome"],
  isEmpty: ["isNone"],
  orElseGet: ["unwrapOrElse"],
  mapOr: ["mapOr"],
  fold: ["mapOrElse"],
  orEager: ["or"],
  or: ["orElse"],
};

const CONSTRUCTORS = { of: ["Some"], empty: ["None"], create: ["Option.all", "Option.any"] };

const TWO_CLASSES = {
  types: ["Option", "Some", "None", "SomeImpl", "NoneImpl"],
  presentTypes: ["SomeImpl", "Some"],
  emptyTypes: ["NoneImpl", "None"],
} as const;

export const tsResults: Library = {
  ...RUST,
  ...TWO_CLASSES,
  name: "ts-results",
  package: "ts-results",
  modules: { "ts-results": "" },
  functions: CONSTRUCTORS,
  methods: { ...CORE, checkedGet: ["safeUnwrap"] },
  properties: { isPresent: ["some"], isEmpty: ["none"], checkedGet: ["val"] },
};

export const tsResultsEs: Library = {
  ...RUST,
  ...TWO_CLASSES,
  name: "ts-results-es",
  package: "ts-results-es",
  since: "7.0.0",
  modules: { "ts-results-es": "" },
  functions: {
    ...CONSTRUCTORS,
    ofNullable: ["Option.fromNullish"],
    create: [...CONSTRUCTORS.create, "Option.fromNullable", "Option.fromOptional"],
  },
  methods: FULL,
  properties: { checkedGet: ["value"] },
};

const ADDED_IN_7 = ["Option.fromNullish", "Option.fromNullable", "Option.fromOptional"];

export const olderTsResultsEs: readonly Library[] = [
  { ...tsResultsEs, since: "6.0.0", lacks: ADDED_IN_7 },
  { ...tsResultsEs, since: "4.0.0", lacks: [...ADDED_IN_7, "unwrapOrElse"] },
  {
    ...tsResultsEs,
    since: "3.0.0",
    lacks: [...ADDED_IN_7, "unwrapOrElse", "isSome", "isNone"],
    properties: tsResults.properties,
  },
];

export const oxide: Library = {
  ...RUST,
  name: "oxide.ts",
  package: "oxide.ts",
  types: ["Option", "OptionType", "Some", "None"],
  presentTypes: ["Some"],
  emptyTypes: ["None"],
  modules: { "oxide.ts": "", "oxide.ts/core": "" },
  functions: {
    ...CONSTRUCTORS,
    ofNullable: ["Option.nonNull"],
    create: [...CONSTRUCTORS.create, "Option", "Option.from", "Option.qty", "Option.safe"],
  },
  methods: {
    ...FULL,
    toUndefined: ["into", "unwrapUnchecked"],
    filter: ["filter"],
    hasSamePresence: ["isLike"],
    flatten: ["flatten"],
    transform: ["and"],
  },
  narrowsOneWay: true,
  ofNullableQuirk: "empties NaN",
  widens: [],
};

export const sapphire: Library = {
  ...RUST,
  name: "@sapphire/result",
  package: "@sapphire/result",
  types: ["Option", "Some", "None"],
  presentTypes: ["Some"],
  emptyTypes: ["None"],
  modules: { "@sapphire/result": "" },
  functions: {
    of: ["Option.some", "some"],
    ofNullable: ["Option.from"],
    empty: ["Option.none", "none"],
    create: CONSTRUCTORS.create,
  },
  methods: {
    ...FULL,
    isPresentAnd: ["isSomeAnd"],
    isEmptyOr: ["isNoneOr"],
    contains: ["contains"],
    equals: ["eq"],
    notEquals: ["ne"],
    match: ["match"],
    flatMap: ["andThen", "mapInto"],
    filter: ["filter"],
    zip: ["zip"],
    zipWith: ["zipWith"],
    peek: ["inspect"],
    peekAsync: ["inspectAsync"],
    flatten: ["flatten"],
    transform: ["and", "mapNoneInto", "xor"],
  },
  cases: { onPresent: "some", onEmpty: "none" },
  narrowsOneWay: true,
  ofNullableQuirk: "calls functions",
  widens: ["orElse", "orElseGet", "fold", "match", "orEager", "or"],
};

const FULL_RESULT: Names = {
  ...FULL,
  isPresent: ["isOk"],
  isEmpty: ["isErr"],
  getError: ["unwrapErr"],
  mapError: ["mapErr"],
};

const RESULT_CONSTRUCTORS = { of: ["Ok"], empty: ["Err"], create: ["Result.all", "Result.any"] };

function resultOf({ name, modules }: Library, row: Partial<Library>): Library {
  return {
    ...RESULT,
    name,
    package: name,
    modules,
    types: ["Result", "Ok", "Err", "OkImpl", "ErrImpl", "ResultType"],
    presentTypes: ["Ok", "OkImpl"],
    emptyTypes: ["Err", "ErrImpl"],
    functions: { ...RESULT_CONSTRUCTORS, create: [...RESULT_CONSTRUCTORS.create, "Result.wrap"] },
    ...row,
  };
}

export const tsResultsResult = resultOf(tsResults, {
  methods: { ...CORE, orElse: ["unwrapOr", "else"], mapError: ["mapErr"] },
  properties: { isPresent: ["ok"], isEmpty: ["err"] },
});

const tsResultsEsResult = resultOf(tsResultsEs, {
  since: "6.0.0",
  methods: FULL_RESULT,
  properties: { checkedGet: ["value"] },
});

export const tsResultsEsResults: readonly Library[] = [
  tsResultsEsResult,
  { ...tsResultsEsResult, since: "4.0.0", lacks: ["unwrapOrElse"] },
  {
    ...tsResultsEsResult,
    since: "3.0.0",
    lacks: ["unwrapOrElse", "unwrapErr", "isOk", "isErr"],
    properties: tsResultsResult.properties,
  },
];

export const oxideResult = resultOf(oxide, {
  functions: {
    ...RESULT_CONSTRUCTORS,
    create: [
      ...RESULT_CONSTRUCTORS.create,
      ...["Result", "Result.from", "Result.nonNull", "Result.qty", "Result.safe"],
    ],
  },
  methods: {
    ...FULL_RESULT,
    hasSamePresence: ["isLike"],
    toUndefined: ["into"],
    flatten: ["flatten"],
    transform: ["and"],
  },
  narrowsOneWay: true,
});

export const sapphireResult = resultOf(sapphire, {
  functions: {
    of: ["Result.ok", "ok"],
    empty: ["Result.err", "err"],
    create: [...RESULT_CONSTRUCTORS.create, "Result.from"],
  },
  methods: {
    ...FULL_RESULT,
    isPresentAnd: ["isOkAnd"],
    isEmptyAnd: ["isErrAnd"],
    contains: ["contains"],
    equals: ["eq"],
    notEquals: ["ne"],
    get: ["unwrap", "unwrapRaw"],
    match: ["match"],
    flatMap: ["andThen", "mapInto"],
    flatten: ["flatten"],
    or: ["orElse", "mapErrInto"],
    peek: ["inspect"],
    peekEmpty: ["inspectErr"],
    peekAsync: ["inspectAsync"],
    transform: ["and"],
  },
  cases: { onPresent: "ok", onEmpty: "err" },
  narrowsOneWay: true,
});
