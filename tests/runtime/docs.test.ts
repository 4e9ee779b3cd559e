import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Project, ROOT } from "../e2e/project.js";
import { compile } from "./compile.js";

test.each(["runtime.md", "companions.md"])("the examples in %s compile", (page) => {
  const blocks = readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/^```ts\n([^]*?)^```/gm);
  const examples = Object.fromEntries([...blocks].map(([, code], index) => [`${index}.ts`, code]));
  const project = new Project(examples);
  onTestFinished(() => project.remove());
  mkdirSync(project.path("node_modules"));
  symlinkSync(ROOT, project.path("node_modules/eslint-plugin-optional"), "junction");

  const files = Object.keys(examples).map((file) => project.path(file));
  expect(files).not.toEqual([]);
  expect(compile(files, { lib: ["es2015", "dom"], skipLibCheck: true }).errors).toBe("");
});
