/** A fault in the user's flags or files. jscodeshift prints stacks, which would only hide it. */
export class InputError extends Error {
  override stack = "";
}

/** Why a sound file is left as it is. The message completes "The file ...". */
export class Skipped extends Error {}
