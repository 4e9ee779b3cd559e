import type { TSESTree } from "@typescript-eslint/utils";
import { defaultOf, type Lambda, lambdaOf } from "../recognition/idioms.js";
import type { LintedFile } from "../recognition/linted-file.js";
import { argumentOf, nameNodeOf, type Operation, operationOf } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { isInert } from "../safety/inert.js";
import { rangeWithParentheses, textFor } from "../safety/parentheses.js";
import { textOf } from "../source.js";
import { wordFor } from "../spelling/references.js";
import { rename, replaceSteps, roleIn, step } from "../spelling/steps.js";
import { absentLiteralOf } from "../syntax/bindings.js";
import { contains } from "../syntax/walk.js";
import { typeOf } from "../types/absence.js";
import { type Improvement, summaryOf } from "./improvement.js";
import { isTypeChecked } from "./typing.js";
import { hasTypeArguments, wrappingOf } from "./wrapping.js";

function plainCallbackOf(operation: Operation): Lambda | undefined {
  const lambda = lambdaOf(argumentOf(operation, "onPresent"));
  return lambda?.fn.returnType || hasTypeArguments(operation) ? undefined : lambda;
}

/** `flatMap(x => of(f(x)))` is `map(x => f(x))`. */
export function rewrappingFlatMap(file: LintedFile, flatMap: Operation): Improvement | undefined {
  const lambda = plainCallbackOf(flatMap);
  const wrapping = lambda && wrappingOf(file, flatMap.library, lambda.result);
  if (!wrapping) return undefined;
  const renaming = rename(file, flatMap, wrapping.role);
  const text = textFor(file, wrapping.value, lambda.fn.expression ? "arrowBody" : "argument");
  return {
    node: nameNodeOf(flatMap),
    better: summaryOf(flatMap.library, [step(wrapping.role)]),
    edits: renaming && [...renaming, { range: lambda.result.range, text }],
    isSafe: wrapping.isSafe,
  };
}

/** `map(x => x)` does nothing. */
export function identityMap(file: LintedFile, map: Operation): Improvement | undefined {
  const lambda = plainCallbackOf(map);
  const [parameter] = lambda?.fn.params ?? [];
  if (parameter?.type !== "Identifier" || parameter.typeAnnotation) return undefined;
  if (lambda?.result.type !== "Identifier" || lambda.result.name !== parameter.name)
    return undefined;
  const edits = replaceSteps(file, map, map, []);
  return { node: nameNodeOf(map), better: "the Option itself", edits, isSafe: true };
}

function isPrimitiveLiteral(node: TSESTree.Node): boolean {
  if (node.type === "UnaryExpression") return isPrimitiveLiteral(node.argument);
  return node.type === "TemplateLiteral" || (node.type === "Literal" && !("regex" in node));
}

/** `orElseGet(() => 0)` is `orElse(0)`. */
export function literalInCallback(file: LintedFile, orElseGet: Operation): Improvement | undefined {
  const { library, subject, node } = orElseGet;
  const literal = defaultOf(orElseGet);
  const isAbsent = literal && absentLiteralOf(file, literal) !== undefined;
  if (!literal || !subject || !roleIn(library, "orElse") || hasTypeArguments(orElseGet))
    return undefined;
  if (!(isAbsent || isPrimitiveLiteral(literal)) || !isInert(file, literal)) return undefined;
  // A callback widens a literal's type, which matters unless the value's type covers it anyway.
  const held = shapeOf(file, subject).content().type;
  const givesHeldType = !file.types || held === undefined || held === typeOf(file.types, node);
  const isAccepted = library.widensDefault || !isAbsent || !isTypeChecked(file);
  const steps = [step("orElse", textOf(file, literal))];
  return {
    node: nameNodeOf(orElseGet),
    better: summaryOf(library, steps),
    edits: isAccepted ? replaceSteps(file, orElseGet, orElseGet, steps) : undefined,
    isSafe: isAbsent || givesHeldType,
  };
}

/** `flatMap(x => f(x).map(g))` is `flatMap(x => f(x)).map(g)` if `g` does not need `x`. */
export function chainInFlatMap(file: LintedFile, flatMap: Operation): Improvement | undefined {
  const lambda = flatMap.style === "method" ? plainCallbackOf(flatMap) : undefined;
  const last = lambda && operationOf(file, lambda.result);
  if (!lambda || !last?.subject || last.style !== "method" || last.library !== flatMap.library)
    return undefined;
  const callback = argumentOf(last, "onPresent");
  if (!["map", "mapNullable", "flatMap", "filter"].includes(last.role) || !callback)
    return undefined;
  const needsParameter = file.scopeManager
    .getDeclaredVariables(lambda.fn)
    .some(({ references }) => references.some(({ identifier }) => contains(callback, identifier)));
  if (needsParameter) return undefined;
  const cut = [rangeWithParentheses(file, last.subject)[1], last.node.range[1]] as const;
  const end = flatMap.node.range[1];
  return {
    node: nameNodeOf(last),
    better: `\`${wordFor(last.library, last.role)}\` after the \`${flatMap.name}\`, not inside it`,
    edits: [
      {
        range: [cut[0], end],
        text: file.text.slice(cut[1], end) + file.text.slice(...cut).trimStart(),
      },
    ],
    // Outside, the callback's expression is evaluated for an empty Option too.
    isSafe: isInert(file, callback),
  };
}
