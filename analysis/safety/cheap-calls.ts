import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { shapeOf } from "../recognition/shapes.js";
import { textOf } from "../source.js";
import { variableOf } from "../syntax/bindings.js";
import { methodCallOf, rootOf, unwrap } from "../syntax/expressions.js";
import { isFunction } from "../syntax/functions.js";
import { exportOf } from "../syntax/imports.js";

// Calls whose code we cannot read, and that are known to cost about as much as a literal.

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`^(${patterns.join("|")})$`);
}

const PURE_GLOBALS = anyOf(
  "String|Number|Boolean|BigInt|Symbol|parseInt|parseFloat|isNaN|isFinite",
  "(en|de)codeURI(Component)?",
  "Math\\.(?!random)\\w+",
  "(Number|String|Symbol)\\.\\w+",
  "\\w*Array\\.(of|isArray)",
  "Object\\.(create|freeze|is|hasOwn|keys|values|entries)",
  "Promise\\.(resolve|reject)",
);

/** Cheap when empty or made from a small literal: `new Set()`, `Uint8Array.from([0])`. */
const CONTAINERS = anyOf(
  "(\\w+\\d\\d(Clamped)?|\\w+8(Clamped)?)?Array(\\.from)?",
  "(Weak)?(Map|Set)|Object|ArrayBuffer|Buffer\\.(alloc|from)",
  "Blob|FormData|Headers|RegExp|URLSearchParams",
);
const LARGEST_SMALL_SIZE = 256;

/** `new Decimal(0)`, `BigNumber.from(1)` */
const NUMBER_TYPES = anyOf("(\\w+\\.)?(Big|BigNumber|BN|Decimal|Long)(\\.from\\w*)?");

/** The functions of the known libraries' packages that only wrap a value or look one up: `Effect.succeed(0)`. */
const WRAPPING_FUNCTIONS = anyOf(
  "of|constant|succeed|succeedSome|fail|die|left|right|Left|Right|liftEither|liftMaybe",
  "ok|err|Ok|Err|Error|okAsync|errAsync|make|empty|identity|noop",
  "get|has|head|last|lookup",
  "nanos|micros|millis|seconds|minutes|hours|days|weeks",
);

/** Methods that only strings and numbers have, and a few that all objects or functions have. */
const PRIMITIVE_METHODS = anyOf(
  "to(Locale)?(Lower|Upper)Case|trim(Start|End)?|pad(Start|End)|(starts|ends)With",
  "charAt|(charCode|codePoint)At|substring|toFixed|toString|valueOf|bind",
);
const COLLECTION_READS = anyOf("at|concat|get|has|includes|indexOf|join|slice");

function isPrimitive(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === "TemplateLiteral" || (node.type === "Literal" && !("regex" in node)))
    return true;
  const { type, isDeclaredPresent } = shapeOf(file, node);
  const flags = file.types?.ts.TypeFlags;
  return (
    isDeclaredPresent ||
    Boolean(flags && type && type.flags & (flags.StringLike | flags.NumberLike))
  );
}

function isCheapMethod(file: LintedFile, call: TSESTree.CallExpression): boolean {
  const method = methodCallOf(call);
  if (!method) return false;
  if (PRIMITIVE_METHODS.test(method.name)) return true;
  if (shapeOf(file, method.receiver).collection) return COLLECTION_READS.test(method.name);
  return isPrimitive(file, method.receiver) && !call.arguments.some(isFunction);
}

/** A list that is written out, a text, or a small size. */
function isSmallLiteral(argument: TSESTree.Node): boolean {
  const node = unwrap(argument);
  if (node.type === "ArrayExpression")
    return node.elements.every((it) => it?.type !== "SpreadElement");
  if (node.type !== "Literal") return node.type === "ObjectExpression";
  return typeof node.value !== "number" || node.value <= LARGEST_SMALL_SIZE;
}

function isCheapGlobal(name: string, { type, arguments: args }: Call): boolean {
  // `new Date()` reads the clock.
  if (name === "Date") return args.length > 0 && args.every((it) => it.type === "Literal");
  if (CONTAINERS.test(name)) return args.every(isSmallLiteral);
  return type === "CallExpression" && PURE_GLOBALS.test(name);
}

function isWrappingFunction(file: LintedFile, callee: TSESTree.Node): boolean {
  const { module = "", path = [] } = exportOf(file, callee) ?? {};
  const name = path.at(-1) ?? "";
  if (module === "rxjs") return name === "of";
  const isKnown = file.table.some((it) => it.package && `${module}/`.startsWith(`${it.package}/`));
  return isKnown && WRAPPING_FUNCTIONS.test(name);
}

/** Whether a call or a `new` is cheap in itself. Its arguments may still do work. */
export function isKnownCheap(file: LintedFile, call: Call): boolean {
  const callee = unwrap(call.callee);
  const name = textOf(file, callee);
  const root = rootOf(callee);
  const isGlobal = root.type === "Identifier" && !variableOf(file, root);
  if (isGlobal && isCheapGlobal(name, call)) return true;
  if (NUMBER_TYPES.test(name) && call.arguments.every((it) => it.type === "Literal")) return true;
  const hasArguments = call.arguments.length > 0;
  if (call.type === "NewExpression") {
    return !hasArguments && Boolean(shapeOf(file, call).library?.holdsMany);
  }
  // `List.empty()` and `Money.zero()`, as libraries of values write it.
  if (!hasArguments && /^[A-Z]\w*\.(empty|zero)$/.test(name)) return true;
  return isWrappingFunction(file, callee) || isCheapMethod(file, call);
}
