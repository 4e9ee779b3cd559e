import type { Library, Names } from "../library.js";
import { RESULT } from "./result.js";

const TESTS: Names = { isPresent: ["isJust"], isEmpty: ["isNothing"] };

const OPERATIONS: Names = {
  equals: ["equals"],
  orElse: ["unwrapOr"],
  orElseGet: ["unwrapOrElse"],
  mapOr: ["mapOr"],
  fold: ["mapOrElse"],
  match: ["match"],
  map: ["map"],
  flatMap: ["andThen"],
  orEager: ["or"],
  or: ["orElse"],
  peek: ["inspect"],
  flatten: ["flatten"],
  transform: ["and", "ap", "get"],
};

export const trueMyth: Library = {
  name: "true-myth",
  standsForNull: true,
  package: "true-myth",
  since: "9.4.0",
  files: /\/maybe\.(d\.)?[cm]?ts$/,
  types: ["Maybe", "Just", "Nothing", "MaybeImpl"],
  presentTypes: ["Just"],
  emptyTypes: ["Nothing"],
  modules: {
    "true-myth/maybe#default": "Maybe",
    "true-myth/maybe": "",
    "true-myth#Maybe": "Maybe",
    "true-myth#maybe": "",
  },
  functions: {
    ...TESTS,
    ...OPERATIONS,
    of: ["Maybe.just", "just"],
    ofNullable: ["Maybe.of", "of"],
    empty: ["Maybe.nothing", "nothing"],
    create: ["first", "last", "fromJSON", "transposeArray"],
    lift: ["find", "property", "safe"],
  },
  methods: OPERATIONS,
  properties: { ...TESTS, checkedGet: ["value"] },
  subject: "last",
  tag: { property: "variant", present: "Just", empty: "Nothing" },
  cases: { onPresent: "Just", onEmpty: "Nothing" },
  ofNull: "throws",
  mapToNull: "throws",
  emptyValue: "shared",
  widens: ["orElse", "orElseGet"],
};

export const olderTrueMyth: Library = {
  ...trueMyth,
  since: "5.0.0",
  lacks: ["flatten", "fromJSON", "inspect", "safe"],
};

const RESULT_TESTS: Names = { isPresent: ["isOk"], isEmpty: ["isErr"] };

const RESULT_OPERATIONS: Names = {
  ...OPERATIONS,
  mapError: ["mapErr"],
  peekEmpty: ["inspectErr"],
  transform: ["and", "ap"],
};

export const trueMythResult: Library = {
  ...RESULT,
  name: trueMyth.name,
  package: trueMyth.package,
  files: /\/result\.(d\.)?[cm]?ts$/,
  types: ["Result", "Ok", "Err", "ResultImpl"],
  presentTypes: ["Ok"],
  emptyTypes: ["Err"],
  modules: {
    "true-myth/result#default": "Result",
    "true-myth/result": "",
    "true-myth#Result": "Result",
    "true-myth#result": "",
  },
  functions: {
    ...RESULT_TESTS,
    ...RESULT_OPERATIONS,
    of: ["Result.ok", "ok"],
    empty: ["Result.err", "err"],
    create: ["all", "transposeAll", "transposeAny"],
    lift: ["tryOr", "tryOrElse"],
  },
  methods: RESULT_OPERATIONS,
  properties: { ...RESULT_TESTS, checkedGet: ["value"] },
  subject: "last",
  tag: { property: "variant", present: "Ok", empty: "Err" },
  cases: { onPresent: "Ok", onEmpty: "Err" },
};
