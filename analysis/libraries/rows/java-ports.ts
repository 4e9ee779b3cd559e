import type { Library, Names } from "../library.js";

const JAVA = {
  standsForNull: true,
  types: ["Optional"],
  ofNull: "throws",
  mapToNull: "empties",
  emptyValue: "fresh",
} as const;

const CONSTRUCTORS: Names = {
  of: ["Optional.of"],
  ofNullable: ["Optional.ofNullable"],
  empty: ["Optional.empty"],
};

const METHODS: Names = {
  isPresent: ["isPresent"],
  get: ["get"],
  orElse: ["orElse"],
  orElseGet: ["orElseGet"],
  orElseThrow: ["orElseThrow"],
  ifPresent: ["ifPresent"],
  ifPresentOrElse: ["ifPresentOrElse"],
  map: ["map"],
  flatMap: ["flatMap"],
  filter: ["filter"],
  or: ["or"],
};

export const optionalJs: Library = {
  ...JAVA,
  name: "optional-js",
  package: "optional-js",
  modules: { "optional-js#default": "Optional", "optional-js": "Optional" },
  functions: CONSTRUCTORS,
  methods: METHODS,
};

export const typescriptOptional: Library = {
  ...JAVA,
  name: "typescript-optional",
  package: "typescript-optional",
  modules: { "typescript-optional": "" },
  functions: {
    ...CONSTRUCTORS,
    of: ["Optional.of", "Optional.ofNonNull"],
    create: ["Optional.from"],
  },
  methods: {
    ...METHODS,
    isEmpty: ["isEmpty"],
    toNull: ["orNull"],
    toUndefined: ["orUndefined"],
    match: ["matches"],
  },
  cases: { onPresent: "present", onEmpty: "empty" },
};
