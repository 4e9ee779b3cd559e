// Plain JavaScript with no dependencies: on a fresh clone nothing else can run yet.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);

/** @param {string} path */
function readJson(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

const { packages } = readJson("package-lock.json");
const isComplete = Object.entries(packages).every(
  ([folder, { version, optional }]) =>
    folder === "" || optional || readJson(`${folder}/package.json`)?.version === version,
);

if (!isComplete) {
  // Not `npm ci`, which first deletes what is there.
  execSync("npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
  });
}
