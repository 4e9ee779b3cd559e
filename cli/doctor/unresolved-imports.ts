import { realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { extname, sep } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { localModuleOf } from "../../analysis/libraries/local-modules.js";
import { installedFolderOf } from "../../analysis/libraries/packages.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { packageNameOf } from "../project/sources.js";

/** Styles, images and components hold no Option that the compiler could see. */
const NOT_A_SCRIPT =
  /^\.(vue|svelte|astro|json5?|[sp]?css|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|md|mdx|html|txt|ya?ml|graphql|gql|wasm|node)$/;

/** The modules from which a file takes names. Svelte keeps them one level down, in `<script>`. */
function importedModulesOf({ ast }: LintedFile): TSESTree.StringLiteral[] {
  const holdsImports = (node: TSESTree.Node): boolean =>
    node === ast || (node.type as string) === "SvelteScriptElement";
  return [...descendantsOf(ast, holdsImports)].flatMap((node) => {
    if (node.type === "ImportDeclaration") return node.specifiers.length > 0 ? node.source : [];
    return (node.type === "ExportAllDeclaration" || node.type === "ExportNamedDeclaration") &&
      node.source
      ? node.source
      : [];
  });
}

function whyUnresolved(
  { path, types }: LintedFile,
  module: TSESTree.StringLiteral,
): string | undefined {
  const specifier = module.value;
  if (isBuiltin(specifier) || /[:?]/.test(specifier) || NOT_A_SCRIPT.test(extname(specifier)))
    return undefined;
  const tsNode = types?.nodeOf(module);
  if ((tsNode && types?.checker.getSymbolAtLocation(tsNode)) || localModuleOf(specifier, path))
    return undefined;
  if (specifier.startsWith(".")) return "there is no such file";
  // Without types, it may be an alias that only the bundler knows.
  if (!tsNode) return undefined;
  const folder = installedFolderOf(packageNameOf(specifier), path);
  if (!folder) return "it is not installed, and no alias in the tsconfig leads to it";
  // A third-party package that merely has no types is the compiler's to report.
  const isWorkspace = !realpathSync(folder).split(sep).includes("node_modules");
  return isWorkspace ? "a workspace package whose types are missing: build it first" : undefined;
}

/** Each import that the rules cannot follow, with the reason. An Option from there goes unseen. */
export function unresolvedImportsIn(file: LintedFile): string[] {
  return importedModulesOf(file).flatMap((module) => {
    const reason = whyUnresolved(file, module);
    return reason ? `"${module.value}": ${reason}` : [];
  });
}
