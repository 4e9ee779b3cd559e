import { isAbsolute } from "node:path";
import { installedPackage } from "../../analysis/libraries/packages.js";
import { isDevDependency, projectFolderOf } from "../../analysis/libraries/project-options.js";
import { BUNDLED_MODULE } from "../../analysis/libraries/rows/bundled.js";
import { installCommand } from "./package-manager.js";
import { shownPath } from "./shown-path.js";

export function shownOrigin(origin: string): string {
  return isAbsolute(origin) ? shownPath(origin) : origin;
}

export function rivalsAdvice(rivals: readonly string[]): string {
  return `${BUNDLED_MODULE} was used, though the project also has ${rivals.join(", ")}. To use another Option, pass --library=NAME or --runtime=FILE.`;
}

/** What must be done before production code can import a package from `file`, if anything. */
export function installAdvice(name: string, file: string): string | undefined {
  const isInstalled = installedPackage(name, file) !== undefined;
  if (isInstalled && !isDevDependency(name, file)) return undefined;
  const command = installCommand(projectFolderOf(file) ?? process.cwd(), [name], { isDev: false });
  const state = isInstalled ? "is only a dev dependency" : "is not installed";
  return `${name} ${state}, and the new code imports it. Run: ${command}`;
}
