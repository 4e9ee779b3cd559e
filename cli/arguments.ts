import { parseArgs } from "node:util";
import { CommandError } from "./command-error.js";
import { EXTENSIONS } from "./format.js";
import { type Companion, COMPANIONS } from "./templates.js";

const USAGE = "Usage: eslint-plugin-optional eject FILE [--with=COMPANION,...]";
const WITH_VALUES = `${COMPANIONS.join(", ")} or all`;

export const HELP = `${USAGE}

Writes the Option runtime to FILE, so that production code need not depend on a
lint plugin. Creates missing folders and never overwrites.

  FILE        ends in ${EXTENSIONS}. A .js file is an
              ES module if the nearest package.json has "type": "module", and
              CommonJS otherwise.
  --with      companions to put in the same file, separated by commas:
              ${WITH_VALUES}
  -h, --help  print this text

Example: npx eslint-plugin-optional eject src/option.ts --with=result`;

const OPTIONS = {
  with: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
} as const;

export type Command = { name: "help" } | { name: "eject"; file: string; companions: Companion[] };

export function parseCommand(args: string[]): Command {
  // Not strict, because Node's own messages do not say what would be right.
  const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
  if (values.help) return { name: "help" };

  const unknown = Object.keys(values).find((option) => !Object.hasOwn(OPTIONS, option));
  if (unknown !== undefined) throw usageError(`Unknown option "${unknown}".`);

  const [name, file, ...surplus] = positionals;
  if (name === undefined) throw usageError("No command given.");
  if (name !== "eject") throw usageError(`Unknown command "${name}".`);
  if (!file) throw usageError("eject needs the file to write.");
  if (surplus.length > 0) throw usageError(`eject writes one file: unexpected "${surplus[0]}".`);
  return { name, file, companions: parseCompanions(values.with ?? []) };
}

function parseCompanions(lists: (string | boolean)[]): Companion[] {
  const names = lists.flatMap((list) => (typeof list === "string" ? list.split(",") : [""]));
  const unknown = names.find((name) => ![...COMPANIONS, "all"].includes(name));
  if (unknown !== undefined) throw usageError(`--with takes ${WITH_VALUES}, not "${unknown}".`);
  return COMPANIONS.filter((companion) => names.includes(companion) || names.includes("all"));
}

function usageError(problem: string): CommandError {
  return new CommandError(`${problem}\n${USAGE}`);
}
