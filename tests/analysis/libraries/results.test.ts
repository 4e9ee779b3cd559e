import { beforeAll, describe, expect, it } from "vitest";
import { tableFor } from "../../../analysis/libraries/settings.js";
import { lint } from "../../support/lint.js";
import { createProject, installed, ruleOf } from "./support/project.js";

const method =
  (name) =>
  (r, argument = "") =>
    `${r}.${name}(${argument})`;
const property = (name) => (r) => `${r}.${name}`;
const free = (name) => (r, argument) => (argument ? `${name}(${argument})(${r})` : `${name}(${r})`);

const rust = (name, overrides) => ({
  name,
  imports: `import type { Result } from "${name}";`,
  type: (value, error) => `Result<${value}, ${error}>`,
  isOk: method("isOk"),
  unwrap: method("unwrap"),
  map: method("map"),
  mapError: method("mapErr"),
  ...overrides,
});

const either = (name, overrides) => ({
  name,
  imports: `import type { Either } from "${name}";`,
  type: (value, error) => `Either<${error}, ${value}>`,
  noun: "Either",
  isOk: method("isRight"),
  map: method("map"),
  ...overrides,
});

/** How each library's users write, from its documentation. */
const DIALECTS = [
  rust("neverthrow", { unwrap: method("_unsafeUnwrap") }),
  rust("ts-results", { isOk: property("ok") }),
  rust("ts-results-es"),
  rust("ts-results-es", { alias: "ts-results-es3", isOk: property("ok") }),
  rust("oxide.ts"),
  rust("@sapphire/result"),
  rust("true-myth", { isOk: property("isOk"), unwrap: undefined }),
  rust("@swan-io/boxed", { unwrap: undefined, mapError: method("tapError") }),
  either("purify-ts", { unwrap: method("unsafeCoerce"), mapError: method("ifLeft") }),
  either("monet", { unwrap: method("right"), mapError: method("leftMap") }),
  either("fp-ts", {
    imports: 'import * as E from "fp-ts/Either"; import type { Either } from "fp-ts/Either";',
    isOk: free("E.isRight"),
    map: free("E.map"),
    mapError: free("E.mapLeft"),
  }),
  either("effect", {
    alias: "effect3",
    imports: 'import * as E from "effect/Either";',
    type: (value, error) => `E.Either<${value}, ${error}>`,
    isOk: free("E.isRight"),
    map: free("E.map"),
    mapError: free("E.mapLeft"),
  }),
  rust("effect", {
    imports: 'import * as R from "effect/Result";',
    type: (value, error) => `R.Result<${value}, ${error}>`,
    isOk: free("R.isSuccess"),
    unwrap: undefined,
    map: free("R.map"),
    mapError: free("R.mapError"),
  }),
];

/** Lines of code, each with the rule that must report it, if any. */
function linesFor({ imports, type, isOk, unwrap, map, mapError }) {
  return [
    [imports],
    [`declare function save(): ${type("void", "Error")};`],
    [`declare function load(): Promise<${type("string", "Error")}>;`],
    ["declare function log(value: unknown): void;"],
    ["save();", "no-unused-option"],
    ["await load();", "no-unused-option"],
    [`${map("save()", "log")};`, "no-unused-option"],
    [`${mapError("save()", "log")};`],
    ["void save(); log(save());"],
    ["export function* steps() { yield save(); return save(); }"],
    ["if (save()) log(1);", "no-option-truthiness"],
    ["log((await load()) ?? 1);", "no-option-truthiness"],
    [`if (${isOk("save()")}) log(1);`],
    // The other rules are for Options alone.
    [
      `export class Job { last = save(); run(it: ${type("string[]", "Error")} | null) { return \`\${it}\`; } }`,
    ],
    ...(unwrap
      ? [
          [`log(${unwrap("(await load())")});`, "no-unchecked-get"],
          [`const r = save(); if (${isOk("r")}) log(${unwrap("r")});`],
        ]
      : []),
  ];
}

describe.each(DIALECTS.map((it) => [it.alias ?? it.name, it]))("%s", (folder, dialect) => {
  const lines = linesFor(dialect);
  let project;

  beforeAll(() => {
    project = createProject({
      [`node_modules/${dialect.name}`]: installed(folder),
      "app.ts": lines.map(([code]) => code).join("\n"),
    });
  });

  it("has cases that compile", () => expect(project.typeErrorsIn("app.ts")).toEqual([]));

  it.each([true, false])("is checked only on request, with types: %s", (typed) => {
    expect(project.lint("app.ts", { typed })).toEqual([]);
    const reports = project.lint("app.ts", { typed, optional: { results: true } });
    expect(reports.map((it) => [lines[it.line - 1][0], ruleOf(it)])).toEqual(
      lines.filter(([, rule]) => rule),
    );
    expect(reports[0].message).toContain(`This ${dialect.noun ?? "Result"} is dropped`);
    expect(reports.filter(({ message }) => /Option|undefined|empty/.test(message))).toEqual([]);
  });
});

describe("neverthrow", () => {
  const PRELUDE = `import { fromThrowable, ok, okAsync, type Result, type ResultAsync } from "neverthrow";
declare function send(): ResultAsync<string, Error>;
declare function log(value: unknown): void;
`;
  const messagesOn = (code, mode) =>
    lint(PRELUDE + code, {
      rules: "recommended",
      mode,
      settings: { optional: { results: true } },
    }).map(({ message }) => message);
  const DROPPED =
    "This Result is dropped, so nothing notices if it is an error. Check `isErr()`, or return it.";
  const DROPPED_ASYNC =
    "This ResultAsync is dropped, so nothing notices if it is an error. Await it and check `isErr()`, or return it.";

  it.each([
    ["send();", [DROPPED_ASYNC]],
    ["send().andTee(log);", [DROPPED_ASYNC]],
    ["await send();", [DROPPED]],
    ["await send().mapErr((cause) => new Error('', { cause }));", [DROPPED]],
    ["await send().orTee(log).andThen(send);", [DROPPED]],
    ["const parse = fromThrowable(JSON.parse); parse('');", [DROPPED]],
    [
      "if (send()) log(1);",
      ["`send()` is truthy even when it is an error. Await it, and use `isOk()`."],
    ],
    ["const r = await send(); if (r.isOk()) r.map(log);", []],
    ["await send().match(log, log);", []],
    ["await send().orTee(log).map(log);", []],
    ["log(send().andTee(() => send()));", []],
    ["log(await send().unwrapOr(''));", []],
  ])("%s", (code, messages) => {
    for (const mode of ["typed", "untyped"]) expect(messagesOn(code, mode)).toEqual(messages);
  });

  it("lets a Result that cannot fail be dropped", () => {
    const code = "declare function tick(): Result<void, never>; tick(); ok(1); await okAsync(1);";
    expect(messagesOn(code, "typed")).toEqual([]);
  });
});

it("takes the value of an Either from its second type argument", () => {
  const code = `import { Either, Maybe } from "purify-ts";
declare const found: Either<string, Maybe<string>>;
export const size = found.isRight() && found.unsafeCoerce().unsafeCoerce();`;
  const settings = { optional: { results: true } };
  const reports = lint(code, { rules: "correctness", mode: "untyped", settings });
  expect(reports.map(({ line, column }) => [line, column])).toEqual([[3, 61]]);
});

it("rejects a setting that is no boolean", () => {
  expect(() => tableFor({ results: "yes" }, "/")).toThrow(
    'settings.optional.results is "yes", but must be true or false.',
  );
});
