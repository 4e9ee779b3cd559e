import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { descendantsOf } from "./walk.js";

/** How a file is formatted, as far as new code has to follow it. */
export interface CodeStyle {
  readonly newline: string;
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: ";" | "";
  readonly trailingComma: "," | "";
  /** `(x) =>` as opposed to `x =>`. */
  readonly wrapsParameter: boolean;
}

/** A sample of the file is enough to tell its habits. */
const SAMPLE_NODES = 2_000;
const SAMPLE_CHARACTERS = 50_000;

export const styleOf = memoize((source: Source): CodeStyle => {
  const { text } = source;
  const votes = { semicolons: 0, doubleQuotes: 0, wrappedParameters: 0 };
  const vote = (topic: keyof typeof votes, isFor: boolean): void => {
    votes[topic] += isFor ? 1 : -1;
  };
  let seen = 0;
  for (const node of descendantsOf(source.ast)) {
    if (seen++ > SAMPLE_NODES) break;
    const [start, end] = node.range;
    if (/^((Expression|Return|Throw)Statement|ImportDeclaration)$/.test(node.type)) {
      vote("semicolons", text[end - 1] === ";");
    } else if (node.type === "Literal" && typeof node.value === "string") {
      if (node.parent.type !== "JSXAttribute") vote("doubleQuotes", text[start] === '"');
    } else if (node.type === "ArrowFunctionExpression" && node.params.length === 1) {
      const [parameter] = node.params;
      const couldBeBare = parameter?.type === "Identifier" && !parameter.typeAnnotation;
      if (couldBeBare && !node.async && !node.returnType)
        vote("wrappedParameters", text[start] === "(");
    }
  }
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return {
    newline:
      count(/\r\n/g) * 2 > count(/\n/g)
        ? "\r\n"
        : count(/\r/g) > 0 && count(/\n/g) === 0
          ? "\r"
          : "\n",
    indent: indentUnitOf(sample),
    quote: votes.doubleQuotes >= 0 ? '"' : "'",
    semicolon: votes.semicolons >= 0 ? ";" : "",
    trailingComma: count(/,\s*\n\s*\)/g) >= count(/[^\s,]\s*\n\s*\)/g) ? "," : "",
    wrapsParameter: votes.wrappedParameters >= 0,
  };
});

/** The most common step inwards from one line of code to the next. */
function indentUnitOf(text: string): string {
  const steps = new Map<string, number>();
  let previous = "";
  for (const [indent] of text.matchAll(/^[ \t]*(?=[^\s*])/gm)) {
    const step = indent.startsWith(previous) ? indent.slice(previous.length) : "";
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
    previous = indent;
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "  ";
}

/** Lines longer than this are not searched for their start: the file is minified. */
const LONGEST_LINE = 2_000;

export function lineStartOf(text: string, position: number): number {
  const floor = Math.max(0, position - LONGEST_LINE);
  let start = position;
  while (start > floor && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** The indentation of the line that holds `position`. */
export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartOf(text, position), position))?.[0] ?? "";
}
