import { parse } from "node:path";
import type * as ts from "typescript";
import type { TextEdit } from "../../analysis/source.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { loadTypeScript } from "./compiler.js";
import { exportedTypesOf } from "./exported-types.js";
import { positionMapOf } from "./positions.js";

/** What the compiler has against an edited file. */
export interface Objection {
  /** Where it is in the text before the edits. In new text, it is at the start of its edit. */
  readonly range: Range;
  readonly message: string;
  /** Undefined for an export whose type has changed. */
  readonly diagnostic?: ts.Diagnostic;
}

/** One file in two programs. The edits make its text in `after` from its text in `before`. */
export interface EditedFile {
  readonly path: string;
  readonly edits: readonly TextEdit[];
  readonly before: ts.Program;
  readonly after: ts.Program;
}

function diagnosticsOf(program: ts.Program, path: string): readonly ts.Diagnostic[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/**
 * The errors that a file has after its edits and did not have before. An old one is known by its
 * code and place: its message may name a variable that was renamed, or list a union in another order.
 */
export function newDiagnostics({ path, edits, before, after }: EditedFile): Objection[] {
  const found = diagnosticsOf(after, path);
  if (found.length === 0) return [];
  const { forward, back } = positionMapOf(edits);
  const unmatched = new Map<string, number>();
  for (const { code, start = 0 } of diagnosticsOf(before, path)) {
    const key = `${code} ${back(forward(start))}`;
    unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  }
  return found.flatMap((diagnostic): Objection[] => {
    const position = back(diagnostic.start ?? 0);
    const key = `${diagnostic.code} ${position}`;
    const count = unmatched.get(key) ?? 0;
    unmatched.set(key, count - 1);
    if (count > 0) return [];
    const [text] = loadTypeScript()
      .flattenDiagnosticMessageText(diagnostic.messageText, "\n")
      .split("\n");
    return [{ range: [position, position], message: `TS${diagnostic.code}: ${text}`, diagnostic }];
  });
}

/** The exports, and members of exports, whose types the edits change. Other files would see that. */
export function changedExports(file: EditedFile): Objection[] {
  const now = exportedTypesOf(file.after, file.path);
  return [...exportedTypesOf(file.before, file.path)]
    .filter(([name, { fingerprint, withWidening }]) => {
      const current = now.get(name);
      if (current?.fingerprint !== fingerprint) return true;
      return current.withWidening !== withWidening && breaksUserOf(name, file);
    })
    .map(([name, { range }]) => ({ range, message: `the type of \`${name}\` would change` }));
}

/**
 * `return "a"` and `return "a" as const` give the same type, but only the first lets another file
 * write `let side = sideOf(x); side = "other"`. Few do, so the files that name the export are asked.
 */
function breaksUserOf(name: string, { path, before, after }: EditedFile): boolean {
  const member = name.slice(name.lastIndexOf(".") + 1);
  const word = /^(default|export=)$/.test(member) ? parse(path).name : member;
  return before.getSourceFiles().some((other) => {
    const mayUse = !other.isDeclarationFile && other.text.includes(word);
    if (!mayUse || other === before.getSourceFile(path)) return false;
    return newDiagnostics({ path: other.fileName, edits: [], before, after }).length > 0;
  });
}

/** None means that the file compiles as well as it did, and that no other file can tell it changed. */
export function objectionsTo(file: EditedFile): Objection[] {
  return [...newDiagnostics(file), ...changedExports(file)];
}
