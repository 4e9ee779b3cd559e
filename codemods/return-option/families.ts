import type * as ts from "typescript";
import { memoize } from "../../analysis/memoize.js";
import { isInside } from "../../analysis/source-files.js";
import type { Absent } from "../../rewriting/returns/conversion.js";
import {
  declarationsOf,
  hasSharedType,
  isMember,
  keyOf,
  nameOf,
  qualifiedNameOf,
  signaturesOf,
} from "./declarations.js";
import { frameworkRefusalOf } from "./frameworks.js";
import { publicDeclarationsOf } from "./public-api.js";
import { type Place, placeOf, type Refusal, refusal } from "./reasons.js";
import type { Call, Group, ReferenceIndex } from "./reference-index.js";
import { absenceAmong, type Signature } from "./signatures.js";
import type { Candidate } from "./targets.js";
import type { CheckedFile, Workspace } from "./workspace.js";

/** A function that was asked for. */
export interface Subject {
  readonly name: string;
  readonly place: Place;
  readonly file: CheckedFile;
  /** The user named it, and did not only name a path that holds it. */
  readonly isNamed: boolean;
}

/** A function with all the declarations that must change with it: overloads, interfaces, overrides. */
export interface Family extends Subject {
  readonly signatures: readonly Signature[];
  readonly calls: readonly Call[];
  readonly absent: Absent;
  readonly isAsync: boolean;
}

export interface Left extends Subject {
  readonly refusal: Refusal;
}

export function subjectOf({ file, declaration, isNamed }: Candidate): Subject {
  return { name: qualifiedNameOf(declaration), place: placeOf(declaration), file, isNamed };
}

const exportsOf = memoize(({ source, types: { checker } }: CheckedFile): ReadonlySet<ts.Node> => {
  const module = checker.getSymbolAtLocation(source);
  const exported = module ? checker.getExportsOfModule(module) : [];
  return new Set(exported.flatMap((symbol) => declarationsOf(checker, symbol)));
});

/** Whether another file can name the function. In a script, every top-level one is global. */
function isExported({ file, declaration }: Signature): boolean {
  const { ts } = file.types;
  const isExportedFromNamespace =
    ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Export;
  return (
    !ts.isExternalModule(file.source) ||
    isExportedFromNamespace !== 0 ||
    exportsOf(file).has(declaration)
  );
}

function strayRefusalOf(index: ReferenceIndex, signature: Signature): Refusal | undefined {
  const { declaration, file } = signature;
  const name = nameOf(declaration) ?? "";
  const kind = isMember(declaration) ? "member" : isExported(signature) && "export";
  if (!kind || name.startsWith("#") || name === "default") return undefined;
  return index
    .straysNamed(name)
    .find(
      ({ reaches, within }) =>
        [kind, "both"].includes(reaches) && (!within || isInside(within, file.path)),
    )?.refusal;
}

/** The signatures of a group, or why one of its declarations cannot change. */
function signaturesIn(workspace: Workspace, group: Group): Signature[] | Refusal {
  const signatures: Signature[] = [];
  for (const member of group.declarations) {
    const { file, node: declaration } = workspace.locate(member) ?? {};
    if (!file || !declaration) {
      return refusal(
        workspace.holds(member.getSourceFile().fileName) ? "unchecked" : "library",
        member,
      );
    }
    if (hasSharedType(declaration)) return refusal("sharedType", declaration);
    const nodes = signaturesOf(declaration);
    const { ts } = file.types;
    // The compiler counts the `parse` of `parse.cache = new Map()` as a declaration of the function.
    if (ts.isIdentifier(declaration)) return refusal("value", declaration);
    const isAmbient =
      (ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Ambient) !== 0;
    if (nodes.length === 0 || isAmbient) return refusal("implementation", declaration);
    for (const node of nodes) signatures.push({ file, node, declaration });
  }
  return signatures;
}

/** An interface may describe an object that is made elsewhere, or by code that has no types. */
function hiddenImplementationOf(
  index: ReferenceIndex,
  group: Group,
  signatures: readonly Signature[],
  first: ts.Node,
): Refusal | undefined {
  if (!signatures.some(({ node }) => "body" in node && node.body))
    return refusal("implementation", first);
  if (group.untypedSources.length === 0) return undefined;
  const other = index
    .literalMembersNamed(nameOf(first) ?? "")
    .find((it) => index.groupOf(it) !== group);
  return other && refusal("implementation", other);
}

function familyOf(
  workspace: Workspace,
  index: ReferenceIndex,
  subject: Subject,
  first: ts.Node,
): Family | Refusal {
  const group = index.groupOf(first);
  const own = signaturesOf(first).map((node) => ({ file: subject.file, node, declaration: first }));
  const isCalled = group.calls.length > 0;
  const signatures = signaturesIn(workspace, group);
  // The reasons are in the order in which they help: "is a hook" before "is used as a value".
  const found = [...own, ...(Array.isArray(signatures) ? signatures : [])]
    .map((it) => frameworkRefusalOf(workspace, it, isCalled))
    .find((it) => it !== undefined);
  const strays = own.flatMap((it) => strayRefusalOf(index, it) ?? []);
  const mock = [...group.refusals, ...strays].find(({ reason }) => reason === "mocked");
  if (found ?? mock) return (found ?? mock) as Refusal;
  if (!Array.isArray(signatures)) return signatures;
  const absence = absenceAmong(signatures, first);
  if ("reason" in absence) return absence;
  const obstacle =
    group.refusals[0] ??
    signatures.map((it) => strayRefusalOf(index, it)).find((it) => it !== undefined) ??
    hiddenImplementationOf(index, group, signatures, first);
  return obstacle ?? { ...subject, ...absence, signatures, calls: group.calls };
}

/** Sorts the candidates into the families that may be converted, and those that are left. */
export function familiesOf(
  workspace: Workspace,
  index: ReferenceIndex,
  candidates: readonly Candidate[],
): { families: Family[]; left: Left[] } {
  const families: Family[] = [];
  const left: Left[] = [];
  const seen = new Set<Group>();
  let publicKeys: ReadonlySet<string> | undefined;
  for (const candidate of candidates.toSorted((a, b) => +b.isNamed - +a.isNamed)) {
    const { declaration, isNamed } = candidate;
    const group = index.groupOf(declaration);
    if (seen.has(group)) continue;
    seen.add(group);
    const subject = subjectOf(candidate);
    const family = familyOf(workspace, index, subject, declaration);
    const isPublic = (it: ts.Node): boolean =>
      (publicKeys ??= publicDeclarationsOf(workspace)).has(keyOf(it));
    const exposed = isNamed || "reason" in family ? undefined : group.declarations.find(isPublic);
    if ("reason" in family) left.push({ ...subject, refusal: family });
    else if (exposed) left.push({ ...subject, refusal: refusal("public", exposed) });
    else families.push(family);
  }
  return { families, left };
}
