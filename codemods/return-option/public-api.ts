import { dirname, join, relative, resolve } from "node:path";
import type * as ts from "typescript";
import { append } from "../../analysis/group-by.js";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { projectFolderOf } from "../../analysis/libraries/project-options.js";
import { isInside } from "../../analysis/source-files.js";
import { declarationsOf, keyOf } from "./declarations.js";
import type { CheckedFile, Workspace } from "./workspace.js";

const ENTRY_FIELDS = ["exports", "main", "module", "types", "typings", "browser", "source"];
const BUILD_FOLDERS = /^((dist|build|out|lib|es|esm\d*|cjs|umd|types|src|source)\/)+/;

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** `users/index` for `dist/esm/users/index.d.ts` and for `src/users/index.ts`. */
function moduleNameOf(folder: string, path: string, base: string | undefined): string {
  const from = base !== undefined && isInside(base, path) ? base : folder;
  return relative(from, path)
    .replaceAll("\\", "/")
    .replace(/(\.d|\.(esm?|cjs|umd|min))?\.[cm]?[jt]sx?$/, "")
    .replace(BUILD_FOLDERS, "");
}

/** The source files that a package's `exports`, `main` or `types` are built from. */
function entryPointsAmong(folder: string, files: readonly CheckedFile[]): CheckedFile[] {
  const manifest: Record<string, unknown> = { ...packageJsonIn(folder) };
  const entries = ENTRY_FIELDS.flatMap((field) => stringsIn(manifest[field]));
  const matches = ({ path, types }: CheckedFile, entry: string): boolean => {
    const { outDir, rootDir } = types.program.getCompilerOptions();
    // Without an outDir a bundler fills that folder, and not with one file for each source.
    if (outDir === undefined && /^\.\/(dist|build|out)\/\*$/.test(entry)) return false;
    const pattern = moduleNameOf(folder, resolve(folder, entry), outDir && resolve(outDir))
      .replace(/[^\w*/]/g, "\\$&")
      .replace("*", ".*");
    const name = moduleNameOf(folder, path, rootDir && resolve(rootDir));
    return new RegExp(`^${pattern}(/?index)?$`).test(name);
  };
  const found = files.filter((file) => entries.some((entry) => matches(file, entry)));
  // A bundler may give its output any name.
  const isIndex = ({ path }: CheckedFile): boolean =>
    moduleNameOf(folder, path, undefined) === "index";
  return found.length === 0 && entries.length > 0 ? files.filter(isIndex) : found;
}

/** Adds the declarations that an importer can reach: exports, their members, what those return. */
function addReachable(workspace: Workspace, entry: CheckedFile, keys: Set<string>): void {
  const { ts, checker } = entry.types;
  const types = new Set<ts.Type>();
  const isOwn = (node: ts.Node): boolean =>
    workspace.checkedAt(node.getSourceFile().fileName) !== undefined;
  const addSymbol = (symbol: ts.Symbol): void => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const [first] = target.declarations ?? [];
    const isPrivate = first && ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Private;
    if (!first || !isOwn(first) || isPrivate || target.name.startsWith("#")) return;
    const isNew = !keys.has(keyOf(first));
    for (const declaration of [first, ...declarationsOf(checker, target)])
      keys.add(keyOf(declaration));
    // Each instance of a generic type has members of its own, without end.
    if (!isNew) return;
    if (target.flags & ts.SymbolFlags.Value) types.add(checker.getTypeOfSymbol(target));
    if (target.flags & ts.SymbolFlags.Type) types.add(checker.getDeclaredTypeOfSymbol(target));
    if (target.flags & ts.SymbolFlags.Module) checker.getExportsOfModule(target).forEach(addSymbol);
  };
  const module = checker.getSymbolAtLocation(entry.source);
  if (module) checker.getExportsOfModule(module).forEach(addSymbol);
  const seenSignatures = new Set<ts.Node | undefined>();
  for (const type of types) {
    if (type.isUnionOrIntersection()) for (const member of type.types) types.add(member);
    const constraint = type.isTypeParameter() && type.getConstraint();
    if (constraint) types.add(constraint);
    if (!(type.flags & ts.TypeFlags.Object)) continue;
    if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
      for (const argument of checker.getTypeArguments(type as ts.TypeReference))
        types.add(argument);
    }
    type.getProperties().forEach(addSymbol);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      const { declaration } = signature;
      if (!declaration || !isOwn(declaration) || seenSignatures.has(declaration)) continue;
      seenSignatures.add(declaration);
      types.add(signature.getReturnType());
      for (const parameter of signature.parameters) types.add(checker.getTypeOfSymbol(parameter));
    }
  }
}

/** The keys of the declarations that users of the workspace's packages can call or implement. */
export function publicDeclarationsOf(workspace: Workspace): ReadonlySet<string> {
  const filesByPackage = new Map<string, CheckedFile[]>();
  const folders = new Map<string, string | undefined>();
  for (const file of workspace.checked) {
    const parent = dirname(file.path);
    if (!folders.has(parent)) folders.set(parent, projectFolderOf(join(parent, "index.ts")));
    const folder = folders.get(parent);
    if (folder !== undefined) append(filesByPackage, folder, file);
  }
  const keys = new Set<string>();
  for (const [folder, files] of filesByPackage) {
    for (const entry of entryPointsAmong(folder, files)) addReachable(workspace, entry, keys);
  }
  return keys;
}
