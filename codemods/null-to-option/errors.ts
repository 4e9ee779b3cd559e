/** A fault in the user's flags or files. jscodeshift prints stacks, which would only hide it. */
export class InputError extends Error {
  override stack = "";
}

/** Why a file is left as it is, though nothing is wrong with it. */
export class Skipped extends Error {}
