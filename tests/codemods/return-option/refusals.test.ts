import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tsconfig } from "../support/project.js";
import { convert, type Files } from "./support.js";

const FIND = "export function find(id: number): string | null { return id ? 'a' : null; }\n";
const STORE =
  "export class Store { load(id: number): string | null { return id ? 'a' : null; } }\n";
const LOAD = "load(id: number): string | null { return id ? 'a' : null; }";
const USE_FIND = 'import { find } from "./a";\n';
const USE_ALL = 'import * as a from "./a";\n';
const USE_STORE = 'import { Store } from "./a";\nconst store = new Store();\n';
const VI = "declare const vi: any;\n";

/** Names `name` in a.ts, and expects it to stay for the reason and at the place given. */
function expectRefused(name: string, files: Files, why: string) {
  const { left, changed } = convert(files, [`a.ts#${name}`]);
  expect(Object.values(left)).toEqual([why]);
  expect(changed).toEqual({});
}

describe("by its own declaration", () => {
  test.each([
    ["both", "export function f(x?: string | null) { return x; }"],
    ["both", "export function f(x: number) { if (x > 1) return null; if (x) return 1; }"],
    [
      "both",
      "export function f(m: Record<string, string>, k: string, x: boolean): string | null { if (x) return null; return m[k]; }",
    ],
    ["both", "export function f(m: Map<string, string>) { return m.get('a') as string | null; }"],
    [
      "both",
      "function f<T>(xs: T[]): T | undefined { return xs[0]; } export const x = [f([1, null])];",
    ],
    ["notNullable", "export function f() { return 1; }"],
    ["notNullable", "export function f(): any { return null; }"],
    ["notNullable", "export function f(x: number): string | void { if (x) return 'a'; }"],
    ["accessor", "export class A { get f(): string | null { return null; } }"],
    [
      "overload",
      "export function f(): string | null; export function f(d: string): string; export function f(d?: string) { return d ?? null; }",
    ],
    [
      "mixedPromise",
      "export function f(x: number): Promise<string> | string | null { return x ? 'a' : null; }",
    ],
    [
      "mixedPromise",
      "type P = Promise<string | null>; export async function f(): P { return null; }",
    ],
    ["collection", "export function f(x: number): string[] | null { return x ? [] : null; }"],
    [
      "option",
      "import { Option } from 'eslint-plugin-optional/runtime'; export function f(x?: Option<1>) { return x; }",
    ],
    ["sharedType", "type F = () => string | null; export const f: F = () => null;"],
    [
      "implementation",
      "export interface Api { f(): string | null } export const x = (api: Api) => api.f();",
    ],
    [
      "decorated",
      "const Get = (...it: unknown[]) => {}; export class A { @Get f(): string | null { return null; } }",
    ],
    [
      "framework",
      "const Component = () => (...it: unknown[]) => {}; @Component() export class A { f(): string | null { return null; } g = this.f(); }",
    ],
    [
      "framework",
      "'use server'; export async function f(): Promise<string | null> { return null; }",
    ],
    [
      "sourceText",
      "declare const page: any; page.evaluate(() => { function f(): string | null { return null; } return f(); });",
    ],
  ])("%s: %s", (reason, code) => expectRefused("f", { "a.ts": code }, `${reason} a.ts:1`));

  test.each([
    ["hook", "useUser", "export function useUser(): string | null { return null; }"],
    ["component", "Title", "export const Title = (): string | null => null;"],
    ["framework", "toJSON", "export class A { toJSON(): string | null { return null; } }"],
    [
      "framework",
      "loader",
      "export async function loader(): Promise<string | null> { return null; }",
    ],
    ["framework", "default", "export default (): string | null => null;"],
  ])("%s: %s", (reason, name, code) => expectRefused(name, { "a.ts": code }, `${reason} a.ts:1`));

  test("an override of a library's method", () => {
    const code =
      "export class A extends Map<string, string> { override get(k: string) { return super.get(k); } }";
    expect(convert({ "a.ts": code }, ["a.ts#A.get"]).left["A.get"]).toMatch(
      /^library typescript\/lib\/lib\./,
    );
  });

  test("a project without strictNullChecks", () => {
    const files = { "a.ts": FIND, "tsconfig.json": tsconfig({ strict: false }) };
    expectRefused("find", files, "lax a.ts:1");
    expect(convert(files).warnings).toEqual([expect.stringContaining("lacks strictNullChecks")]);
  });
});

describe("by a use of a function", () => {
  test.each([
    ["value b.ts:2", `${USE_FIND}[1].map(find);`],
    ["value b.ts:2", `${USE_FIND}export const api = { find };`],
    ["value b.ts:2", `${USE_FIND}export const bound = find.bind(null);`],
    ["value b.ts:2", `${USE_ALL}Object.values(a);`],
    ["value b.ts:2", `${USE_ALL}export const all: unknown = a;`],
    ["value b.ts:3", `${USE_ALL}const { find: other } = a;\nexport default [other];`],
    ["type b.ts:2", `${USE_FIND}export type Found = ReturnType<typeof find>;`],
    ["type b.ts:1", 'export type Find = typeof import("./a").find;'],
    ["type b.ts:1", 'export type Find = (typeof import("./a"))["find"];'],
    ["computed b.ts:2", `${USE_ALL}export const call = (name: keyof typeof a) => a[name](1);`],
    ["mocked b.ts:3", `${USE_ALL}${VI}vi.spyOn(a, "find");`],
    ["mocked b.ts:3", `${USE_FIND}${VI}vi.mocked(find).mockReturnValue(null);`],
    ["mocked b.ts:2", `${VI}vi.mock("./a");\nexport {};`],
    ["untyped b.ts:1", "export const x = async (path: string) => (await import(path)).find(1);"],
    ["untyped b.ts:2", 'declare const require: any;\nconst { find } = require("./a");\nexport {};'],
    ["unchecked b.ts:3", `// @ts-nocheck\n${USE_FIND}find(1);`],
  ])("%s: %s", (why, code) => expectRefused("find", { "a.ts": FIND, "b.ts": code }, why));

  test.each([
    ["b.js", `${USE_FIND}find(1);`, 2],
    ["b.cjs", 'const a = require("./a");\na.find(1);', 2],
    ["b.mjs", 'import { find as other } from "./dist/a.js";\nother(1);', 1],
    ["b.js", 'export * from "./a";', 1],
    [
      "b.vue",
      `<script setup lang="ts">\n${USE_FIND}</script>\n<template>{{ find(1) }}</template>`,
      4,
    ],
    ["b.svelte", "<p>{find(1)}</p>", 1],
  ])("a caller in %s: %s", (name, code, line) => {
    expectRefused("find", { "a.ts": FIND, [name]: code }, `unchecked ${name}:${line}`);
  });

  test("a default export that unchecked JavaScript imports under another name", () => {
    const files = {
      "a.ts": FIND.replace("export", "export default"),
      "b.ts": 'import find from "./a";\nfind(1);',
      "c.js": 'import other from "./a";\nother(1);',
    };
    expectRefused("find", files, "unchecked c.js:1");
  });

  test("a caller that is not UTF-8", () => {
    const caller = Buffer.from(`${USE_FIND}find(1); // caf\u00e9`, "latin1");
    expectRefused("find", { "a.ts": FIND, "b.ts": caller }, "unchecked b.ts:2");
  });

  test("a package that imports the built declarations", () => {
    const files = {
      "lib/package.json": '{ "name": "lib", "types": "dist/a.d.ts" }',
      "lib/tsconfig.json": tsconfig({ outDir: "dist" }),
      "lib/a.ts": FIND,
      "lib/dist/a.d.ts": "export declare function find(id: number): string | null;",
      "app/tsconfig.json": tsconfig(),
      "app/b.ts": 'import { find } from "lib";\nfind(1);',
    };
    const link = (folder) => {
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(join(folder, "lib"), join(folder, "node_modules/lib"), "junction");
    };
    expect(convert(files, ["lib/a.ts#find"], {}, link).left).toEqual({ find: "built app/b.ts:2" });
  });
});

describe("by a use of a method", () => {
  test.each([
    ["value b.ts:3", "export const load = store.load.bind(store);"],
    ["value b.ts:3", "store.load = () => null;"],
    ["type b.ts:3", 'export type Load = Store["load"];'],
    [
      "type b.ts:4",
      "declare const remote: { [K in keyof Store]: (id: number) => Promise<unknown> };\nremote.load(1);",
    ],
    ["computed b.ts:3", "export const call = (name: string) => (store as any)[name](1);"],
    [
      "computed b.ts:4",
      "declare function invoke<T>(it: T, name: keyof T): void;\ninvoke(store, 'load');",
    ],
    ["untyped b.ts:3", "(store as any).load(1);"],
    ["untyped b.ts:4", "const loose: any = store;\nloose.load(1);"],
    ["mocked b.ts:4", `${VI}vi.spyOn(Store.prototype, "load");`],
    ["mocked b.ts:4", `${VI}export const fake = { load: vi.fn() } as unknown as Store;`],
    [
      "mocked b.ts:4",
      `${VI}export const provider = { provide: Store, useValue: { load: vi.fn() } };`,
    ],
    [
      "implementation b.ts:3",
      "const fake: any = { load: () => null };\nexport const other: Store = fake;",
    ],
    [
      "notNullable b.ts:3",
      "interface Loader { load(id: number): unknown }\nexport const loaders: Loader[] = [store];",
    ],
    [
      "notNullable b.ts:3",
      "const use = <T extends { load(id: number): unknown }>(it: T) => it.load(1);\nuse(store);",
    ],
    [
      "both b.ts:3",
      "interface Loader { load(id: number): string | null | undefined }\nexport const it: { inner: Loader } = { inner: store };",
    ],
    ["value b.ts:3", "export const it: Record<'load', (id: number) => unknown> = store;"],
  ])("%s: %s", (why, code) =>
    expectRefused("load", { "a.ts": STORE, "b.ts": USE_STORE + code }, why),
  );

  test("an object literal that a library receives", () => {
    const files = {
      "node_modules/frame/index.d.ts": "export function define<T>(options: T): T;",
      "a.ts": `import { define } from "frame";\nexport const it = define({ methods: { ${LOAD} } });`,
    };
    expectRefused("load", files, "value a.ts:2");
  });

  test("an implementation in a file that cannot be rewritten", () => {
    const sub = `import { Store } from "./a";\nexport class Sub extends Store { load() { return null; } }`;
    expectRefused("load", { "a.ts": STORE, "b.js": sub }, "unchecked b.js:2");
  });
});

test.each([
  ["in an array", "[new A(), new B()].map((it) => it.load(1))"],
  ["in a conditional", "(Math.random() ? new A() : new B()).load(1)"],
  ["as results", "(() => { if (Math.random()) return new A(); return new B(); })().load(1)"],
])("classes that meet %s change together, though the compiler keeps one type", (_, use) => {
  const code = `class A { ${LOAD} }\nclass B { extra = 1; ${LOAD} }\nexport const x = ${use};`;
  const text = convert({ "a.ts": code }, ["a.ts#B.load"]).changed["a.ts"];
  expect(text.match(/Option<string>|\.orElse\(null\)/g)).toEqual([
    "Option<string>",
    "Option<string>",
    ".orElse(null)",
  ]);
});

test("the compiler's objection leaves one function, and the others are converted", () => {
  const files = {
    "a.ts": FIND + STORE,
    "b.ts": `import { Store, find } from "./a";
export const found = find(1) ?? "";
type IsLoader<T> = T extends { load(id: number): string | null } ? true : false;
export const isLoader: IsLoader<Store> = true;`,
  };
  const { left, converted } = convert(files, ["a.ts#find", "a.ts#Store.load"]);
  expect([left, converted]).toEqual([{ "Store.load": "compiler b.ts:4" }, ["find"]]);
});

describe("under a path", () => {
  const nullable = (name) =>
    `export function ${name}(id: number): string | null { return id ? "a" : null; }\n`;
  const files = {
    "package.json": JSON.stringify({
      exports: { ".": { types: "./dist/index.d.ts" }, "./tools/*": "./dist/tools/*.js" },
    }),
    "src/index.ts": 'export { open, shown } from "./a";',
    "src/tools/b.ts": nullable("tool"),
    "src/a.ts": `${["shown", "wanted", "unwanted", "half"].map(nullable).join("")}class Hidden { ${LOAD} }
export const open = () => new Hidden();
export const xs = [wanted(1) ?? "", [unwanted(1)], [unwanted(2)], unwanted(3) ?? "", [half(1)], !half(2)];`,
  };

  test("the public API stays, and what most callers would unwrap", () => {
    const { left, converted } = convert(files, ["src"]);
    expect(converted).toEqual(["wanted", "half"]);
    expect(left).toEqual({
      shown: "public src/a.ts:1",
      "Hidden.load": "public src/a.ts:5",
      tool: "public src/tools/b.ts:1",
      unwanted: "unwrapped src/a.ts:7",
    });
  });

  test("a function whose null is data, or is the caller's choice, is not looked at", () => {
    const code = `type Scalar = string | number | null;
export const parse = (text: string): Scalar => (text === "null" ? null : text);
export const same = <T extends string | null>(it: T): T => it;`;
    const { left, converted } = convert({ "a.ts": code });
    expect([left, converted]).toEqual([{}, []]);
    expect(convert({ "a.ts": code }, ["a.ts#parse"]).converted).toEqual(["parse"]);
  });

  test("a boolean stays where its callers only ask whether it is true", () => {
    const code = `const flags = new Map<string, boolean>();
const isOn = (name: string): boolean | undefined => flags.get(name);
const choiceOf = (name: string): boolean | undefined => flags.get(name);
export const mode = isOn("dark") ? "dark" : "light";
export const hasSound = choiceOf("sound") ?? true;`;
    const { left, converted } = convert({ "a.ts": code });
    expect([left, converted]).toEqual([{ isOn: "unwrapped a.ts:4" }, ["choiceOf"]]);
  });

  test("a function that is given a property is used as a value", () => {
    const code = `export function parse(text: string): number | null {
  return text === "" ? null : Number(text);
}
parse.source = "parse";`;
    expect(convert({ "a.ts": code }, ["a.ts#parse"]).left).toEqual({ parse: "value a.ts:4" });
  });

  test("naming a function overrides both", () => {
    const { converted } = convert(files, ["src", "src/a.ts#shown", "src/a.ts#unwanted"]);
    expect(converted).toEqual(["shown", "unwanted", "wanted", "half"]);
  });
});
