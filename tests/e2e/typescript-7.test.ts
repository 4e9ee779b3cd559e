import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CODEMOD, LINKED_CHECKS, NESTED_CHECKS, TSCONFIG, UNCHECKED_GET } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { installPacked, locked } from "./packed.js";
import { Page } from "./page.js";

const [CONFIG, OXLINT] = new Page("compatibility.md").take("oxlint", 2);

let project;
beforeAll(() => {
  project = installPacked(["typescript@7.1.2", "oxlint@1.98.0", locked("jscodeshift")], {
    "tsconfig.json": TSCONFIG,
  });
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
      "    .map((u) => u.address)",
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

test("init and doctor serve a project that has oxlint and no ESLint of its own", () => {
  project.write({ "lib/unchecked.js": UNCHECKED_GET });
  project.output("rm -f oxlint.config.mjs");
  expect(project.output("npx eslint-plugin-optional init")).toContain("Wrote .oxlintrc.json.");
  expect(project.run("npx oxlint lib")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no-unchecked-get"),
  });
  expect(project.output("npx eslint-plugin-optional doctor lib")).toContain(
    "oxlint 1.98.0 with .oxlintrc.json: the rules check 1 of 1 source file, 0 with types.",
  );
});

test("the codemods give the command that they need, and work after it", () => {
  project.write({ "src/port.ts": LINKED_CHECKS, "src/again.ts": LINKED_CHECKS });
  const migrate = "npx eslint-plugin-optional migrate src/port.ts";
  const { status, stderr } = project.run(migrate);
  const [install] = /npm install .*/.exec(stderr);
  expect([status, install]).toEqual([
    2,
    "npm install --save-dev typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7.1.2",
  ]);
  expect(project.read("src/port.ts")).toBe(LINKED_CHECKS);

  project.output(`${install} && ${migrate} && ${CODEMOD} src/again.ts`);
  expect(project.read("src/port.ts")).toContain(".orElse(80)");
  expect(project.read("src/again.ts")).toBe(project.read("src/port.ts"));
  expect(project.output("npx tsc --version && npx tsc")).toBe("Version 7.1.2\n");
});
