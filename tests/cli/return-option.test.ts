import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, ROOT, tsconfig } from "../codemods/support/project.js";

const MAIN = join(ROOT, "dist/cli/main.js");
const JOURNAL = ".return-option-journal.json";

const BEFORE = {
  "src/a.ts": `export function find(id: number): string | null {
  return id ? "a" : null;
}
export const other = (id: number) => (id ? id : null);
`,
  "src/b.ts": `import { find, other } from "./a";
export const xs = [find(1) ?? "", [1].map(other)];
`,
};
const AFTER = {
  "src/a.ts": `import { Option } from "eslint-plugin-optional/runtime";

export function find(id: number): Option<string> {
  return id ? Option.of("a") : Option.empty();
}
export const other = (id: number) => (id ? id : null);
`,
  "src/b.ts": BEFORE["src/b.ts"].replace('(1) ?? ""', '(1).orElse("")'),
};

function projectOf(files = {}) {
  const folder = createProject({
    "package.json": "{}",
    "tsconfig.json": tsconfig(),
    ...BEFORE,
    ...files,
  });
  const spawn = (args) => {
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: "utf8",
    });
    return { status: status ?? signal, stdout, stderr };
  };
  return {
    path: (name) => join(folder, name),
    /** All the files in src, so that a temporary one that is left behind shows too. */
    sources: (name = /./) =>
      Object.fromEntries(
        fs
          .readdirSync(join(folder, "src"))
          .filter((it) => name.test(it))
          .map((it) => [`src/${it}`, fs.readFileSync(join(folder, "src", it), "utf8")]),
      ),
    run: (...args) => spawn([MAIN, "return-option", ...args]),
    /** Runs `action` in the place of the rename of b.ts, by which time a.ts has its new text. */
    runWith(action: string) {
      const hook = `const fs = require("node:fs"), { renameSync } = fs;
        fs.renameSync = (from, to) => { if (to.endsWith("b.ts")) { ${action} } renameSync(from, to); };`;
      fs.writeFileSync(join(folder, "hook.cjs"), hook);
      return spawn(["--require", "./hook.cjs", MAIN, "return-option", "src"]);
    },
  };
}

test("converts a folder, says what stays and why, and then has nothing left to do", () => {
  const project = projectOf();
  const { status, stdout, stderr } = project.run("src", "--explain");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatchInlineSnapshot(`
    "src/a.ts:4:14: other stays: it is used as a value (src/b.ts:2:43)

    Converted 1 function and 1 call, in 2 files.
    Calls that go on with the Option: 1. That unwrap or drop it: 0.
    Option: eslint-plugin-optional/runtime (the bundled runtime), in 1 file.
    1 function stays:
      1  it is used as a value

    Next:
    - The new code imports eslint-plugin-optional, which is not a production dependency.
      Copy Option into the project, and let migrate point the imports at the copy:
        npx eslint-plugin-optional eject src/option.ts
        npx eslint-plugin-optional migrate src
    - Read the diff, and run your tests.
    "
  `);
  expect(project.sources()).toEqual(AFTER);
  expect(project.run("src/a.ts#find")).toEqual({
    status: 0,
    stdout: "Converted 0 functions.\nfind returns an Option already.\n",
    stderr: "",
  });
});

test("--dry prints a diff and writes nothing", () => {
  const project = projectOf();
  const { status, stdout } = project.run("src/a.ts#find", "--dry");
  expect(status).toBe(0);
  expect(stdout).toContain(
    '--- a/src/b.ts\n+++ b/src/b.ts\n@@ -1,2 +1,2 @@\n import { find, other } from "./a";\n-',
  );
  expect(stdout).toContain("Would convert 1 function and 1 call, in 2 files.");
  expect(project.sources()).toEqual(BEFORE);
});

test("a named function that is refused gives 1, and the others are converted", () => {
  const project = projectOf();
  const { status, stderr } = project.run("src/a.ts#other", "src/a.ts#find");
  expect([status, stderr]).toEqual([
    1,
    "src/a.ts:4:14: other stays: it is used as a value (src/b.ts:2:43)\n",
  ]);
  expect(project.sources()).toEqual(AFTER);
});

test.each([
  [[], "return-option needs a target, such as src/users.ts#findUser or src."],
  [["src/c.ts#find"], "src/c.ts does not exist."],
  [["src#find"], "src is a folder. Name the file that declares find."],
  [["src/a.ts#"], 'src/a.ts# lacks a name after the "#".'],
  [["src/a.ts#fnid"], "src/a.ts declares no function named fnid. It declares find, other."],
  [["src", "--project=none"], "return-option needs types, so --project cannot be none."],
  [
    ["tool.js#f"],
    "return-option needs types, and tool.js has none: the compiler does not check it (see checkJs, @ts-check and @ts-nocheck).",
  ],
])("%j is wrong use", (args, message) => {
  const { status, stderr } = projectOf({ "tool.js": "export const f = () => null;" }).run(...args);
  expect([status, stderr.split("\n")[0]]).toEqual([2, `eslint-plugin-optional: ${message}`]);
});

describe("all or nothing", () => {
  test("a caller that is read-only keeps every file as it is", () => {
    const project = projectOf();
    fs.chmodSync(project.path("src/b.ts"), 0o444);
    expect(project.run("src")).toEqual({
      status: 1,
      stdout: "",
      stderr: "Error: src/b.ts cannot be written: it is read-only. No file was changed.\n",
    });
    expect(project.sources()).toEqual(BEFORE);
  });

  test("a rename that fails undoes those before it", () => {
    const project = projectOf();
    const { status, stderr } = project.runWith('throw new Error("EIO: i/o error, rename");');
    expect([status, stderr]).toEqual([
      1,
      "Error: src/b.ts cannot be written: i/o error. No file was changed.\n",
    ]);
    expect(project.sources()).toEqual(BEFORE);
    expect(fs.existsSync(project.path(JOURNAL))).toBe(false);
  });

  test("Ctrl-C between two renames comes too late to stop them", () => {
    const project = projectOf();
    project.runWith('process.kill(process.pid, "SIGINT");');
    expect(project.sources()).toEqual(AFTER);
    expect(fs.existsSync(project.path(JOURNAL))).toBe(false);
  });

  test("what a killed run has written is undone by the next", () => {
    const project = projectOf();
    expect(project.runWith('process.kill(process.pid, "SIGKILL");').status).toBe("SIGKILL");
    expect(project.sources(/\.ts$/)).toEqual({ ...BEFORE, "src/a.ts": AFTER["src/a.ts"] });
    expect(project.run("src").stdout).toContain("an earlier run was interrupted");
    expect(project.sources()).toEqual(AFTER);
    expect(fs.existsSync(project.path(JOURNAL))).toBe(false);
  });
});
