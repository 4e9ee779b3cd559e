import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, tsconfig } from "../support/project.js";
import { convert, problemsIn } from "./support.js";

const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";\n';
const FIND = 'export function find(id: number): string | null {\n  return id ? "a" : null;\n}\n';
const FOUND =
  'export function find(id: number): Option<string> {\n  return id ? Option.of("a") : Option.empty();\n}\n';
const CONVERTED = `${IMPORT}\n${FOUND}`;

/** Each of the callers has `(1) ?? ""` in it, and must get `orElse` there and no other change. */
function expectCallersFound(callers, others = {}, target = "a.ts#find", home = "a.ts") {
  const { changed, left } = convert({ [home]: FIND, ...callers, ...others }, [target]);
  const rewritten = Object.entries(callers).map(([name, code]) => [
    name,
    code.replaceAll('(1) ?? ""', '(1).orElse("")'),
  ]);
  expect(left).toEqual({});
  expect(changed).toEqual({ [home]: CONVERTED, ...Object.fromEntries(rewritten) });
}

test("callers are found under every kind of name", () => {
  const paths = { ...JSON.parse(tsconfig()).compilerOptions.paths, "@/*": ["./*"] };
  expectCallersFound(
    {
      "alias.ts": 'import { find as lookUp } from "@/a";\nexport const x = lookUp(1) ?? "";',
      "default.ts": 'import search from "./barrel";\nexport const x = search(1) ?? "";',
      "nested.ts":
        'import { users } from "./barrel";\nexport const x = [users.find(1) ?? "", users["find"](1) ?? ""];',
      "dynamic.ts": 'const { find: get } = await import("./a");\nexport const x = get(1) ?? "";',
      "then.ts": 'export const x = import("./a").then((it) => it.find(1) ?? "");',
      "equals.cts": 'import a = require("./a");\nexport const x = a.find(1) ?? "";',
      "checked.js": '// @ts-check\nimport { find } from "./a";\nexport const x = find(1) ?? "";',
    },
    {
      "tsconfig.json": tsconfig({ paths, allowJs: true, noEmit: true }),
      "barrel.ts":
        'import { find } from "./a";\nexport * as users from "./a";\nexport default find;',
    },
  );
});

test("namesakes and harmless uses are left alone", () => {
  expectCallersFound(
    {
      "b.ts":
        'import { find } from "./a";\nexport type Id = Parameters<typeof find>[0];\nexport const x = typeof find === "function" && [find(1) ?? "", [1].find(Boolean)];',
    },
    {
      "c.ts": 'const find = (id: number) => (id ? "a" : null);\nexport const x = find(1) ?? "";',
      "tool.js": 'import fs from "node:fs";\nconst find = () => [fs].find(Boolean);\nfind();',
      "a.js": '"use strict";\nexports.find = require("./b").find;',
      "notes.js": '// import { find } from "./a";',
    },
  );
});

test("tests that the tsconfig leaves out are callers too", () => {
  const config = JSON.stringify({ ...JSON.parse(tsconfig()), include: ["src"] });
  const caller = 'import { find } from "../src/a";\nexpect(find(1) ?? "").toBe("a");';
  expectCallersFound(
    { "test/a.test.ts": caller },
    { "tsconfig.json": config },
    "src/a.ts#find",
    "src/a.ts",
  );
});

test("callers are found in the projects that refer to this one, which need not be built", () => {
  const projectOf = (...references) =>
    JSON.stringify({
      ...JSON.parse(tsconfig({ composite: true, outDir: "dist", paths: undefined })),
      references: references.map((path) => ({ path })),
    });
  expectCallersFound(
    {
      "app/b.ts":
        'import { lookUp } from "../mid/index";\nexport const x: string = lookUp(1) ?? "";',
    },
    {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
      "core/tsconfig.json": projectOf(),
      "mid/tsconfig.json": projectOf("../core"),
      "mid/index.ts": 'export { find as lookUp } from "../core/a";',
      "app/tsconfig.json": projectOf("../mid"),
      "broken/tsconfig.json": "{ nonsense",
    },
    "core/a.ts#find",
    "core/a.ts",
  );
});

test("byte order marks, line endings and the rest of the layout are kept", () => {
  const crlf = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const before =
    "// Ünïcödé 😀\n\nexport function find( id : number ) : string|undefined {\n\tif (id) return  'a'\n}";
  const after = `// Ünïcödé 😀\n\n${IMPORT.replaceAll('"', "'").replace(";", "")}\nexport function find( id : number ) : Option<string> {\n\tif (id) return  Option.of('a')\n\treturn Option.empty()\n}`;
  expect(convert({ "a.ts": crlf(before) }, ["a.ts#find"]).changed).toEqual({ "a.ts": crlf(after) });
});

test("an Option of the project's own, or the DOM's, keeps its name", () => {
  const code =
    "export interface Option { label: string }\nexport const find = (all: Option[]): Option | undefined => all.at(0);\n";
  expect(convert({ "a.ts": code }).changed["a.ts"]).toBe(
    `${IMPORT.replace("Option", "Option as Optional")}\nexport interface Option { label: string }\nexport const find = (all: Option[]): Optional<Option> => Optional.ofNullable(all.at(0));\n`,
  );
});

test("a file with only a signature imports only the type, in the place of an alias that is no longer used", () => {
  const { changed, files } = convert({
    "tsconfig.json": tsconfig({ verbatimModuleSyntax: true, noUnusedLocals: true }),
    "maybe.ts": "export type Maybe<T> = T | null;",
    "a.ts":
      'import type { Maybe } from "./maybe";\n\nexport interface Api { find: () => Maybe<string> }\n',
    "b.ts": 'import type { Api } from "./a";\nexport const api: Api = { find: () => null };\n',
  });
  expect(changed["a.ts"]).toBe(
    `${IMPORT.replace("{", "type {")}\nexport interface Api { find: () => Option<string> }\n`,
  );
  expect(problemsIn(files)).toEqual([]);
});

test("the project's ejected copy is used, and is not itself converted", () => {
  const copy = `/*! Ejected from eslint-plugin-optional 0.1.0 */\n${readFileSync(join(ROOT, "runtime/option.ts"), "utf8")}`;
  const { changed } = convert({
    "package.json": "{}",
    "src/option.ts": copy,
    "src/users/a.ts": FIND,
  });
  expect(changed).toEqual({ "src/users/a.ts": `import { Option } from "../option";\n\n${FOUND}` });
});

test("a caller that wraps the result itself gets the Option as it is, unless it is another library's", () => {
  const { changed } = convert({
    "a.ts": FIND,
    "b.ts": `${IMPORT}import { find } from "./a";\nexport const x = Option.ofNullable(find(1)).map((it) => it.length);\n`,
    "c.ts":
      'import { Maybe } from "purify-ts";\nimport { find } from "./a";\nexport const x = Maybe.fromNullable(find(1));\n',
  });
  expect(changed["b.ts"]).toBe(
    'import { find } from "./a";\nexport const x = find(1).map((it) => it.length);\n',
  );
  expect(changed["c.ts"]).toContain("Maybe.fromNullable(find(1).orElse(null))");
});

test("checked CommonJS gets its JSDoc type changed", () => {
  const { changed, left } = convert({
    "tsconfig.json": tsconfig({ allowJs: true, checkJs: true, noEmit: true, module: "node16" }),
    "a.js":
      '/**\n * @param {number} id\n * @returns {string | null}\n */\nfunction find(id) {\n  return id ? "a" : null;\n}\nmodule.exports = { find };\n',
    "b.js": 'const { find } = require("./a");\nexports.x = find(1) ?? "";\n',
  });
  expect(left).toEqual({});
  expect(changed).toEqual({
    "a.js":
      'const { Option } = require("eslint-plugin-optional/runtime");\n\n/**\n * @param {number} id\n * @returns {Option<string>}\n */\nfunction find(id) {\n  return id ? Option.of("a") : Option.empty();\n}\nmodule.exports = { find };\n',
    "b.js": 'const { find } = require("./a");\nexports.x = find(1).orElse("");\n',
  });
});

test("generic classes, `this` types, abstract and optional methods", () => {
  const { changed, left, files } = convert(
    {
      "a.ts": `export abstract class Node<T extends object> {
  abstract value(): T | null;
  parent(): this | undefined { return undefined; }
}
export class Leaf extends Node<Date> {
  value(): Date | null { throw new Error("abstract"); }
}
interface Plugin { name?(): string | null }
const plugin: Plugin = { name: () => "a" };
export const xs = [new Leaf().parent()?.value()?.getTime() ?? 0, plugin.name?.()];
`,
    },
    ["a.ts#Node.value", "a.ts#parent", "a.ts#Plugin.name"],
  );
  expect(left).toEqual({});
  expect(changed["a.ts"]).toMatchInlineSnapshot(`
    "import { Option } from "eslint-plugin-optional/runtime";

    export abstract class Node<T extends object> {
      abstract value(): Option<T>;
      parent(): Option<this> { return Option.empty(); }
    }
    export class Leaf extends Node<Date> {
      value(): Option<Date> { throw new Error("abstract"); }
    }
    interface Plugin { name?(): Option<string> }
    const plugin: Plugin = { name: () => Option.of("a") };
    export const xs = [new Leaf().parent()
      .flatMap((leaf) => leaf.value())
      .map((date) => date.getTime())
      .orElse(0), plugin.name?.().orElse(null)];
    "
  `);
  expect(problemsIn(files)).toEqual([]);
});
