import * as fs from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { shownPath } from "../host/shown-path.js";
import {
  causeOf,
  type Change,
  discardStaged,
  stage,
  type Staged,
  writeWhole,
} from "../host/write.js";

// A function and its callers are in several files, and no file system replaces several in one
// step. So every new text is first written beside its file, which is where a full disk or a
// missing permission shows. Only renames remain then. They run without a pause in which a signal
// could be handled, and a journal lets the next run undo them if the process is killed even so.

const JOURNAL = ".return-option-journal.json";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The files could not be written. The message says in which state they are. */
export class WriteFailure extends Error {}

/** Gives the files their old texts back, and names those for which that failed. */
function undo(changes: readonly Change[]): string[] {
  return changes.flatMap(({ path, before, after }) => {
    try {
      discardStaged(path);
      if (fs.readFileSync(path, "utf8") !== before)
        writeWhole({ path, before: after, after: before });
      return [];
    } catch (error) {
      return `${shownPath(path)} (${causeOf(error)})`;
    }
  });
}

function writeJournal(path: string, changes: readonly Change[]): void {
  const temporary = `${path}.tmp`;
  try {
    const entries = changes.map((it) => ({ ...it, path: relative(dirname(path), it.path) }));
    fs.writeFileSync(temporary, JSON.stringify(entries), { flush: true });
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function writeTogether(journal: string, changes: readonly Change[]): void {
  const staged: Staged[] = [];
  let current = journal;
  try {
    for (const change of changes) {
      current = change.path;
      staged.push(stage(change));
    }
    current = journal;
    if (changes.length > 1) writeJournal(journal, changes);
    for (const [position, file] of staged.entries()) {
      current = changes[position]?.path ?? current;
      file.commit();
    }
  } catch (error) {
    for (const file of staged) file.discard();
    const stuck = fs.existsSync(journal) ? undo(changes) : [];
    const cause = `${shownPath(current)} cannot be written: ${causeOf(error)}.`;
    if (stuck.length > 0) {
      throw new WriteFailure(
        `${cause} These files could not be restored, which the next run will try again: ${stuck.join(", ")}.`,
      );
    }
    fs.rmSync(journal, { force: true });
    throw new WriteFailure(`${cause} No file was changed.`);
  }
  fs.rmSync(journal, { force: true });
}

/** Writes all the changes or none. A signal that arrives meanwhile is too late to stop them. */
export function commit(root: string, changes: readonly Change[]): void {
  const hold = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    writeTogether(join(root, JOURNAL), changes);
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}

function isChange(value: unknown): value is Change {
  const { path, before, after } = Object(value) as Partial<Change>;
  return [path, before, after].every((it) => typeof it === "string");
}

function changesIn(journal: string): Change[] {
  try {
    const changes: unknown = JSON.parse(fs.readFileSync(journal, "utf8"));
    if (Array.isArray(changes) && changes.every(isChange)) {
      return changes.map((it) => ({ ...it, path: resolve(dirname(journal), it.path) }));
    }
    throw new Error("it is not a list of changes");
  } catch (error) {
    const cause = `${shownPath(journal)}, left by an interrupted run, cannot be read: ${causeOf(error)}.`;
    throw new WriteFailure(`${cause} Restore the files from version control, and delete it.`);
  }
}

export function wasInterrupted(root: string): boolean {
  return fs.existsSync(join(root, JOURNAL));
}

/** Undoes what a killed run had written. A file that was edited since is not touched. */
export function recover(root: string): void {
  const journal = join(root, JOURNAL);
  const stuck = undo(changesIn(journal));
  if (stuck.length > 0) {
    throw new WriteFailure(
      `An earlier run was interrupted, and these files cannot be restored: ${stuck.join(", ")}. Their old texts are in ${shownPath(journal)}. Delete it when they are in order.`,
    );
  }
  fs.rmSync(journal);
}
