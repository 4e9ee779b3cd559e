import { join } from "node:path";
import { RULES } from "../../rules/catalogue.js";
import { PRESETS } from "../../rules/create-rule.js";
import { markdownTable, withSection } from "../../scripts/generated-section.js";
import type { Counts } from "./checks.js";
import { CORPORA, VERSIONS } from "./corpora.js";

export type Baseline = Readonly<Record<string, Counts>>;

export const PAGE = join(__dirname, "../../docs/corpus.md");

const figure = (count: number): string => count.toLocaleString("en");

function sourcesTable(baseline: Baseline): string {
  const rows = CORPORA.map(({ name, group, library }) => {
    const versions: Readonly<Record<string, string>> = VERSIONS[group];
    return [`\`${name}@${versions[name]}\``, library, figure(baseline[name]?.lines ?? 0)];
  });
  return markdownTable(["package", "Option library", "lines"], rows);
}

function countsTable(baseline: Baseline): string {
  const libraries = [...new Set(CORPORA.map(({ library }) => library))];
  const sum = (counts: readonly number[]): number => counts.reduce((all, count) => all + count, 0);
  const countOf = (rule: string, library: string): number =>
    sum(
      CORPORA.filter((it) => it.library === library).map(
        ({ name }) => baseline[name]?.reports[rule] ?? 0,
      ),
    );
  const rows = PRESETS.flatMap((preset) =>
    Object.keys(RULES)
      .filter((rule) => RULES[rule]?.meta.docs?.preset === preset)
      .map((rule) => {
        const counts = libraries.map((library) => countOf(rule, library));
        return [`\`${rule}\``, preset, ...[...counts, sum(counts)].map(figure)];
      }),
  );
  return markdownTable(["rule", "preset", ...libraries, "total"], rows);
}

/** The page with its tables made from the baseline. */
export async function withCounts(page: string, baseline: Baseline): Promise<string> {
  const withSources = await withSection(page, "sources", sourcesTable(baseline));
  return withSection(withSources, "counts", countsTable(baseline));
}
