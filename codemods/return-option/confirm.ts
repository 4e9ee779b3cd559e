import type * as ts from "typescript";
import { groupBy } from "../../analysis/group-by.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import type { Rewrite } from "../../rewriting/returns/conversion.js";
import { newDiagnostics } from "../host/confirm.js";
import { InputError } from "../host/errors.js";
import { programWith } from "../host/programs.js";
import { shownPath } from "../host/shown-path.js";
import type { Family } from "./families.js";
import type { EditedFile, ProjectPlan } from "./project-plan.js";
import { placeAt, type Refusal } from "./reasons.js";
import type { CheckedFile, Workspace } from "./workspace.js";

/** An error that the project did not have before. Its position is in the old text. */
interface NewError {
  readonly file: CheckedFile;
  readonly position: number;
  readonly message: string;
  readonly code: number | undefined;
}

const UNKNOWN_MODULE = 2307;

export function textAfter({ file, edits }: EditedFile): string {
  return applyEdits(file.source.text, edits);
}

/** Compiles each project that sees an edit, once, and checks the given files. */
function newErrors(files: readonly CheckedFile[], edited: readonly EditedFile[]): NewError[] {
  const texts = edited.map((it) => [it.file.path, textAfter(it)] as const);
  const editsByFile = new Map(edited.map(({ file, edits }) => [file, edits]));
  const projects = groupBy(files, (file) => file.types.program);
  return [...projects].flatMap(([before, own]) => {
    const after = programWith(
      before,
      new Map(texts.filter(([path]) => before.getSourceFile(path))),
    );
    return (after === before ? [] : own).flatMap((file) =>
      newDiagnostics({ path: file.path, edits: editsByFile.get(file) ?? [], before, after }).map(
        ({ range, message, diagnostic }) => ({
          file,
          position: range[0],
          message,
          code: diagnostic?.code,
        }),
      ),
    );
  });
}

/** The nodes around a position, the innermost first. */
function nodesAround(source: ts.SourceFile, position: number): ts.Node[] {
  const nodes: ts.Node[] = [];
  const holds = (node: ts.Node): ts.Node | undefined =>
    node.pos <= position && position < node.end ? node : undefined;
  for (let node = source.forEachChild(holds); node; node = node.forEachChild(holds))
    nodes.unshift(node);
  return nodes;
}

/**
 * The rewrites that may have caused an error. Types flow forwards, so they are those at the error,
 * or else the nearest chains before it, in ever wider parts of the top-level statement.
 */
function suspectsOf({ file, position }: NewError, rewrites: readonly Rewrite[]): Rewrite[] {
  const { ts } = file.types;
  const at = rewrites.filter(({ range }) => range[0] <= position && position < range[1]);
  if (at.some(({ joins }) => joins.length > 0)) return at.filter(({ joins }) => joins.length > 0);
  const around = nodesAround(file.source, position);
  const member = around.findLast((node) => ts.isFunctionLike(node)) ?? around.at(-1);
  const within = ({ pos, end }: ts.Node): Rewrite[] =>
    rewrites.filter(({ range }) => pos <= range[0] && range[0] < end);
  for (const node of member ? around.slice(0, around.indexOf(member) + 1) : []) {
    const chains = within(node).filter(({ joins }) => joins.length > 0);
    if (chains.length > 0) return chains;
  }
  return at;
}

function refusalFor({ file, position, message }: NewError): Refusal {
  return { reason: "compiler", place: placeAt(file.source, position), detail: message };
}

/** The family whose conversion first brings an error, found by halving. Only its file is checked. */
function culpritOf(plan: ProjectPlan, error: NewError): Family | undefined {
  const families = plan.converted;
  let [low, high] = [0, families.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const edited = plan.editsOnlyFor(new Set(families.slice(0, middle + 1)));
    const hasError = newErrors([error.file], edited).some(
      ({ position }) => position === error.position,
    );
    if (hasError) high = middle;
    else low = middle + 1;
  }
  return families[low];
}

/** Takes back what the errors come from. False if none of them has a suspect. */
function takeBack(
  plan: ProjectPlan,
  errors: readonly NewError[],
  edited: readonly EditedFile[],
): boolean {
  const rewritesByFile = new Map(edited.map(({ file, rewrites }) => [file, rewrites]));
  const blamed = errors.map((error) => ({
    error,
    suspects: suspectsOf(error, rewritesByFile.get(error.file) ?? []),
  }));
  for (const { error, suspects } of blamed) {
    const families = new Set(suspects.map(({ conversion }) => plan.familyOf(conversion)));
    const [family] = families;
    if (suspects.filter((rewrite) => plan.unjoin(error.file, rewrite)).length > 0) continue;
    if (family && families.size === 1) plan.leave(family, refusalFor(error));
    else suspects.length = 0;
  }
  return blamed.some(({ suspects }) => suspects.length > 0);
}

/** Gives the edits, once the compiler accepts them all together. */
export function confirmed(
  workspace: Workspace,
  plan: ProjectPlan,
  whyNotFound: (file: EditedFile) => string | undefined,
): EditedFile[] {
  for (;;) {
    const edited = plan.settle();
    const errors = newErrors(workspace.checked, edited);
    const [first] = errors;
    if (!first) return edited;
    const importer = edited.find(({ file }) =>
      errors.some((it) => it.file === file && it.code === UNKNOWN_MODULE),
    );
    const advice = importer && whyNotFound(importer);
    if (advice) throw new InputError(`cannot convert ${shownPath(importer.file.path)}: ${advice}`);
    if (takeBack(plan, errors, edited)) continue;
    const culprit = culpritOf(plan, first);
    if (culprit) plan.leave(culprit, refusalFor(first));
  }
}
