import { groupBy } from "../analysis/group-by.js";
import { BUNDLED_MODULE, PACKAGE_NAME } from "../analysis/libraries/rows/bundled.js";
import { REASONS } from "../analysis/safety/reasons.js";
import { shownPath } from "../codemods/host/shown-path.js";
import { explanationOf, SCRIPT_ADVICE } from "../codemods/null-to-option/file-rewrite.js";
import type { Flags } from "../codemods/null-to-option/flags.js";
import type { MigratedFile, Migration } from "../codemods/null-to-option/migrate.js";
import { optionSummaryOf, type OptionUse } from "./codemod-summary.js";
import { counted } from "./wording.js";

/** Files that are skipped for one cause are named up to this number, unless `--explain` is on. */
const MOST_NAMED = 5;

export interface RunReport {
  readonly mode: "write" | "dry" | "check";
  /** The files that were changed, or would be. */
  readonly changed: readonly MigratedFile[];
  readonly warnings: readonly string[];
}

/** The paragraphs that `migrate` ends with. */
export function summaryOf(migration: Migration, report: RunReport, flags: Flags): string {
  const { mode, changed, warnings } = report;
  const rewritten = changed.filter((file) => file.rewritten > 0);
  const option = optionSummaryOf(rewritten.flatMap((file) => optionUseOf(file, migration)));
  const failed = migration.failures.size;
  const steps = changed.length > 0 ? nextSteps(mode, option.steps) : [];
  return [
    flags.explain ? explanations(migration) : [],
    mode === "check" ? changed.map(({ path }) => `${shownPath(path)} would change`) : [],
    [...skippedLines(migration, flags), ...warnings.map((warning) => `Warning: ${warning}`)],
    [
      headline(migration, rewritten, mode),
      ...(failed > 0
        ? [`${counted(failed, "file")} could not be parsed, read or written; see the errors above.`]
        : []),
      ...movedLines(migration, report),
      ...option.lines,
      ...leftLines(migration, flags),
      ...singleChecksLines(migration, flags),
    ],
    steps.length > 0 ? ["Next:", ...steps.map((it) => `- ${it.replaceAll("\n", "\n  ")}`)] : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function optionUseOf({ path, choice }: MigratedFile, { moved }: Migration): OptionUse[] {
  if (!choice) return [];
  const copy = choice.library === PACKAGE_NAME && !choice.runtime ? moved.get(path) : undefined;
  return [{ path, choice: copy ? { ...choice, basis: "ejected", origin: copy } : choice }];
}

function headline(migration: Migration, files: readonly MigratedFile[], mode: string): string {
  const sites = files.reduce((sum, { rewritten }) => sum + rewritten, 0);
  const verb = mode === "write" ? "Rewrote" : "Would rewrite";
  const read = counted(migration.paths.length, "file");
  if (sites === 0 && migration.failures.size === 0) return `Nothing to rewrite in ${read}.`;
  return `${verb} ${counted(sites, "site")} in ${counted(files.length, "file")}, of ${read} read.`;
}

function movedLines({ moved }: Migration, { mode, changed }: RunReport): string[] {
  const files = changed.filter(({ path }) => moved.has(path));
  const verb = mode === "write" ? "Moved" : "Would move";
  return [...groupBy(files, ({ path }) => moved.get(path) ?? "")].map(
    ([copy, { length }]) =>
      `${verb} the imports of ${BUNDLED_MODULE} to ${shownPath(copy)}, in ${counted(length, "file")}.`,
  );
}

function explanations({ files }: Migration): string[] {
  return files.flatMap(({ path, left }) => left.map((it) => explanationOf(shownPath(path), it)));
}

function leftLines({ files }: Migration, { explain }: Flags): string[] {
  const left = files.flatMap((file) => file.left);
  if (left.length === 0) return [];
  const reasons = [...groupBy(left, ({ reason }) => reason)];
  const width = String(left.length).length + 2;
  return [
    `${counted(left.length, "site")} ${left.length === 1 ? "stays" : "stay"}${explain ? "" : " (--explain says where)"}:`,
    ...reasons
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([reason, { length }]) => {
        const advice = reason === "script" ? `; ${SCRIPT_ADVICE}` : "";
        return `${String(length).padStart(width)}  ${REASONS[reason]}${advice}`;
      }),
  ];
}

function singleChecksLines({ singleChecks }: Migration, { minChecks }: Flags): string[] {
  if (minChecks === 1) return [];
  const { count, isLow } = singleChecks;
  const note = isLow ? " Types may allow more: not every project was loaded for this count." : "";
  const amount = count === 0 ? "nothing" : `about ${counted(count, "site")}`;
  return [`--min-checks=1, which also rewrites single checks, would add ${amount}.${note}`];
}

function skippedLines({ skipped }: Migration, { explain }: Flags): string[] {
  return [...groupBy(skipped, ([, reason]) => reason)].flatMap(([reason, files]) => {
    const named = explain ? files : files.slice(0, MOST_NAMED);
    const rest = files.length - named.length;
    return [
      ...named.map(([path]) => `Skipped ${shownPath(path)}: it ${reason}.`),
      ...(rest > 0
        ? [`Skipped ${counted(rest, "more file")} like these; --explain names them.`]
        : []),
    ];
  });
}

function nextSteps(mode: RunReport["mode"], forOption: readonly string[]): string[] {
  if (mode !== "write")
    return [`Run this again without --${mode} to write the changes.`, ...forOption];
  return [...forOption, "Read the diff, and run your tests."];
}
