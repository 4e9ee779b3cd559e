import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { Skipped } from "./errors.js";

/** Read as UTF-8, text in UTF-16 or UTF-32 has a NUL beside every ASCII character. */
export function isWideText(text: string): boolean {
  return /^\uFFFD\uFFFD|^.?\0.?\0/s.test(text);
}

/** jscodeshift decodes every file as UTF-8, and would write back U+FFFD for what was not. */
export function requireUtf8(path: string, text: string): void {
  const isDamaged = text.includes("\uFFFD") && existsSync(path) && !isUtf8(readFileSync(path));
  if (isDamaged || isWideText(text)) throw new Skipped("is not UTF-8; convert it and run again");
}
