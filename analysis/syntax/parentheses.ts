import type { TSESTree } from "@typescript-eslint/utils";
import { type Source, textOf } from "../source.js";
import type { Range } from "./ranges.js";
import { codeEndBefore, codeStartFrom } from "./comments.js";

/** How tightly an expression binds. `call` also stands for names, literals and property reads. */
export const Precedence = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  "??": 3,
  "||": 4,
  "&&": 5,
  "|": 6,
  "^": 7,
  "&": 8,
  equality: 9,
  relational: 10,
  shift: 11,
  additive: 12,
  multiplicative: 13,
  "**": 14,
  unary: 15,
  update: 16,
  call: 17,
} as const;
export type Precedence = (typeof Precedence)[keyof typeof Precedence];

/** Where an expression is to be written. An operand is given by the operator's precedence. */
export type Slot =
  | "argument"
  | "receiver"
  | "arrowBody"
  | { readonly leftOf: Precedence }
  | { readonly rightOf: Precedence }
  | "unaryOperand";

function precedenceOfOperator(operator: string): Precedence {
  if (operator in Precedence) return Precedence[operator as keyof typeof Precedence];
  if (/^[=!]==?$/.test(operator)) return Precedence.equality;
  if (/^(<<|>>>?)$/.test(operator)) return Precedence.shift;
  if (/^[+-]$/.test(operator)) return Precedence.additive;
  return /^[*/%]$/.test(operator) ? Precedence.multiplicative : Precedence.relational;
}

export function precedenceOf(node: TSESTree.Node): Precedence {
  switch (node.type) {
    case "SequenceExpression":
      return Precedence.sequence;
    case "ArrowFunctionExpression":
    case "AssignmentExpression":
    case "YieldExpression":
      return Precedence.assignment;
    case "ConditionalExpression":
      return Precedence.conditional;
    case "BinaryExpression":
    case "LogicalExpression":
      return precedenceOfOperator(node.operator);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return Precedence.relational;
    case "AwaitExpression":
    case "TSTypeAssertion":
    case "UnaryExpression":
      return Precedence.unary;
    case "UpdateExpression":
      return Precedence.update;
    default:
      return Precedence.call;
  }
}

/** `??` may not stand beside `||` or `&&` without parentheses. */
function clashes(a: Precedence, b: Precedence): boolean {
  const isAndOr = (one: Precedence): boolean =>
    one === Precedence["||"] || one === Precedence["&&"];
  return (a === Precedence["??"] && isAndOr(b)) || (b === Precedence["??"] && isAndOr(a));
}

function fits(precedence: Precedence, slot: Slot): boolean {
  if (slot === "argument" || slot === "arrowBody") return precedence > Precedence.sequence;
  if (slot === "receiver") return precedence === Precedence.call;
  if (slot === "unaryOperand") return precedence >= Precedence.unary;
  if ("rightOf" in slot) return precedence > slot.rightOf && !clashes(precedence, slot.rightOf);
  if (slot.leftOf === Precedence["**"]) return precedence > Precedence.unary;
  return precedence >= slot.leftOf && !clashes(precedence, slot.leftOf);
}

/** New text of the given precedence, in parentheses if the slot needs them. */
function fitText(text: string, precedence: Precedence, slot: Slot): string {
  const readsAsBlock = slot === "arrowBody" && text.startsWith("{");
  return fits(precedence, slot) && !readsAsBlock ? text : `(${text})`;
}

/** The text of a node, or an edited `text` of it, in parentheses if the slot needs them. */
export function textFor(
  source: Source,
  node: TSESTree.Node,
  slot: Slot,
  text: string = textOf(source, node),
): string {
  const endsBadlyBeforeDot =
    node.type === "ChainExpression" ||
    node.type === "TSInstantiationExpression" ||
    (node.type === "Literal" && typeof node.value === "number") ||
    (node.type === "NewExpression" && !text.endsWith(")"));
  if (slot === "receiver" && endsBadlyBeforeDot) return `(${text})`;
  return fitText(text, precedenceOf(node), slot);
}

/** The range of a node with the pairs of parentheses directly around it, a call's included. */
export function rangeWithParentheses(source: Source, node: TSESTree.Node): Range {
  let [start, end] = node.range;
  for (;;) {
    const before = codeEndBefore(source, start) - 1;
    const after = codeStartFrom(source, end);
    if (source.text[before] !== "(" || source.text[after] !== ")") return [start, end];
    [start, end] = [before, after + 1];
  }
}

/** Whether parentheses, of any kind, stand directly around the node. */
export function isParenthesized(source: Source, node: TSESTree.Node): boolean {
  return rangeWithParentheses(source, node)[0] !== node.range[0];
}

function slotOf(node: TSESTree.Node): Slot {
  const { parent } = node;
  switch (parent?.type) {
    case "BinaryExpression":
    case "LogicalExpression": {
      const operator = precedenceOf(parent);
      return parent.left === node ? { leftOf: operator } : { rightOf: operator };
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return { leftOf: Precedence.relational };
    case "ConditionalExpression":
      return parent.test === node ? { rightOf: Precedence.conditional } : "argument";
    case "AwaitExpression":
    case "TSTypeAssertion":
    case "UnaryExpression":
      return "unaryOperand";
    case "MemberExpression":
      return parent.object === node ? "receiver" : "argument";
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node ? "receiver" : "argument";
    case "ChainExpression":
      return slotOf(parent);
    case "ClassDeclaration":
    case "ClassExpression":
    case "Decorator":
    case "TaggedTemplateExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "UpdateExpression":
      return "receiver";
    default:
      return "argument";
  }
}

/** The statement or concise arrow function whose code starts with this node. */
function startedBy(node: TSESTree.Node): TSESTree.Node | undefined {
  for (let at = node; at.range[0] === node.range[0] && at.parent; at = at.parent) {
    if (at.type.endsWith("Statement") || at.type === "VariableDeclaration") return at;
    if (at.parent.type === "ArrowFunctionExpression" && at.parent.body === at) return at.parent;
  }
  return undefined;
}

/** Whether `text`, put where `node` starts, would continue the statement on the line before. */
export function needsLeadingSemicolon(source: Source, node: TSESTree.Node, text: string): boolean {
  if (!/^[([`+\-/<]/.test(text)) return false;
  const statement = startedBy(node);
  if (!statement || statement.type === "ArrowFunctionExpression") return false;
  const list = statement.parent;
  const isInList =
    list?.type === "SwitchCase" || (list && "body" in list && Array.isArray(list.body));
  const last = source.text.charAt(codeEndBefore(source, node.range[0]) - 1);
  return Boolean(isInList) && !/^[;{:]?$/.test(last);
}

/** New text of the given precedence, with what it needs around it to stand in place of `node`. */
export function replacementFor(
  source: Source,
  node: TSESTree.Node,
  text: string,
  precedence: Precedence,
): string {
  const isStatement = node.type.endsWith("Statement");
  const wrapped = !isStatement && isParenthesized(source, node);
  const misread =
    !wrapped && startedBy(node) !== undefined && /^(\{|(async\s+)?function\b|class\b)/.test(text);
  const bare = isStatement || (wrapped && precedence > Precedence.sequence);
  const fitted = bare ? text : fitText(text, precedence, slotOf(node));
  const safe = misread && !isStatement && fitted === text ? `(${text})` : fitted;
  if (needsLeadingSemicolon(source, node, safe)) return `;${safe}`;
  // As in `return!a`, where nothing parted the keyword from the old text.
  const joinsWord = /[\w$]/.test(source.text.charAt(node.range[0] - 1)) && /^[\w$]/.test(safe);
  return joinsWord ? ` ${safe}` : safe;
}
