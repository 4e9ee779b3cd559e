import { isAbsolute } from "node:path";
import { installedPackage } from "../../analysis/libraries/packages.js";
import { isDevDependency, projectFolderOf } from "../../analysis/libraries/project-options.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { localModuleOf } from "../../analysis/libraries/local-modules.js";
import type { OptionChoice } from "../../rewriting/chains/choose-option.js";
import { shownPath } from "./shown-path.js";
import { installCommand } from "./package-manager.js";

export const BUNDLED_MODULE = `${PACKAGE_NAME}/runtime`;

/** Where the chosen Option comes from: a package's name, or a file's absolute path. */
export function originOf({ library, runtime }: OptionChoice, file: string): string {
  if (runtime === undefined) return library === PACKAGE_NAME ? BUNDLED_MODULE : library;
  return isAbsolute(runtime) ? runtime : (localModuleOf(runtime, file)?.path ?? runtime);
}

export function shownOrigin(origin: string): string {
  return isAbsolute(origin) ? shownPath(origin) : origin;
}

/** "@acme/kit" for "@acme/kit/option". */
export function packageNameIn(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}

export function rivalsAdvice(rivals: readonly string[]): string {
  return `${BUNDLED_MODULE} was used, though the project also has ${rivals.join(", ")}. To use another Option, pass --library=NAME or --runtime=FILE.`;
}

/** What must be done before production code can import a package from `file`, if anything. */
export function installAdvice(specifier: string, file: string): string | undefined {
  const name = packageNameIn(specifier);
  const isInstalled = installedPackage(name, file) !== undefined;
  if (isInstalled && !isDevDependency(name, file)) return undefined;
  const command = installCommand(projectFolderOf(file) ?? process.cwd(), [name], { isDev: false });
  const state = isInstalled ? "is only a dev dependency" : "is not installed";
  return `${name} ${state}, and the new code imports it. Run: ${command}`;
}
