/** A failure that the user can mend. Its message is printed without a stack trace. */
export class CommandError extends Error {}

/** Wrong arguments. The command's usage line is printed after the message. */
export class UsageError extends CommandError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
