import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { tableFor } from "../../../analysis/libraries/settings.js";
import { createProject, remedied, ruleOf } from "./support/project.js";

const CLASS = `export class Maybe<T> {
  private constructor(private readonly held: T | undefined) {}
  static of<T>(value: T): Maybe<T> { return new Maybe(value); }
  static from<T>(value: T | undefined): Maybe<T> { return new Maybe(value); }
  static empty<T>(): Maybe<T> { return new Maybe<T>(undefined); }
  exists(): boolean { return this.held !== undefined; }
  force(): T { return this.held!; }
  get(key: keyof T): unknown { return this.force()[key]; }
  orElse(other: T): T { return this.exists() ? this.force() : other; }
  orElseGet(other: () => T): T { return this.exists() ? this.force() : other(); }
  or(other: Maybe<T>): Maybe<T> { return this.exists() ? this : other; }
}`;
const CLASS_NAMES = {
  ofNullable: "from",
  isPresent: "exists",
  get: "force",
  orEager: "or",
};

/** What must be said to be missing where there is no file to look in. */
const lacking = (type, ...roles) => ({
  ...type,
  path: undefined,
  names: { ...type.names, ...Object.fromEntries(roles.map((role) => [role, null])) },
});

const UNION = `interface Full<T> { kind: "full"; value: T }
export type Opt<T> = Full<T> | { kind: "void" };
export const none: Opt<never> = { kind: "void" };
export const some = <T>(value: T): Opt<T> => ({ kind: "full", value });
export function isSome<T>(o: Opt<T>): o is Full<T> { return o.kind === "full"; }
export function unwrap<T>(o: Opt<T>): T { return (o as Full<T>).value; }
export function withDefault<T>(o: Opt<T>, other: T): T { return isSome(o) ? o.value : other; }
export function getOrElse<T>(o: Opt<T>, other: () => T): T { return isSome(o) ? o.value : other(); }`;

const GLOBALS = "declare function load(): string; declare function log(value: unknown): void;";

const USES = {
  class: `import { Maybe } from "./maybe";
declare const a: Maybe<string>, b: Maybe<string>, c: Maybe<string>, name: string | undefined;
log(a.force());
if (b.exists()) { log(1); log(b.force()); }
log(c.get("length"));
log(c.orElse(load()));
log(Maybe.of(name));
if (!c) log(1);`,
  union: `import * as O from "./opt";
import { unwrap } from "./lists";
declare const a: O.Opt<string>, b: O.Opt<string>, c: O.Opt<string>;
log(O.unwrap(a));
if (O.isSome(b)) { log(1); log(O.unwrap(b)); }
if (c.kind === "full") { log(1); log(O.unwrap(c)); }
log(O.withDefault(c, load()));
log(c === O.none);
log(unwrap(["a"]));`,
  package: `import { Maybe, Result } from "@acme/core";
declare const a: Maybe<string>, result: Result;
log(a.force());
log(result.force());`,
  namespace: `import { Opt, List } from "@acme/functions";
declare const a: Opt.Opt<string>;
log(Opt.unwrap(a));
log(List.unwrap(["a"]));`,
};

const LISTS = "export function unwrap<T>(list: T[]): T { return list[0]; }";
const project = createProject({
  "src/globals.d.ts": GLOBALS,
  "src/maybe.ts": CLASS,
  "src/opt.ts": UNION,
  "src/lists.ts": LISTS,
  "src/index.ts": 'export * from "./maybe";',
  ...Object.fromEntries(Object.entries(USES).map(([name, text]) => [`src/use-${name}.ts`, text])),
  "packages/core/package.json": '{ "name": "@acme/core", "types": "src/index.ts" }',
  "packages/core/src/index.ts": 'export * from "./maybe"; export class Result { force() {} }',
  "packages/core/src/maybe.ts": CLASS,
  "packages/functions/package.json": '{ "name": "@acme/functions", "types": "index.ts" }',
  "packages/functions/index.ts": 'export * as Opt from "./opt"; export * as List from "./lists";',
  "packages/functions/opt.ts": UNION,
  "packages/functions/lists.ts": LISTS,
});
project.write({
  "node_modules/@acme/core": { link: join(project.root, "packages/core") },
  "node_modules/@acme/functions": { link: join(project.root, "packages/functions") },
});

const MAYBE = { from: "file", path: "src/maybe.ts", name: "Maybe", names: CLASS_NAMES };
const OPT = {
  from: "file",
  path: "src/opt.ts",
  name: "Opt",
  like: "effect",
  names: { get: "unwrap", orElse: "withDefault" },
  tag: { property: "kind", present: "full", empty: "void" },
  emptyValue: "constant",
};
const ANY_MAYBE = lacking(MAYBE, "isEmpty", "ifPresent", "peek", "orElseThrow", "getOrThrow");
const ANY_OPT = lacking(OPT, "getOrThrow", "orElseThrow");
const inPackage = (type, name) => ({ ...type, from: "package", package: name });

describe.each([true, false])("a team's own Option, typed: %s", (typed) => {
  const lint = (file, ...types) =>
    project.lint(file, { typed, optional: JSON.parse(JSON.stringify({ types })) });

  /** Each report's line and rule, and that line after the remedy. */
  const reportsIn = (use, type) =>
    lint(`src/use-${use}.ts`, type).map((report) => [
      report.line,
      ruleOf(report),
      remedied(USES[use], report)?.split("\n")[report.line - 1],
    ]);

  it("is unknown until it is declared", () => {
    expect(lint("src/use-class.ts")).toEqual([]);
  });

  it.each([MAYBE, ANY_MAYBE])("may be a class, with the path $path", (type) => {
    expect(reportsIn("class", type)).toEqual([
      [3, "no-unchecked-get", undefined],
      [6, "no-eager-fallback", "log(c.orElseGet(() => load()));"],
      [7, "no-nullable-of", "log(Maybe.from(name));"],
      [8, "no-option-truthiness", "if (!c.exists()) log(1);"],
    ]);
  });

  it("may wrap null on purpose", () => {
    const rules = reportsIn("class", { ...MAYBE, ofNull: "wraps" }).map(([, rule]) => rule);
    expect(rules).toEqual(["no-unchecked-get", "no-eager-fallback", "no-option-truthiness"]);
  });

  it("is spoken of in its own words", () => {
    expect(lint("src/use-class.ts", MAYBE)[0].message).toBe(
      "`a` may be empty here, and `force()` would throw. Check `exists()` first, or use `orElse`.",
    );
  });

  it.each([OPT, ANY_OPT])("may be a union with free functions, with the path $path", (type) => {
    expect(reportsIn("union", type)).toEqual([
      [4, "no-unchecked-get", undefined],
      [7, "no-eager-fallback", "log(O.getOrElse(c, () => load()));"],
    ]);
  });

  it("may come from a workspace package that has other types with the same names", () => {
    const unchecked = [[3, "no-unchecked-get", undefined]];
    expect(reportsIn("package", inPackage(ANY_MAYBE, "@acme/core"))).toEqual(unchecked);
    expect(reportsIn("namespace", inPackage(ANY_OPT, "@acme/functions"))).toEqual(unchecked);
  });

  it("is not reported for its own implementation", () => {
    expect(lint("src/maybe.ts", MAYBE)).toEqual([]);
    expect(lint("src/opt.ts", OPT)).toEqual([]);
    expect(lint("packages/core/src/maybe.ts", inPackage(ANY_MAYBE, "@acme/core"))).toEqual([]);
  });
});

const withType = (changes) => ({ types: [MAYBE, { ...MAYBE, ...changes }] });

it.each([
  [
    "Maybe",
    'settings.optional is "Maybe", but must be an object with the keys "types", "results".',
  ],
  [
    { type: [] },
    'settings.optional.type is not a setting. The allowed keys are "types", "results".',
  ],
  [{ types: {} }, "settings.optional.types is {}, but must be an array of objects."],
  [{ types: ["Maybe"] }, 'types[0] is "Maybe", but must be an object with the keys "from", '],
  [withType({ from: "lib" }), 'types[1].from is "lib", but must be one of "file", "package".'],
  [
    withType({ name: undefined }),
    "types[1].name is missing, but must be a name or a list of names.",
  ],
  [withType({ name: "Maybe<T>" }), 'types[1].name is "Maybe<T>", but must be a name or a list'],
  [
    withType({ path: "src/mabye.ts" }),
    'types[1].path is "src/mabye.ts", but must be the path of a file that exists',
  ],
  [withType({ path: "src" }), 'types[1].path is "src", but must be the path of a file that exists'],
  [
    withType({ path: "src/index.ts" }),
    'types[1].path is "src/index.ts", but must be the file that declares "Maybe".',
  ],
  [
    withType({ from: "package" }),
    'types[1].path is not a setting. The allowed keys are "from", "package", "name", "like", "names", "tag", ',
  ],
  [
    { types: [{ from: "package", package: "core/maybe", name: "Maybe" }] },
    'types[0].package is "core/maybe", but must be the name of a package, without a path.',
  ],
  [
    withType({ like: "java" }),
    'types[1].like is "java", but must be one of "eslint-plugin-optional", "effect", "fp-ts", ',
  ],
  [
    withType({ names: { force: "get" } }),
    'types[1].names.force is not a setting. The allowed keys are "of", "ofNullable", ',
  ],
  [
    withType({ names: { get: 1 } }),
    "types[1].names.get is 1, but must be a name or a list of names.",
  ],
  [
    withType({ ofNull: "empties" }),
    'types[1].ofNull is "empties", but must be one of "throws", "wraps".',
  ],
  [
    withType({ tag: { property: "kind" } }),
    "types[1].tag.present is missing, but must be a string.",
  ],
])("rejects a wrong setting (%#)", (optional, message) => {
  expect(() => project.lint("src/use-class.ts", { typed: false, optional })).toThrow(message);
});

it("has each key and each role in docs/libraries.md", () => {
  const page = readFileSync(join(import.meta.dirname, "../../../docs/libraries.md"), "utf8");
  const allowedBy = (type) => {
    try {
      return tableFor({ types: [type] }, project.root);
    } catch ({ message }) {
      return message.match(/(?<=")\w+(?=")/g);
    }
  };
  const documented = [...page.slice(page.indexOf("## Your own")).matchAll(/^\| (`.*?) +\|/gm)];
  expect(documented.flatMap(([, cell]) => cell.match(/\w+/g)).sort()).toEqual(
    [...allowedBy({ stray: 1 }), ...allowedBy({ ...MAYBE, names: { stray: 1 } })].sort(),
  );
});
