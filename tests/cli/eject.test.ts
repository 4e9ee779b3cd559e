import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { Project, ROOT } from "../e2e/project.js";
import { compile } from "../runtime/compile.js";

const BANNER = /^\/\*! Ejected from eslint-plugin-optional/;
const USAGE = "Usage: eslint-plugin-optional eject FILE [--with=COMPANION,...]";

let project;
beforeEach(() => {
  project = new Project({ "package.json": {} });
  // A copy of the command alone, from which neither TypeScript nor ESLint can be loaded.
  cpSync(join(ROOT, "dist/cli"), project.path("cli"), { recursive: true });
  const spelling = "node_modules/fastest-levenshtein";
  cpSync(join(ROOT, spelling), project.path(`cli/${spelling}`), { recursive: true });
});
afterEach(() => project.remove());

const cli = (args) => project.run(`node cli/main.js ${args}`);
const failure = (message) => ({
  status: 1,
  stdout: "",
  stderr: `eslint-plugin-optional: ${message}\n`,
});

describe("JavaScript", () => {
  test.each([
    ["app/new/option.js", "module", "ES module"],
    ["app/new/option.js", "commonjs", "CommonJS"],
    ["app/new/option.js", undefined, "CommonJS"],
    ["app/option.mjs", "commonjs", "ES module"],
    ["app/option.cjs", "module", "CommonJS"],
  ])("%s in a package of type %s is written as %s", (file, type, format) => {
    project.write({
      "app/package.json": `\uFEFF${JSON.stringify({ type })}`,
      "main.mjs": `import { Option } from "./${file}"; console.log(String(Option.of(1)));`,
    });
    expect(cli(`eject ${file}`)).toEqual({
      status: 0,
      stdout: `Wrote ${file} (${format}).\n`,
      stderr: "",
    });
    expect(project.read(file)).toMatch(BANNER);
    expect(project.output("node main.mjs")).toBe("Option[1]\n");
  });

  test("keeps the doc comments and the blank lines", () => {
    cli("eject option.mjs");
    cli("eject option.ts");
    const docComments = (file) => project.read(file).match(/\n\n *\/\*\*[^]*?\*\//g);
    expect(docComments("option.mjs").length).toBeGreaterThan(20);
    expect(docComments("option.mjs")).toEqual(docComments("option.ts"));
  });

  test.each([
    ["", "Option"],
    ["--with=lazy", "Option LazyOption"],
    ["--with=validated", "Option Result Validated"],
    ["--with value,result --with=value", "Option Result Value"],
    ["--with=all", "Option OStack OQueue OMap NonEmptySet Result Validated LazyOption Value"],
  ])("%j exports %s", (flags, names) => {
    cli(`eject option.cjs ${flags}`);
    project.write({ "main.cjs": `console.log(...Object.keys(require("./option.cjs")));` });
    expect(project.output("node main.cjs")).toBe(`${names}\n`);
  });

  test.each(["mjs", "cjs"])("the companions in a .%s file give its own Option", (extension) => {
    cli(`eject option.${extension} --with=all`);
    project.write({
      "main.mjs": `
        import { LazyOption, OQueue, Option, Result, Validated, Value } from "./option.${extension}";
        const holders = [Result.ok(1), Validated.valid(1).toResult(), LazyOption.of(() => 1), Value.of(1)];
        const options = [new OQueue([1]).remove(), ...holders.map((holder) => holder.toOption())];
        console.log(...options.map((option) => option instanceof Option && option.get()));`,
    });
    expect(project.output("node main.mjs")).toBe("1 1 1 1 1\n");
  });
});

test("TypeScript compiles under the strictest options, and its .d.ts keeps the comment", () => {
  const flagsByFile = {
    "option.ts": "",
    "all.mts": "--with=all",
    "collections.cts": "--with=collections",
    "lazy.ts": "--with=lazy",
    "result.ts": "--with=result",
    "validated.ts": "--with=validated",
    "value.ts": "--with=value",
  };
  for (const [file, flags] of Object.entries(flagsByFile)) cli(`eject ${file} ${flags}`);
  const files = Object.keys(flagsByFile).map((file) => project.path(file));
  const { errors, emitted } = compile(files, { isolatedDeclarations: true, removeComments: true });
  expect(errors).toBe("");
  expect(Object.values(emitted)).toHaveLength(files.length * 2);
  for (const [path, text] of Object.entries(emitted)) {
    if (path.includes(".d.")) expect(text).toMatch(BANNER);
  }
});

describe("refusing", () => {
  test.each(["file.ts", "folder.ts", "link.ts"])("never overwrites %s", (file) => {
    project.write({ "file.ts": "mine", "folder.ts/file": "mine" });
    symlinkSync("missing.ts", project.path("link.ts"));
    expect(cli(`eject ${file}`)).toEqual(
      failure(
        `${file} already exists, and eject never overwrites. Move it away or choose another name.`,
      ),
    );
    expect(project.read("file.ts")).toBe("mine");
    expect(readdirSync(project.root)).not.toContain("missing.ts");
  });

  test.each([
    ["eject src/option", "src/option: the name must end in .ts, .mts, .cts, .js, .mjs or .cjs."],
    ["eject a.d.ts", 'a.d.ts: a declaration file cannot hold code. Drop the ".d".'],
    ["eject", `eject needs the file to write.\n${USAGE}`],
    ["eject a.ts b.ts", `eject writes one file: unexpected "b.ts".\n${USAGE}`],
    ["eject a.ts --wiht", `Unknown flag --wiht. The nearest is --with.\n${USAGE}`],
    ["eject a.ts --with", `--with needs a value: --with=COMPANION,...\n${USAGE}`],
    [
      "eject a.ts --with=result,either",
      `--with takes collections, result, validated, lazy, value or all, not "either".\n${USAGE}`,
    ],
  ])("%j writes nothing", (args, message) => {
    expect(cli(args)).toEqual(failure(message));
    expect(readdirSync(project.root)).toEqual(["cli", "package.json"]);
  });

  test("names a package.json that does not parse", () => {
    project.write({ "app/package.json": "{" });
    const { status, stderr } = cli("eject app/option.js");
    expect(status).toBe(1);
    expect(stderr).toContain(`${project.path("app/package.json")} decides whether a .js file is`);
    expect(readdirSync(project.path("app"))).toEqual(["package.json"]);
  });

  test("names a file that cannot be written, and the cause", () => {
    const { status, stderr } = cli("eject package.json/option.ts");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^[\w-]+: package.json\/option.ts cannot be written: E[A-Z]+: .*\n$/);
  });
});

test.each(["eject --help", "eject a.ts -h"])("%s prints the usage", (args) => {
  const { status, stdout } = cli(args);
  expect([status, stdout.split("\n")[0]]).toEqual([0, USAGE]);
  expect(readdirSync(project.root)).toEqual(["cli", "package.json"]);
});
