import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, rewrite, runTransform, tsconfig, typeErrorsOf } from "./support/project.js";

const SITE = "a != null && a.b != null";
const CHAIN = (name = "Option") => `${name}.ofNullable(a).map((value) => value.b).isPresent()`;
const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";';
const REQUIRE = 'const { Option } = require("eslint-plugin-optional/runtime");';

/** In the templates, @@ stands for a site and [[text]] for what is added with its chain. */
function expectRewrite(
  name: string,
  template: string,
  { flags = {}, files = {}, chain = CHAIN() } = {},
) {
  const source = template.replaceAll("@@", SITE).replace(/\[\[.*?\]\]/gs, "");
  const expected = template.replaceAll("@@", chain).replace(/\[\[(.*?)\]\]/gs, "$1");
  const { path, output } = rewrite(name, source, flags, files);
  expect(output).toBe(expected);
  expect(runTransform(path, output, flags).output).toBe(output);
}

describe("the import", () => {
  test.each([
    ["a.js", `[[${IMPORT}\n\n]]export const f = (a) => @@, g = (a) => {\n  return @@;\n};`],
    ["a.js", `import "x"; // why\n[[${IMPORT}\n]]import "./y.js";\nexport const f = (a) => @@;`],
    [
      "a.js",
      `/** About the file. */\n[[${IMPORT}\n]]import "./y.js";\nexport const f = (a) => @@;`,
    ],
    ["a.js", `// Header.\n\n[[${IMPORT}\n\n]]/** About f. */\nexport const f = (a) => @@;`],
    ["a.ts", `// @ts-nocheck\n[[${IMPORT}\n\n]]export const f = (a) => @@;`],
    [
      "a.ts",
      `/// <reference types="node" />\n[[${IMPORT}\n\n]]// @ts-ignore\nexport const g = 1;\nexport const f = (a) => @@;`,
    ],
    ["a.jsx", `/** @jsx h */\n[[${IMPORT}\n\n]]export const f = (a) => <p hidden={@@} />;`],
    ["a.tsx", `"use client";\n[[${IMPORT}\n\n]]export const f = (a: any) => @@;`],
    ["a.js", `#!/usr/bin/env node\n"use strict";\n[[${REQUIRE}\n\n]]const f = (a) => @@;`],
    ["a.js", `const fs = require("fs");\n[[${REQUIRE}\n]]exports.f = (a) => @@;`],
    ["a.cjs", `[[${REQUIRE}\n\n]]const f = (a) => @@;`],
    ["a.mjs", `[[${IMPORT}\n\n]]const f = (a) => @@;`],
    [
      "a.js",
      `\uFEFF[[${IMPORT}\r\n\r\n]]export const s = "😀";\r\nexport const f = (a) => @@;\r\n`,
    ],
    ["a.js", `${IMPORT}\nexport const f = (a) => @@;`],
    ["a.js", `${REQUIRE}\nexports.f = (a) => @@;`],
    ["a.js", `[[${IMPORT}\n\n]]export const f = (a) => <p hidden={@@} />;`],
    ["a.ts", `[[${IMPORT}\n\n]]const n = <number>1;\nexport const f = (a: any) => @@;`],
    ["a.ts", `[[${IMPORT}\n\n]]@sealed export class A {\n  f = (a: any) => @@;\n}`],
    ["a.ts", `[[${IMPORT}\n\n]]export @sealed class A {\n  f = (a: any) => @@;\n}`],
    ["a.js", `[[${IMPORT}\n\n]]@sealed export class A {\n  f = (a) => @@;\n}`],
    ["a.js", `[[${IMPORT}\n\n]]export @sealed class A {\n  f = (a) => @@;\n}`],
  ])("%s: %j", (name, template) => expectRewrite(name, template));

  test.each([
    "export const make = () => new Option();",
    "export function g(Option) {}",
    'import { Option } from "commander";',
  ])("takes another name beside %s", (other) => {
    const aliased = IMPORT.replace("Option", "Option as Optional");
    expectRewrite(
      "a.js",
      `import "x";\n${other.startsWith("import") ? `${other}\n[[${aliased}\n]]` : `[[${aliased}\n]]${other}\n`}export const f = (a) => @@;`,
      { chain: CHAIN("Optional") },
    );
  });

  test.each([{}, { project: "none" }])("a type-only import loses its `type`, with %o", (flags) => {
    const typeOnly = IMPORT.replace("import", "import type");
    expect(
      rewrite("a.ts", `${typeOnly}\nexport const f = (a: any) => ${SITE};`, flags).output,
    ).toBe(`${IMPORT}\nexport const f = (a: any) => ${CHAIN()};`);
  });

  test("--name", () => {
    const template = `[[${IMPORT.replace("Option", "Option as Opt")}\n\n]]export const f = (a) => @@;`;
    expectRewrite("a.js", template, { flags: { name: "Opt" }, chain: CHAIN("Opt") });
  });

  test.each([
    ["src/deep/a.ts", {}, "../lib/option"],
    ["src/a.ts", { "package.json": '{ "type": "module" }' }, "./lib/option.js"],
  ])("--runtime with a file, from %s", (name, files, specifier) => {
    const folder = createProject(files);
    const flags = { runtime: join(folder, "src/lib/option.ts"), project: "none" };
    const { output } = runTransform(
      join(folder, name),
      `export const f = (a: any) => ${SITE};`,
      flags,
    );
    expect(output).toBe(
      `import { Option } from "${specifier}";\n\nexport const f = (a: any) => ${CHAIN()};`,
    );
  });

  test("the file that --runtime names is not rewritten", () => {
    const source = `export { Option } from "@acme/option";\nexport const f = (a) => ${SITE};`;
    const folder = createProject({ "option.js": source });
    const flags = { runtime: join(folder, "option") };
    expect(runTransform(join(folder, "option.js"), source, flags).output).toBe(source);
  });

  test("--runtime with a package", () => {
    const template = '[[import { Option } from "@acme/option";\n\n]]export const f = (a) => @@;';
    expectRewrite("a.js", template, { flags: { runtime: "@acme/option" } });
  });

  test("a file of a package with ES modules is one", () => {
    const files = { "package.json": '{ "type": "module" }' };
    expectRewrite("a.js", `[[${IMPORT}\n\n]]const f = (a) => @@;`, { files });
  });

  test("TypeScript's own CommonJS keeps its types", () => {
    const { output } = rewrite("a.cts", `export = (a?: { b?: 1 }) => ${SITE};`, {
      project: "none",
    });
    expect(output).toBe(`import OptionModule = require("eslint-plugin-optional/runtime");
import Option = OptionModule.Option;

export = (a?: { b?: 1 }) => ${CHAIN()};`);
    expect(typeErrorsOf("a.cts", output, { module: "node16" })).toEqual([]);
  });

  test("fp-ts is spelled so that Node's ES module loader finds it", () => {
    expect(rewrite("a.mjs", `const f = (a) => ${SITE};`, { library: "fp-ts" }).output).toBe(
      `import * as O from "fp-ts/lib/Option.js";
import { pipe } from "fp-ts/lib/function.js";

const f = (a) => pipe(O.fromNullable(a), O.chainNullableK((value) => value.b), O.isSome);`,
    );
  });
});

test("new code follows the file: CRLF, tabs, single quotes, no semicolons, bare parameters", () => {
  const lines = (...all: string[]) => all.join("\r\n");
  const head = ["export function f(a, list) {", "\tlist.map(x => 'y')"];
  const source = lines(...head, `\tif (${SITE}) {`, "\t\tlist.size = a.b", "\t}", "}");
  expect(rewrite("a.js", source).output).toBe(
    lines(
      "import { Option } from 'eslint-plugin-optional/runtime'",
      "",
      ...head,
      "\tOption.ofNullable(a)",
      "\t\t.map(value => value.b)",
      "\t\t.ifPresent(b => {",
      "\t\t\tlist.size = b",
      "\t\t})",
      "}",
    ),
  );
});

test("JSX in parentheses gets no more of them", () => {
  const view = (child: string) =>
    `export const V = ({ a }) => (\n  <p>\n    {${child}}\n  </p>\n);`;
  expect(rewrite("a.jsx", view(`${SITE} ? <b>{a.b}</b> : "-"`), { import: "none" }).output).toBe(
    view(
      'Option.ofNullable(a)\n      .map((value) => value.b)\n      .fold(() => "-", (b) => <b>{b}</b>)',
    ),
  );
});

describe("a file that cannot be rewritten is left, with the cause", () => {
  const code = `export const f = (a) => ${SITE};\n`;
  const nested = (depth: number) =>
    `export function f(a) { ${"if (a != null) {".repeat(depth)}${"}".repeat(depth)} }`;

  test.each([
    [
      "Latin-1",
      Buffer.from(`// café\n${code}`, "latin1"),
      "the file is not UTF-8; convert it and run again",
    ],
    [
      "UTF-16",
      Buffer.from(`\uFEFF${code}`, "utf16le"),
      "the file is not UTF-8; convert it and run again",
    ],
    [
      "Flow types",
      `export const f = (a: ?Object) => ${SITE};`,
      "the file is Flow, whose types the codemod cannot keep",
    ],
    ["a Flow pragma", `// @flow\n${code}`, "the file is Flow, whose types the codemod cannot keep"],
    [
      "a classic script",
      `var f = (a) => ${SITE};`,
      "a classic script cannot import Option; choose --import=esm, --import=cjs or --import=none",
    ],
    [
      "too large",
      code + " ".repeat(11 * 1024 * 1024),
      "the file is larger than the limit of 10 MB",
    ],
    ["too deep", nested(600), "the file nests or chains deeper than the limit of 1,000 levels"],
    [
      "too deep for the parser",
      nested(50_000),
      "the file nests or chains deeper than the limit of 1,000 levels",
    ],
  ])("%s", (_, content, cause) => {
    const path = join(createProject({ "a.js": content }), "a.js");
    const { output, reports } = runTransform(path, content.toString(), { explain: false });
    expect(reports).toEqual([`skipped: ${cause}`]);
    expect(output === content.toString()).toBe(true);
  });

  test.each(["a.js", "a.ts"])("a syntax error in %s", (name) => {
    expect(() => rewrite(name, "export {};\nconst n = a != null ? a.b : ;")).toThrow(
      new RegExp(`^cannot parse .*${name}:2:29: (Unexpected token|Expression expected)`),
    );
  });

  test("a file without a candidate is not even parsed", () => {
    expect(rewrite("a.js", "not (valid", { explain: false })).toMatchObject({
      output: "not (valid",
      reports: [],
    });
  });

  test("a real U+FFFD is no damage", () =>
    expectRewrite("a.js", `[[${IMPORT}\n\n]]export const s = "\uFFFD", f = (a) => @@;`));

  test("a ladder past the limit is refused once", () => {
    const guards = Array.from(
      { length: 101 },
      (_, at) => `const v${at + 1} = v${at}.next; if (v${at + 1} == null) return 0;`,
    );
    const source = `export function f(v0) {\n${guards.join("\n")}\nreturn v101; }`;
    expect(rewrite("a.js", source)).toMatchObject({ output: source, reasons: ["too-long"] });
  });

  test("--import=none does not take over the DOM's Option", () => {
    const source = `var f = (a) => ${SITE}, o = new Option();`;
    expect(rewrite("a.js", source, { import: "none" })).toMatchObject({
      output: source,
      reasons: ["name"],
    });
  });
});

describe("types", () => {
  const TYPED =
    "export const f = (a?: { b?: object }) => !!(a && a.b);\nexport const g = (a?: { b?: object }) => (a && a.b ? a.b : 0);";
  const CHECKED =
    "/** @param {{ b?: object }} [a] */\nexport const g = (a) => (a && a.b ? a.b : null);";
  const references = JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] });

  test.each([
    [
      "the nearest tsconfig",
      "p/src/a.ts",
      { "tsconfig.json": tsconfig({ strict: false }), "p/tsconfig.json": tsconfig() },
    ],
    [
      "a referenced project",
      "src/a.ts",
      {
        "tsconfig.json": references,
        "tsconfig.app.json": tsconfig({ composite: true, paths: {} }),
      },
    ],
    ["checkJs", "a.js", { "tsconfig.json": tsconfig({ checkJs: true, allowJs: true }) }],
  ])("come from %s", (_, name, files) => {
    const { output, reports } = rewrite(name, name.endsWith(".js") ? CHECKED : TYPED, {}, files);
    expect(reports).toEqual([]);
    expect(output).toContain(
      "export const g = (a" +
        (name.endsWith(".js") ? "" : "?: { b?: object }") +
        ") => Option.ofNullable(a)\n  .map((value) => value.b)\n  .orElse(",
    );
  });

  test("come from the sources of a referenced project that is not built", () => {
    const source =
      'import type { A } from "../lib/a";\nexport const g = (a?: A) => (a && a.b ? a.b : 0);';
    const app = { ...JSON.parse(tsconfig()), references: [{ path: "../lib" }] };
    const files = {
      "app/tsconfig.json": JSON.stringify(app),
      "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
      "lib/a.ts": "export interface A { b?: object }",
    };
    expect(rewrite("app/main.ts", source, {}, files).output).toContain("Option.ofNullable(a)");
  });

  test.each([
    [
      "without strictNullChecks",
      "a.ts",
      { "tsconfig.json": tsconfig({ strictNullChecks: false }) },
    ],
    ["in unchecked JavaScript", "a.js", { "tsconfig.json": tsconfig({ allowJs: true }) }],
  ])("prove nothing %s", (_, name, files) => {
    const source = name.endsWith(".js") ? CHECKED : TYPED;
    const { output, reasons } = rewrite(name, source, {}, files);
    expect([output, reasons.at(-1)]).toEqual([source, "truthiness"]);
  });

  test("a broken tsconfig gives one message, and the untyped rewrites", () => {
    const source = `export const f = (a: any) => ${SITE};`;
    const folder = createProject({
      "tsconfig.json": '{ "extends": "./gone.json" }',
      "a.ts": source,
      "b.ts": source,
    });
    const runs = ["a.ts", "b.ts"].map((name) => runTransform(join(folder, name), source));
    expect(runs.flatMap(({ reports }) => reports)).toEqual([
      `no types: ${folder}/tsconfig.json is broken: Cannot read file '${folder}/gone.json'. Only what is safe without types is rewritten; see --project.`,
    ]);
    for (const { output } of runs)
      expect(output).toBe(`${IMPORT}\n\n${source.replace(SITE, CHAIN())}`);
  });
});

test.each([
  [
    { library: "ramda" },
    /--library must be one of eslint-plugin-optional, effect, fp-ts, .*, monet, .*settings.optional; got "ramda"/,
  ],
  [{ import: "amd" }, /--import must be one of esm, cjs, none/],
  [{ "min-checks": 0 }, /--min-checks must be a whole number from 1 up/],
  [{ name: "not a name" }, /--name must be an identifier/],
  [{ explain: "src" }, /--explain must be true or false, written as --explain=value; got "src"/],
  [{ project: true }, /--project must be the path of a tsconfig, or none/],
])("a wrong flag names the right values: %o", (flags, message) => {
  expect(() => rewrite("a.js", "", flags)).toThrow(message);
});

test("a comment between a guard and what follows it is kept once, by its own statement", () => {
  const source = `export function f(a, log) {
  if (a == null) throw new Error("none"); // about the guard
  // about the rest
  log(a);
  log(a.b);
}
`;
  expect(rewrite("a.js", source, { "min-checks": 1, import: "none" }).output)
    .toMatchInlineSnapshot(`
    "export function f(a, log) {
      Option.ofNullable(a)
        .ifPresentOrElse(
          (value) => {
            // about the rest
            log(value);
            log(value.b);
          },
          () => {
            throw new Error("none"); // about the guard
          },
        );
    }
    "
  `);
});
