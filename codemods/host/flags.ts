import { statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { isBindingName } from "../../analysis/safety/names.js";
import { realPathOf } from "../../analysis/source-files.js";
import type { AskedOption } from "../../rewriting/chains/choose-option.js";
import { IMPORT_STYLES, type ImportStyle, runtimeFrom } from "../../rewriting/chains/target.js";
import { WrongUse } from "./errors.js";

/** Flags by name: the command line's strings, or jscodeshift's values, parsed as JSON if it could. */
export type Given = Readonly<Record<string, unknown>>;

/** The flags that every codemod takes. */
export interface SharedFlags extends AskedOption {
  readonly import: ImportStyle | undefined;
  readonly name: string | undefined;
  /** The absolute path of a tsconfig, "none", or undefined for the nearest. */
  readonly project: string | undefined;
  readonly explain: boolean;
}

export function sharedFlagsOf(given: Given): SharedFlags {
  const runtime = readText(given, "runtime", "a package or a file path");
  return {
    // A team's own type may have any name, so `checkAskedOption` judges this one.
    library: readText(given, "library", "the name of a library or of your own type"),
    runtime: runtime === undefined ? undefined : realRuntime(runtimeFrom(runtime, process.cwd())),
    import: readChoice(given, "import", IMPORT_STYLES),
    name: readFlag(given, "name", "an identifier, such as Option", (value) =>
      typeof value === "string" && isBindingName(value) ? value : undefined,
    ),
    project: projectPathOf(readText(given, "project", "the path of a tsconfig, or none")),
    explain: readSwitch(given, "explain"),
  };
}

/** `parse` gives undefined for a wrong value, and `expected` then completes "must be ...". */
export function readFlag<Value>(
  given: Given,
  flag: string,
  expected: string,
  parse: (value: unknown) => Value | undefined,
): Value | undefined {
  const value = given[flag];
  if (value === undefined) return undefined;
  const parsed = parse(value);
  if (parsed !== undefined) return parsed;
  throw new WrongUse(
    `--${flag} must be ${expected}, written as --${flag}=value; got ${JSON.stringify(value)}`,
  );
}

function readText(given: Given, flag: string, expected: string): string | undefined {
  return readFlag(given, flag, expected, (value) =>
    typeof value === "string" && value !== "" ? value : undefined,
  );
}

export function readChoice<Choice extends string>(
  given: Given,
  flag: string,
  choices: readonly Choice[],
): Choice | undefined {
  return readFlag(given, flag, `one of ${choices.join(", ")}`, (value) =>
    choices.find((choice) => choice === value),
  );
}

export function readSwitch(given: Given, flag: string): boolean {
  const parse = (value: unknown): boolean | undefined =>
    typeof value === "boolean" ? value : undefined;
  return readFlag(given, flag, "true or false", parse) ?? false;
}

function realRuntime(runtime: string): string {
  return isAbsolute(runtime) ? realPathOf(runtime) : runtime;
}

function projectPathOf(project: string | undefined): string | undefined {
  if (project === undefined || project === "none") return project;
  const isFolder = statSync(project, { throwIfNoEntry: false })?.isDirectory();
  return realPathOf(isFolder ? join(project, "tsconfig.json") : project);
}
