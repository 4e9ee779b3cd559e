import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../../analysis/memoize.js";
import type { Source } from "../../analysis/source.js";
import { indentAt, styleOf } from "../../analysis/syntax/code-style.js";

const LINE_WIDTH = 100;

export const styleIn = memoize(styleOf);

export function indentOf(source: Source, node: TSESTree.Node): string {
  return indentAt(source.text, node.range[0]);
}

/** An arrow function of one parameter or none, as the file writes them. */
export function arrowText(source: Source, parameter: string, body: string): string {
  const isBare = parameter !== "" && !styleIn(source).wrapsParameter;
  return `${isBare ? parameter : `(${parameter})`} => ${body}`;
}

/** A receiver and its method calls: on one line if they fit where `at` stands, else one a line. */
export function dottedText(source: Source, at: TSESTree.Node, parts: readonly string[]): string {
  const flat = parts.join(".");
  const fits = at.loc.start.column + flat.length < LINE_WIDTH;
  if (fits || parts.length < 3 || flat.includes("\n")) return flat;
  const { newline, indent } = styleIn(source);
  return parts.join(`${newline}${indentOf(source, at)}${indent}.`);
}
