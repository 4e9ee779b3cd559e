import { indented } from "../wording.js";

/** Something that the user should know, and what to do about it. */
export interface Finding {
  /** A problem means that code goes unchecked, and fails the command. */
  readonly level: "Problem" | "Warning";
  readonly summary: string;
  readonly examples?: readonly string[];
  readonly advice: string;
}

const MOST_EXAMPLES = 5;

export function describeFinding({ level, summary, examples = [], advice }: Finding): string {
  const more = examples.length - MOST_EXAMPLES;
  const shown = [...examples.slice(0, MOST_EXAMPLES), ...(more > 0 ? [`and ${more} more`] : [])];
  return [
    `${level}: ${summary}`,
    ...shown.map((it) => indented(it, "    ")),
    indented(advice),
  ].join("\n");
}
