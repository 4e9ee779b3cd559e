import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { Project, ROOT } from "./project.js";

const manifest = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));

const DAY = 86_400_000;
const PLUGIN = "node_modules/eslint-plugin-optional";

/** Where a project made by `installPacked` keeps the package that it depends on. */
export const TARBALL = "eslint-plugin-optional.tgz";

export const NPM_INSTALL = "npm install --save-dev --save-exact";

/** `name@version` for a package that the checkout itself uses. */
export function locked(name) {
  const file = join(ROOT, "node_modules", name, "package.json");
  return `${name}@${JSON.parse(fs.readFileSync(file, "utf8")).version}`;
}

/** The newest supported tools. Most tests use exactly these, and so share one install. */
export const LATEST = [
  "eslint",
  "jscodeshift",
  "typescript",
  "typescript-eslint",
  "vue-eslint-parser",
].map(locked);

/** A folder in .cache/ that `fill` makes once for each key. Test processes share it. */
export function cachedFolder(kind, key, fill) {
  const parent = join(ROOT, ".cache", kind);
  const name = createHash("sha256").update(JSON.stringify(key)).digest("hex").slice(0, 16);
  const folder = join(parent, name);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(parent, { recursive: true });
    removeUnused(parent);
    const staging = new Project({}, parent);
    try {
      fill(staging);
      // Another test file may have been quicker.
      if (!fs.existsSync(folder)) fs.renameSync(staging.root, folder);
    } finally {
      staging.remove();
    }
  }
  fs.utimesSync(folder, new Date(), new Date());
  return folder;
}

/** The path of the tarball of the current build, which `npm test` makes first. */
export function packedTarball() {
  const folder = cachedFolder("packed", fingerprint(), (staging) => {
    const name = staging.output(`npm pack "${ROOT}" --ignore-scripts --silent`).trim();
    fs.renameSync(staging.path(name.split("\n").at(-1)), staging.path(TARBALL));
    staging.output(`tar -xzf ${TARBALL}`);
  });
  return join(folder, TARBALL);
}

/**
 * A new project with `files`, the packed package and the given npm packages. Remove it after.
 *
 * npm installs each list of packages once. Every project then gets hard links to those files, and
 * the current build. It may install more, but must not edit a file in its node_modules.
 */
export function installPacked(packages, files = {}) {
  const tarball = packedTarball();
  const { dependencies, peerDependencies, peerDependenciesMeta, bin } = manifest;
  const key = [packages.toSorted(), dependencies, peerDependencies, peerDependenciesMeta, bin];
  const install = cachedFolder("installed", key, (staging) => {
    staging.write({ "package.json": { name: "project", private: true } });
    fs.copyFileSync(tarball, staging.path(TARBALL));
    staging.output(`${NPM_INSTALL} ./${TARBALL} ${packages.join(" ")}`);
  });

  const project = new Project();
  const isOfOldBuild = (path) =>
    path.startsWith(join(install, PLUGIN, "/")) && !path.includes(join(PLUGIN, "node_modules"));
  linkTree(join(install, "node_modules"), project.path("node_modules"), isOfOldBuild);
  linkTree(join(tarball, "../package"), project.path(PLUGIN));
  for (const file of Object.values(bin)) fs.chmodSync(project.path(join(PLUGIN, file)), 0o755);
  fs.copyFileSync(tarball, project.path(TARBALL));

  const read = (file) => JSON.parse(fs.readFileSync(join(install, file), "utf8"));
  const lock = read("package-lock.json");
  delete lock.packages[PLUGIN].integrity;
  // npm would rewrite this one in place, and so in the shared install too.
  fs.rmSync(project.path("node_modules/.package-lock.json"));
  project.write({ "package.json": read("package.json"), "package-lock.json": lock, ...files });
  return project;
}

export const linkPacked = installPacked;

function linkTree(from, to, skips = () => false) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => join(folder, entry.name));
    if (skips(source)) continue;
    if (entry.isDirectory()) linkTree(source, target, skips);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkFile(source, target);
  }
}

function linkFile(source, target) {
  try {
    fs.linkSync(source, target);
  } catch {
    // The temporary folder is on another file system.
    fs.copyFileSync(source, target);
  }
}

function removeUnused(folder) {
  for (const path of fs.readdirSync(folder).map((name) => join(folder, name))) {
    const usedAt = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (Date.now() - usedAt > DAY) fs.rmSync(path, { recursive: true, force: true });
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
  return hash.digest("hex");
}
