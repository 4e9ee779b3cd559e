import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";

/** The whole text of a file, with its byte order mark, as it was read and as it is to be. */
export interface Change {
  /** Absolute. */
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** A new text that lies complete beside its file. */
export interface Staged {
  /** Puts it in the file's place, in one step. */
  commit(): void;
  discard(): void;
}

const ANY_WRITE_PERMISSION = 0o222;

/** "no space left on device" for "ENOSPC: no space left on device, write". */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

function temporaryPrefixOf(target: string): string {
  return `.${basename(target).slice(0, 50)}.`;
}

/** Deletes the new texts that a killed process had staged for a file. */
export function discardStaged(path: string): void {
  const target = fs.realpathSync(path);
  const prefix = temporaryPrefixOf(target);
  for (const name of fs.readdirSync(dirname(target))) {
    const isStaged = name.startsWith(prefix) && /^\d+\.tmp$/.test(name.slice(prefix.length));
    if (isStaged) fs.rmSync(join(dirname(target), name));
  }
}

/** Writes the new text to a temporary file, with the owner and permissions of the old. May throw. */
export function stage({ path, before, after }: Change): Staged {
  const target = fs.realpathSync(path);
  const { mode, uid, gid } = fs.statSync(target);
  // A rename would replace a read-only file without asking.
  if ((mode & ANY_WRITE_PERMISSION) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);
  if (fs.readFileSync(target, "utf8") !== before) throw new Error("it changed during the run");

  const temporary = join(dirname(target), `${temporaryPrefixOf(target)}${process.pid}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const handle = fs.openSync(temporary, "wx", mode);
  try {
    // Unlike a single `writeSync`, this fails where the disk takes only a part.
    fs.writeFileSync(handle, after);
    keepOwner(handle, uid, gid);
    fs.fchmodSync(handle, mode);
    fs.fsyncSync(handle);
  } catch (error) {
    fs.closeSync(handle);
    discard();
    throw error;
  }
  fs.closeSync(handle);
  return { commit: () => fs.renameSync(temporary, target), discard };
}

function keepOwner(handle: number, uid: number, gid: number): void {
  try {
    fs.fchownSync(handle, uid, gid);
  } catch {
    // Only root may give a file away. An editor would save it as this user's too.
  }
}

/** Writes a file whole, or throws and leaves it as it was. */
export function writeWhole(change: Change): void {
  const staged = stage(change);
  try {
    staged.commit();
  } catch (error) {
    staged.discard();
    throw error;
  }
}
