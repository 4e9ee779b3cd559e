import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { Project, ROOT } from "./project.js";

const manifest = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));

const HOUR = 3_600_000;

export const NPM_INSTALL = "npm install --save-dev --save-exact";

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

/**
 * Like `installPacked`, but all projects with the same packages link to one install in .cache/.
 * They must not install more, and Node can see the checkout's own packages from there.
 */
export function linkPacked(packages, files = {}) {
  const installs = join(ROOT, ".cache/installed");
  const tarball = packedTarball();
  const name = createHash("sha256")
    .update([tarball, ...packages].join())
    .digest("hex");
  const install = join(installs, name.slice(0, 16));
  if (!fs.existsSync(install)) {
    fs.mkdirSync(installs, { recursive: true });
    removeOld(installs);
    const staging = new Project({ "package.json": { private: true } }, installs);
    staging.output(`${NPM_INSTALL} "${tarball}" ${packages.join(" ")}`);
    // Another test file may have been quicker.
    if (fs.existsSync(install)) staging.remove();
    else fs.renameSync(staging.root, install);
  }
  const project = new Project({ "package.json": { private: true }, ...files });
  fs.symlinkSync(join(install, "node_modules"), project.path("node_modules"), "junction");
  return project;
}

/** The newest supported tools, which most tests share through `linkPacked`. */
export const LATEST = [
  "eslint",
  "jscodeshift",
  "typescript",
  "typescript-eslint",
  "vue-eslint-parser",
].map(locked);

function removeOld(folder) {
  for (const path of fs.readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - fs.statSync(path).mtimeMs > HOUR)
      fs.rmSync(path, { recursive: true, force: true });
  }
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
