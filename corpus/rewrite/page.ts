import { join } from "node:path";
import { markdownTable, withSection } from "../../scripts/generated-section.js";
import type { Counts } from "./checks.js";
import { CORPORA, RUNS, VERSIONS } from "./corpora.js";

/** By package, and then by run. */
export type Baseline = Readonly<Record<string, Readonly<Record<string, Counts>>>>;

export const PAGE = join(__dirname, "../../docs/codemod-corpus.md");

function cellOf({ rewritten, left }: Counts = { rewritten: 0, left: {} }): string {
  const found = Object.values(left).reduce((sum, count) => sum + count, rewritten);
  return `${rewritten.toLocaleString("en")}/${found.toLocaleString("en")}`;
}

/** The page with its table made from the baseline. */
export function withCounts(page: string, baseline: Baseline): Promise<string> {
  const versions: Readonly<Record<string, string>> = VERSIONS;
  const runs = Object.entries(RUNS);
  const headings = runs.map(([run, flags]) => (flags.length > 0 ? `\`${flags.join(" ")}\`` : run));
  const rows = CORPORA.map(({ name }) => [
    `\`${name}@${versions[name]}\``,
    ...runs.map(([run]) => cellOf(baseline[name]?.[run])),
  ]);
  return withSection(page, "counts", markdownTable(["package", ...headings], rows));
}
