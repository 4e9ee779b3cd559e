const ABSENT = String.raw`(?:null|undefined|void\b[\s(]*\d|["']undefined["'])`;
const GAP = String.raw`(?:[\s()]|/\*[^*]{0,200}\*/|//[^\n]{0,200}\n){0,200}`;
const COMPARISON = new RegExp(`[!=]=${GAP}${ABSENT}|${ABSENT}${GAP}[!=]=`);
/** Truthiness is tested in an `if`, a ternary, `&&` or `||`. */
const TEST = /\bif\b|&&|\|\||[^?]\?(?![?.:])/;

/** A cheap look at the text: false means that the file has no site, and need not be parsed. */
export function comparesWithAbsent(text: string): boolean {
  return COMPARISON.test(text);
}

export function mayTestTruthiness(text: string): boolean {
  return TEST.test(text);
}
