import type { Command } from "./command.js";
import { COMMANDS } from "./commands.js";

export const PROGRAM = "eslint-plugin-optional";

const WIDTH = 80;

/** Two columns. Long text in the second is wrapped. */
function table(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([name]) => name.length)) + 4;
  const line = new RegExp(String.raw`\S.{0,${WIDTH - indent - 1}}(?= |$)|\S+`, "g");
  return rows
    .map(
      ([name, text]) =>
        `  ${name}`.padEnd(indent) + text.match(line)?.join(`\n${" ".repeat(indent)}`),
    )
    .join("\n");
}

export function overview(): string {
  return [
    `Usage: ${PROGRAM} COMMAND`,
    table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary])),
    table([
      ["-h, --help", "print this text, or after a command its own help"],
      ["-v, --version", "print the version"],
    ]),
  ].join("\n\n");
}

export function usageOf(name: string, { usage }: Command): string {
  return `Usage: ${PROGRAM} ${name} ${usage}`.trimEnd();
}

export function helpOf(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(
    ([flag, { value, help }]) => [value ? `--${flag}=${value}` : `--${flag}`, help] as const,
  );
  return [
    usageOf(name, command),
    command.description,
    table([...flags, ["-h, --help", "print this text"]]),
    `Example: npx ${PROGRAM} ${name} ${command.example}`.trimEnd(),
  ].join("\n\n");
}
