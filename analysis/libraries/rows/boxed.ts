import type { Library } from "../library.js";
import { RESULT } from "./result.js";

export const boxed: Library = {
  name: "@swan-io/boxed",
  standsForNull: true,
  package: "@swan-io/boxed",
  since: "3.2.0",
  types: ["Option", "Some", "None", "__Option"],
  presentTypes: ["Some"],
  emptyTypes: ["None"],
  modules: { "@swan-io/boxed": "" },
  functions: {
    of: ["Option.Some"],
    ofNullable: ["Option.fromNullable"],
    empty: ["Option.None"],
    create: [
      ...["Option.fromNull", "Option.fromUndefined", "Option.fromPredicate", "Option.fromJSON"],
      ...["Option.all", "Option.allFromDict"],
    ],
  },
  methods: {
    isPresent: ["isSome"],
    isEmpty: ["isNone"],
    checkedGet: ["get"],
    toNull: ["toNull"],
    toUndefined: ["toUndefined"],
    orElse: ["getOr", "getWithDefault"],
    mapOr: ["mapOr"],
    match: ["match"],
    map: ["map"],
    flatMap: ["flatMap"],
    filter: ["filter"],
    orEager: ["orElse"],
    peek: ["tapSome"],
    peekOption: ["tap"],
  },
  properties: { checkedGet: ["value"] },
  tag: { property: "tag", present: "Some", empty: "None" },
  cases: { onPresent: "Some", onEmpty: "None" },
  ofNull: "wraps",
  mapToNull: "wraps",
  emptyValue: "shared",
  interned: true,
};

const ADDED_AFTER_3_0 = ["mapOr", "orElse", "Option.fromPredicate", "Option.fromJSON"];

export const olderBoxed: readonly Library[] = [
  { ...boxed, since: "3.0.0", lacks: ADDED_AFTER_3_0 },
  { ...boxed, since: "2.3.0", lacks: ADDED_AFTER_3_0, interned: undefined },
  {
    ...boxed,
    since: "1.0.0",
    lacks: [...ADDED_AFTER_3_0, "filter", "getOr", "tapSome"],
    interned: undefined,
  },
];

export const boxedResult: Library = {
  ...RESULT,
  name: boxed.name,
  package: boxed.package,
  types: ["Result", "Ok", "Error", "__Result"],
  presentTypes: ["Ok"],
  emptyTypes: ["Error"],
  modules: boxed.modules,
  functions: {
    of: ["Result.Ok"],
    empty: ["Result.Error"],
    create: ["Result.fromExecution", "Result.fromOption", "Result.all", "Result.allFromDict"],
  },
  methods: {
    isPresent: ["isOk"],
    isEmpty: ["isError"],
    checkedGet: ["get"],
    orElse: ["getOr", "getWithDefault"],
    mapOr: ["mapOr"],
    match: ["match"],
    map: ["map"],
    mapError: ["mapError"],
    flatMap: ["flatMap"],
    or: ["flatMapError"],
    peek: ["tapOk"],
    peekEmpty: ["tapError"],
    peekOption: ["tap"],
  },
  properties: { checkedGet: ["value"] },
  tag: { property: "tag", present: "Ok", empty: "Error" },
  cases: { onPresent: "Ok", onEmpty: "Error" },
};
