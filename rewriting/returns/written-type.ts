import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../../analysis/source.js";
import { styleOf } from "../../analysis/syntax/code-style.js";
import { codeStartFrom, dropsComment } from "../../analysis/syntax/comments.js";
import type { FunctionNode } from "../../analysis/syntax/functions.js";
import type { Conversion, Plan, TypedFile } from "./conversion.js";
import { absentsIn, isOpen, presentMembersOf } from "./value-types.js";

const LONGEST_INFERRED_TYPE = 80;

function withoutParentheses({ ts }: Types, node: ts.TypeNode): ts.TypeNode {
  let inner = node;
  while (ts.isParenthesizedTypeNode(inner)) inner = inner.type;
  return inner;
}

/** The type in the signature, or in its `@returns`. */
export function writtenResultOf(
  { ts }: Types,
  signature: ts.SignatureDeclaration,
): ts.TypeNode | undefined {
  const isJavaScript = /\.[cm]?jsx?$/.test(signature.getSourceFile().fileName);
  return signature.type ?? (isJavaScript ? ts.getJSDocReturnType(signature) : undefined);
}

/** The `T` of a written `Promise<T>`. */
export function promisedTypeOf(types: Types, written: ts.TypeNode): ts.TypeNode | undefined {
  const node = withoutParentheses(types, written);
  if (!types.ts.isTypeReferenceNode(node)) return undefined;
  return /^Promise(Like)?$/.test(node.typeName.getText()) ? node.typeArguments?.[0] : undefined;
}

/** The compiler's own text for a type, if it is short and each name in it is in scope. */
function printedType(file: TypedFile, type: ts.Type, at: ts.Node): string | undefined {
  const { ts, checker } = file.types;
  const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  const quotes = styleOf(file).quote === "'" ? UseSingleQuotesForStringLiteralType : 0;
  const text = checker.typeToString(type, at, NoTruncation | quotes);
  const names = text.replace(/(["']).*?\1/g, "").match(/(?<![\w$.])[A-Z][\w$]*/g) ?? [];
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  const isInScope = names.every((name) => checker.resolveName(name, at, meaning, false));
  return isInScope && text.length <= LONGEST_INFERRED_TYPE && !/import\(/.test(text)
    ? text
    : undefined;
}

/** `User` for `User | null`, and for an alias such as `Nullable<User>`. */
function valueTextOf(file: TypedFile, written: ts.TypeNode): string | undefined {
  const { types } = file;
  const { ts, checker } = types;
  const node = withoutParentheses(types, written);
  const type = checker.getTypeFromTypeNode(node);
  const isTypeParameter = (type.flags & ts.TypeFlags.TypeParameter) !== 0;
  if (isTypeParameter || absentsIn(types, type).length === 0) return node.getText();
  if (presentMembersOf(types, type).length === 0) return undefined;
  if (ts.isJSDocNullableType(node)) return valueTextOf(file, node.type);
  if (ts.isUnionTypeNode(node)) {
    const members = node.types.flatMap((member) => {
      const text = valueTextOf(file, member);
      return text === undefined ? [] : [{ text, isWrapped: ts.isParenthesizedTypeNode(member) }];
    });
    const fitted = members.map((it) =>
      it.isWrapped && members.length > 1 ? `(${it.text})` : it.text,
    );
    return fitted.join(" | ");
  }
  const value = checker.getNonNullableType(type);
  const [argument, ...others] = ts.isTypeReferenceNode(node) ? (node.typeArguments ?? []) : [];
  const isWrapper =
    argument &&
    others.length === 0 &&
    checker.getNonNullableType(checker.getTypeFromTypeNode(argument)) === value;
  if (isWrapper) return valueTextOf(file, argument);
  const isNamed = ts.isTypeReferenceNode(node) && !value.isUnion();
  return (isNamed ? printedType(file, value, node) : undefined) ?? `NonNullable<${node.getText()}>`;
}

/** Changes `User | null` to `Option<User>`, inside the `Promise` if there is one. */
export function planWrittenType(
  plan: Plan,
  written: ts.TypeNode,
  at: TSESTree.Node,
  conversion: Conversion,
): void {
  const { file } = plan;
  const node = (conversion.isAsync && promisedTypeOf(file.types, written)) || written;
  const range = [node.getStart(), node.end] as const;
  if (node.kind === file.types.ts.SyntaxKind.NeverKeyword) return;
  const shortest = valueTextOf(file, node) ?? "never";
  const losesComment = dropsComment(file, range) && !/\/[/*]/.test(shortest);
  const value = losesComment ? `NonNullable<${node.getText()}>` : shortest;
  const mayBeAbsent = isOpen(file.types, file.types.checker.getTypeFromTypeNode(node));
  plan.rewrites.push({
    range,
    conversion,
    joins: [],
    write: (output) => output.type(at, value, mayBeAbsent),
  });
}

/**
 * Writes the type down where inference would no longer find it: `of("on")` and `of("off")` give
 * `Option<string>`, and `of(1)` and `of("a")` give two Options that have no `orElse` in common.
 */
export function planInferredType(
  plan: Plan,
  fn: FunctionNode,
  signature: ts.SignatureDeclaration,
  conversion: Conversion,
): void {
  const { file } = plan;
  const { ts, checker } = file.types;
  const result = checker.getSignatureFromDeclaration(signature)?.getReturnType();
  const awaited = result && (conversion.isAsync ? checker.getAwaitedType(result) : result);
  const value = awaited && checker.getNonNullableType(awaited);
  if (!value || /\.[cm]?jsx?$/.test(file.path)) return;
  const isInferredAlike = value.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLike);
  if (isInferredAlike || !(value.isUnion() || value.flags & ts.TypeFlags.Literal)) return;
  const text = printedType(file, value, signature);
  const closing = codeStartFrom(file, signature.parameters.end);
  if (text === undefined || file.text[closing] !== ")") return;
  plan.rewrites.push({
    range: [closing, closing + 1],
    conversion,
    joins: [],
    write(output) {
      const option = output.type(fn, text);
      return `): ${conversion.isAsync ? `Promise<${option}>` : option}`;
    },
  });
}
