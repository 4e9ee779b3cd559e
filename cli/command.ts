/** What a command's file exports as `command`. Its help text is made from this. */
export interface Command {
  /** What follows the command's name, such as "PATH... [FLAGS]". */
  readonly usage: string;
  /** What the command does, in lines of at most 80 characters. */
  readonly description: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** What follows the command's name in the example. */
  readonly example: string;
  /** The exit code for wrong use, where it is not `EXIT.wrongUse`. */
  readonly wrongUseCode?: number;
  /** Prints its own output, and gives the exit code. */
  run(given: Arguments): number | Promise<number>;
}

export interface Flag {
  /** The value's name in the help text, as in `--project=PATH`. A switch has none. */
  readonly value?: string;
  /** May be repeated, and takes values separated by commas. */
  readonly isList?: true;
  readonly help: string;
}

export interface Arguments {
  readonly positionals: readonly string[];
  /** The flags that were given: a boolean for a switch, an array for a list, or else a string. */
  readonly flags: Readonly<Record<string, boolean | string | readonly string[] | undefined>>;
}

export const EXIT = { done: 0, finding: 1, wrongUse: 2 } as const;
