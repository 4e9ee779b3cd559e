import { existsSync } from "node:fs";
import { groupBy } from "../../analysis/group-by.js";
import { BUNDLED_MODULE } from "../../analysis/libraries/rows/bundled.js";
import { isTypeScriptPath } from "../../analysis/types/checked-javascript.js";
import type { OptionChoice } from "../../rewriting/chains/choose-option.js";
import { checkAskedOption, missingRuntime, type Warn } from "../host/asked-option.js";
import { problemWithCompiler } from "../host/compiler.js";
import { InputError, reasonToSkip, WrongUse } from "../host/errors.js";
import { projectOf } from "../host/file-types.js";
import { findFiles, isMinified, readText, splitMark } from "../host/input-files.js";
import { releaseMemory } from "../host/memory.js";
import { shownPath } from "../host/shown-path.js";
import { type Config, configAt, type Problem } from "../host/tsconfig-search.js";
import { causeOf, type Change } from "../host/write.js";
import { mayHoldSite, requireReadable } from "./candidates.js";
import type { Run, SiteLeft } from "./file-rewrite.js";
import type { Flags } from "./flags.js";
import { importersBeside, type Move, moveFor, obstacleTo } from "./move-imports.js";
import { ProjectRewrite } from "./project-rewrite.js";

/** With more tsconfigs, memory is freed between them, and none is loaded only for an estimate. */
const FEW_PROJECTS = 3;

export interface MigratedFile extends Change {
  readonly rewritten: number;
  readonly left: readonly SiteLeft[];
  readonly choice: OptionChoice | undefined;
}

/** What the codemod would do to a project. Nothing has been written. */
export interface Migration {
  /** All the source files that were looked at. */
  readonly paths: readonly string[];
  /** Those that change, or in which a site is left. */
  files: MigratedFile[];
  /** The files whose imports of the bundled runtime now lead to an ejected copy, with that copy. */
  readonly moved: Map<string, string>;
  /** Each reason completes "The file ...". */
  readonly skipped: Map<string, string>;
  /** By path. Each is a whole message, which names its file. */
  readonly failures: Map<string, string>;
  /** What `--min-checks=1` would add. `isLow` if some of it was counted without types. */
  readonly singleChecks: { count: number; isLow: boolean };
}

export interface Observer {
  readonly warn: Warn;
  /** `done` of `total` files have been begun, and `path` is being worked on. */
  readonly progress: (step: string, done: number, total: number, path: string) => void;
}

type Project = Config | Problem | undefined;

/** `null-to-option` over files and folders. Throws `WrongUse` where no file could be rewritten. */
export function migrate(given: readonly string[], flags: Flags, observer: Observer): Migration {
  const { files: paths, skipped, unreadable } = findFiles(given);
  checkFlags(paths, flags, observer.warn);
  const migration: Migration = {
    paths,
    files: [],
    moved: new Map(),
    skipped: new Map(skipped),
    failures: new Map(
      [...unreadable].map(([path, cause]) => [path, `cannot read ${shownPath(path)}: ${cause}`]),
    ),
    singleChecks: { count: 0, isLow: false },
  };
  const projects = candidatesByProject(migration, flags, observer);
  const configs = [...projects.keys()].filter((project) => typeof project === "object");
  const estimate = configs.length > FEW_PROJECTS ? "cheaply" : "with types";
  const run: Run = {
    flags,
    warn: observer.warn,
    estimate: flags.minChecks > 1 ? estimate : undefined,
  };

  const total = [...projects.values()].flat().length;
  const begun = new Set<string>();
  for (const [project, candidates] of projects) {
    if (begun.size > 0 && configs.length > FEW_PROJECTS) releaseMemory();
    rewriteProject(migration, new ProjectRewrite(project, run), candidates, (path) =>
      observer.progress("Rewriting", begun.add(path).size, total, path),
    );
  }
  moveImports(migration, run);
  migration.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return migration;
}

function checkFlags(paths: readonly string[], flags: Flags, warn: Warn): void {
  const missing = missingRuntime(flags);
  if (missing) throw new WrongUse(missing);
  const { project } = flags;
  if (project !== undefined && project !== "none") {
    const config = existsSync(project) ? configAt(project) : `${shownPath(project)} does not exist`;
    if (typeof config === "string") throw new WrongUse(`--project: ${config}`);
  }
  // ESLint may declare a team's own type for some files only.
  let firstError: unknown;
  for (const path of paths) {
    try {
      return checkAskedOption(path, flags, warn);
    } catch (error) {
      firstError ??= error;
    }
  }
  if (firstError) throw firstError;
}

/** The files that may hold a site. Their texts are read again later, one project at a time. */
function candidatesByProject(
  migration: Migration,
  flags: Flags,
  { progress }: Observer,
): Map<Project, string[]> {
  const projects = new Map<Project, string[]>();
  for (const [index, path] of migration.paths.entries()) {
    progress("Reading", index + 1, migration.paths.length, path);
    try {
      const { text } = readText(path);
      if (!mayHoldSite(path, text, flags, true)) continue;
      if (isMinified(path, text)) {
        migration.skipped.set(path, "is minified");
        continue;
      }
      requireReadable(path, text);
      const problem = isTypeScriptPath(path) && problemWithCompiler();
      if (problem) throw new WrongUse(`cannot read ${shownPath(path)}: ${problem}`);
      const project = projectOf(path, text, flags.project);
      const siblings = projects.get(project) ?? [];
      siblings.push(path);
      projects.set(project, siblings);
    } catch (error) {
      recordFailure(migration, path, error);
    }
  }
  return projects;
}

function rewriteProject(
  migration: Migration,
  project: ProjectRewrite,
  paths: readonly string[],
  onStep: (path: string) => void,
): void {
  const marks = new Map<string, string>();
  for (const path of paths) {
    try {
      const { mark, text } = readText(path);
      marks.set(path, mark);
      project.add(path, text);
    } catch (error) {
      recordFailure(migration, path, error);
    }
  }
  project.rewrite(({ path }) => onStep(path));

  migration.singleChecks.isLow ||= project.isEstimateLow;
  for (const file of project.files) {
    const { path, original, text, rewritten, left, choice } = file;
    if (project.failures.has(file)) {
      recordFailure(migration, path, project.failures.get(file));
      continue;
    }
    migration.singleChecks.count += file.singleChecks;
    if (rewritten + left.length === 0) continue;
    const mark = marks.get(path) ?? "";
    const change = { path, before: mark + original, after: mark + text };
    migration.files.push({ ...change, rewritten, left, choice });
  }
}

/** Whoever ejects after the codemod would otherwise leave production on a dev dependency. */
function moveImports(migration: Migration, { flags, warn }: Run): void {
  const files = new Map(migration.files.map((file) => [file.path, file]));
  const texts = new Map(migration.files.map(({ path, after }) => [path, splitMark(after).text]));
  const moves: (Move & { file: MigratedFile })[] = [];
  for (const path of migration.paths) {
    if (migration.skipped.has(path) || migration.failures.has(path)) continue;
    try {
      const file = files.get(path) ?? unchangedFile(path);
      const { text } = splitMark(file.after);
      const move = moveFor(path, text, flags);
      if (!move) continue;
      requireReadable(path, text);
      moves.push({ ...move, file });
    } catch (error) {
      recordFailure(migration, path, error);
    }
  }
  for (const [copy, group] of groupBy(moves, (move) => move.copy)) {
    const obstacle = obstacleTo(group, texts, flags);
    if (obstacle) {
      warn(
        `imports of ${BUNDLED_MODULE} were not moved to ${shownPath(copy)}, because ${obstacle}.`,
      );
      continue;
    }
    for (const { path, text, file } of group) {
      files.set(path, { ...file, after: splitMark(file.after).mark + text });
      migration.moved.set(path, copy);
    }
    for (const path of importersBeside(group)) {
      warn(`${BUNDLED_MODULE} is still imported here, and not ${shownPath(copy)}.`, path);
    }
  }
  migration.files = [...files.values()];
}

function unchangedFile(path: string): MigratedFile {
  const { mark, text } = readText(path);
  return {
    path,
    before: mark + text,
    after: mark + text,
    rewritten: 0,
    left: [],
    choice: undefined,
  };
}

function recordFailure({ skipped, failures }: Migration, path: string, error: unknown): void {
  if (error instanceof WrongUse) throw error;
  const reason = reasonToSkip(error);
  const name = shownPath(path);
  if (reason !== undefined) skipped.set(path, reason);
  else if (error instanceof InputError) {
    const { message } = error;
    failures.set(path, message.includes(name) ? message : `${name}: ${message}`);
  } else if (error instanceof Error && "syscall" in error) {
    failures.set(path, `cannot read ${name}: ${causeOf(error)}`);
  } else {
    const details = error instanceof Error ? error.stack : String(error);
    failures.set(path, `the codemod failed on ${name}; please report this\n${details}`);
  }
}
