import { parseArgs } from "node:util";
import type * as levenshtein from "fastest-levenshtein";
import { UsageError } from "./command-error.js";
import type { Arguments, Command, Flag } from "./command.js";

/** The known name that is closest to a mistyped one: "dry" for "dry-run", "check" for "chek". */
export function nearestTo(typed: string, known: readonly string[]): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a mistake needs it
  const { closest } = require("fastest-levenshtein") as typeof levenshtein;
  const related = known.filter((name) => typed.startsWith(name) || name.startsWith(typed));
  return closest(typed, related.length > 0 ? related : known);
}

/** Reads `--name=value`, `--name value` and switches, which take `=true` or `=false` if anything. */
export function parseArguments(args: readonly string[], known: Command["flags"]): Arguments {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [
      name,
      { type: value === undefined ? "boolean" : "string" } as const,
    ]),
  );
  // Not strict, because Node's own messages do not say what would be right.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const flags: Record<string, Arguments["flags"][string]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(known, token.name) ? known[token.name] : undefined;
    if (!flag) {
      const nearest = nearestTo(token.name, [...Object.keys(known), "help"]);
      throw new UsageError(`Unknown flag ${token.rawName}. The nearest is --${nearest}.`);
    }
    // In `--project --dry`, the value was left out.
    const isNextFlag = !token.inlineValue && token.value?.startsWith("--");
    const value = valueOf(token.name, flag, isNextFlag ? undefined : token.value);
    const earlier = flags[token.name];
    flags[token.name] = flag.isList
      ? [...(Array.isArray(earlier) ? earlier : []), ...String(value).split(",")]
      : value;
  }
  return { positionals, flags };
}

function valueOf(name: string, flag: Flag, given: string | undefined): string | boolean {
  if (flag.value !== undefined) {
    if (given === undefined)
      throw new UsageError(`--${name} needs a value: --${name}=${flag.value}`);
    return given;
  }
  if (given !== undefined && given !== "true" && given !== "false") {
    throw new UsageError(`--${name} is a switch, and takes no value such as "${given}".`);
  }
  return given !== "false";
}
