import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { IMPORT_STYLES, type RewriteOptions } from "../../rewriting/null-checks/context.js";
import { runtimeFrom, TARGET_NAMES } from "../../rewriting/null-checks/targets.js";
import { isBindingName } from "../../analysis/safety/names.js";
import { InputError } from "../host/errors.js";

export interface Flags extends RewriteOptions {
  /** The absolute path of a tsconfig, "none", or undefined for the nearest. */
  readonly project: string | undefined;
  readonly explain: boolean;
}

type Given = Readonly<Record<string, unknown>>;

/** Reads the options that jscodeshift passes on, where it has parsed each value as JSON if it could. */
export function flagsOf(given: Given): Flags {
  const runtime = text(given, "runtime", "a package or a file path");
  return {
    library: oneOf(given, "library", TARGET_NAMES) ?? PACKAGE_NAME,
    runtime: runtime === undefined ? undefined : runtimeFrom(runtime, process.cwd()),
    import: oneOf(given, "import", IMPORT_STYLES),
    name: read(given, "name", "an identifier, such as Option", (value) =>
      typeof value === "string" && isBindingName(value) ? value : undefined,
    ),
    minChecks:
      read(given, "min-checks", "a whole number from 1 up", (value) =>
        Number.isInteger(value) && Number(value) >= 1 ? Number(value) : undefined,
      ) ?? 2,
    assumePureGetters: isOn(given, "assume-pure-getters"),
    project: projectOf(text(given, "project", "the path of a tsconfig, or none")),
    explain: isOn(given, "explain"),
  };
}

function read<Value>(
  given: Given,
  flag: string,
  expected: string,
  parse: (value: unknown) => Value | undefined,
): Value | undefined {
  const value = given[flag];
  if (value === undefined) return undefined;
  const parsed = parse(value);
  if (parsed !== undefined) return parsed;
  throw new InputError(
    `--${flag} must be ${expected}, written as --${flag}=value; got ${JSON.stringify(value)}`,
  );
}

function text(given: Given, flag: string, expected: string): string | undefined {
  return read(given, flag, expected, (value) =>
    typeof value === "string" && value !== "" ? value : undefined,
  );
}

function oneOf<Choice extends string>(
  given: Given,
  flag: string,
  choices: readonly Choice[],
): Choice | undefined {
  return read(given, flag, `one of ${choices.join(", ")}`, (value) =>
    choices.find((choice) => choice === value),
  );
}

function isOn(given: Given, flag: string): boolean {
  return (
    read(given, flag, "true or false", (value) =>
      typeof value === "boolean" ? value : undefined,
    ) ?? false
  );
}

function projectOf(project: string | undefined): string | undefined {
  if (project === undefined || project === "none") return project;
  const isFolder = statSync(project, { throwIfNoEntry: false })?.isDirectory();
  return resolve(isFolder ? join(project, "tsconfig.json") : project);
}
