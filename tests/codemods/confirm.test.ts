import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { changedExports, newDiagnostics } from "../../codemods/host/confirm.js";
import { programOf, programWith } from "../../codemods/host/programs.js";
import { rejectedAmong } from "../../codemods/host/sift.js";
import { configAt } from "../../codemods/host/tsconfig-search.js";
import { createProject, rewrite, runTransform, tsconfig, typeErrorsOf } from "./support/project.js";

const folder = createProject({
  "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
  "a.ts": "",
  "b.js": "",
  "user.ts": 'import { widened } from "./a"; let side = widened(true); side = "other";',
  "other.ts": `export class Box<T> { constructor(readonly value: T) {} }
    export const mixin = <T>(value: T) => class { value = value };`,
});
const program = programOf(configAt(join(folder, "tsconfig.json")));

/** In the template, «old|>new» is an edit. */
function edited(template, name = "a.ts") {
  const EDIT = /«(.*?)\|>(.*?)»/gs;
  const path = join(folder, name);
  const edits = [...template.matchAll(EDIT)].map(({ index, 1: old, 2: text }) => {
    const start = template.slice(0, index).replace(EDIT, "$1").length;
    return { range: [start, start + old.length], text };
  });
  const [before, after] = ["$1", "$2"].map((side) =>
    programWith(program, new Map([[path, template.replace(EDIT, side)]])),
  );
  return { path, edits, before, after };
}

describe("the type of an export", () => {
  const changed = (...args) =>
    changedExports(edited(...args)).map(({ message }) => /`(.*)`/.exec(message)[1]);

  test.each([
    ["export const f = () => «1|>'1'», g = () => 1;", "f"],
    ["export default function () { return «1|>null»; }", "default"],
    ["const hidden = () => «1|>'1'»; export { hidden as shown };", "shown"],
    ["export class A { m() { return «1|>'1'»; } n() { return 1; } }", "A.m"],
    ["export class A<T> { static s = «1|>'1'»; t?: T }", "A.s"],
    ["export class A { protected get p() { return «1|>'1'»; } }", "A.p"],
    [
      "class Hidden { m() { return «1|>'1'»; } } export const make = () => new Hidden();",
      "Hidden.m",
    ],
    ["export const api = { deep: { m: () => «1|>'1'» }, n: () => 1 };", "api.deep.m"],
    ["export namespace N { export const v = «1|>'1'»; }", "N.v"],
    ["const f = () => «1|>'1'»; export type R = ReturnType<typeof f>;", "R"],
    ["const v = «1|>'1'»; export interface I { v: typeof v }", "I.v"],
    ["const v = «1|>'1'»; export function f(given = v): void {}", "f"],
    ["export const list = () => [«1|>'1'»];", "list"],
    ["export const pair = () => [1, 2] as «[1, 2]|>readonly [1, 2]»;", "pair"],
    ["export const later = async () => ({ v: «1|>'1'» });", "later"],
    ['import { Box } from "./other"; export const box = new Box(«1|>"1"»);', "box"],
    ["export const isText = (v: string | null) => «v !== null|>Boolean(v)»;", "isText"],
    ["export const f = (on: boolean) => (on ? 'a' : «'b'|>String(1)»);", "f"],
    [
      "export const widened = (on: boolean) => (on ? 'a'«|> as const» : 'b'«|> as const»);",
      "widened",
    ],
    ["function global() { return «1|>'1'»; }", "global"],
    ["function f() {} f.extra = «1|>'1'»; export { f };", "f.extra"],
  ])("changes in %s", (template, name) => expect(changed(template)).toEqual([name]));

  test("changes through a base class from another file", () => {
    const template = 'import { mixin } from "./other"; export class A extends mixin(«1|>"1"») {}';
    expect(changed(template)).toContain("A");
  });

  test.each(["exports.f = () => «1|>'1'»;", "module.exports = { f: () => «1|>'1'» };"])(
    "changes in CommonJS: %s",
    (template) => expect(changed(template, "b.js")).toHaveLength(1),
  );

  test.each([
    "export const f = (on: boolean) => «on ? 'x' : 'y'|>!on ? 'y' : 'x'»;",
    "export const unused = (on: boolean) => (on ? 'a'«|> as const» : 'b'«|> as const»);",
    "export const f = () => «({ a: 1, b: '' })|>({ b: '', a: 1 })»;",
    "«|>import { Box } from './other';\n»export const f = () => ({ [Symbol.iterator]: 1 });",
    "const hidden = () => «1|>'1'»; export const f = (): void => void hidden();",
    "export class A { private p = «1|>'1'»; #q = «1|>'1'»; }",
    "export type Json = string | Json[] | { [key: string]: Json }; export const n = «1 + 1|>2 + 0»;",
    "export function chain<T>(v: T) { «|>;»return { map: <U>(u: U) => chain([v, u]), v }; }",
  ])("stays in %s", (template) => expect(changed(template)).toEqual([]));
});

describe("a diagnostic", () => {
  const found = (template) =>
    newDiagnostics(edited(template)).map((it) => [it.range[0], it.message]);
  const WRONG = "TS2322: Type 'string' is not assignable to type 'number'.";

  test("that was there before is not new, though it has moved", () => {
    expect(found("«|>export {};\n»const a: number = '';")).toEqual([]);
  });

  test("is new beside an old one with the same text, and does not hide behind one that went", () => {
    expect(found("export const a: number = '', b: number = «1|>''»;")).toEqual([[29, WRONG]]);
    expect(found("export const a: number = «''|>1», b: number = «1|>''»;")).toEqual([[29, WRONG]]);
  });
});

describe("sifting", () => {
  const sites = [0, 10, 20, 30].map((start) => ({ range: [start, start + 5] }));
  const at = (position) => ({ range: [position, position] });

  test.each([
    ["an objection inside its site", (has) => (has(1) ? [at(10)] : []), [0, 2, 3]],
    ["an objection inside an innocent site", (has) => (has(0) ? [at(20), at(30)] : []), [1, 2, 3]],
    ["an objection before its cause", (has) => (has(3) ? [at(1)] : []), [0, 1, 2]],
    ["two causes of one objection", (has) => (has(0) || has(2) ? [at(40)] : []), [1, 3]],
    ["two sites that fail only together", (has) => (has(1) && has(2) ? [at(40)] : []), [0, 1, 3]],
  ])("%s", (_, judge, expected) => {
    const objectionsWith = (kept) => judge((index) => kept.includes(sites[index]));
    const rejected = rejectedAmong(sites, objectionsWith(sites), objectionsWith);
    const accepted = sites.filter((site) => !rejected.has(site));
    expect(accepted.map((site) => sites.indexOf(site))).toEqual(expected);
  });

  test("many failures take few checks, and a site that only suffers from one is kept", () => {
    const many = Array.from({ length: 200 }, (_, index) => ({
      range: [index * 10, index * 10 + 5],
    }));
    const failing = many.filter((_, index) => index % 3 === 0);
    let checks = 0;
    const objectionsWith = (kept) => {
      checks++;
      const own = failing.filter((site) => kept.includes(site)).map(({ range }) => at(range[0]));
      return kept.includes(many[0]) ? [...own, at(many[100].range[0])] : own;
    };
    const rejected = rejectedAmong(many, objectionsWith(many), objectionsWith);
    expect(many.filter((site) => rejected.has(site))).toEqual(failing);
    expect(checks).toBeLessThan(20);
  });
});

describe("the transform", () => {
  const good = (name) => `export function ${name}(a?: { b?: { c: string } }): string {
  if (a != null && a.b != null) return String(a.b.c);
  return "none";
}
`;
  // `ofNullable(side)` widens "left" | "right" to string.
  const BAD = `function sideOf(offset: number) {
  if (offset < 0) return "left";
  return offset > 0 ? "right" : undefined;
}
export function lane(drift: number, lanes: Map<"left" | "right", { name: string }>): string {
  const side = sideOf(drift);
  if (side == null) return "";
  const found = lanes.get(side);
  if (found == null) return "";
  return found.name;
}
`;

  test("drops the site that does not compile, and keeps those around it", () => {
    const flags = { sites: "all" };
    const { path, output, reports } = rewrite("a.ts", good("f") + BAD + good("g"), flags);
    expect(output).toContain(BAD);
    expect(output.match(/Option\.ofNullable\(a\)/g)).toHaveLength(2);
    expect(reports).toEqual([
      expect.stringMatching(/a\.ts:11 .*: TS2345: Argument of type 'string' .* \[compiler\]$/),
    ]);
    expect(typeErrorsOf("a.ts", output)).toEqual([]);
    expect(runTransform(path, output, flags).output).toBe(output);
  });

  test("rewrites a file that had errors before", () => {
    const { output } = rewrite("a.ts", `${good("f")}export const wrong: number = "";\n`);
    expect(output).toContain("Option.ofNullable(a)");
  });

  test("leaves a file whose new import the project's settings forbid", () => {
    const files = { "tsconfig.json": tsconfig({ module: "node16", verbatimModuleSyntax: true }) };
    const source = `${good("f").replace("export ", "")}export = f;\n`;
    expect(rewrite("a.cts", source, { import: "esm" }, files)).toMatchObject({
      output: source,
      reasons: ["compiler"],
    });
  });

  test("rewrites for a runtime that is yet to be ejected, and says what it could not check", () => {
    const project = createProject({ "tsconfig.json": tsconfig(), "a.ts": good("f") });
    const runtime = join(project, "option.ts");
    const { output, reports } = runTransform(join(project, "a.ts"), good("f"), { runtime });
    expect(output).toMatch(/^import { Option } from ".\/option";\n[^]*Option\.ofNullable\(a\)/);
    expect(reports).toEqual([
      `the compiler cannot find ${runtime}, so it has not checked the chains. Run tsc once it can.`,
      `--runtime: ${runtime} does not exist. Write it with: npx eslint-plugin-optional eject ${runtime}`,
    ]);
  });
});
