import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { reportsIn, TSCONFIG, typeScriptConfig } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { LATEST, installPacked } from "./packed.js";

// Copies, so that every thread and every program meets more than one file.
const FOLDERS = ["a", "b", "c"];
const FILES = ["mistakes.ts", "store.ts", "typed-mistakes.ts"];

let project;
beforeAll(() => {
  project = installPacked(LATEST, {
    "tsconfig.json": TSCONFIG,
    "service.config.mjs": typeScriptConfig({ projectService: true }),
    "project.config.mjs": typeScriptConfig({ project: "tsconfig.json" }),
    "untyped.config.mjs": typeScriptConfig({}),
  });
  for (const folder of FOLDERS) {
    for (const file of FILES) project.write({ [`src/${folder}/${file}`]: fixture(file) });
  }
});
afterAll(() => project?.remove());

/** Whole messages, with their fixes and suggestions. */
function resultsOf(config, flags = "") {
  const command = `npx eslint --format json --config ${config}.config.mjs ${flags} src`;
  const results = JSON.parse(project.run(command).stdout);
  return results.map(({ filePath, messages }) => ({ filePath, messages }));
}

describe.each([
  { config: "service", marked: ["mistakes.ts", "typed-mistakes.ts"] },
  { config: "untyped", marked: ["mistakes.ts"] },
])("$config", ({ config, marked }) => {
  let plain;
  beforeAll(() => void (plain = resultsOf(config)));

  test("a plain run finds the marked mistakes", () => {
    const reports = reportsIn(plain).filter((it) => marked.includes(it.split(":")[0]));
    expect(reports).toEqual(FOLDERS.flatMap(() => marked.flatMap((it) => markedReports(it))));
  });

  test("--concurrency gives the same", () => {
    expect(resultsOf(config, "--concurrency 2")).toEqual(plain);
  });

  test("--cache gives the same when cold, and with some files cached", () => {
    const flags = `--cache --cache-strategy content --cache-location ${config}.cache`;
    expect(resultsOf(config, flags)).toEqual(plain);
    for (const file of FILES) {
      project.write({ [`src/b/${file}`]: `${project.read(`src/b/${file}`)}\n` });
    }
    expect(resultsOf(config, flags)).toEqual(plain);
  });

  if (config === "service") {
    test("parserOptions.project gives the same as projectService", () => {
      expect(resultsOf("project")).toEqual(plain);
    });
  }
});
