// How each library's users write, taken from its documentation and not from the table under test.

const list = (...parts) => parts.join(", ");
const curry = (prefix, [name, ...args]) =>
  args.length === 0 ? prefix + name : `${prefix}${name}(${list(...args)})`;
const oneByOne = (apply) => (option, steps) => steps.reduce(apply, option);

/** Each style applies steps, `[name, ...args]`, to an Option. */
const methods = oneByOne((o, [name, ...args]) => `${o}.${name}(${list(...args)})`);
const dataFirst = (prefix) =>
  oneByOne((o, [name, ...args]) => `${prefix}${name}(${list(o, ...args)})`);
const dataLast = (prefix) =>
  oneByOne((o, [name, ...args]) => `${prefix}${name}(${list(...args, o)})`);
const curried = (prefix) => oneByOne((o, step) => `${curry(prefix, step)}(${o})`);
const piped = (prefix) => (o, steps) => `pipe(${list(o, ...steps.map((it) => curry(prefix, it)))})`;
const dotPiped = (prefix) => (o, steps) =>
  `${o}.pipe(${list(...steps.map((it) => curry(prefix, it)))})`;

const methodTests = (present, empty) => ({
  isPresent: (o) => `${o}.${present}()`,
  isEmpty: (o) => (empty ? `${o}.${empty}()` : `!${o}.${present}()`),
  hasIsEmpty: empty !== undefined,
});
const propertyTests = (present, empty) => ({
  isPresent: (o) => `${o}.${present}`,
  isEmpty: (o) => `${o}.${empty}`,
});
const functionTests = (present, empty) => ({
  isPresent: (o) => `${present}(${o})`,
  isEmpty: (o) => `${empty}(${o})`,
});
const tagTests = (tag, present, empty) => ({
  isPresent: (o) => `${o}.${tag} === "${present}"`,
  isEmpty: (o) => `${o}.${tag} === "${empty}"`,
  hasIsEmpty: false,
});

function effect(major, ofNullable) {
  const through = (prefix) => ({
    ...functionTests(`${prefix}isSome`, `${prefix}isNone`),
    type: `${prefix}Option`,
    of: `${prefix}some`,
    ofNullable: prefix + ofNullable,
    empty: `${prefix}none()`,
  });
  const base = {
    ...through("Option."),
    library: `effect ${major}`,
    packages: { effect: major === 3 ? "effect3" : "effect" },
    imports: 'import { Option, pipe } from "effect";',
    chain: dataFirst("Option."),
    value: ".value",
    deliberate: [["getOrThrow"], ["getOrThrowWith", "() => new Error()"]],
    toNullable: "getOrUndefined",
    orElseGet: "getOrElse",
    flatMap: "flatMap",
    result:
      major === 3
        ? 'import { Either } from "effect"; declare const r: Either.Either<string>; Either.map(r, log); log(Either.getOrThrow(r), r._tag === "Right");'
        : 'import { Result } from "effect"; declare const r: Result.Result<string>; Result.map(r, log); log(Result.getOrThrow(r), r._tag === "Success");',
  };
  const names = `flatMap, ${ofNullable}, getOrElse, getOrThrow, getOrThrowWith, getOrUndefined, isNone, isSome, map, none, type Option, some`;
  const namespace = 'import * as Option from "effect/Option";';
  return [
    { ...base, style: "data-first" },
    { ...base, style: "pipe", chain: piped("Option.") },
    {
      ...base,
      style: ".pipe and tags",
      imports: namespace,
      chain: dotPiped("Option."),
      ...tagTests("_tag", "Some", "None"),
    },
    {
      ...base,
      ...through(""),
      style: "named imports",
      imports: `import { ${names} } from "effect/Option";`,
      chain: curried(""),
      isCurried: true,
    },
    {
      ...base,
      style: "require",
      imports: 'const { Option, pipe } = require("effect");',
      chain: piped("Option."),
    },
  ];
}

function fpTs() {
  const base = {
    ...functionTests("O.isSome", "O.isNone"),
    library: "fp-ts",
    imports: 'import * as O from "fp-ts/Option"; import { pipe } from "fp-ts/function";',
    chain: piped("O."),
    type: "O.Option",
    of: "O.some",
    ofNullable: "O.fromNullable",
    empty: "O.none",
    value: ".value",
    toNullable: "toUndefined",
    orElseGet: "getOrElse",
    flatMap: "chain",
    result:
      'import * as E from "fp-ts/Either"; declare const r: E.Either<Error, string>; E.map(log)(r); log(E.getOrElse(() => "")(r));',
  };
  return [
    { ...base, style: "pipe" },
    {
      ...base,
      style: "curried and tags",
      imports: 'import { option as O } from "fp-ts";',
      chain: curried("O."),
      isCurried: true,
      ...tagTests("_tag", "Some", "None"),
    },
    {
      ...base,
      style: "require",
      imports: 'const O = require("fp-ts/lib/Option"), { pipe } = require("fp-ts/lib/function");',
    },
  ];
}

/** A library of methods, as it is imported by name and as it is required. */
function withMethods(library, names, words) {
  const base = { library, chain: methods, ...words };
  return [
    { style: "methods", imports: `import { ${names} } from "${library}";`, ...base },
    { style: "require", ...base, imports: `const { ${names} } = require("${library}");` },
  ];
}

const JAVA = {
  type: "Optional",
  of: "Optional.of",
  ofNullable: "Optional.ofNullable",
  empty: "Optional.empty()",
  rejectsNull: true,
  freshEmpty: true,
  mapEmpties: true,
  get: "get",
  deliberate: [["orElseThrow", "() => new Error()"]],
  orElse: "orElse",
  orElseGet: "orElseGet",
  flatMap: "flatMap",
};
const OPTIONAL_JS = {
  ...JAVA,
  ...methodTests("isPresent"),
  library: "optional-js",
  chain: methods,
};

const RUST = {
  ...methodTests("isSome", "isNone"),
  type: "Option",
  of: "Some",
  empty: "None",
  get: "unwrap",
  deliberate: [["expect", '"needed"']],
  orElse: "unwrapOr",
  orElseGet: "unwrapOrElse",
  flatMap: "andThen",
};
const rustResult = (library) =>
  `import { Result } from "${library}"; declare const r: Result<string, Error>; r.map(log); log(r.unwrap(), r.unwrapOr(load()));`;

function trueMyth() {
  const base = {
    ...propertyTests("isJust", "isNothing"),
    library: "true-myth",
    imports: 'import Maybe from "true-myth/maybe";',
    chain: methods,
    type: "Maybe",
    of: "Maybe.just",
    ofNullable: "Maybe.of",
    empty: "Maybe.nothing<string>()",
    rejectsNull: true,
    ofIsTypeSafe: true,
    toNullable: ["unwrapOr", "undefined"],
    value: ".value",
    orElse: "unwrapOr",
    orElseGet: "unwrapOrElse",
    flatMap: "andThen",
    returnsThis: ["inspect"],
    result:
      'import * as result from "true-myth/result"; declare const r: result.Result<string, Error>; r.map(load); log(r.unwrapOr(load()), result.unwrapOr(load(), r));',
  };
  const functions = {
    imports: 'import * as maybe from "true-myth/maybe";',
    type: "maybe.Maybe",
    of: "maybe.just",
    ofNullable: "maybe.of",
    empty: "maybe.nothing<string>()",
    chain: dataLast("maybe."),
    ...functionTests("maybe.isJust", "maybe.isNothing"),
  };
  return [
    { ...base, style: "methods and properties" },
    {
      ...base,
      style: "tags",
      imports: 'import { Maybe } from "true-myth";',
      ...tagTests("variant", "Just", "Nothing"),
    },
    { ...base, ...functions, style: "data-last" },
  ];
}

const BOXED = {
  ...methodTests("isSome", "isNone"),
  type: "Option",
  of: "Option.Some",
  ofNullable: "Option.fromNullable",
  empty: "Option.None()",
  interned: true,
  value: ".get()",
  toNullable: "toUndefined",
  orElse: "getOr",
  flatMap: "flatMap",
  returnsThis: ["tapSome", "tap"],
  result:
    'import { Result } from "@swan-io/boxed"; declare const r: Result<string, Error>; r.map(log); log(r.getOr(load()), r === r);',
};
const boxed = withMethods("@swan-io/boxed", "Option", BOXED);

export const DIALECTS = [
  ...effect(4, "fromNullishOr"),
  ...effect(3, "fromNullable"),
  ...fpTs(),
  { ...OPTIONAL_JS, style: "default import", imports: 'import Optional from "optional-js";' },
  // Its declarations describe a default export, which `require` does not get.
  {
    ...OPTIONAL_JS,
    style: "require",
    imports: 'const Optional = require("optional-js");',
    hasNoTypes: true,
  },
  ...withMethods("typescript-optional", "Optional", {
    ...JAVA,
    ...methodTests("isPresent", "isEmpty"),
    toNullable: "orUndefined",
  }),
  ...withMethods("purify-ts", "Just, Maybe, Nothing", {
    ...methodTests("isJust", "isNothing"),
    type: "Maybe",
    of: "Just",
    ofNullable: "Maybe.fromNullable",
    empty: "Nothing",
    get: "unsafeCoerce",
    toNullable: "extract",
    orElse: "orDefault",
    orElseGet: "orDefaultLazy",
    flatMap: "chain",
    returnsThis: ["ifJust", "ifNothing"],
    result:
      'import { Either } from "purify-ts"; declare const r: Either<Error, string>; r.map(log); log(r.unsafeCoerce(), r.orDefault(load()), Either.of(1));',
  }),
  ...trueMyth(),
  ...withMethods("ts-results", "None, Option, Some", {
    ...RUST,
    ...propertyTests("some", "none"),
    orElseGet: undefined,
    value: ".val",
    result: rustResult("ts-results"),
  }),
  ...withMethods("ts-results-es", "None, Option, Some", {
    ...RUST,
    ofNullable: "Option.fromNullish",
    value: ".value",
    result: rustResult("ts-results-es"),
  }),
  ...withMethods("oxide.ts", "None, Option, Some", {
    ...RUST,
    ofNullable: "Option.nonNull",
    hasQuirk: true,
    toNullable: "into",
    result: `${rustResult("oxide.ts")} log(Result.nonNull(name).unwrap());`,
  }),
  ...withMethods("@sapphire/result", "Option", {
    ...RUST,
    of: "Option.some",
    ofNullable: "Option.from",
    empty: "Option.none",
    hasQuirk: true,
    returnsThis: ["inspect", "inspectAsync"],
    result: `${rustResult("@sapphire/result")} log(Result.from(load).unwrap());`,
  }),
  ...boxed,
  { ...boxed[0], style: "tags", ...tagTests("tag", "Some", "None") },
  ...withMethods("monet", "Maybe", {
    ...methodTests("isSome", "isNone"),
    type: "Maybe",
    of: "Maybe.Some",
    ofNullable: "Maybe.fromNull",
    empty: "Maybe.None<string>()",
    rejectsNull: true,
    freshEmpty: true,
    get: "some",
    toNullable: "orUndefined",
    orElse: "orSome",
    orElseGet: "orLazy",
    flatMap: "flatMap",
    result:
      'import { Either } from "monet"; declare const r: Either<Error, string>; r.map(log); log(r.right(), Either.of(name));',
  }),
  ...withMethods("@ephox/katamari", "Optional", {
    ...methodTests("isSome", "isNone"),
    type: "Optional",
    of: "Optional.some",
    ofNullable: "Optional.from",
    empty: "Optional.none()",
    get: "getOrDie",
    deliberate: [["getOrDie", '"needed"']],
    toNullable: "getOrUndefined",
    orElse: "getOr",
    orElseGet: "getOrThunk",
    flatMap: "bind",
    guarded:
      'import { Optionals } from "@ephox/katamari"; while (Optionals.is(o, text)) log(o.getOrDie());',
    result:
      'import { Result } from "@ephox/katamari"; declare const r: Result<string, Error>; r.map(log); log(r.getOrDie(), r.getOr(load()));',
  }),
];
