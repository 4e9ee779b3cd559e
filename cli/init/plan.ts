import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Preset } from "../../rules/create-rule.js";
import { LATEST } from "../project/dependencies.js";
import { TYPESCRIPT_FILE } from "../project/sources.js";
import { globsFor, isInTsconfig } from "./globs.js";
import { whyOptionParametersAreHouseStyle } from "./house-style.js";
import { isAtLeast, type Survey } from "./survey.js";

/** What the config should say, in whichever style it is written. */
export interface Plan {
  readonly preset: Preset;
  readonly settings: { readonly optional: object } | undefined;
  /** The parser options that switch types on. Undefined if there is no tsconfig to take them from. */
  readonly types: object | undefined;
  /** Whether the JavaScript files are in a tsconfig too. */
  readonly typesJavaScript: boolean;
  /** Files that no tsconfig includes. With types, the parser would refuse them. */
  readonly untypedGlobs: readonly string[];
  /** Why it is so, where that is not obvious. */
  readonly notes: readonly string[];
}

export const CONFIG_NAME = "eslint.config.mjs";

function typeOptionsFor({ parser, typescript, components }: Survey): object {
  // What is missing will be installed in its latest version.
  const version = parser.version ?? LATEST;
  const extraFileExtensions = components.length > 0 ? components.map((it) => `.${it}`) : undefined;
  // Before 8, the parser takes `projectService` for an unknown option, and runs without types.
  if (!isAtLeast(version, "8.0.0")) return { project: true, extraFileExtensions };
  const runsNative =
    isAtLeast(typescript, "7.1.0") && isAtLeast(version, "8.76.0") && !extraFileExtensions;
  return {
    projectService: runsNative ? { EXPERIMENTAL_backend: "tsgo" } : true,
    extraFileExtensions,
  };
}

export function planFor(survey: Survey): Plan {
  const { root, files, hasTypeScript, libraries, linter } = survey;
  const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);
  const paths = files.map(({ path }) => path);
  const typed = new Set(hasTypeScript && linter === "eslint" ? paths.filter(isInTsconfig) : []);
  const typesJavaScript = [...typed].some(isJavaScript);
  const newConfig = survey.config ? [] : [join(root, CONFIG_NAME)];
  const untyped = [...paths, ...newConfig].filter(
    (it) => !typed.has(it) && (typesJavaScript || !isJavaScript(it)),
  );
  // A new project may have its tsconfig before its first file.
  const isNew =
    hasTypeScript &&
    !paths.some((it) => TYPESCRIPT_FILE.test(it)) &&
    existsSync(join(root, "tsconfig.json"));
  const hasTypes = linter === "eslint" && (typed.size > 0 || isNew);

  const houseStyle = whyOptionParametersAreHouseStyle(survey);
  const withResults = libraries.filter((it) => it.usesResult).map(({ name }) => name);
  const notes = [
    houseStyle && `The preset is "correctness": ${houseStyle}`,
    withResults.length > 0 &&
      `"results: true" has the rules check the Result types of ${[...new Set(withResults)].join(" and ")} too.`,
    linter === "oxlint" &&
      "oxlint gives plugins no types, so the rules report only what one file can prove. For types, add eslint to your dev dependencies and run init again.",
    linter === "eslint" &&
      hasTypeScript &&
      !hasTypes &&
      "No tsconfig.json includes your files, so the rules run without types, and report what one file can prove.",
  ];
  return {
    preset: houseStyle ? "correctness" : "recommended",
    settings: withResults.length > 0 ? { optional: { results: true } } : undefined,
    types: hasTypes ? typeOptionsFor(survey) : undefined,
    typesJavaScript,
    untypedGlobs: hasTypes ? globsFor(root, untyped, [...typed]) : [],
    notes: notes.filter((it) => typeof it === "string"),
  };
}
