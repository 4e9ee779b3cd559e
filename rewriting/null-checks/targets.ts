import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Library } from "../../analysis/libraries/library.js";
import { installedPackage } from "../../analysis/libraries/packages.js";
import type { Role } from "../../analysis/libraries/roles.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { fitsVersion, LIBRARIES } from "../../analysis/libraries/table.js";
import { libraryNamesOf } from "../../analysis/recognition/imported-names.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { exportOf } from "../../analysis/syntax/imports.js";
import { importsOf } from "./writing/module-style.js";

/** Something that a chain needs imported. */
export interface Importable {
  readonly module: string;
  /** The same module as Node's ES module loader needs it spelled, if that differs. */
  readonly nativeModule?: string;
  /** An export's name, "default", or "*" for the whole module. */
  readonly exported: string;
  /** Local names, in order of preference. */
  readonly names: readonly [string, ...string[]];
}

/** How a library's users import it and string its operations together. */
interface Usage {
  readonly option: Importable;
  /** Absent where the operations are methods. */
  readonly pipe?: "method" | Importable;
  /** Variants that accept a default of another type, where the usual names do not. */
  readonly widening?: Partial<Record<Role, string>>;
}

/** A library that chains can be written for. Operations are named by its row of the table. */
export interface Target extends Usage {
  readonly library: Library;
}

const USAGES = {
  [PACKAGE_NAME]: {
    option: {
      module: `${PACKAGE_NAME}/runtime`,
      exported: "Option",
      names: ["Option", "Optional", "Opt"],
    },
  },
  effect: {
    option: { module: "effect", exported: "Option", names: ["Option", "O"] },
    pipe: "method",
  },
  "fp-ts": {
    option: {
      module: "fp-ts/Option",
      nativeModule: "fp-ts/lib/Option.js",
      exported: "*",
      names: ["O", "Option"],
    },
    pipe: {
      module: "fp-ts/function",
      nativeModule: "fp-ts/lib/function.js",
      exported: "pipe",
      names: ["pipe", "fpPipe"],
    },
    widening: { orElseGet: "getOrElseW", fold: "matchW" },
  },
  "purify-ts": { option: { module: "purify-ts", exported: "Maybe", names: ["Maybe"] } },
  "optional-js": { option: { module: "optional-js", exported: "default", names: ["Optional"] } },
  "typescript-optional": {
    option: { module: "typescript-optional", exported: "Optional", names: ["Optional"] },
  },
} as const satisfies Record<string, Usage>;

export type TargetName = keyof typeof USAGES;

export const TARGET_NAMES = Object.keys(USAGES) as readonly TargetName[];

/** The target as the version that `file` would import has it. */
export function targetFor(name: TargetName, file: string): Target {
  const rows = LIBRARIES.filter((row) => row.name === name);
  const version = rows.length > 1 ? installedPackage(name, file)?.version : undefined;
  const library = rows.find((row) => fitsVersion(row, version));
  if (!library) throw new Error(`The library table has no row for ${name}.`);
  return { ...USAGES[name], library };
}

/** Whether the compiler accepts a default or a second branch of another type. */
export function widens({ library, widening }: Target): boolean {
  return library.widens?.includes("orElseGet") || widening !== undefined;
}

export function isBundled({ library }: Target): boolean {
  return library.name === PACKAGE_NAME;
}

const RUNTIME_EXTENSIONS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"];

/** The `runtime` option as a user wrote it: a path is made absolute, and a package stays as it is. */
export function runtimeFrom(written: string, folder: string): string {
  const path = resolve(folder, written);
  const file = RUNTIME_EXTENSIONS.map((extension) => path + extension).find((it) =>
    statSync(it, { throwIfNoEntry: false })?.isFile(),
  );
  const isPath =
    /^\.\.?[\\/]/.test(written) ||
    (file === undefined ? namesFutureFile(written, folder) : /[./\\]/.test(written));
  return isPath ? (file ?? path) : written;
}

/** Tells `src/option.ts`, before it is written, from a package such as `option.js` or an alias. */
function namesFutureFile(written: string, folder: string): boolean {
  const [first = "", ...rest] = written.split(/[\\/]/);
  if (rest.length === 0) return /^[^#].*\.[cm]?ts$/.test(written);
  return /\.[cm]?[jt]s$/.test(written) && existsSync(resolve(folder, first));
}

/**
 * The library to write a file's chains for: the one that it imports, else the bundled runtime.
 * Undefined where it uses one that chains cannot be written for: a second Option would not help.
 */
export function targetNameFor(file: LintedFile): TargetName | undefined {
  const libraries = importsOf(file.ast)
    .flatMap(({ statement }) => file.scopeManager.getDeclaredVariables(statement))
    .flatMap(({ identifiers }) => identifiers)
    .flatMap((identifier) => libraryNamesOf(file, exportOf(file, identifier)))
    .map(({ library }) => library)
    .filter(({ standsForNull }) => standsForNull);
  const imported = TARGET_NAMES.find((name) => libraries.some((it) => it.name === name));
  const usesAnother = libraries.length > 0 || file.table.some(({ isOwn }) => isOwn);
  return imported ?? (usesAnother ? undefined : PACKAGE_NAME);
}
