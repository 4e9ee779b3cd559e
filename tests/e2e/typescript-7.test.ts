import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CODEMOD, NESTED_CHECKS, TSCONFIG, UNCHECKED_GET } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { NPM_INSTALL, locked, packedTarball } from "./packed.js";
import { Page } from "./page.js";
import { Project } from "./project.js";

const page = new Page("compatibility.md");
const [INSTALL, CONFIG, OXLINT] = page.take("TypeScript 7 and oxlint", 3);
const [CODEMOD_BESIDE] = page.take("The codemod on TypeScript 7", 1);

const CHECKS = `export function cityOf(user?: { address?: { city: string } }): string {
  return user && user.address ? user.address.city : "unknown";
}
`;

/** A command from the page, with the packed package and tested versions in place of the latest. */
const pinned = (command) =>
  command.replace(/^npm install .*/gm, (line) =>
    line
      .replace(" eslint-plugin-optional", ` "${packedTarball()}"`)
      .replace(" oxlint", " oxlint@1.98.0")
      .replace(" jscodeshift", ` ${locked("jscodeshift")}`),
  );

let project;
beforeAll(() => {
  project = new Project({ "package.json": { private: true }, "tsconfig.json": TSCONFIG });
  project.output(`${NPM_INSTALL} typescript@7.1.2 ${locked("jscodeshift")}`);
  project.output(pinned(INSTALL));
});
afterAll(() => project?.remove());

function oxlint(args, preset = "recommended") {
  project.write({ "oxlint.config.mjs": CONFIG.replace("recommended", preset) });
  const { status, stdout, stderr } = project.run(OXLINT.replace(" src", ` --format json ${args}`));
  if (!stdout.startsWith("{")) throw new Error(`oxlint exited with ${status}\n${stdout}${stderr}`);
  const reports = JSON.parse(stdout)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ filename, labels, code, message }) => {
      const rule = code?.replace(/\((.*)\)/, "/$1") ?? message;
      return `${filename.split("/").at(-1)}:${labels[0]?.span.line} ${rule}`;
    });
  return { status, reports: reports.toSorted() };
}

describe("oxlint", () => {
  test("exits with 1 on an unchecked get, and with 0 without", () => {
    project.write({ "js/unchecked.js": UNCHECKED_GET, "js/nested.mjs": NESTED_CHECKS });
    expect(oxlint("js")).toEqual({
      status: 1,
      reports: ["unchecked.js:5 optional/no-unchecked-get"],
    });
    expect(oxlint("js/nested.mjs")).toEqual({ status: 0, reports: [] });
  });

  test("every rule reports, in TypeScript and in Vue", () => {
    const files = {
      "mistakes.ts": fixture("mistakes.ts"),
      "Mistakes.vue": `<script lang="ts">\n${fixture("mistakes.ts")}</script>\n`,
    };
    for (const [file, text] of Object.entries(files)) project.write({ [`all/${file}`]: text });
    const marked = Object.entries(files).flatMap(([file, text]) => markedReports(file, text));
    const rules = project.output(
      `node -p 'Object.keys(require("eslint-plugin-optional").rules) + ""'`,
    );
    expect(new Set(marked.map((it) => it.split("/")[1]))).toEqual(new Set(rules.trim().split(",")));
    expect(oxlint("all", "all").reports).toEqual(marked.toSorted());
  });

  test("--fix applies the fixes, and TypeScript 7 compiles them with the runtime", () => {
    project.write({ "src/mistakes.ts": fixture("mistakes.ts") });
    oxlint("--fix src/mistakes.ts", "all");
    const before = fixture("mistakes.ts").split("\n");
    const after = project.read("src/mistakes.ts").split("\n");
    expect(after.filter((line) => !before.includes(line))).toEqual([
      'export const title = (text?: string) => text ?? "";',
      "export const isFree = (name: string) => find(name).isEmpty();",
      "  return user.orElse(null);",
      "  return Option.ofNullable(user)",
      "    .map((user) => user.address)",
      '    .fold(() => "unknown", (address) => address.city);',
    ]);
    expect(project.output("npx tsc")).toBe("");
  });

  test("takes rule options and settings, and knows an ejected copy", () => {
    project.output("npx eslint-plugin-optional eject own/option.ts");
    project.write({
      "own.json": {
        jsPlugins: ["eslint-plugin-optional"],
        rules: { "optional/no-unchecked-get": ["error", { ban: true }] },
        settings: { optional: { types: [{ from: "file", path: "own/box.ts", name: "Box" }] } },
      },
      "own/box.ts": "export declare class Box<T> { static of<T>(value: T): Box<T>; get(): T }",
      "own/use.ts": `import { Box } from "./box.js";
        import { Option } from "./option.js";
        export const values = [Box.of(1).get(), Option.of(1).get()];`,
    });
    const { stdout } = project.run("npx oxlint --config own.json --format unix own/use.ts");
    expect(stdout.match(/^own\/use\.ts:3:.*no-unchecked-get/gm)).toHaveLength(2);
  });
});

describe("the codemod", () => {
  test("rewrites JavaScript, and says what it needs for TypeScript", () => {
    project.write({ "mixed/nested.mjs": NESTED_CHECKS, "mixed/city.ts": CHECKS });
    const { stdout } = project.run(`${CODEMOD} mixed`);
    expect(project.read("mixed/nested.mjs")).toContain("Option.ofNullable(user)");
    expect(project.read("mixed/city.ts")).toBe(CHECKS);
    expect(stdout).toMatch(/city\.ts.*needs TypeScript 5\.0 to 6\.0/);
  });

  test("rewrites with types from a folder that has TypeScript 6", () => {
    project.write({ "src/city.ts": CHECKS });
    project.output(`set -e\n${pinned(CODEMOD_BESIDE)}`, { TMPDIR: project.root });
    expect(project.read("src/city.ts")).toContain('.orElse("unknown")');
    expect(project.output("npx tsc")).toBe("");
  });
});
