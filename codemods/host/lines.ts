import type { TextEdit } from "../../analysis/source.js";
import { firstIndexFrom, type Range } from "../../analysis/syntax/ranges.js";

/** Maps a position in edited text back; one inside new text goes to the start of what it replaced. */
function undoing(edits: readonly TextEdit[]): (position: number) => number {
  let growth = 0;
  const placed = edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .map(({ range: old, text }) => {
      const start = old[0] + growth;
      growth += text.length - (old[1] - old[0]);
      return { old, range: [start, start + text.length] as Range };
    });
  return (position) => {
    const edit = placed[firstIndexFrom(placed, position + 1) - 1];
    if (!edit) return position;
    return position < edit.range[1] ? edit.old[0] : position - edit.range[1] + edit.old[1];
  };
}

/** Gives the line in `original` of a position in the text that the passes of edits made of it. */
export function lineFinder(
  original: string,
  passes: readonly (readonly TextEdit[])[],
): (position: number) => number {
  const steps = passes.map(undoing);
  let breaks: { range: Range }[] | undefined;
  return (position) => {
    breaks ??= [...original.matchAll(/\r\n?|\n/g)].map(({ index }) => ({ range: [index, index] }));
    return (
      firstIndexFrom(
        breaks,
        steps.reduceRight((at, undo) => undo(at), position),
      ) + 1
    );
  };
}
