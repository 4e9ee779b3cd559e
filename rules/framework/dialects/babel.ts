// @babel/eslint-parser 7 spells TypeScript's nodes differently from typescript-eslint: an interface
// method has `parameters` for `params`, and an abstract one is a function without a body.
import type { TSESTree } from "@typescript-eslint/utils";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { type AnyNode, copyTree } from "./copied-tree.js";

const SIGNATURES = new Set([
  "TSCallSignatureDeclaration",
  "TSConstructorType",
  "TSConstructSignatureDeclaration",
  "TSFunctionType",
  "TSMethodSignature",
]);

/** Whether Babel made a tree, and there is TypeScript in it. */
export function isBabelTypeScript(ast: TSESTree.Program): boolean {
  // Frameworks ship the parser under other names, but only Babel's locations have this key.
  if (!ast.body[0] || !("identifierName" in ast.body[0].loc)) return false;
  for (const node of descendantsOf(ast)) if (node.type.startsWith("TS")) return true;
  return false;
}

function rename(node: AnyNode, from: string, to: string): void {
  node[to] ??= node[from];
  delete node[from];
}

function retype(nodes: unknown, type: string): void {
  for (const node of (nodes ?? []) as AnyNode[]) node.type = type;
}

function correct(node: AnyNode): AnyNode {
  if ((node.typeParameters as AnyNode | undefined)?.type === "TSTypeParameterInstantiation") {
    rename(node, "typeParameters", "typeArguments");
  }
  if (SIGNATURES.has(node.type)) {
    rename(node, "parameters", "params");
    rename(node, "typeAnnotation", "returnType");
  }
  const { range, loc } = node;
  switch (node.type) {
    case "TSParenthesizedType":
      return node.typeAnnotation as AnyNode;
    case "FunctionExpression":
      return node.body ? node : { ...node, type: "TSEmptyBodyFunctionExpression", body: null };
    case "AccessorProperty":
    case "MethodDefinition":
    case "PropertyDefinition":
      return node.abstract ? { ...node, type: `TSAbstract${node.type}` } : node;
    case "ClassDeclaration":
    case "ClassExpression":
      rename(node, "superTypeParameters", "superTypeArguments");
      retype((node.implements ??= []), "TSClassImplements");
      break;
    case "TSInterfaceDeclaration":
      retype((node.extends ??= []), "TSInterfaceHeritage");
      break;
    case "TSTypeParameter":
      if (typeof node.name === "string")
        node.name = { type: "Identifier", name: node.name, range, loc };
      break;
    case "TSMappedType": {
      const parameter = node.typeParameter as AnyNode | undefined;
      node.key ??= parameter?.name;
      node.constraint ??= parameter?.constraint;
      delete node.typeParameter;
      break;
    }
    case "TSEnumDeclaration":
      node.body ??= { type: "TSEnumBody", members: node.members, range, loc };
      delete node.members;
      break;
    case "TSImportType":
      rename(node, "argument", "source");
      break;
  }
  return node;
}

/** A copy of Babel's tree in typescript-eslint's spelling. */
export function correctBabelTree(ast: TSESTree.Program): AnyNode {
  return copyTree(ast, correct);
}
