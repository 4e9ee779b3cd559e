import { groupBy } from "../analysis/group-by.js";
import { shownPath } from "../codemods/host/shown-path.js";
import type { Left, Subject } from "../codemods/return-option/families.js";
import { type Place, REASONS } from "../codemods/return-option/reasons.js";
import type { ConvertedProject } from "../codemods/return-option/return-option.js";
import { optionSummaryOf } from "./codemod-summary.js";
import { counted } from "./wording.js";

export interface Settings {
  readonly isDry: boolean;
  readonly explain: boolean;
  readonly warnings: readonly string[];
}

function shownPlace({ path, line, column }: Place): string {
  return `${shownPath(path)}:${line}:${column}`;
}

function byPlace({ place: a }: Subject, { place: b }: Subject): number {
  return a.path === b.path ? a.line - b.line || a.column - b.column : a.path < b.path ? -1 : 1;
}

/** For each function that stays: where it is, why it stays, and where the cause is. */
export function refusalLinesOf(left: readonly Left[]): string[] {
  return left.toSorted(byPlace).map(({ name, place, refusal }) => {
    const cause = shownPlace(refusal.place);
    const notes = [
      ...(cause === shownPlace(place) ? [] : [cause]),
      ...(refusal.detail ? [refusal.detail] : []),
    ];
    const note = notes.length > 0 ? ` (${notes.join(": ")})` : "";
    return `${shownPlace(place)}: ${name} stays: ${REASONS[refusal.reason]}${note}`;
  });
}

function headline({ converted, changes }: ConvertedProject, isDry: boolean): string[] {
  const calls = converted.reduce((sum, it) => sum + it.calls, 0);
  const joined = converted.reduce((sum, it) => sum + it.joined, 0);
  const verb = isDry ? "Would convert" : "Converted";
  const functions = counted(converted.length, "function");
  if (converted.length === 0) return [`${verb} ${functions}.`];
  return [
    `${verb} ${functions} and ${counted(calls, "call")}, in ${counted(changes.length, "file")}.`,
    ...(calls > 0
      ? [`Calls that go on with the Option: ${joined}. That unwrap or drop it: ${calls - joined}.`]
      : []),
  ];
}

function leftLines({ left }: ConvertedProject, explain: boolean): string[] {
  if (left.length === 0) return [];
  const reasons = [...groupBy(left, ({ refusal }) => refusal.reason)];
  const width = String(left.length).length + 2;
  const hint = explain || left.every(({ isNamed }) => isNamed) ? "" : " (--explain says where)";
  return [
    `${counted(left.length, "function")} ${left.length === 1 ? "stays" : "stay"}${hint}:`,
    ...reasons
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([reason, { length }]) => {
        const advice =
          reason === "public" || reason === "unwrapped" ? "; name it to convert it" : "";
        return `${String(length).padStart(width)}  ${REASONS[reason]}${advice}`;
      }),
  ];
}

/** The paragraphs that `return-option` ends with. */
export function summaryOf(
  project: ConvertedProject,
  { isDry, explain, warnings }: Settings,
): string {
  const { changes, left, done } = project;
  const option = optionSummaryOf(
    changes.flatMap(({ path, choices }) => choices.map((choice) => ({ path, choice }))),
  );
  const steps = isDry
    ? ["Run this again without --dry to write the changes.", ...option.steps]
    : [...option.steps, "Read the diff, and run your tests."];
  return [
    explain ? refusalLinesOf(left.filter(({ isNamed }) => !isNamed)) : [],
    warnings.map((warning) => `Warning: ${warning}`),
    [
      ...headline(project, isDry),
      ...new Set(done.map(({ name }) => `${name} returns an Option already.`)),
      ...option.lines,
      ...leftLines(project, explain),
    ],
    changes.length > 0 ? ["Next:", ...steps.map((it) => `- ${it.replaceAll("\n", "\n  ")}`)] : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
