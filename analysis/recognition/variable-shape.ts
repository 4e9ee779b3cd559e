import type { TSESTree } from "@typescript-eslint/utils";
import { ROLES, signatureOf } from "../libraries/roles.js";
import { memoizeInFile } from "../memoize.js";
import { reassignmentsOf, type Variable } from "../syntax/bindings.js";
import { methodCallOf, staticNameOf } from "../syntax/expressions.js";
import { type FunctionNode, isFunction, parametersOf } from "../syntax/functions.js";
import { elementParametersOf } from "../syntax/array-methods.js";
import { contains, descendantsOf } from "../syntax/walk.js";
import { classShapeOf } from "./class-shape.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { isTakenFromUsedObject, narrowedShapeOf } from "./nullable-values.js";
import { argumentOf, operationOf } from "./operations.js";
import { doubted, type Shape, shape, unionOf, UNKNOWN, withAbsence } from "./shape.js";
import { annotatedShapeOf, overloadedShape, signatureShape } from "./written-shape.js";

/** What a callback's parameter is given: an Option's value, an element, a promise's result. */
function passedShapeOf(file: LintedFile, fn: FunctionNode, index: number): Shape {
  const { parent } = fn;
  if (parent.type === "VariableDeclarator")
    return annotatedShapeOf(file, parent.id).parameter(index);
  if (parent.type !== "CallExpression" || parent.callee === fn) return UNKNOWN;
  const operation = operationOf(file, parent);
  if (operation) {
    const getsValue = operation.subject && index === 0 && argumentOf(operation, "onPresent") === fn;
    return getsValue ? inferredShapeOf(file, operation.subject).content() : UNKNOWN;
  }
  const method = parent.arguments[0] === fn ? methodCallOf(parent) : undefined;
  const receiver = method ? inferredShapeOf(file, method.receiver) : UNKNOWN;
  if (method?.name === "then" && index === 0 && receiver.awaited() !== receiver) {
    return receiver.awaited();
  }
  if (method && receiver.collection && elementParametersOf(method.name).includes(index)) {
    return receiver.content();
  }
  const callee = inferredShapeOf(file, parent.callee);
  return callee.parameter(parent.arguments.findIndex((it) => it === fn)).parameter(index);
}

/** What a declaration, a parameter or a part of their patterns receives. */
function boundShapeOf(file: LintedFile, target: TSESTree.Node): Shape {
  if ("typeAnnotation" in target && target.typeAnnotation?.type === "TSTypeAnnotation") {
    const declared = annotatedShapeOf(file, target as TSESTree.Identifier);
    const hasDefault = target.parent.type === "AssignmentPattern";
    if (hasDefault && declared.absence === "maybe") return withAbsence(declared, "unknown");
    return target.parent.type === "RestElement" ? UNKNOWN : declared;
  }
  const { parent } = target;
  if (parent && isFunction(parent)) {
    return passedShapeOf(file, parent, parametersOf(parent).indexOf(target as TSESTree.Parameter));
  }
  switch (parent?.type) {
    case "VariableDeclarator": {
      const loop = parent.parent.parent;
      if (loop.type !== "ForOfStatement" || loop.left !== parent.parent) {
        const isConstant = parent.parent.kind === "const";
        return parent.init
          ? (isConstant ? narrowedShapeOf : inferredShapeOf)(file, parent.init)
          : UNKNOWN;
      }
      const iterated = inferredShapeOf(file, loop.right);
      if (iterated.collection === "map") return entryShapeOf(iterated);
      return loop.await ? iterated.content().awaited() : iterated.content();
    }
    case "AssignmentPattern": {
      const given = boundShapeOf(file, parent);
      const fallback = inferredShapeOf(file, parent.right);
      if (given !== UNKNOWN) return withAbsence(given, "unknown");
      return fallback.library ? withAbsence(fallback, "unknown") : UNKNOWN;
    }
    case "Property": {
      const name = staticNameOf(parent);
      const property =
        name === undefined ? UNKNOWN : boundShapeOf(file, parent.parent).property(name);
      const isInDoubt = property.absence === "maybe" && isTakenFromUsedObject(file, parent.parent);
      return isInDoubt ? withAbsence(property, "unknown") : property;
    }
    case "ArrayPattern":
      return elementShapeOf(boundShapeOf(file, parent), parent.elements.indexOf(target as never));
    case "RestElement":
      return annotatedShapeOf(file, parent);
    default:
      return UNKNOWN;
  }
}

function entryShapeOf({ key, content }: Shape): Shape {
  return shape({ property: (index) => [key, content][Number(index)]?.() ?? UNKNOWN });
}

/** An index may be out of range, whatever the element type says. */
export function elementShapeOf(container: Shape, index: number | string | undefined): Shape {
  const known = index === undefined ? UNKNOWN : container.property(String(index));
  if (known !== UNKNOWN || container.library || container.collection === "map") return known;
  const content = container.content();
  return content.absence === "maybe" ? content : withAbsence(content, "unknown");
}

/** It has no initialiser, or is a `var` that is used outside the block that sets it. */
function mayBeReadUnset(variable: Variable, declarator: TSESTree.Node): boolean {
  if (declarator.type !== "VariableDeclarator" || declarator.parent.declare) return false;
  const { kind, parent: block } = declarator.parent;
  if (!declarator.init) return block.type !== "ForOfStatement";
  return kind === "var" && variable.references.some((it) => !contains(block, it.identifier));
}

export const variableShapeOf = memoizeInFile((file: LintedFile, variable: Variable): Shape => {
  const given = file.givenShapeOf?.(variable);
  if (given) return given;
  const [definition, ...others] = variable.defs.filter(({ type }) => type !== "Type");
  const overloads = variable.defs
    .map(({ node }) => node)
    .filter((it) => it.type === "TSDeclareFunction");
  if (others.length > 0 && overloads.length > 0) return overloadedShape(file, overloads);
  if (!definition || others.length > 0) return UNKNOWN;
  const { node, name } = definition;
  switch (definition.type as string) {
    case "FunctionName":
      return node.type === "TSDeclareFunction"
        ? signatureShape(file, node)
        : inferredShapeOf(file, node);
    case "ClassName":
      return classShapeOf(file, node as TSESTree.ClassDeclaration, "static");
    case "Variable":
    case "Parameter":
      break;
    default:
      return UNKNOWN;
  }
  const bound = boundShapeOf(file, name);
  const declared = mayBeReadUnset(variable, node) ? doubted(bound) : bound;
  if ("typeAnnotation" in name && name.typeAnnotation) return declared;
  const writes = reassignmentsOf(variable).filter(({ identifier }) => identifier !== name);
  if (writes.length === 0) return declared;
  const written = writes.flatMap(({ identifier: { parent } }) => {
    if (parent.type !== "AssignmentExpression") return [];
    if (!mentions(variable, parent.right)) return [inferredShapeOf(file, parent.right)];
    return isStepFrom(variable, declared, parent.right) ? [declared] : [];
  });
  // A variable keeps one type, so if one value that it gets is an Option, the unknown ones are too.
  const known = [declared, ...written].filter((it) => it !== UNKNOWN);
  const union = unionOf(known);
  const isAllKnown = known.length > writes.length && union.absence === "never";
  return isAllKnown ? union : withAbsence(union, "unknown");
});

/** Whether a value is the variable's Option after one or more of its own steps. */
function isStepFrom(variable: Variable, { library }: Shape, value: TSESTree.Node): boolean {
  const steps = ROLES.filter((role) => signatureOf(role).gives === "option").flatMap(
    (role) => library?.methods?.[role] ?? [],
  );
  let root = value;
  for (
    let step = methodCallOf(root);
    step && steps.includes(step.name);
    step = methodCallOf(root)
  ) {
    root = step.receiver;
  }
  return root.type === "Identifier" && root.name === variable.name;
}

/** `o = o.map(f)` would only lead back to the question of what `o` is. */
function mentions(variable: Variable, value: TSESTree.Node): boolean {
  for (const node of descendantsOf(value)) {
    if (node.type === "Identifier" && node.name === variable.name) return true;
  }
  return false;
}
