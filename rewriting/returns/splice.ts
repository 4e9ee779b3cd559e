import type { TSESTree } from "@typescript-eslint/utils";
import { judge, refuse } from "../../analysis/safety/gate.js";
import type { TextEdit } from "../../analysis/source.js";
import { dropsComment } from "../../analysis/syntax/comments.js";
import {
  Precedence,
  rangeWithParentheses,
  replacementFor,
} from "../../analysis/syntax/parentheses.js";
import { covers, type Range } from "../../analysis/syntax/ranges.js";
import { type Import, importEdits } from "../chains/imports.js";
import { withoutImports } from "../chains/unused-imports.js";
import type { Conversion, Option, Plan, Rewrite, TypedFile } from "./conversion.js";
import { Output, type Spelling, type PrintedCode } from "./output.js";

/** The node with the parentheses that only its old operator needed, as in `(find(id) ?? guest).name`. */
function groupedRangeOf(file: TypedFile, node: TSESTree.Node): Range {
  const { parent } = node;
  const isOperand =
    parent?.type === "MemberExpression"
      ? parent.object === node
      : /^((Binary|Logical|Conditional)Expression|ReturnStatement)$/.test(parent?.type ?? "");
  const range = isOperand ? rangeWithParentheses(file, node) : node.range;
  const followsWord = /[\w$]/.test(file.text.charAt(range[0] - 1));
  const isCast = /\*\/\s*$/.test(file.text.slice(Math.max(0, range[0] - 4), range[0]));
  const spansLines = /[\r\n]/.test(file.text.slice(range[0], node.range[0]));
  return spansLines || followsWord || isCast || dropsComment(file, range, [node])
    ? node.range
    : range;
}

/** A rewrite that puts an expression in the place of another. */
export function replacing(
  file: TypedFile,
  node: TSESTree.Node,
  conversion: Conversion,
  joins: readonly TSESTree.Node[],
  write: (output: Output) => PrintedCode,
): Rewrite {
  return {
    range: node.range,
    conversion,
    joins,
    write(output, room) {
      const { text, precedence } = write(output);
      const range = groupedRangeOf(file, node);
      const isBare =
        precedence === Precedence.call && range[0] < node.range[0] && covers(room, range);
      return isBare ? { range, text } : replacementFor(file, node, text, precedence);
    },
  };
}

interface Nested {
  readonly rewrite: Rewrite;
  readonly inner: Nested[];
}

/** Of two rewrites of one range, the later is the outer: a call is unwrapped before it is wrapped anew. */
function nest(rewrites: readonly Rewrite[]): Nested[] {
  const outermost: Nested[] = [];
  const open: Nested[] = [];
  const isInsertion = ({ range }: Rewrite): boolean => range[0] === range[1];
  const inOrder = rewrites
    .toReversed()
    .sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  for (const rewrite of inOrder) {
    const holds = ({ rewrite: { range } }: Nested): boolean =>
      covers(range, rewrite.range) && !(isInsertion(rewrite) && rewrite.range[0] === range[1]);
    while (open.length > 0 && !holds(open.at(-1) as Nested)) open.pop();
    const nested = { rewrite, inner: [] };
    (open.at(-1)?.inner ?? outermost).push(nested);
    open.push(nested);
  }
  return outermost;
}

/** Drops the imports, such as that of a `Nullable` type, whose last use the edits take away. */
function withoutDroppedImports(file: TypedFile, edits: readonly TextEdit[]): readonly TextEdit[] {
  const unused = file.ast.body
    .filter(({ type }) => type === "ImportDeclaration")
    .flatMap((statement) => file.scopeManager.getDeclaredVariables(statement))
    .filter(({ name, references }) => {
      const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`);
      const isReplaced = ({ range }: TSESTree.Node): boolean =>
        edits.some((it) => covers(it.range, range));
      if (references.length === 0 || !references.every((it) => isReplaced(it.identifier)))
        return false;
      return !edits.some(({ text }) => word.test(text));
    });
  return unused.length > 0 ? withoutImports(file, edits, unused) : edits;
}

export interface Spliced {
  /** Of no use if any rewrite has failed. */
  readonly edits: readonly TextEdit[];
  readonly failed: readonly Rewrite[];
  /** The Options that the edits import. */
  readonly imported: ReadonlySet<Option>;
}

/** Writes out a plan. */
export function editsOf(
  { file, rewrites }: Plan,
  spellingOf: (option: Option) => Spelling,
): Spliced {
  const imports: Import[] = [];
  const failed: Rewrite[] = [];
  const imported = new Set<Option>();
  const written = new Map<Nested, TextEdit>();
  const editOf = (nested: Nested, room: Range): TextEdit => {
    const known = written.get(nested);
    if (known && covers(room, known.range)) return known;
    const { rewrite, inner } = nested;
    const { range, conversion } = rewrite;
    const editsIn = (part: Range): TextEdit[] =>
      inner
        .filter(({ rewrite: { range } }) => range[0] < part[1] && part[0] < range[1])
        // Copying half of what is rewritten would leave a call as it was.
        .map((it) => (covers(part, it.rewrite.range) ? editOf(it, part) : refuse("clumsy")));
    const own: Import[] = [];
    const output = new Output(file, spellingOf(conversion.option), editsIn, own);
    const verdict = judge([() => rewrite.write(output, room)], () => true);
    if (typeof verdict !== "object") failed.push(rewrite);
    if (own.length > 0) imported.add(conversion.option);
    // The importer compares each entry with all the others.
    const isNew = (it: Import): boolean =>
      !imports.some(({ local, isType }) => local === it.local && isType === it.isType);
    for (const it of own) if (isNew(it)) imports.push(it);
    const result = typeof verdict === "object" ? verdict.result : "";
    const edit = typeof result === "string" ? { range, text: result } : result;
    written.set(nested, edit);
    return edit;
  };
  const edits = nest(rewrites).map((it) => editOf(it, [0, file.text.length]));
  return {
    edits: withoutDroppedImports(file, [...importEdits(file, imports), ...edits]),
    failed,
    imported,
  };
}
