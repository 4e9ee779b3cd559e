#!/usr/bin/env node
import { InputError } from "../codemods/host/errors.js";
import { nearestTo, parseArguments } from "./arguments.js";
import { CommandError, UsageError } from "./command-error.js";
import { type Command, EXIT } from "./command.js";
import { COMMANDS } from "./commands.js";
import { helpOf, overview, PROGRAM, usageOf } from "./help.js";

function print(text: string): number {
  console.log(text);
  return EXIT.done;
}

function fail(message: string, code: number = EXIT.wrongUse): number {
  console.error(`${PROGRAM}: ${message}`);
  return code;
}

function asksForHelp(args: readonly string[]): boolean {
  return args.includes("--help") || args.includes("-h");
}

function version(): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the package's own manifest
  return (require("eslint-plugin-optional/package.json") as { version: string }).version;
}

async function runCommand(name: string, command: Command, args: string[]): Promise<number> {
  if (asksForHelp(args)) return print(helpOf(name, command));
  try {
    return await command.run(parseArguments(args, command.flags));
  } catch (error) {
    if (!(error instanceof CommandError || error instanceof InputError)) throw error;
    const usage = error instanceof UsageError ? `\n${usageOf(name, command)}` : "";
    return fail(error.message + usage, command.wrongUseCode);
  }
}

async function run(args: string[]): Promise<number> {
  const [first] = args;
  if (first === "--version" || first === "-v") return print(version());
  // Flags may come before the command: `--with=result eject option.ts`.
  const name = first?.startsWith("-") ? args.find((it) => Object.hasOwn(COMMANDS, it)) : first;
  const entry = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (name !== undefined && entry) {
    const { command } = await entry.load();
    return runCommand(name, command, args.toSpliced(args.indexOf(name), 1));
  }
  if (name === "help" || asksForHelp(args)) return print(overview());
  if (name === undefined) return fail(`No command given.\n${overview()}`);
  const nearest = nearestTo(name, Object.keys(COMMANDS));
  return fail(`Unknown command "${name}". The nearest is "${nearest}".\n${overview()}`);
}

void run(process.argv.slice(2)).then((code) => (process.exitCode = code));
