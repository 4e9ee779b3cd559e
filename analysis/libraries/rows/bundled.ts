import type { Library, Names } from "../library.js";

export const PACKAGE_NAME = "eslint-plugin-optional";
export const BUNDLED_MODULE = `${PACKAGE_NAME}/runtime`;

/** How a file written by `eject` starts. The compiler copies such a comment to the `.d.ts`. */
export const EJECTED_MARK = /^\uFEFF?\/\*! Ejected from eslint-plugin-optional/m;

const COMMON = {
  package: PACKAGE_NAME,
  files: /\/runtime\/[^/]+$/,
  ofNull: "throws",
  mapToNull: "empties",
  emptyValue: "fresh",
  widens: ["orElse", "orElseGet", "orElseThrow", "fold", "or"],
} as const;

const WAYS_OUT: Names = {
  get: ["get"],
  orElse: ["orElse"],
  orElseGet: ["orElseGet"],
  orElseThrow: ["orElseThrow"],
  getOrThrow: ["orElseThrow"],
  fold: ["fold"],
};

const STEPS: Names = { map: ["map"], flatMap: ["flatMap"], filter: ["filter"] };

const READING: Names = {
  ...WAYS_OUT,
  isPresent: ["isPresent"],
  isEmpty: ["isEmpty"],
  equals: ["equals"],
  ifPresent: ["ifPresent"],
  ifPresentOrElse: ["ifPresentOrElse"],
};

export const bundled: Library = {
  ...COMMON,
  name: PACKAGE_NAME,
  standsForNull: true,
  types: ["Option"],
  modules: { [`${PACKAGE_NAME}/runtime`]: "" },
  functions: {
    of: ["Option.of"],
    ofNullable: ["Option.ofNullable"],
    empty: ["Option.empty"],
    create: ["Option.sequence", "Option.traverse"],
    collectPresent: ["Option.collectPresent"],
  },
  methods: {
    ...READING,
    ...STEPS,
    or: ["or"],
    peek: ["peek"],
    zip: ["zip"],
    zipWith: ["zipWith"],
  },
};

function companion(
  entry: string,
  type: string,
  row: Pick<Library, "functions" | "methods"> & Partial<Library>,
): Library {
  const modules = { [`${PACKAGE_NAME}/runtime/${entry}`]: "" };
  return { ...COMMON, name: type, types: [type], modules, ...row };
}

export const companions: readonly Library[] = [
  companion("result", "Result", {
    holdsError: true,
    mapToNull: "throws",
    functions: {
      of: ["Result.ok"],
      empty: ["Result.err"],
      create: ["Result.try", "Result.fromOption", "Result.sequence", "Result.traverse"],
    },
    methods: {
      ...WAYS_OUT,
      ...STEPS,
      isPresent: ["isOk"],
      isEmpty: ["isError"],
      getError: ["getError"],
      mapError: ["mapError"],
      transform: ["recover"],
      toOption: ["toOption"],
    },
  }),
  companion("lazy", "LazyOption", {
    isLazy: true,
    functions: { create: ["LazyOption.of"] },
    methods: { ...READING, ...STEPS, toOption: ["toOption"] },
  }),
  companion("value", "Value", {
    isMutable: true,
    functions: { of: ["Value.of"], empty: ["Value.empty"] },
    methods: {
      ...READING,
      toOption: ["toOption"],
      take: ["getAndUnset"],
      fill: ["set", "setIfEmpty"],
      swap: ["getAndSet"],
    },
  }),
  companion("collections", "OStack", {
    holdsMany: true,
    functions: {},
    methods: { toOption: ["peek"], take: ["pop"] },
  }),
  companion("collections", "OQueue", {
    holdsMany: true,
    functions: {},
    methods: { toOption: ["peek"], take: ["remove"] },
  }),
  companion("collections", "OMap", {
    holdsMany: true,
    functions: {},
    methods: { toOption: ["get"] },
  }),
  companion("collections", "NonEmptySet", {
    holdsMany: true,
    functions: { create: ["NonEmptySet.of"], createBundled: ["NonEmptySet.from"] },
    methods: { toOption: ["filter", "intersection"] },
  }),
];
