import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeRecursive } from "../memoize.js";
import type { Source } from "../source.js";
import { reassignmentsOf, variableOf } from "./bindings.js";
import { staticNameOf, unwrap } from "./expressions.js";

/** Something that a module exports: `path` is empty for the module itself. */
export interface Export {
  readonly module: string;
  readonly path: readonly string[];
}

function moduleNamedBy(node: TSESTree.Node | undefined): Export | undefined {
  if (node?.type === "TSLiteralType") return moduleNamedBy(node.literal);
  const isString = node?.type === "Literal" && typeof node.value === "string";
  return isString ? { module: node.value as string, path: [] } : undefined;
}

function memberOf(owner: Export | undefined, name: string | undefined): Export | undefined {
  return owner && name !== undefined ? { ...owner, path: [...owner.path, name] } : undefined;
}

export function exportImportedBy(specifier: TSESTree.ImportClause): Export | undefined {
  const module = moduleNamedBy((specifier.parent as TSESTree.ImportDeclaration).source);
  if (specifier.type === "ImportNamespaceSpecifier") return module;
  if (specifier.type === "ImportDefaultSpecifier") return memberOf(module, "default");
  return memberOf(module, staticNameOf({ key: specifier.imported, computed: false }));
}

/** What a declared name, or a part of a destructuring pattern, is bound to. */
function exportBoundTo(source: Source, target: TSESTree.Node): Export | undefined {
  const { parent } = target;
  switch (parent?.type) {
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return exportImportedBy(parent);
    case "TSImportEqualsDeclaration":
      return exportOf(source, parent.moduleReference);
    case "VariableDeclarator":
      return parent.init ? exportOf(source, parent.init) : undefined;
    case "Property":
      return memberOf(exportBoundTo(source, parent.parent), staticNameOf(parent));
    default:
      return undefined;
  }
}

function namesIn(qualifier: TSESTree.EntityName | null): string[] {
  if (qualifier?.type === "TSQualifiedName")
    return [...namesIn(qualifier.left), qualifier.right.name];
  return qualifier?.type === "Identifier" ? [qualifier.name] : [];
}

/** The export that an expression or a type name stands for, through imports, `require` and constants. */
export const exportOf: (source: Source, node: TSESTree.Node) => Export | undefined =
  memoizeRecursive(undefined, (source: Source, wrapped: TSESTree.Node): Export | undefined => {
    const node = unwrap(wrapped);
    switch (node.type) {
      case "Identifier": {
        const variable = variableOf(source, node);
        const declared = variable?.identifiers[0];
        if (!declared || reassignmentsOf(variable).length > 0) return undefined;
        return exportBoundTo(source, declared);
      }
      case "MemberExpression":
        return memberOf(exportOf(source, node.object), staticNameOf(node));
      case "TSQualifiedName":
        return memberOf(exportOf(source, node.left), node.right.name);
      case "TSExternalModuleReference":
        return moduleNamedBy(node.expression);
      case "TSImportType": {
        // Older parsers give only `argument`.
        const module = moduleNamedBy(
          node.source ?? (node as { argument?: TSESTree.Node }).argument,
        );
        return module && { ...module, path: namesIn(node.qualifier) };
      }
      case "CallExpression": {
        const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
        return isRequire ? moduleNamedBy(node.arguments[0]) : undefined;
      }
      case "AwaitExpression":
        return node.argument.type === "ImportExpression"
          ? moduleNamedBy(node.argument.source)
          : undefined;
      default:
        return undefined;
    }
  });
