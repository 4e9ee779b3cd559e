import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { NATIVE_COMPILER, sideBySidePackages } from "../../codemods/host/compiler.js";
import { dependencyVersionOf, LATEST } from "../project/dependencies.js";
import { isAtLeast, type Survey } from "./survey.js";

export interface Missing {
  /** As arguments of the package manager's `add`. */
  readonly packages: readonly string[];
  readonly note?: string;
}

/** The parser needs a `typescript` of 5 or 6 at the root. The project's own compiler stays. */
function missingCompiler({ root, typescript }: Survey): Missing {
  const atRoot = dependencyVersionOf("typescript", root);
  if (atRoot !== undefined && !isAtLeast(atRoot, "7.0.0")) return { packages: [] };
  const release = typescript === LATEST ? "latest" : typescript;
  if (!isAtLeast(typescript, "7.0.0")) return { packages: [`typescript@${release ?? "6.0"}`] };
  const [standIn, native] = sideBySidePackages(release ?? "latest");
  return {
    packages: dependencyVersionOf(NATIVE_COMPILER, root) ? [standIn] : [standIn, native],
    note: `ESLint's parser needs the API of TypeScript 6 under the name "typescript". The command keeps your TypeScript 7 as "${NATIVE_COMPILER}", and "tsc" still runs it.`,
  };
}

/** What the config needs, and the project does not depend on yet. */
export function missingPackages(survey: Survey): Missing {
  const { root, linter, eslint, hasTypeScript, parser, components } = survey;
  const undeclared = (names: readonly string[]): string[] =>
    names.filter((it) => !dependencyVersionOf(it, root));
  if (linter === "oxlint") return { packages: undeclared([PACKAGE_NAME, "oxlint"]) };
  // An .eslintrc needs an ESLint that still reads it.
  const newEslint = survey.config?.style === "eslintrc" ? "eslint@8.57" : "eslint";
  const compiler = hasTypeScript ? missingCompiler(survey) : { packages: [] };
  const packages = [
    ...(isAtLeast(eslint, "8.57.0") ? [] : [newEslint]),
    ...undeclared([
      PACKAGE_NAME,
      ...(hasTypeScript ? [parser.name] : []),
      ...components.map((it) => `${it}-eslint-parser`),
    ]),
    ...compiler.packages,
  ];
  return { ...compiler, packages };
}
