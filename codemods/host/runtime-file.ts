import { importGraphFrom } from "../../analysis/libraries/import-graph.js";
import { importFor } from "../../analysis/libraries/imports.js";
import { lastSegmentOf, type Library, nameOf } from "../../analysis/libraries/library.js";
import { localModuleOf } from "../../analysis/libraries/local-modules.js";
import { reExportsIn } from "../../analysis/libraries/re-exports.js";
import { mayDeclare } from "../../analysis/libraries/renamed.js";
import type { Role } from "../../analysis/libraries/roles.js";
import { memoizeInFile } from "../../analysis/memoize.js";

/** What a codemod may write, of those that the library has. */
const WRITTEN_ROLES: readonly Role[] = [
  "ofNullable",
  "map",
  "mapNullable",
  "filter",
  "or",
  "orElse",
  "orElseGet",
  "orElseThrow",
  "fold",
  "ifPresent",
  "ifPresentOrElse",
  "isPresent",
  "isEmpty",
];

/**
 * Why chains for a library could not run on a file, as in "does not export `Option`". It is judged
 * from the text, since JavaScript has no types to ask, and what cannot be told passes.
 */
export const whatRuntimeLacks = memoizeInFile(
  (library: Library, path: string): string | undefined => {
    // The settings of a team's own type were checked against its file.
    if (library.home && library.files?.test(path)) return undefined;
    const constructor = nameOf(library, "ofNullable") ?? nameOf(library, "of") ?? "";
    const exported = importFor(library, constructor)?.exported;
    const wanted = exported === "*" ? constructor : exported;
    if (wanted && !mayExport(path, wanted, new Set())) return `does not export \`${wanted}\``;

    const { files, packages } = importGraphFrom(path);
    // An operation may then come from the package.
    if ([...packages].some((specifier) => !specifier.startsWith("node:"))) return undefined;
    const code = [...files.values()].join("\n");
    const missing = WRITTEN_ROLES.flatMap((role) => nameOf(library, role) ?? [])
      .map(lastSegmentOf)
      .filter((name) => !mayDeclare(code, name));
    return missing.length > 0 ? `lacks ${[...new Set(missing)].join(", ")}` : undefined;
  },
);

function mayExport(path: string, name: string, visited: Set<string>): boolean {
  if (visited.has(path)) return false;
  visited.add(path);
  const code = importGraphFrom(path).files.get(path) ?? "";
  if (name === "default" && /\bexport\s+default\b|\bmodule\.exports\s*=/.test(code)) return true;
  const declaration = String.raw`\bexport\s+(\w+\s+)*(class|const|let|var|function|namespace|import)\s+`;
  if (new RegExp(`${declaration}(?<!default\\s+\\w+\\s+)${name}\\b`).test(code)) return true;
  if (/\bexports\b|\bexport\s*=/.test(code)) {
    return new RegExp(String.raw`\b${name}\b|exports\s*=\s*require\b`).test(code);
  }
  const { named, whole } = reExportsIn(path, code);
  return (
    named.has(name) ||
    whole.some((specifier) => {
      const module = localModuleOf(specifier, path);
      return !module || mayExport(module.path, name, visited);
    })
  );
}
