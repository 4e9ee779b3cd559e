// Where each library declares its names (`LIB` is the module), and those that need no role.

export const IGNORED_EVERYWHERE = ["prototype", "toJSON", "toString"];

const CONVERTS = "gives a list, a Result or another type that is no Option";
const GUARDS = "tests whether any value is an Option, and not whether one is present";
const INSTANCES = "is a type class instance, or makes one";
const RECORDS = "is for do-notation, which neither tests nor unwraps";
const NO_SINGLE_OPTION = "takes or gives several Options, or none";
const TWO_STAGES = "is called in two stages, which no role describes";
const ASYNC = "gives a promise or an asynchronous Option";

const effect = (module, ignored) => ({
  module,
  types: ["typeof LIB", "LIB.Option<1>"],
  ignored: {
    [CONVERTS]: "toArray toRefinement",
    [GUARDS]: "isOption",
    [RECORDS]: "Do bind bindTo let void",
    [NO_SINGLE_OPTION]: "composeK partitionMap reduceCompact",
    [TWO_STAGES]: "containsWith",
    "is read as a pipe": "pipe",
    "is internal": "_op",
    ...ignored,
  },
});

const classNamed = (module, name, ignored) => ({
  module,
  types: [`typeof LIB.${name}`, `LIB.${name}<1>`],
  ignored,
});

export const DECLARATIONS = {
  "eslint-plugin-optional": classNamed("../runtime/option.ts", "Option", {}),
  "effect 4": effect("effect/Option", {
    [INSTANCES]: "makeCombinerFailFast makeEquivalence makeOrder makeReducer makeReducerFailFast",
    "is a plain property, undefined for None": "valueOrUndefined",
  }),
  "effect 3": effect("effect3/Option", { [INSTANCES]: "TypeId getEquivalence getOrder" }),
  "fp-ts": {
    module: "fp-ts/Option",
    types: ["typeof LIB", "LIB.Option<1>"],
    ignored: {
      [INSTANCES]: `URI Alt Alternative Applicative Apply Chain Compactable Extend Filterable Foldable
        FromEither Functor Monad MonadThrow Pointed Traversable Witherable Zero option getEq getOrd
        getShow getMonoid getApplyMonoid getApplySemigroup getFirstMonoid getLastMonoid`,
      [RECORDS]: "Do ApT apS bind bindTo let",
      [CONVERTS]: "getRefinement reduce reduceRight",
      [NO_SINGLE_OPTION]: "partition partitionMap separate",
      [TWO_STAGES]: "elem foldMap sequence traverse wilt wither",
    },
  },
  "optional-js": classNamed("optional-js", "default", {}),
  "typescript-optional": classNamed("typescript-optional", "Optional", { [CONVERTS]: "toOption" }),
  "purify-ts": classNamed("purify-ts", "Maybe", {
    [CONVERTS]: "inspect reduce toEither toList",
    [GUARDS]: "isMaybe",
    [NO_SINGLE_OPTION]: "mapMaybe",
  }),
  "true-myth": {
    module: "true-myth/maybe",
    types: ["typeof LIB", "typeof LIB.Maybe", "LIB.Maybe<1>"],
    ignored: { [GUARDS]: "isInstance", "names the type or its tags": "Maybe Variant default" },
  },
  "ts-results": classNamed("ts-results", "Option", {
    [CONVERTS]: "toResult",
    [GUARDS]: "isOption",
  }),
  "ts-results-es": classNamed("ts-results-es", "Option", {
    [CONVERTS]: "toResult",
    [GUARDS]: "isOption",
    [ASYNC]: "toAsyncOption",
  }),
  "oxide.ts": classNamed("oxide.ts", "Option", { [CONVERTS]: "okOr okOrElse", [GUARDS]: "is" }),
  "@sapphire/result": classNamed("@sapphire/result", "Option", {
    [CONVERTS]: "iter okOr okOrElse transpose",
    [GUARDS]: "is isOption",
    [NO_SINGLE_OPTION]: "unzip",
    [ASYNC]: "fromAsync intoPromise",
  }),
  "@swan-io/boxed": classNamed("@swan-io/boxed", "Option", {
    [CONVERTS]: "toResult",
    [GUARDS]: "isOption",
    [NO_SINGLE_OPTION]: "P",
    "needs a comparison of the values as a third argument": "equals",
  }),
  monet: classNamed("monet", "Maybe", {
    [CONVERTS]: "to toArray toEither toList toSet toValidation",
    [GUARDS]: "isInstance isOfType",
    [TWO_STAGES]: "fold foldLeft foldRight",
  }),
  "@ephox/katamari": {
    module: "@ephox/katamari",
    types: ["typeof LIB.Optional", "typeof LIB.Optionals", "LIB.Optional<1>"],
    ignored: { [CONVERTS]: "toArray" },
  },
};
