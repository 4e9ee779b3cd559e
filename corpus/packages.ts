import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const CACHE = resolve(__dirname, "../.cache");

/**
 * Installs packages at exact versions, with their dependencies, in `.cache/packages/<group>`,
 * unless they are there already. No install script runs. Treat the result as read-only.
 *
 * @returns the group's `node_modules` folder.
 */
export function installPinned(group: string, versions: Readonly<Record<string, string>>): string {
  const folder = join(CACHE, "packages", group);
  const modules = join(folder, "node_modules");
  const manifest = JSON.stringify({ private: true, dependencies: versions }, null, 2);
  // Written last, so that an interrupted install is repeated.
  const receipt = join(folder, "installed.json");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === manifest) return modules;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), manifest);
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", "--prefix", folder, "--loglevel=error", ...flags], {
    stdio: ["ignore", "ignore", "inherit"],
    shell: process.platform === "win32",
  });
  writeFileSync(receipt, manifest);
  return modules;
}
