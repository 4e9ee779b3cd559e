import type { TextEdit } from "../../analysis/source.js";
import { firstIndexFrom, type Range } from "../../analysis/syntax/ranges.js";

/** Maps positions between a text and what some edits made of it. */
export interface PositionMap {
  /** A position inside replaced text goes to the start of what replaced it. */
  forward(position: number): number;
  /** A position inside new text goes to the start of what it replaced. */
  back(position: number): number;
}

/** A range that was edited, and its counterpart in the other text. */
interface Pair {
  readonly range: Range;
  readonly other: Range;
}

function across(pairs: readonly Pair[], position: number): number {
  const pair = pairs[firstIndexFrom(pairs, position + 1) - 1];
  if (!pair) return position;
  return position < pair.range[1] ? pair.other[0] : position - pair.range[1] + pair.other[1];
}

export function positionMapOf(edits: readonly TextEdit[]): PositionMap {
  let growth = 0;
  const pairs = edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .map(({ range, text }): Pair => {
      const start = range[0] + growth;
      growth += text.length - (range[1] - range[0]);
      return { range, other: [start, start + text.length] };
    });
  const reversed = pairs.map(({ range, other }) => ({ range: other, other: range }));
  return {
    forward: (position) => across(pairs, position),
    back: (position) => across(reversed, position),
  };
}

/** Gives the line in `original` of a position in the text that the passes of edits made of it. */
export function lineFinder(
  original: string,
  passes: readonly (readonly TextEdit[])[],
): (position: number) => number {
  const maps = passes.map(positionMapOf);
  let breaks: { range: Range }[] | undefined;
  return (position) => {
    breaks ??= [...original.matchAll(/\r\n?|\n/g)].map(({ index }) => ({ range: [index, index] }));
    const inOriginal = maps.reduceRight((at, map) => map.back(at), position);
    return firstIndexFrom(breaks, inOriginal) + 1;
  };
}
