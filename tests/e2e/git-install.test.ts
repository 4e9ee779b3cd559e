import { cpSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { expectGate, FLAT_CONFIG, prepareGate } from "./gate.js";
import { locked, NPM_INSTALL } from "./packed.js";
import { Project, ROOT } from "./project.js";

const UNTRACKED = [".cache", ".git", "dist", "node_modules"];

// npm clones the repository, installs its dev dependencies and builds it.
test("installs from a git+file: URL", () => {
  const repository = new Project();
  const project = new Project({ "package.json": {}, "eslint.config.mjs": FLAT_CONFIG });
  onTestFinished(() => [repository, project].forEach((folder) => folder.remove()));

  // The working tree and not the last commit, like every other test.
  cpSync(ROOT, repository.root, {
    recursive: true,
    filter: (path) => !UNTRACKED.includes(basename(path)),
  });
  repository.commit();

  const url = `git+${pathToFileURL(repository.root)}`;
  project.output(`${NPM_INSTALL} "${url}" ${locked("eslint")} ${locked("jscodeshift")}`);

  prepareGate(project);
  expectGate(project);
  expect(project.output("npx eslint-plugin-optional eject option.mjs")).toBe(
    "Wrote option.mjs (ES module).\n",
  );
});
