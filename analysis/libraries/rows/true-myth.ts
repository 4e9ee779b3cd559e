import type { Library, Names } from "../library.js";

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
  transform: ["and", "get"],
};

export const trueMyth: Library = {
  name: "true-myth",
  kind: "option",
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
    create: ["first", "last"],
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

export const olderTrueMyth: Library = { ...trueMyth, since: "5.0.0", lacks: ["inspect"] };
