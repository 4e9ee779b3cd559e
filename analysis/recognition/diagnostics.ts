import type { TSESTree } from "@typescript-eslint/utils";
import { constantInitializerOf } from "../syntax/bindings.js";
import { staticNameOf, unwrap } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";
import { findAncestor } from "../syntax/walk.js";
import type { LintedFile } from "./linted-file.js";
import { readsOf } from "./next-steps.js";
import { operationIn } from "./operations.js";

// Text for developers, where `Some(3)` is as good as `3`. Loggers and errors are known by name.

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const LOGGER = /^[_#]*(console|logging|[lL]og|LOG)$|([lL]ogger|LOGGER|[a-z]Log)$/;
const LOGS = /^_*(log([A-Z_]\w*)?|debug|trace|verbose|info|warn|warning|fatal)$/;
const FAILS =
  /^_*(assert\w*|invariant|expect|fail\w*|panic|die\w*|raise|reject|throw\w*|err|Err|left|Left|error)$|(Error|Exception)$/;

/** The names in `this.logger.child().info`, from the last to the first. */
function namesIn(expression: TSESTree.Node): string[] {
  const names: string[] = [];
  let node = unwrap(expression);
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    if (node.type === "MemberExpression") names.push(staticNameOf(node) ?? "");
    node = unwrap(node.type === "MemberExpression" ? node.object : node.callee);
  }
  return node.type === "Identifier" ? [...names, node.name] : names;
}

/** What a call runs. For `super(message)`, that is the base class. */
function calleeOf({ callee }: Call): TSESTree.Node {
  const body =
    callee.type === "Super" ? findAncestor(callee, (it) => it.type === "ClassBody") : undefined;
  return body?.parent.superClass ?? callee;
}

function logsOrFails(file: LintedFile, call: Call): boolean {
  const [name = "", ...owners] = namesIn(calleeOf(call));
  if (LOGS.test(name) || FAILS.test(name)) return true;
  if (owners.some((owner) => LOGGER.test(owner) || owner === "assert")) return true;
  return operationIn(file, call, "expect", "orElseThrow") !== undefined;
}

/** Whether a piece of text ends up only in a log or an error message. */
export function isDiagnosticText(
  file: LintedFile,
  text: TSESTree.Node,
  followed = new Set<TSESTree.Node>(),
): boolean {
  for (let node = text; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === "ThrowStatement") return true;
    const isCall = parent.type === "CallExpression" || parent.type === "NewExpression";
    if (isCall && parent.callee !== node && logsOrFails(file, parent)) return true;
    if (parent.type === "VariableDeclarator") {
      if (followed.has(parent) || !constantInitializerOf(file, parent.id)) return false;
      const reads = readsOf(file, parent.id);
      followed.add(parent);
      return reads.length > 0 && reads.every((read) => isDiagnosticText(file, read, followed));
    }
    if (parent.type === "ReturnStatement") return isInToString(parent);
    if (/(Statement|Declaration|Definition)$/.test(parent.type)) return false;
  }
  return false;
}

/** An object's own `toString` describes it for a log. */
function isInToString(statement: TSESTree.Node): boolean {
  const member = findAncestor(statement, isFunction)?.parent;
  return member?.type === "MethodDefinition" && staticNameOf(member) === "toString";
}
