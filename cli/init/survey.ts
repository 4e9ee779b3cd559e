import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import gte from "semver/functions/gte.js";
import { filesBelow } from "../../analysis/source-files.js";
import { NATIVE_COMPILER } from "../../codemods/host/compiler.js";
import { dependencyVersionOf } from "../project/dependencies.js";
import { eslintConfigFor, type LintConfig, lintConfigFor } from "../project/lint-configs.js";
import { librariesUsedBy, type LibraryUse } from "../project/option-types.js";
import { lintableFilesAt, type SourceFile, TYPESCRIPT_FILE } from "../project/sources.js";

/** What `init` needs to know of a project. A version is undefined where it is no dependency. */
export interface Survey {
  readonly root: string;
  /** The folders below the root that have a package.json of their own. */
  readonly packages: readonly string[];
  readonly files: readonly SourceFile[];
  readonly linter: "eslint" | "oxlint";
  readonly config: LintConfig | undefined;
  readonly eslint: string | undefined;
  readonly hasTypeScript: boolean;
  /** The compiler that builds the project: the root's, or else that of its first package. */
  readonly typescript: string | undefined;
  /** The package that the TypeScript parser comes from. */
  readonly parser: { readonly name: string; readonly version: string | undefined };
  /** The kinds of component that it has. */
  readonly components: readonly Component[];
  readonly libraries: readonly LibraryUse[];
}

export const COMPONENTS = ["vue", "svelte"] as const;
export type Component = (typeof COMPONENTS)[number];

export function isAtLeast(version: string | undefined, lowest: string): boolean {
  return version !== undefined && gte(version, lowest);
}

function parserOf(root: string, config: LintConfig | undefined): Survey["parser"] {
  const names = ["typescript-eslint", "@typescript-eslint/parser"] as const;
  // An .eslintrc names its parser, so that must be a package of its own.
  const usable = config?.style === "eslintrc" ? ([names[1]] as const) : names;
  const name = usable.find((it) => dependencyVersionOf(it, root)) ?? usable[0];
  return { name, version: dependencyVersionOf(name, root) };
}

export function survey(root: string): Survey {
  const files = lintableFilesAt(root);
  const packages = filesBelow(root, { name: /^package\.json$/ })
    .map(dirname)
    .filter((it) => it !== root);
  const anyVersionOf = (name: string): string | undefined =>
    [root, ...packages].map((folder) => dependencyVersionOf(name, folder)).find(Boolean);

  const eslint = dependencyVersionOf("eslint", root);
  const eslintConfig = eslintConfigFor(root);
  const oxlintConfig = lintConfigFor(root, "oxlint");
  // With both linters ESLint is the better host: only there do the rules get types.
  const usesOxlint =
    !eslintConfig && !eslint && Boolean(oxlintConfig ?? dependencyVersionOf("oxlint", root));
  const typescript = anyVersionOf(NATIVE_COMPILER) ?? anyVersionOf("typescript");
  const isTypeScript = ({ path, text }: SourceFile): boolean =>
    TYPESCRIPT_FILE.test(path) || /<script[^>]* lang=["']ts/.test(text);
  return {
    root,
    packages,
    files,
    linter: usesOxlint ? "oxlint" : "eslint",
    config: usesOxlint ? oxlintConfig : eslintConfig,
    eslint,
    hasTypeScript:
      typescript !== undefined ||
      existsSync(join(root, "tsconfig.json")) ||
      files.some(isTypeScript),
    typescript,
    parser: parserOf(root, eslintConfig),
    components: COMPONENTS.filter((it) => files.some(({ path }) => path.endsWith(`.${it}`))),
    libraries: librariesUsedBy(files),
  };
}
