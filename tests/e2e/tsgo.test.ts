import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { lint, TSCONFIG } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { installPacked, locked } from "./packed.js";
import { Page } from "./page.js";
import { ROOT } from "./project.js";

const [, CONFIG] = new Page("compatibility.md").take("TypeScript 7", 2);
const FILES = ["mistakes.ts", "typed-mistakes.ts"];

let project;
beforeAll(() => {
  project = installPacked(
    [
      locked("eslint"),
      "typescript-eslint@8.76.0",
      "typescript@npm:@typescript/typescript6@6.0.2",
      "@typescript/native@npm:typescript@7.1.2",
    ],
    {
      "eslint.config.mjs": CONFIG.replace("recommended", "all"),
      "tsconfig.json": TSCONFIG,
      ...Object.fromEntries([...FILES, "store.ts"].map((it) => [`src/${it}`, fixture(it)])),
    },
  );
});
afterAll(() => project?.remove());

test("every rule reports with TypeScript 7's types, and 7 compiles the fixes", () => {
  const paths = FILES.map((file) => `src/${file}`).join(" ");
  expect(lint(project, paths).reports).toEqual(FILES.flatMap((file) => markedReports(file)));
  project.run(`npx eslint --fix ${paths}`);
  expect(project.read("src/mistakes.ts")).not.toBe(fixture("mistakes.ts"));
  expect(project.output("npx tsc --version && npx tsc")).toBe("Version 7.1.2\n");
});

test("the rules' typed tests pass on it", () => {
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  // Without isolation, the files share one load of the compiler and one program.
  const flags = ["--project=quick", "--maxWorkers=1", "--no-isolate", "--reporter=dot"];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [vitest, "run", "tests/rules", "--testNamePattern= typed: ", ...flags],
    {
      cwd: ROOT,
      encoding: "utf8",
      env: { ...process.env, NO_COLOR: "1", TYPED_TESTS_ON_TSGO: project.root },
    },
  );
  expect(status, stdout + stderr).toBe(0);
  expect(Number(/Tests +(\d+) passed/.exec(stdout)[1])).toBeGreaterThan(500);
});
