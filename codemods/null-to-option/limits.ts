import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { Skipped } from "./errors.js";

const MAX_MEGABYTES = 10;
/** Levels of the syntax tree: each nested `if` with its block takes two. */
export const MAX_DEPTH = 1_000;

export function tooDeep(): Skipped {
  return new Skipped(`its syntax is nested deeper than the limit of ${MAX_DEPTH} levels`);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && error.message.includes("Maximum call stack size exceeded");
}

export function requireWithinSize(text: string): void {
  if (Buffer.byteLength(text) > MAX_MEGABYTES * 1024 * 1024) {
    throw new Skipped(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
  }
}

/** Read as UTF-8, text in UTF-16 or UTF-32 has a NUL beside every ASCII character. */
export function isWideText(text: string): boolean {
  return /^\uFFFD\uFFFD|^.?\0.?\0/s.test(text);
}

/** jscodeshift decodes every file as UTF-8, and would write back U+FFFD for what was not. */
export function requireUtf8(path: string, text: string): void {
  const isDamaged = text.includes("\uFFFD") && existsSync(path) && !isUtf8(readFileSync(path));
  if (isDamaged || isWideText(text)) throw new Skipped("it is not UTF-8; convert it and run again");
}
