import type * as ts from "typescript";
import type { Types } from "../source.js";

/** Every supported compiler exports these, though its declaration file leaves them out. */
interface Internals {
  readonly CheckFlags: { readonly Readonly: number };
  getCheckFlags(symbol: ts.Symbol): number;
}

/**
 * Whether a property keeps its value: it is `readonly`, directly or by `Readonly<T>` or `as const`,
 * or it is a module's `const`. A getter is not: it cannot be assigned, yet its value may change.
 *
 * ts-api-utils has such a function, but it loads a compiler of its own, whose flags may differ from
 * those of the compiler that built the program.
 */
export function isReadonlyProperty({ ts, checker }: Types, type: ts.Type, name: string): boolean {
  const property = checker.getPropertiesOfType(type).find((it) => it.name === name);
  if (!property || property.flags & ts.SymbolFlags.Accessor) return false;
  const internals = ts as unknown as Internals;
  if (internals.getCheckFlags(property) & internals.CheckFlags.Readonly) return true;
  const declaration = property.valueDeclaration;
  if (!declaration) return false;
  return ts.isVariableDeclaration(declaration)
    ? Boolean(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)
    : Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
}
