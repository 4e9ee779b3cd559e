import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CommandError, messageOf } from "./command-error.js";
import { type Format, formatOf } from "./format.js";
import { renderRuntime } from "./render.js";
import type { Companion } from "./templates.js";

/** Writes the runtime to a new file, and returns the format that its name called for. */
export function eject(file: string, companions: readonly Companion[]): Format {
  const format = formatOf(file);
  const text = renderRuntime(format, companions);
  try {
    if (lstatSync(file, { throwIfNoEntry: false }) === undefined) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: "wx" });
      return format;
    }
  } catch (error) {
    throw new CommandError(`${file} cannot be written: ${messageOf(error)}`);
  }
  throw new CommandError(
    `${file} already exists, and eject never overwrites. Move it away or choose another name.`,
  );
}
