import type { TSESTree } from "@typescript-eslint/utils";
import type { Source, TextEdit } from "../source.js";
import type { Range } from "./ranges.js";
import { descendantsOf } from "./walk.js";
import { indentAt } from "./code-style.js";

/** Code whose first line starts where it is put, and whose other lines get the indentation. */
export type Snippet = (indent: string) => string;

/** Splices edits that do not overlap into `text`, which starts at `offset` of what they index. */
export function applyEdits(text: string, edits: readonly TextEdit[], offset = 0): string {
  const parts: string[] = [];
  let position = 0;
  const inOrder = edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  for (const { range, text: replacement } of inOrder) {
    parts.push(text.slice(position, range[0] - offset), replacement);
    position = range[1] - offset;
  }
  return parts.join("") + text.slice(position);
}

/** Copies a range that holds `nodes`, with the edits made. Strings keep their line starts. */
export function copyOf(
  source: Source,
  range: Range,
  nodes: readonly TSESTree.Node[],
  edits: readonly TextEdit[],
): Snippet {
  const text = source.text.slice(...range);
  const base = indentAt(source.text, nodes[0]?.range[0] ?? range[0]);
  const fixed = [
    ...edits,
    ...nodes
      .flatMap((node) => [...descendantsOf(node)])
      .filter(({ type }) => type === "TemplateElement" || type === "Literal"),
  ];
  const lineStarts = [...text.matchAll(/(?<=[\n\r])[ \t]*(?=\S)/g)]
    .map(({ index, 0: spaces }) => ({ at: range[0] + index, spaces }))
    .filter(
      ({ at }) => !fixed.some(({ range }) => range[0] < at && at <= endOfFixed(source, range)),
    );

  return (indent) => {
    const shifts = lineStarts.map(({ at, spaces }): TextEdit => {
      const removed = Math.min(base.length, spaces.length);
      return { range: [at, at + removed], text: indent };
    });
    return applyEdits(text, [...edits, ...shifts], range[0]);
  };
}

/** Parsers differ on whether a template's text includes the backtick or `${` that ends it. */
function endOfFixed({ text }: Source, [, end]: Range): number {
  return /[\n\r]/.test(text.charAt(end - 1)) ? end : end - 1;
}
