import { limitBehind } from "../../analysis/limits.js";

/** A fault in the user's flags or files. jscodeshift prints stacks, which would only hide it. */
export class InputError extends Error {
  override stack = "";
}

/** A fault in the flags or the set-up. It is no one file's, so a command stops and writes nothing. */
export class WrongUse extends InputError {}

/** Why a sound file is left as it is. The message completes "The file ...". */
export class Skipped extends Error {}

/** If an error only means that its file is skipped, the words that complete "The file ...". */
export function reasonToSkip(error: unknown): string | undefined {
  return (error instanceof Skipped ? error : limitBehind(error))?.message;
}
