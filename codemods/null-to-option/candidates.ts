import { LARGEST_FILE, tooLarge } from "../../analysis/limits.js";
import { DECLARATION_FILE } from "../../analysis/source-files.js";
import { isWideText, requireUtf8 } from "../host/encoding.js";
import { mayHaveTypes } from "../host/file-types.js";
import type { Flags } from "./flags.js";

const ABSENT = String.raw`(?:null|undefined|void\b[\s(]*\d|["']undefined["'])`;
const GAP = String.raw`(?:[\s()]|/\*[^*]{0,200}\*/|//[^\n]{0,200}\n){0,200}`;
const COMPARISON = new RegExp(`[!=]=${GAP}${ABSENT}|${ABSENT}${GAP}[!=]=`);
/** Truthiness is tested in an `if`, a ternary, `&&` or `||`. */
const TEST = /\bif\b|&&|\|\||[^?]\?(?![?.:])/;

/**
 * A cheap look at the text: false means that the file has no site, and need not be parsed.
 * Without types a truthiness test is never rewritten, so it counts only if sites left are wanted.
 */
export function mayHoldSite(path: string, text: string, flags: Flags, countsAll: boolean): boolean {
  if (DECLARATION_FILE.test(path)) return false;
  if (COMPARISON.test(text) || isWideText(text)) return true;
  return TEST.test(text) && (countsAll || mayHaveTypes(path, text, flags.project));
}

/** Throws what keeps a file from being parsed at all. */
export function requireReadable(path: string, text: string): void {
  requireUtf8(path, text);
  if (text.length > LARGEST_FILE) throw tooLarge();
}
