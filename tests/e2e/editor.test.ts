import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Editor } from "./editor.js";
import { TSCONFIG } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { LATEST, installPacked } from "./packed.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const RUNTIME = "eslint-plugin-optional/runtime";
const UNCHECKED = ["use.ts:2 optional/no-unchecked-get"];

const readsFrom = (module, name = "Option") => `import { ${name} } from "${module}";
export const read = (text?: string) => ${name}.ofNullable(text).get();`;

const box = (name) => `export declare class ${name}<T> {
  static ofNullable<T>(value: T | undefined): ${name}<T>;
  get(): T;
}`;

describe.each([
  { mode: "projectService", parserOptions: { projectService: true }, isTyped: true },
  { mode: "project", parserOptions: { project: "tsconfig.json" }, isTyped: true },
  { mode: "untyped", parserOptions: {}, isTyped: false },
])("$mode", ({ parserOptions, isTyped }) => {
  let project, editor;
  beforeAll(() => {
    project = installPacked(LATEST, {
      "tsconfig.json": TSCONFIG,
      "src/use.ts": "",
      "src/other.ts": "",
      "src/store.ts": fixture("store.ts"),
    });
    project.output("npx eslint-plugin-optional eject src/option.ts");
    editor = new Editor(project, parserOptions);
  });
  beforeEach(() => editor.configure({}));
  afterAll(() => {
    editor?.close();
    project?.remove();
  });

  test("a fact ends with an unsaved edit that moves no other character", async () => {
    const guardedBy = (method) => `import { Option } from "${RUNTIME}";
      const name = Option.ofNullable(process.argv[2]); if (name.${method}) throw 1; name.get();`;
    const unchecked = async (method) =>
      (await editor.lint("src/use.ts", guardedBy(method))).filter((it) => it.endsWith("-get"));
    expect(await unchecked("isEmpty()  ")).toEqual([]);
    expect(await unchecked("isPresent()")).toEqual(UNCHECKED);
    expect(await unchecked("isEmpty()  ")).toEqual([]);
  });

  test.runIf(isTyped)("another file's type is read anew", async () => {
    const use = `import { find } from "./other.js";\nexport const n = find() ? 1 : 0;`;
    const finds = (type) => `export declare function find(): ${type};`;
    await editor.save("src/other.ts", finds("string"));
    await editor.save("src/use.ts", use);
    expect(await editor.lint("src/use.ts")).toEqual([]);
    await editor.save("src/other.ts", finds(`import("${RUNTIME}").Option<string>`));
    expect(await editor.lint("src/use.ts")).toEqual(["use.ts:2 optional/no-option-truthiness"]);
    await editor.save("src/other.ts", finds("string"));
    expect(await editor.lint("src/use.ts")).toEqual([]);
  });

  test.each([
    ["an ejected copy", () => project.read("src/option.ts")],
    ["a re-export", () => `export { Option } from "${RUNTIME}";`],
  ])("%s counts only while the file holds it", async (_, textOf) => {
    await editor.save("src/other.ts", box("Option"));
    await editor.save("src/use.ts", readsFrom("./other.js"));
    expect(await editor.lint("src/use.ts")).toEqual([]);
    await editor.save("src/other.ts", textOf());
    expect(await editor.lint("src/use.ts")).toEqual(UNCHECKED);
    await editor.save("src/other.ts", box("Option"));
    expect(await editor.lint("src/use.ts")).toEqual([]);
  });

  test("a team's own type counts only while the settings name it", async () => {
    await editor.save("src/other.ts", box("Box"));
    await editor.save("src/use.ts", readsFrom("./other.js", "Box"));
    expect(await editor.lint("src/use.ts")).toEqual([]);
    const types = [{ from: "file", path: "src/other.ts", name: "Box" }];
    editor.configure({ settings: { optional: { types } } });
    expect(await editor.lint("src/use.ts")).toEqual(UNCHECKED);
    editor.configure({ settings: { optional: { types: [] } } });
    expect(await editor.lint("src/use.ts")).toEqual([]);
  });

  test("no tree, program or checker of an earlier edit is kept", async () => {
    const watched = [];
    const watch = {
      create({ sourceCode }) {
        const { program } = sourceCode.parserServices;
        const { ast, scopeManager } = sourceCode;
        const typed = program && { program, checker: program.getTypeChecker() };
        for (const [name, object] of Object.entries({ sourceCode, ast, scopeManager, ...typed })) {
          watched.push({ name: `${name} ${watched.length}`, reference: new WeakRef(object) });
        }
        return {};
      },
    };
    editor.configure({ plugins: { test: { rules: { watch } } }, rules: { "test/watch": "error" } });

    const samples = isTyped ? ["mistakes.ts", "typed-mistakes.ts"] : ["mistakes.ts"];
    for (const [edit, sample] of [...samples, ...samples, ...samples].entries()) {
      const text = `${fixture(sample)}// Edit ${edit}\n`;
      expect(await editor.lint("src/use.ts", text)).toEqual(markedReports("use.ts", text));
    }
    const earlier = watched.splice(0);
    // ESLint and the parser hold on to the last file that they saw.
    await editor.lint("src/use.ts", "export {};");

    expect(earlier).toHaveLength(isTyped ? 30 : 9);
    const survivors = () => {
      collectGarbage();
      return earlier.filter(({ reference }) => reference.deref()).map(({ name }) => name);
    };
    // V8 holds a function, and what it closes over, while it optimises it on another thread.
    await expect.poll(survivors, { interval: 500, timeout: 20_000 }).toEqual([]);
  });
});
