import { existsSync } from "node:fs";
import { installedPackage } from "../../analysis/libraries/packages.js";
import { shapeOfType } from "../../analysis/recognition/checked-shape.js";
import { hasStrictNullChecks } from "../../analysis/types/absence.js";
import { type OptionChoice, packageOfChoice } from "../../rewriting/chains/choose-option.js";
import { checkAskedOption, missingRuntime, tableAsked, type Warn } from "../host/asked-option.js";
import { problemWithCompiler } from "../host/compiler.js";
import { WrongUse } from "../host/errors.js";
import type { SharedFlags } from "../host/flags.js";
import { readText } from "../host/input-files.js";
import { installAdvice } from "../host/option-advice.js";
import { shownPath } from "../host/shown-path.js";
import { lintedFileOf } from "../host/source.js";
import { configAt } from "../host/tsconfig-search.js";
import type { Change } from "../host/write.js";
import { confirmed, textAfter } from "./confirm.js";
import { signaturesOf } from "./declarations.js";
import { familiesOf, type Left, type Subject, subjectOf } from "./families.js";
import { type EditedFile, ProjectPlan } from "./project-plan.js";
import { searchWorkspace } from "./search.js";
import { hasNullAsData, isNullable, resultOf } from "./signatures.js";
import { type Candidate, candidatesOf, type GivenTarget } from "./targets.js";
import { Workspace } from "./workspace.js";

export interface Converted extends Subject {
  readonly calls: number;
  /** The calls that go on with the Option. The others get their old value back. */
  readonly joined: number;
}

/** What the codemod would do. Nothing has been written. */
export interface ConvertedProject {
  readonly changes: readonly (Change & { readonly choices: readonly OptionChoice[] })[];
  readonly converted: readonly Converted[];
  readonly left: readonly Left[];
  /** Named functions that return an Option as it is. */
  readonly done: readonly Subject[];
}

export interface Observer {
  readonly warn: Warn;
  progress(step: string): void;
}

function checkFlags(path: string, flags: SharedFlags, warn: Warn): void {
  const problem = problemWithCompiler() ?? missingRuntime(flags);
  if (problem) throw new WrongUse(problem);
  const { project } = flags;
  if (project === "none")
    throw new WrongUse("return-option needs types, so --project cannot be none.");
  if (project !== undefined) {
    const config = existsSync(project) ? configAt(project) : `${shownPath(project)} does not exist`;
    if (typeof config === "string") throw new WrongUse(`--project: ${config}`);
  }
  checkAskedOption(path, flags, warn);
}

function mayBeNullable({ file: { types }, declaration }: Candidate): boolean {
  return signaturesOf(declaration).some(
    (node) =>
      !types.ts.isGetAccessor(node) &&
      isNullable(types, resultOf(types, node)) &&
      !hasNullAsData(types, node),
  );
}

/** How to install the Option's package, if it is missing. */
function whyNotFound({ file, choices }: EditedFile): string | undefined {
  const missing = choices.map(packageOfChoice).find((it) => it && !installedPackage(it, file.path));
  return missing && installAdvice(missing, file.path);
}

/** Changes the targets to return an Option, with their callers in the folders `roots`. */
export function returnOption(
  targets: readonly GivenTarget[],
  roots: readonly string[],
  flags: SharedFlags,
  { warn, progress }: Observer,
): ConvertedProject {
  checkFlags(targets[0]?.path ?? process.cwd(), flags, warn);
  progress("reading the project");
  const workspace = new Workspace(
    roots,
    flags.project,
    targets.map(({ path }) => path),
  );
  const asked = candidatesOf(workspace, targets, warn);
  const isDone = (it: Candidate): boolean =>
    it.isNamed && !mayBeNullable(it) && returnsOption(it, flags, warn);
  const done = asked.filter(isDone);
  const candidates = asked.filter((it) => (it.isNamed ? !done.includes(it) : mayBeNullable(it)));
  warnOfLaxFiles(asked, warn);
  if (candidates.length === 0)
    return { changes: [], converted: [], left: [], done: done.map(subjectOf) };

  progress("finding the callers");
  const { families, left } = familiesOf(
    workspace,
    searchWorkspace(workspace, candidates),
    candidates,
  );
  progress("rewriting, and asking the compiler");
  const plan = new ProjectPlan(families, flags, warn);
  const changes = confirmed(workspace, plan, whyNotFound).flatMap((edited) => {
    const { path, source } = edited.file;
    const { mark } = readText(path);
    const [before, after] = [mark + source.text, mark + textAfter(edited)];
    return before === after ? [] : { path, before, after, choices: edited.choices };
  });
  return {
    changes: changes.sort((a, b) => (a.path < b.path ? -1 : 1)),
    converted: plan.converted.map((it) => ({
      ...it,
      calls: it.calls.length,
      joined: plan.joinedCallsOf(it),
    })),
    left: [...left, ...plan.left],
    done: done.map(subjectOf),
  };
}

function returnsOption({ file, declaration }: Candidate, flags: SharedFlags, warn: Warn): boolean {
  const { path, source, types } = file;
  const parsed = lintedFileOf(path, source.text, {
    table: () => tableAsked(path, flags, warn),
    types: () => types,
  });
  return signaturesOf(declaration).every(
    (node) => shapeOfType(parsed, resultOf(types, node).type).library?.standsForNull,
  );
}

function warnOfLaxFiles(candidates: readonly Candidate[], warn: Warn): void {
  for (const { file, isNamed } of candidates) {
    if (isNamed || hasStrictNullChecks(file.types)) continue;
    warn("the tsconfig lacks strictNullChecks, so no function is known to return null.", file.path);
  }
}
