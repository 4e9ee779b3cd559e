/** Code that is past a stated limit. The message completes "The file ...". */
class LimitError extends Error {}

export const LARGEST_FILE = 10 * 1024 * 1024;
export const DEEPEST_NESTING = 1_000;

export function tooLarge(): LimitError {
  return new LimitError("is larger than the limit of 10 MB");
}

export function tooDeep(): LimitError {
  return new LimitError("nests or chains deeper than the limit of 1,000 levels");
}

/** The limit that an error stands for. The stack, the compiler's too, may end before the count. */
export function limitBehind(error: unknown): LimitError | undefined {
  if (error instanceof LimitError) return error;
  const isOverflow = error instanceof RangeError && error.message.includes("call stack");
  return isOverflow
    ? new LimitError("nests or chains deeper than the call stack allows")
    : undefined;
}
