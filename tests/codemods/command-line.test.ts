import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, ROOT, tsconfig } from "./support/project.js";

const JSCODESHIFT = join(ROOT, "node_modules/jscodeshift/bin/jscodeshift.js");
const SITE = "export const f = (a) => (a != null && a.b != null ? a.b : 0);\n";

/** Runs the built codemod. `preload` is code for each of jscodeshift's processes to run first. */
function jscodeshift(cwd: string, args: string[], preload = "") {
  const script = join(createProject({ "preload.cjs": preload }), "preload.cjs");
  const transform = join(ROOT, "codemods/null-to-option");
  return spawnSync(process.execPath, [JSCODESHIFT, "-t", transform, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1", NODE_OPTIONS: `--require ${JSON.stringify(script)}` },
  });
}

const FOUR_WORKERS = 'require("os").cpus = () => Array(5).fill({});';

test("a broken file is named and left, the others go on, and --explain gives places", () => {
  const files = {
    "broken.js": "const n = a != null ? a.b : ;\n",
    "good.js": `${SITE}\nexport const g = (a) => (a && a.b ? a.b : 0);\n`,
  };
  const folder = createProject(files);
  const { stdout, status } = jscodeshift(folder, [".", "--explain=true", "--fail-on-error"]);
  expect(stdout).toContain(
    "ERR broken.js Transformation error (cannot parse broken.js:1:29: Unexpected token)\n",
  );
  expect(stdout).not.toContain("    at ");
  expect(stdout).toMatch(/good\.js:3 a truthiness test .* \[truthiness\]/);
  expect(status).toBe(1);
  expect(readFileSync(join(folder, "broken.js"), "utf8")).toBe(files["broken.js"]);
  expect(readFileSync(join(folder, "good.js"), "utf8")).toContain("Option.ofNullable(a)");
});

test("plain JavaScript loads no TypeScript, and Babel compiles only the entry point", () => {
  const watch = `
    const Module = require("module");
    const compile = Module.prototype._compile;
    Module.prototype._compile = function (code, path, ...rest) {
      if (/node_modules.typescript.lib/.test(path)) console.log("LOADED", path);
      if (/dist.codemods/.test(path) && code !== require("fs").readFileSync(path, "utf8")) console.log("COMPILED", path);
      return compile.call(this, code, path, ...rest);
    };`;
  const { stdout } = jscodeshift(
    createProject({ "a.js": SITE, "tsconfig.json": tsconfig() }),
    ["."],
    watch,
  );
  expect(stdout).toContain("\n1 ok");
  expect(stdout).not.toMatch(/LOADED|COMPILED/);
});

const moduleAt = (index: number) => `import { pick as other } from "./m${(index + 1) % 4}";
interface Box { inner?: { id: number } }
export const pick = (a?: Box) => (a && a.inner ? a.inner : null);
export function idOf(a?: Box): number { const found = other(a); return found && found.id != null ? found.id : 0; }
`;
const names = ["m0.ts", "m1.ts", "m2.ts", "m3.ts"];

test.each(["preserve", "nodenext", "commonjs"])(
  "a rewritten file keeps its types for the next, with no runtime installed (%s)",
  (module) => {
    const files = Object.fromEntries(names.map((name, index) => [name, moduleAt(index)]));
    const [together, inTurn] = [[["."]], [["m1.ts"], ["m0.ts"]]].map((runs) => {
      const folder = createProject({ ...files, "tsconfig.json": tsconfig({ module, paths: {} }) });
      for (const paths of runs) jscodeshift(folder, [...paths, "--run-in-band"]);
      return readFileSync(join(folder, "m0.ts"), "utf8");
    });
    expect(inTurn).toBe(together);
    expect(inTurn?.match(/ofNullable/g)).toHaveLength(2);
  },
);

test("several workers give the result of one", () => {
  const [one, four] = ["1", "4"].map((cpus) => {
    const files = Object.fromEntries(names.map((name, index) => [name, moduleAt(index)]));
    const folder = createProject({ ...files, "tsconfig.json": tsconfig({ paths: {} }) });
    expect(jscodeshift(folder, [".", `--cpus=${cpus}`], FOUR_WORKERS).stdout).toContain(
      `Spawning ${cpus} workers`,
    );
    return names.map((name) => readFileSync(join(folder, name), "utf8"));
  });
  expect(four).toEqual(one);
  expect(one?.join("").match(/ofNullable/g)).toHaveLength(8);
});

test("several workers mention a missing tsconfig once", () => {
  const folder = createProject({ "a.ts": SITE, "b.ts": SITE });
  const { stdout } = jscodeshift(folder, ["."], FOUR_WORKERS);
  expect(stdout).toContain("Spawning 2 workers");
  expect(stdout.match(/no tsconfig\.json was found/g)).toHaveLength(1);
});
