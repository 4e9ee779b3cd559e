#!/usr/bin/env node
import { HELP, parseCommand } from "./arguments.js";
import { CommandError } from "./command-error.js";
import { eject } from "./eject.js";

function run(args: string[]): string {
  const command = parseCommand(args);
  if (command.name === "help") return HELP;
  const format = eject(command.file, command.companions);
  return `Wrote ${command.file} (${format}).`;
}

try {
  console.log(run(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`eslint-plugin-optional: ${error.message}`);
  process.exitCode = 1;
}
