/** A failure that the user can mend. Its message is printed without a stack trace. */
export class CommandError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
