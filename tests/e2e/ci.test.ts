import { rmSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { LINKED_CHECKS, TSCONFIG, UNCHECKED_GET } from "./gate.js";
import { installPacked, LATEST } from "./packed.js";
import { Page } from "./page.js";

const page = new Page("ci.md");
const [CONFIG] = new Page("../README.md").take("A config by hand", 2);
const [GATE, DOCTOR] = page.take("Failing the build", 1)[0].split("\n");
const [SUPPRESS, PRUNE, LENIENT_GATE] = page.take("Adopting on an old code base", 3);
const [TEST_FILES] = page.take("Test files", 1);
const [INSTALL_SARIF, SARIF] = page.take("SARIF for code scanning", 2);
const [CODEMOD_CHECK] = page.take("Failing when the codemod would change something", 1);
const [WORKFLOW] = page.take("A GitHub Actions workflow", 1);
const [THREADS] = page.take("Threads", 1);
const [CACHE] = page.take("ESLint's cache", 1);
const [PACKAGE_SCRIPTS] = page.take("Linting a monorepo by package", 1);
const [MATRIX_WORKFLOW] = page.take("With a CI matrix", 1);
const [TURBO_CONFIG, TURBO] = page.take("With Turborepo", 2);

const configWith = (entry) => CONFIG.replace(/\];\n$/, `${entry}];`);

const CLEAN = "export const answer = 42;\n";
const FINDS_TEXT = "export declare function find(): string | undefined;\n";
const FINDS_OPTION = `import type { Option } from "eslint-plugin-optional/runtime";
export declare function find(): Option<string>;\n`;
const testsFind = (module) =>
  `import { find } from "${module}";\nexport const n = find() ? 1 : 0;\n`;

let project;
beforeAll(() => {
  project = installPacked([...LATEST, "@microsoft/eslint-formatter-sarif@3.1.0", "turbo@2.11.14"], {
    ".gitignore": "node_modules\n.turbo\n*.tgz\n",
    "eslint.config.mjs": CONFIG,
    "tsconfig.json": TSCONFIG,
    "src/clean.ts": CLEAN,
  });
  project.commit();
  project.output("git tag start");
});
beforeEach(() => void project.output("git reset -q --hard start && git clean -qfd"));
afterAll(() => project?.remove());

/** The exit code, and the rules that the output names. */
function outcomeOf(command, env = {}) {
  const { status, stdout } = project.run(command, env);
  return [status, ...(stdout.match(/optional\/no-[\w-]+/g) ?? [])];
}

function sarifResults() {
  return JSON.parse(project.read("eslint.sarif")).runs[0].results.map(({ ruleId, locations }) => {
    const { artifactLocation, region } = locations[0].physicalLocation;
    return `${artifactLocation.uri.split("/").at(-1)}:${region.startLine} ${ruleId}`;
  });
}

/** Runs a job's commands as GitHub would, and gives the exit code of each that was not skipped. */
function runJob({ steps }, matrix = {}) {
  const codes = [];
  for (const step of steps.filter(({ run }) => run)) {
    if (codes.some((code) => code !== 0) && step.if !== "${{ !cancelled() }}") continue;
    const script = step.run.replace(/\$\{\{ matrix\.(\w+) \}\}/g, (_, key) => matrix[key]);
    codes.push(project.run(`set -e\n${script}`, { CI: "true", ...step.env }).status);
  }
  return codes;
}

/** The job without its install, which takes long and needs to be shown only once. */
const installed = ({ steps }) => ({ steps: steps.filter(({ run }) => run !== "npm ci") });

test("every code block on the page has a test", () => {
  expect(page.untaken()).toEqual([]);
});

describe("the gate", () => {
  test("exits with 0 on clean code, and with 1 on a report", () => {
    expect(outcomeOf(GATE)).toEqual([0]);
    project.write({ "src/name.ts": UNCHECKED_GET });
    expect(outcomeOf(GATE)).toEqual([1, "optional/no-unchecked-get"]);
    expect(outcomeOf(THREADS)).toEqual([1, "optional/no-unchecked-get"]);
  });

  test("exits with 1 on a file that does not parse", () => {
    project.write({ "src/clean.ts": "export const = 1;" });
    const { status, stdout } = project.run(GATE);
    expect(status).toBe(1);
    expect(stdout).toContain("Parsing error");
  });

  test("passes a file that the config does not match, where doctor fails", () => {
    project.write({ "src/name.mts": UNCHECKED_GET });
    expect([outcomeOf(GATE), outcomeOf(DOCTOR)]).toEqual([[0], [1]]);
  });

  test("exits with 2 on a wrong setting", () => {
    project.write({ "eslint.config.mjs": configWith("{ settings: { optional: { type: [] } } }") });
    const { status, stderr } = project.run(GATE);
    expect(status).toBe(2);
    expect(stderr).toContain("settings.optional.type is not a setting");
  });
});

test("with bulk suppressions, only new violations fail", () => {
  project.write({ "src/old.ts": UNCHECKED_GET });
  project.output(SUPPRESS);
  expect(outcomeOf(GATE)).toEqual([0]);

  project.write({ "src/new.ts": UNCHECKED_GET });
  expect(outcomeOf(GATE)).toEqual([1, "optional/no-unchecked-get"]);
  project.output(INSTALL_SARIF);
  expect(outcomeOf(SARIF)).toEqual([1]);
  expect(sarifResults()).toEqual(["new.ts:5 optional/no-unchecked-get"]);

  project.write({ "src/new.ts": CLEAN, "src/old.ts": CLEAN });
  expect(outcomeOf(GATE)).toEqual([2]);
  expect(outcomeOf(LENIENT_GATE)).toEqual([0]);
  expect(outcomeOf(PRUNE)).toEqual([0]);
  expect(JSON.parse(project.read("eslint-suppressions.json"))).toEqual({});
});

test("test files may call get, and keep the other rules", () => {
  project.write({
    "eslint.config.mjs": configWith(TEST_FILES),
    "src/name.ts": UNCHECKED_GET,
    "src/name.test.ts": `${UNCHECKED_GET}Option.of(1);\n`,
  });
  expect(outcomeOf(GATE)).toEqual([1, "optional/no-unused-option", "optional/no-unchecked-get"]);
});

test("the codemod check fails on code to rewrite and on a broken file, and changes nothing", () => {
  project.write({ "src/port.ts": LINKED_CHECKS });
  expect(outcomeOf(CODEMOD_CHECK)).toEqual([1]);
  expect(project.read("src/port.ts")).toBe(LINKED_CHECKS);

  project.output(CODEMOD_CHECK.replace(" --check", ""));
  expect(outcomeOf(CODEMOD_CHECK)).toEqual([0]);

  project.write({ "src/port.ts": `${LINKED_CHECKS}}` });
  expect(outcomeOf(CODEMOD_CHECK)).toEqual([1]);
});

test("the workflow passes clean code, and writes SARIF when its gate fails", () => {
  const job = parse(WORKFLOW).jobs.lint;
  expect(runJob(job)).toEqual([0, 0, 0, 0, 0]);
  expect(sarifResults()).toEqual([]);

  project.write({ "src/name.ts": UNCHECKED_GET });
  expect(runJob(installed(job))).toEqual([1, 0]);
  expect(sarifResults()).toEqual(["name.ts:5 optional/no-unchecked-get"]);
});

test("the cache does not see that an imported type has changed", () => {
  project.write({ "src/find.ts": FINDS_TEXT, "src/use.ts": testsFind("./find.js") });
  expect(outcomeOf(CACHE)).toEqual([0]);
  project.write({ "src/find.ts": FINDS_OPTION });
  expect(outcomeOf(CACHE)).toEqual([0]);
  expect(outcomeOf(GATE)).toEqual([1, "optional/no-option-truthiness"]);
});

describe("a monorepo", () => {
  beforeEach(() => {
    const scripts = JSON.parse(PACKAGE_SCRIPTS);
    rmSync(project.path("src"), { recursive: true });
    project.write({
      "package.json": {
        ...JSON.parse(project.read("package.json")),
        packageManager: `npm@${project.output("npm --version").trim()}`,
        workspaces: ["packages/*"],
      },
      "turbo.json": TURBO_CONFIG,
      "packages/core/package.json": { name: "@shop/core", types: "src/find.ts", ...scripts },
      "packages/core/tsconfig.json": TSCONFIG,
      "packages/core/src/find.ts": FINDS_TEXT,
      "packages/app/package.json": { name: "app", dependencies: { "@shop/core": "*" }, ...scripts },
      "packages/app/tsconfig.json": TSCONFIG,
      "packages/app/src/use.ts": testsFind("@shop/core"),
    });
    project.output("npm install");
  });

  test("the matrix fails only the package that misuses another's Option", () => {
    project.write({ "packages/core/src/find.ts": FINDS_OPTION });
    const job = parse(MATRIX_WORKFLOW).jobs.lint;
    const shards = job.strategy.matrix.package.map((it) => runJob(installed(job), { package: it }));
    expect(shards).toEqual([[0], [1]]);
  });

  test("Turborepo reuses a result until a package that it imports changes", () => {
    const offline = { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
    expect(project.output(TURBO, offline)).toContain("0 cached, 2 total");
    expect(project.output(TURBO, offline)).toContain("2 cached, 2 total");
    project.write({ "packages/core/src/find.ts": FINDS_OPTION });
    expect(outcomeOf(TURBO, offline)).toEqual([1, "optional/no-option-truthiness"]);
  });
});
