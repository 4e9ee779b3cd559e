import type { TSESTree } from "@typescript-eslint/utils";
import { reassignmentsOf, variableOf } from "../syntax/bindings.js";
import { childrenOf } from "../syntax/walk.js";
import { ask, evaluate } from "./expressions.js";
import type { Facts } from "./facts.js";
import { Flow } from "./flow.js";
import { withBreakTarget } from "./jumps.js";
import { assumeParts, presentPartsOfElements } from "./parts.js";
import { execute, executeAll } from "./statements.js";
import { isSvelteNode, runeOf } from "./svelte-variables.js";
import { assign, overwrite } from "./writes.js";

/** The fields that we read of svelte-eslint-parser's nodes. Each kind has only some of them. */
interface SvelteFields {
  readonly body: TSESTree.Node & readonly TSESTree.Node[];
  readonly expression: TSESTree.Node;
  readonly children: readonly TSESTree.Node[];
  readonly else: TSESTree.Node | null;
  readonly context: TSESTree.Node | null;
  readonly key: TSESTree.Node | null;
}

const fieldsOf = (node: TSESTree.Node): SvelteFields => node as unknown as SvelteFields;

/** The script has run once. This is a `$:` statement, which runs again before each rendering. */
function executeReactive(flow: Flow, statement: TSESTree.Node, facts: Facts): Facts {
  const { body } = fieldsOf(statement);
  const after = withBreakTarget(flow, statement, () => execute(flow, body, facts));
  const assignment = body.type === "ExpressionStatement" ? body.expression : undefined;
  if (assignment?.type !== "AssignmentExpression") return after;
  // After `$: x = ...`, an event handler may assign `x` too, and that does not run this again.
  const variable = variableOf(flow.file, assignment.left);
  const writes = variable ? reassignmentsOf(variable) : [];
  const isShared = writes.some(({ identifier }) => identifier !== assignment.left);
  return isShared ? overwrite(flow, assignment.left, after) : after;
}

function declaratorsIn(node: TSESTree.Node): TSESTree.VariableDeclarator[] {
  if (node.type === "VariableDeclarator") return [node];
  const isHolder =
    /^(Variable|ExportNamed)Declaration$/.test(node.type) ||
    isSvelteNode(node, "ConstTag") ||
    isSvelteNode(node, "DeclarationTag");
  return isHolder ? [...new Set(childrenOf(node))].flatMap(declaratorsIn) : [];
}

function declareAll(
  flow: Flow,
  declarators: readonly TSESTree.VariableDeclarator[],
  facts: Facts,
): Facts {
  return declarators.reduce(
    (before, { id, init }) => (init ? assign(flow, id, init, before) : before),
    facts,
  );
}

/** Siblings are updated one by one, so what one of them proves does not hold for the next. */
function renderAll(flow: Flow, nodes: readonly TSESTree.Node[], facts: Facts): void {
  const declared = declareAll(flow, nodes.flatMap(declaratorsIn), facts);
  for (const node of nodes) if (declaratorsIn(node).length === 0) render(flow, node, declared);
}

function render(flow: Flow, node: TSESTree.Node | null, facts: Facts): void {
  if (!node) return;
  flow.descend();
  const fields = fieldsOf(node);
  if (isSvelteNode(node, "IfBlock")) {
    const { yes, no } = ask(flow, "truthy", fields.expression, facts);
    renderAll(flow, fields.children, yes);
    render(flow, fields.else, no);
  } else if (isSvelteNode(node, "EachBlock")) {
    const { expression, context, key, children } = fields;
    const listed = evaluate(flow, expression, facts);
    const parts = presentPartsOfElements(flow, expression, listed);
    const each = context
      ? assumeParts(flow, context, parts, overwrite(flow, context, listed))
      : listed;
    renderAll(flow, key ? [key, ...children] : children, each);
    render(flow, fields.else, listed);
  } else if (isSvelteNode(node)) {
    renderAll(flow, childrenOf(node), facts);
  } else {
    evaluate(flow, node, facts);
  }
  flow.ascend(undefined);
}

/** Walks a Svelte component: its scripts, then what is derived from their state, then its markup. */
export function executeComponent(flow: Flow, program: TSESTree.Program, facts: Facts): void {
  const isScript = (node: TSESTree.Node): boolean => isSvelteNode(node, "ScriptElement");
  const isReactive = (node: TSESTree.Node): boolean => isSvelteNode(node, "ReactiveStatement");
  const statements = program.body.filter(isScript).flatMap((it) => [...fieldsOf(it).body]);
  const initialized = executeAll(
    flow,
    statements.filter((it) => !isReactive(it)),
    facts,
  );

  // The rest runs again and again, like a closure that is made at the end of the file.
  const end = flow.file.text.length;
  const later = new Flow(flow.fileWalk, { ...program, range: [end, end] }, initialized, flow);
  const derived = statements.reduce((before, statement) => {
    const runes = declaratorsIn(statement).filter(({ init }) => runeOf(init) === "$derived");
    const after = isReactive(statement)
      ? executeReactive(later, statement, before)
      : declareAll(later, runes, before);
    return flow.isTrusting ? after : initialized;
  }, initialized);
  renderAll(
    later,
    program.body.filter((it) => !isScript(it)),
    derived,
  );
}
