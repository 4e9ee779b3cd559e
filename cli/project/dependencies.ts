import { join } from "node:path";
import coerce from "semver/functions/coerce.js";
import { installedPackage, packageJsonIn } from "../../analysis/libraries/packages.js";
import { foldersFrom } from "../../analysis/source-files.js";

const FIELDS = ["devDependencies", "dependencies", "optionalDependencies", "peerDependencies"];

/** Stands for a version such as "latest", which is above all others. */
export const LATEST = "999.0.0";

/** The range that the package.json in a folder gives for a package. */
function declaredRangeOf(name: string, folder: string): string | undefined {
  const manifest = packageJsonIn(folder);
  return FIELDS.map(
    (field) => (manifest?.[field] as Record<string, unknown> | null | undefined)?.[name],
  ).find((range) => typeof range === "string");
}

/**
 * The version of a package that a folder, or the workspace around it, depends on: the installed one,
 * or else the lowest of its range. Undefined if it is not declared, even if something else has
 * brought it in, since pnpm and Yarn would not let a config import it.
 */
export function dependencyVersionOf(name: string, folder: string): string | undefined {
  const range = foldersFrom(folder)
    .map((it) => declaredRangeOf(name, it))
    .find((it) => it !== undefined);
  if (range === undefined) return undefined;
  const installed = installedPackage(name, join(folder, "package.json"))?.version;
  // In "npm:@typescript/typescript6@^6.0.2" the range comes last.
  return coerce(installed ?? range.slice(range.lastIndexOf("@") + 1))?.version ?? LATEST;
}
