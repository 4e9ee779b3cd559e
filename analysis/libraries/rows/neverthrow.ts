import type { Library, Names } from "../library.js";
import { RESULT } from "./result.js";

const PACKAGE = {
  ...RESULT,
  name: "neverthrow",
  package: "neverthrow",
  modules: { neverthrow: "" },
} as const;

const METHODS: Names = {
  orElse: ["unwrapOr"],
  foldPresentFirst: ["match"],
  map: ["map"],
  mapError: ["mapErr"],
  flatMap: ["andThen"],
  or: ["orElse"],
  peek: ["andTee"],
  peekEmpty: ["orTee"],
};

export const neverthrow: Library = {
  ...PACKAGE,
  types: ["Result", "Ok", "Err"],
  presentTypes: ["Ok"],
  emptyTypes: ["Err"],
  functions: {
    of: ["ok"],
    empty: ["err"],
    create: ["Result.combine", "Result.combineWithAllErrors", "safeTry"],
    lift: ["Result.fromThrowable", "fromThrowable"],
  },
  methods: {
    ...METHODS,
    isPresent: ["isOk"],
    isEmpty: ["isErr"],
    get: ["_unsafeUnwrap"],
    getError: ["_unsafeUnwrapErr"],
    transform: ["andThrough", "asyncAndThen", "asyncAndThrough", "asyncMap"],
  },
  properties: { checkedGet: ["value"] },
};

export const neverthrowAsync: Library = {
  ...PACKAGE,
  resolvesTo: neverthrow,
  types: ["ResultAsync"],
  functions: {
    of: ["okAsync"],
    empty: ["errAsync"],
    create: [
      ...["fromPromise", "ResultAsync.fromPromise", "fromSafePromise"],
      ...["ResultAsync.fromSafePromise", "ResultAsync.combine", "ResultAsync.combineWithAllErrors"],
    ],
    lift: ["ResultAsync.fromThrowable", "fromAsyncThrowable"],
  },
  methods: { ...METHODS, transform: ["andThrough"] },
};
