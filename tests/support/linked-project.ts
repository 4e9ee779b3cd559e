import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { Project, ROOT } from "../e2e/project.js";

/** A project for one test, whose `packages` are links to the checkout's own. Nothing is installed. */
export function linkedProject(files, packages = []) {
  const project = new Project(files);
  onTestFinished(() => project.remove());
  for (const name of ["eslint-plugin-optional", ...packages]) {
    const link = project.path(join("node_modules", name));
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(
      name === "eslint-plugin-optional" ? ROOT : join(ROOT, "node_modules", name),
      link,
      "junction",
    );
  }
  return Object.assign(project, {
    cli: (args) => project.run(`node "${join(ROOT, "dist/cli/main.js")}" ${args}`),
  });
}

/** A package.json with these dev dependencies, each "name" or "name@range". */
export const manifestWith = (...packages) => ({
  devDependencies: Object.fromEntries(
    ["eslint-plugin-optional", ...packages].map((it) => /^(@?[^@]+)@?(.*)/.exec(it).slice(1)),
  ),
});
