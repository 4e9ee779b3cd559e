import type { TSESTree } from "@typescript-eslint/utils";
import { reassignmentsOf } from "../../syntax/bindings.js";
import { type FunctionNode, thisOwnerOf } from "../../syntax/functions.js";
import { Path, type PathKey } from "../../syntax/paths.js";
import { leavesOf } from "../../syntax/patterns.js";
import { contains } from "../../syntax/walk.js";
import { constantOf } from "../constants.js";
import type { Flow } from "../flow.js";
import { readOf } from "../places.js";
import type { Question } from "../questions.js";
import type { Located } from "./callees.js";

/** A call of a helper, or the read of a getter. */
export interface CallSite {
  readonly helper: Located<FunctionNode>;
  readonly receiver: TSESTree.Node | undefined;
  readonly args: readonly TSESTree.Node[];
}

/** Which argument a helper's variable is, or is destructured from and by which keys. */
export function parameterBehind(
  { params }: FunctionNode,
  { variable }: Path,
): { index: number; keys: readonly string[] } | undefined {
  if (!variable || reassignmentsOf(variable).length > 0) return undefined;
  // TypeScript's `this: Type` looks like a parameter, but takes no argument.
  const taking = params.filter((it) => it.type !== "Identifier" || it.name !== "this");
  for (const [index, parameter] of taking.entries()) {
    const leaf = leavesOf(parameter).find(({ name }) => name === variable.identifiers[0]);
    if (leaf) return { index, keys: leaf.keys };
  }
  return undefined;
}

/** The argument that a helper's place stands for as a whole. */
export function argumentBehind(site: CallSite, place: Path): TSESTree.Node | undefined {
  const parameter = place.parent ? undefined : parameterBehind(site.helper.node, place);
  return parameter?.keys.length === 0 ? site.args[parameter.index] : undefined;
}

function rootAtCall(flow: Flow, site: CallSite, root: Path, question: Question): Path | undefined {
  const { file, node: fn } = site.helper;
  const parameter = parameterBehind(fn, root);
  if (parameter) {
    const argument = site.args[parameter.index];
    const whole = argument && flow.placeAskedAbout(question, argument);
    return parameter.keys.reduce((at, key) => at?.child(key), whole);
  }
  const read = readOf(file, root);
  const owner = read?.type === "ThisExpression" ? thisOwnerOf(read) : undefined;
  if (owner === fn || (owner === fn.parent && owner.type === "PropertyDefinition")) {
    return site.receiver && flow.placeOf(site.receiver);
  }
  // A variable from around the helper is the same one for a caller in the same file.
  const home = root.variable?.scope.block ?? owner;
  return file === flow.file && !(home && contains(fn, home)) ? root : undefined;
}

function keyAtCall(flow: Flow, site: CallSite, key: PathKey): PathKey | undefined {
  if (!(key instanceof Path)) return key;
  const argument = argumentBehind(site, key);
  const constant = argument?.type === "Literal" ? constantOf(flow.file, argument) : undefined;
  return constant ? String(constant.value) : placeAtCall(flow, site, key, "truthy");
}

/** The caller's name for a helper's place: `form.user` for `it.user`, given `check(form)`. */
export function placeAtCall(
  flow: Flow,
  site: CallSite,
  place: Path,
  question: Question,
): Path | undefined {
  if (!place.parent || place.key === undefined) return rootAtCall(flow, site, place, question);
  const object = placeAtCall(flow, site, place.parent, "truthy");
  const key = object && keyAtCall(flow, site, place.key);
  return key === undefined ? undefined : object?.child(key);
}
