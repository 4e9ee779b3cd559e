import type { TSESTree } from "@typescript-eslint/utils";
import { hasFixedPresence, type Library } from "../libraries/library.js";
import { UNWRAPPING } from "../libraries/roles.js";
import { memoize, memoizeInFile } from "../memoize.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { operationIn } from "../recognition/operations.js";
import { librariesInReach } from "../recognition/reach.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { Path, pathOf } from "../syntax/paths.js";
import { rememberSignal, SIGNAL_VALUE, signalReadBy } from "./signals.js";

/** The step from an Option to its value: `o.get()` is the same value each time. */
const CONTENT = Symbol("content");
/** The step from `a` to `a ?? b`, whose next key is `b`. */
const OTHERWISE = Symbol("otherwise");
/** The step from `i` to `i - 1`, whose next key is "-1". */
const OFFSET = Symbol("offset");
/** The step from `kind` to `kind === "host"`, whose next keys are the operator and the operand. */
export const COMPARISON = Symbol("comparison");
/** The step from an array to every one of its elements. */
export const ELEMENT = Symbol("element");

/** The index of `xs[i + 1]` or `xs[xs.length - 1]`. */
function isOffsetIndex(node: TSESTree.Node): node is TSESTree.BinaryExpression {
  const isOffset =
    node.type === "BinaryExpression" &&
    /^[+-]$/.test(node.operator) &&
    node.right.type === "Literal";
  return isOffset && node.parent.type === "MemberExpression" && node.parent.property === node;
}

/** For each path, an expression that reads it, so that its type can be asked. */
const readsIn = memoize<LintedFile, Map<Path, TSESTree.Node>>(() => new Map());

export function readOf(file: LintedFile, place: Path): TSESTree.Node | undefined {
  return readsIn(file).get(place);
}

type PlaceFinder = (file: LintedFile, node: TSESTree.Node) => Path | undefined;

/** The place of an expression that is no name and no property, such as `a ?? b` or `o.get()`. */
function derivedPlaceOf(
  file: LintedFile,
  node: TSESTree.Node,
  find: PlaceFinder,
): Path | undefined {
  if (node.type === "LogicalExpression" && node.operator !== "&&") {
    const [first, second] = [find(file, node.left), find(file, node.right)];
    return second && first?.child(OTHERWISE).child(second);
  }
  if (isOffsetIndex(node)) {
    return find(file, node.left)
      ?.child(OFFSET)
      .child(node.operator + textOf(file, node.right));
  }
  const read = operationIn(file, node, ...UNWRAPPING);
  const isFixed = read && hasFixedPresence(read.library);
  return isFixed && read.subject ? find(file, read.subject)?.child(CONTENT) : undefined;
}

function signalValueOf(file: LintedFile, node: TSESTree.Node): Path | undefined {
  const signal = signalReadBy(file, node);
  const value = signal && placeOrSignalOf(file, signal)?.child(SIGNAL_VALUE);
  if (signal && value) rememberSignal(file, value, signal);
  return value;
}

function placeFinder(otherwise?: PlaceFinder): PlaceFinder {
  const find: PlaceFinder = memoizeInFile((file: LintedFile, node: TSESTree.Node) => {
    const place = pathOf(
      file,
      node,
      (part) => derivedPlaceOf(file, part, find) ?? otherwise?.(file, part),
    );
    const reads = readsIn(file);
    let read = unwrap(node);
    for (let at = place; at && !reads.has(at); at = at.parent) {
      reads.set(at, read);
      if (read.type !== "MemberExpression") break;
      read = unwrap(read.object);
    }
    return place;
  });
  return find;
}

/** The path that an expression reads, if it is the same place each time. */
export const placeOf = placeFinder();

/** The same, where the value of a signal is a place too. No fix may rely on that. */
export const placeOrSignalOf = placeFinder(signalValueOf);

/** The checker is asked only in a project that has these companions. */
function changingLibraryOf(file: LintedFile, node: TSESTree.Node): Library | undefined {
  const hasAny = librariesInReach(file).some(({ isMutable, isLazy }) => isMutable ?? isLazy);
  return hasAny ? shapeOf(file, node).library : undefined;
}

/**
 * The place that holds the presence of the Option at `node`. After `const alias = value`, both
 * names of the `Value` share one. A `LazyOption` has none, since it may differ at each ask.
 */
export function placeOfPresence(
  file: LintedFile,
  node: TSESTree.Node,
  place: Path | undefined = placeOf(file, node),
): Path | undefined {
  const library = place && changingLibraryOf(file, node);
  if (!library?.isMutable) return library?.isLazy ? undefined : place;
  const original = constantInitializerOf(file, unwrap(node));
  const isAlias = original && original.range[1] <= node.range[0];
  return (isAlias ? placeOfPresence(file, original) : undefined) ?? place;
}

export function isCell(file: LintedFile, place: Path): boolean {
  const read = readsIn(file).get(place);
  return read !== undefined && changingLibraryOf(file, read)?.isMutable === true;
}

function isReadonlyStep(file: LintedFile, place: Path): boolean {
  const { key, parent } = place;
  if (typeof key === "symbol") return key !== SIGNAL_VALUE;
  if ([parent?.key, parent?.parent?.key].includes(COMPARISON)) return typeof key === "string";
  const read = readsIn(file).get(place);
  if (read?.type !== "MemberExpression" || typeof place.key !== "string") return false;
  return shapeOf(file, read.object).isReadonly(place.key);
}

/** Whether only a write to the root can change the place. A global can always change. */
export function isReadonlyFromRoot(file: LintedFile, place: Path): boolean {
  let at = place;
  for (; at.parent; at = at.parent) if (!isReadonlyStep(file, at)) return false;
  return at.variable !== undefined || readsIn(file).get(at)?.type === "ThisExpression";
}

/** The places that a write to this one changes, or may change. */
export function placesChangedWith(place: Path, ...others: Path[]): Set<Path> {
  const { parent, key } = place;
  const changed = new Set([place, ...others]);
  if (parent && typeof key !== "symbol") {
    const mayBeSame = key instanceof Path ? parent.children.values() : parent.computedChildren;
    for (const sibling of mayBeSame) changed.add(sibling);
    const elements = parent.children.get(ELEMENT);
    if (elements) changed.add(elements);
  }
  for (const at of changed) {
    for (const dependent of [...at.children.values(), ...at.keyed]) changed.add(dependent);
  }
  return changed;
}
