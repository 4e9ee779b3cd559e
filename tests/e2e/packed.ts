import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { Project, ROOT } from "./project.js";

const manifest = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));

export const NPM_INSTALL = "npm install --prefer-offline --no-audit --no-fund";

/** `name@version` for a package that the checkout itself uses. */
export function locked(name) {
  const file = join(ROOT, "node_modules", name, "package.json");
  return `${name}@${JSON.parse(fs.readFileSync(file, "utf8")).version}`;
}

/**
 * The path of the tarball of the current build, which `npm test` makes first. Test files run in
 * processes of their own, so they share it through a file named after its content.
 */
export function packedTarball() {
  const folder = join(ROOT, ".cache/packed");
  const tarball = join(folder, `${fingerprint()}.tgz`);
  if (!fs.existsSync(tarball)) {
    fs.mkdirSync(folder, { recursive: true });
    const staging = fs.mkdtempSync(join(folder, "staging-"));
    const scratch = new Project();
    scratch.output(`npm pack "${ROOT}" --ignore-scripts --pack-destination "${staging}"`);
    fs.renameSync(join(staging, fs.readdirSync(staging)[0]), tarball);
    fs.rmdirSync(staging);
    scratch.remove();
  }
  return tarball;
}

/** A new project with `files`, the packed package and the given npm packages. Remove it after. */
export function installPacked(packages, files = {}) {
  const project = new Project({ "package.json": { private: true }, ...files });
  try {
    project.output(`${NPM_INSTALL} "${packedTarball()}" ${packages.join(" ")}`);
  } catch (error) {
    project.remove();
    throw error;
  }
  return project;
}

function fingerprint() {
  const hash = createHash("sha256");
  const add = (path) => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(path).update(fs.readFileSync(path));
    if (stats?.isDirectory()) fs.readdirSync(path).forEach((name) => add(join(path, name)));
  };
  for (const entry of ["package.json", "README.md", ...manifest.files]) add(join(ROOT, entry));
  return hash.digest("hex").slice(0, 16);
}
