import type { TSESTree } from "@typescript-eslint/utils";
import type { Source, TextEdit } from "../../analysis/source.js";
import { indentAt, styleOf } from "../../analysis/syntax/code-style.js";
import { codeEndBefore, commentsIn, isLineDirective } from "../../analysis/syntax/comments.js";
import { importsOf, isDirective, scriptsOf } from "./module-style.js";

/** Comments that speak of the whole file, and that tools look for at its top. */
const HEADER =
  /^\/\/\/\s*<|^#!|^\/\*!|@(ts-(no)?check|jsx\w*|(no)?flow|license|preserve|file(overview)?|module|format|(jest|vitest)-environment)\b|\b(copyright|SPDX-|eslint-disable(?!-))|^\/\*\s*(eslint|globals?)\s/i;

/** Where new imports go: after the packages that the file imports first, or else at its top. */
export function insertionOf(source: Source, statements: readonly string[]): TextEdit {
  const style = styleOf(source);
  const { text, ast } = source;
  const code = (scriptsOf(ast).find((it) => it.length > 0) ?? []).filter(
    (statement) => !isDirective(statement),
  );
  const imports = importsOf(ast).filter(({ statement }) => statement.parent === code[0]?.parent);
  // A relative import may lead back here and call a function before later imports have run.
  const packages = code.findIndex((statement, index) => {
    const known = imports[index];
    return known?.statement !== statement || /^([.#~/]|@\/)/.test(known.module);
  });
  const next = code[Math.max(packages, 0)] ?? ast;
  const last = code[packages - 1];
  const lineBreak = style.newline + indentAt(text, (last ?? next).range[0]);
  const lines = statements.join(lineBreak);

  if (last) {
    const end = last.range[1];
    const comments = commentsIn(source, [end, startOf(next)]);
    const trailing = comments.findLast(({ range }) => !/[\n\r]/.test(text.slice(end, range[0])));
    const at = trailing?.range[1] ?? end;
    const sharesLine = !/[\n\r]/.test(text.slice(at, startOf(next)));
    return { range: [at, at], text: lineBreak + lines + (sharesLine ? lineBreak : "") };
  }
  const isImport = imports[0]?.statement === next;
  const at = ownStartOf(source, next, isImport);
  // Without its semicolon, the new line would run on into one that starts with a bracket.
  const guard = !style.semicolon && /[([`+\-/<]/.test(text.charAt(startOf(next))) ? ";" : "";
  return { range: [at, at], text: lines + guard + (isImport ? "" : style.newline) + lineBreak };
}

/** The range of `@sealed export class A {}` leaves out the decorator. */
function startOf(statement: TSESTree.Node): number {
  const inner = "declaration" in statement ? statement.declaration : statement;
  const decorator = inner && "decorators" in inner ? inner.decorators?.[0] : undefined;
  return Math.min(statement.range[0], decorator?.range[0] ?? Infinity);
}

/** Where a statement starts, with the comments that are about it and not about the file. */
function ownStartOf(source: Source, statement: TSESTree.Node, isImport: boolean): number {
  const { text } = source;
  let start = startOf(statement);
  const codeEnd = codeEndBefore(source, start);
  for (const comment of commentsIn(source, [codeEnd, start]).reverse()) {
    const [from, to] = comment.range;
    const isApart = /\n\s*\n/.test(text.slice(to, start));
    const endsEarlierLine = codeEnd > 0 && !/[\n\r]/.test(text.slice(codeEnd, from));
    const isHeader = isApart || isImport || endsEarlierLine || HEADER.test(text.slice(from, to));
    if (isHeader && !isLineDirective(comment)) break;
    start = from;
  }
  return start;
}
