import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { packedTarball } from "./packed.js";
import { Project, ROOT } from "./project.js";

const scratch = new Project();
afterAll(() => scratch.remove());

const check = (tool, flags) =>
  scratch.output(`"${join(ROOT, "node_modules/.bin", tool)}" "${packedTarball()}" ${flags}`);

test("publint finds no error or warning", () => {
  expect(check("publint", "--strict --level warning")).toContain("All good!");
});

test("@arethetypeswrong/cli finds no problem", () => {
  expect(check("attw", "--no-definitely-typed")).toContain("No problems found");
});

test("holds no source file, and no built file without a source", () => {
  const files = scratch.output(`tar -tzf "${packedTarball()}"`).trim().split("\n");
  const sources = files
    .map((file) => /^package\/dist\/(.*?)\.(d\.m?ts|m?js)$/.exec(file)?.[1])
    .filter((name) => name !== undefined)
    .map((name) => `${name}.ts`);
  expect(sources).toContain("runtime/option.ts");
  expect(sources.filter((source) => !existsSync(join(ROOT, source)))).toEqual([]);
  expect(files.filter((file) => /(?<!\.d)\.ts$/.test(file))).toEqual([]);
});
