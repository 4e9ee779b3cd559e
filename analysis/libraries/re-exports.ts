import type { Export } from "../syntax/imports.js";
import { parseModule, type Statement } from "./parse-module.js";

type Name = { readonly name: string } | { readonly value: string };

/** What an ES module passes on from others. */
export interface ReExports {
  /** Undefined for an export that the module declares itself. */
  readonly named: ReadonlyMap<string, Export | undefined>;
  /** The modules of each `export * from`. */
  readonly whole: readonly string[];
}

const MAY_RE_EXPORT = /\bexport\s*(type\s*)?[*{]/;

const textOf = (name: Name): string => ("name" in name ? name.name : name.value);

function importsIn(statements: readonly Statement[]): Map<string, Export> {
  const imports = new Map<string, Export>();
  for (const { specifiers, source } of statements.filter((it) => it.type === "ImportDeclaration")) {
    for (const specifier of specifiers) {
      const name = specifier.type === "ImportSpecifier" ? textOf(specifier.imported) : "default";
      const path = specifier.type === "ImportNamespaceSpecifier" ? [] : [name];
      imports.set(specifier.local.name, { module: source.value, path });
    }
  }
  return imports;
}

function namesDeclaredBy(statement: Statement): string[] {
  const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
  return parts.flatMap((it) => ("id" in it && it.id?.type === "Identifier" ? it.id.name : []));
}

export function reExportsIn(path: string, text: string): ReExports {
  const statements = MAY_RE_EXPORT.test(text) ? parseModule(path, text) : [];
  const imports = importsIn(statements);
  const named = new Map<string, Export | undefined>();
  const whole: string[] = [];
  for (const statement of statements) {
    if (statement.type === "ExportAllDeclaration") whole.push(statement.source.value);
    if (statement.type !== "ExportNamedDeclaration") continue;
    const { declaration, specifiers, source } = statement;
    for (const name of declaration ? namesDeclaredBy(declaration) : []) named.set(name, undefined);
    for (const specifier of specifiers) {
      const path = specifier.type === "ExportSpecifier" ? [textOf(specifier.local)] : [];
      const origin = source ? { module: source.value, path } : imports.get(path[0] ?? "");
      named.set(textOf(specifier.exported), origin);
    }
  }
  return { named, whole };
}
