import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { bundled } from "../../../analysis/libraries/rows/bundled.js";
import { doubt, refuse } from "../../../analysis/safety/gate.js";
import { isNarrowed, mayNarrow } from "../../../analysis/safety/narrowing.js";
import type { ChainContext } from "../../../analysis/safety/same-type.js";
import type { Source, Types } from "../../../analysis/source.js";
import { constantInitializerOf, variableOf } from "../../../analysis/syntax/bindings.js";
import { withWrappers } from "../../../analysis/syntax/expressions.js";
import { mentionsAround, pathSpelledBy } from "../../../analysis/syntax/mentions.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { firstIndexFrom, type Range } from "../../../analysis/syntax/ranges.js";
import { readsIn } from "../../../analysis/syntax/values.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { isWriteTarget } from "../../../analysis/syntax/writes.js";
import { typeOf } from "../../../analysis/types/absence.js";
import { isTypeChecked } from "../../../analysis/types/checked-javascript.js";
import { possibleValuesOf } from "../../../analysis/types/reliable.js";
import { type Link, optionalReadsIn } from "../reading/links.js";

// A chain's tests narrow nothing but its callbacks' parameters. This module finds code that
// relied on more than that.

/** Past so many later mentions of a tested value, a site is refused and not examined further. */
const MAX_LATER_MENTIONS = 100;

function termsIn(links: readonly Link[]): TSESTree.Node[] {
  // After `const city = user?.city`, a test of `city` narrows `user` as well.
  const isTestedByName = (link: Link): boolean =>
    link.declaration !== undefined &&
    (link.expression.type === "LogicalExpression" || optionalReadsIn(link).length > 0);
  return links.flatMap((link) => [
    ...(isTestedByName(link) ? [link.expression] : []),
    ...[...link.checks, ...link.filters].map(({ node }) => node),
  ]);
}

/** The first mention of each path that the tests may narrow. */
function narrowedBy(source: Source, links: readonly Link[]): Map<Path, TSESTree.Node> {
  const mentions = new Map<Path, TSESTree.Node>();
  const subjects = new Set(links.map(({ subject }) => subject));
  for (const node of termsIn(links).flatMap((term) => [...descendantsOf(term)])) {
    const path = pathSpelledBy(source, node);
    if (!path || mentions.has(path)) continue;
    const isSuspect =
      subjects.has(withWrappers(node)) || isOptionallyRead(node) || mayBeTested(source, node);
    if (source.types ?? isSuspect) mentions.set(path, node);
  }
  return mentions;
}

function isOptionallyRead({ parent }: TSESTree.Node): boolean {
  return parent?.type === "MemberExpression" && parent.optional;
}

/** Without types: a test of `a.b` narrows `a` too, unless `a` is plainly not a union. */
function mayBeTested(source: Source, mention: TSESTree.Node): boolean {
  if (!mayNarrow(mention) || mention.type === "ThisExpression") return false;
  const isOwner = mention.parent?.type === "MemberExpression";
  const annotation = variableOf(source, mention)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  return !(isOwner && annotation && isSingleObjectType(source, annotation));
}

function isSingleObjectType(source: Source, type: TSESTree.TypeNode): boolean {
  if (type.type !== "TSTypeReference") return type.type === "TSTypeLiteral";
  const declaration = variableOf(source, type.typeName)?.defs[0]?.node;
  return declaration?.type === "TSTypeAliasDeclaration"
    ? declaration.typeAnnotation.type === "TSTypeLiteral"
    : declaration?.type === "TSInterfaceDeclaration" || declaration?.type === "ClassDeclaration";
}

function admits(
  { checker, ts }: Types,
  wide: ts.Type | undefined,
  type: ts.Type | undefined,
): boolean {
  if (!wide || !type) return false;
  const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;
  return wide === type || (isAny(wide) === isAny(type) && checker.isTypeAssignableTo(type, wide));
}

function isNarrowerThan({ types }: Source, mention: TSESTree.Node, first: TSESTree.Node): boolean {
  return !types || !admits(types, typeOf(types, mention), typeOf(types, first));
}

/** Testing a constant may narrow other names: those it was computed or destructured with. */
function narrowsOtherNames(source: Source, mention: TSESTree.Node): boolean {
  const holder = variableOf(source, mention)?.identifiers[0]?.parent;
  if (holder?.type === "ArrayPattern") return holder.elements.length > 1;
  if (holder?.type === "Property") return holder.parent.properties.length > 1;
  const isBareTest = withWrappers(mention).parent?.type !== "MemberExpression";
  const initializer = constantInitializerOf(source, mention)?.type ?? "";
  const { types } = source;
  const type =
    isBareTest &&
    /^(Binary|Logical|Unary|Call)/.test(initializer) &&
    types &&
    typeOf(types, mention);
  return Boolean(types && type && type.flags & types.ts.TypeFlags.BooleanLike);
}

/** Doubts a chain if `code`, outside its replaced parts, relies on what the tests of `links` narrow. */
export function requireNoNarrowingIn(
  source: Source,
  links: readonly Link[],
  code: readonly TSESTree.Node[],
  isReplaced: (node: TSESTree.Node) => boolean = () => false,
): void {
  if (!isTypeChecked(source)) return;
  const { types } = source;
  const narrowed = narrowedBy(source, links);
  const reachesFar = [...narrowed.values()].some((first) => narrowsOtherNames(source, first));
  const seen = new Set<Path>();
  for (const node of code.flatMap((root) => [...descendantsOf(root, (at) => !isReplaced(at))])) {
    const path = isReplaced(node) ? undefined : pathSpelledBy(source, node);
    if (!path || seen.has(path) || isWriteTarget(node)) continue;
    seen.add(path);
    const first = narrowed.get(path);
    if (first && isNarrowerThan(source, node, first)) {
      const isEarlier = links.slice(0, -1).some(({ paths }) => paths.has(path));
      if (isEarlier) refuse("earlier-value");
      doubt("narrowing");
    }
    const isName = variableOf(source, node)?.defs[0]?.isVariableDefinition;
    if (!first && reachesFar && isName && types && isNarrowed(types, node)) doubt("narrowing");
  }
}

/** From TypeScript 5.5 on, `filter((x) => typeof x === "string")` narrows the runtime's Option. */
function infersTypeGuard({ source, library }: ChainContext, link: Link): boolean {
  const { types } = source;
  const [filter, another] = link.filters;
  if (!types || library !== bundled || another || filter?.node.type !== "BinaryExpression")
    return false;
  const [major = 0, minor = 0] = types.ts.versionMajorMinor.split(".").map(Number);
  const isKnown = possibleValuesOf(source, link.subject) !== undefined;
  return Boolean(filter.isTypeTest) && isKnown && (major > 5 || minor >= 5);
}

/** Doubts a chain if `code` sees the link's value as more than present, as after a test of its kind. */
export function requireParameterType(
  context: ChainContext,
  link: Link,
  code: readonly TSESTree.Node[],
): void {
  const { source } = context;
  if (!isTypeChecked(source) || infersTypeGuard(context, link)) return;
  const [use] = readsIn(source, code, link.paths);
  if (!use) return;
  const { types } = source;
  if (types) {
    const tested = typeOf(types, link.subject);
    const given = tested && types.checker.getNonNullableType(tested);
    if (!admits(types, typeOf(types, use), given)) doubt("narrowing");
  } else {
    const filters = link.filters.map(({ node }) => node).filter((node) => !code.includes(node));
    if (readsIn(source, filters, link.paths).some(mayNarrow)) doubt("narrowing");
  }
}

/**
 * Refuses if code in the range, which follows the site, relies on what its tests narrow.
 * Where narrowing cannot come and go in the range, the first mention of each path tells.
 */
export function requireNoNarrowingAfter(
  source: Source,
  links: readonly Link[],
  [start, end]: Range,
  { mentions: extent, except }: { mentions: "first" | "all"; except?: Link },
): void {
  if (!isTypeChecked(source)) return;
  for (const [path, first] of narrowedBy(source, links)) {
    if (except?.paths.has(path)) continue;
    const mentions = mentionsAround(source, first, path);
    const from = firstIndexFrom(mentions, start);
    const to = Math.min(firstIndexFrom(mentions, end), extent === "first" ? from + 1 : Infinity);
    const relies = (mention: TSESTree.Node): boolean => isNarrowerThan(source, mention, first);
    if (to - from > MAX_LATER_MENTIONS || mentions.slice(from, to).some(relies))
      refuse("narrowing");
  }
}
