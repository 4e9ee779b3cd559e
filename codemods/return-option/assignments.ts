import type * as ts from "typescript";
import { memoize } from "../../analysis/memoize.js";
import { unionMembersOf } from "../../analysis/types/absence.js";
import { declarationsOf } from "./declarations.js";
import { refusal } from "./reasons.js";
import type { Search } from "./reference-index.js";

// TypeScript's types are structural: a class implements an interface wherever an instance is given
// as one, with or without `implements`. So members are linked by following values into the types
// that receive them.

export const DEEPEST_TYPE = 6;

/** One value on its way into another type. */
interface Flow extends Search {
  readonly at: ts.Node;
  /** A library receives it, and may call whatever it finds in it. */
  readonly isToLibrary: boolean;
}

const pairsSeenBy = memoize<object, Map<ts.Type, Set<ts.Type | undefined>>>(() => new Map());

function isNewPair({ index }: Flow, source: ts.Type, target: ts.Type | undefined): boolean {
  const pairs = pairsSeenBy(index);
  const targets = pairs.get(source) ?? new Set();
  pairs.set(source, targets);
  return !targets.has(target) && Boolean(targets.add(target));
}

export function isOwn({ workspace }: Search, { symbol }: ts.Type): boolean {
  return (
    !symbol?.declarations ||
    symbol.declarations.some((it) => workspace.checkedAt(it.getSourceFile().fileName))
  );
}

export function objectMembersOf({ file }: Search, type: ts.Type): ts.Type[] {
  const { Object, Intersection } = file.types.ts.TypeFlags;
  return unionMembersOf(file.types, type).filter(({ flags }) => flags & (Object | Intersection));
}

/** An object literal or a module. Unlike a class's methods, its functions are found by listing it. */
function isListable({ file }: Search, { symbol }: ts.Type): boolean {
  const { ObjectLiteral, ValueModule } = file.types.ts.SymbolFlags;
  return symbol !== undefined && (symbol.flags & (ObjectLiteral | ValueModule)) !== 0;
}

/** The value goes where no type follows it: into `any`, `object` or a library's `T`. */
function escape(flow: Flow, source: ts.Type, depth: number): void {
  const { checker } = flow.file.types;
  if (depth > DEEPEST_TYPE || !isListable(flow, source) || !isOwn(flow, source)) return;
  if (!isNewPair(flow, source, undefined)) return;
  for (const property of source.getProperties()) {
    if (flow.index.names.has(property.name)) {
      flow.index.refuse(declarationsOf(checker, property), refusal("value", flow.at));
    }
    for (const inner of objectMembersOf(flow, checker.getTypeOfSymbol(property))) {
      escape(flow, inner, depth + 1);
    }
  }
}

export function typeArgumentsOf({ file }: Search, type: ts.Type): readonly ts.Type[] {
  const { ts, checker } = file.types;
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

function relateSignatures(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  const { checker } = flow.file.types;
  const signaturesOf = (type: ts.Type): ts.Signature | undefined =>
    type.getCallSignatures().at(-1) ?? type.getConstructSignatures().at(-1);
  const [given, wanted] = [signaturesOf(source), signaturesOf(target)];
  if (!given || !wanted) return;
  relate(flow, given.getReturnType(), wanted.getReturnType(), depth + 1);
  for (const [position, parameter] of given.parameters.entries()) {
    const other = wanted.parameters[position];
    if (other)
      relate(flow, checker.getTypeOfSymbol(other), checker.getTypeOfSymbol(parameter), depth + 1);
  }
}

export function relateProperties(
  flow: Flow,
  source: ts.Type,
  target: ts.Type,
  depth: number,
): void {
  const { index, file, at } = flow;
  const { checker } = file.types;
  const element = target.getStringIndexType();
  for (const property of source.getProperties()) {
    const other = target.getProperty(property.name);
    const wanted = other ? checker.getTypeOfSymbol(other) : element;
    if (!wanted || other === property) continue;
    if (index.names.has(property.name)) {
      const [ours, theirs] = [declarationsOf(checker, property), declarationsOf(checker, other)];
      index.link([...ours, ...theirs]);
      if (theirs.length === 0) index.refuse(ours, refusal("value", at));
      if (ours.length === 0) index.refuse(theirs, refusal("implementation", at));
    }
    relate(flow, checker.getTypeOfSymbol(property), wanted, depth + 1);
  }
}

function relateObjects(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  if (!isNewPair(flow, source, target)) return;
  const [given, wanted] = [typeArgumentsOf(flow, source), typeArgumentsOf(flow, target)];
  const isSameGeneric = given.length > 0 && source.symbol === target.symbol;
  const isForeign = !isOwn(flow, source) && !isOwn(flow, target);
  const areLists = [source, target].every((it) => flow.file.types.checker.isArrayLikeType(it));
  if (isSameGeneric || isForeign || areLists) {
    // `Store[]` as an `Iterable<Loader>`. A tuple's elements may all go into one type.
    for (const [position, argument] of given.entries()) {
      const other = wanted[position] ?? wanted[0];
      if (other) relate(flow, argument, other, depth + 1);
    }
    return;
  }
  const hasNoMembers = target.getProperties().length + target.getCallSignatures().length === 0;
  if (hasNoMembers && !target.getStringIndexType()) return escape(flow, source, depth);
  relateProperties(flow, source, target, depth);
  relateSignatures(flow, source, target, depth);
}

function noteUntypedSource(flow: Flow, targets: readonly ts.Type[]): void {
  const { index, file, at } = flow;
  for (const target of targets.filter((it) => isOwn(flow, it) && isNewPair(flow, it, it))) {
    for (const property of target.getProperties().filter(({ name }) => index.names.has(name))) {
      index.link(declarationsOf(file.types.checker, property))?.untypedSources.push(at);
    }
  }
}

/** Links the members of `source` with those of `target`, and so on through their types. */
export function relate(flow: Flow, source: ts.Type, target: ts.Type, depth: number): void {
  if (source === target || depth > DEEPEST_TYPE) return;
  const { types } = flow.file;
  const { Any, Unknown, NonPrimitive, TypeParameter } = types.ts.TypeFlags;
  if (source.flags & (Any | Unknown)) {
    return depth === 0 ? noteUntypedSource(flow, objectMembersOf(flow, target)) : undefined;
  }
  const sources = objectMembersOf(flow, source);
  if (sources.length === 0) return;
  const targets = objectMembersOf(flow, target);
  const opaque = Any | Unknown | NonPrimitive | (flow.isToLibrary ? TypeParameter : 0);
  const isOpaque = unionMembersOf(types, target).some(({ flags }) => flags & opaque);
  for (const given of sources.filter((it) => !targets.includes(it))) {
    if (isOpaque) escape(flow, given, depth);
    const fits = (it: ts.Type): boolean => types.checker.isTypeAssignableTo(given, it);
    for (const wanted of targets.length > 1 ? targets.filter(fits) : targets) {
      relateObjects(flow, given, wanted, depth);
    }
  }
}
