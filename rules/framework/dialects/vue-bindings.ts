// What the names in a Vue template stand for, by what the component's script declares.
import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../../analysis/recognition/linted-file.js";
import { type Shape, UNKNOWN } from "../../../analysis/recognition/shape.js";
import { shapeOf, shapeOfAnnotation } from "../../../analysis/recognition/shapes.js";
import { constantInitializerOf, variableOf } from "../../../analysis/syntax/bindings.js";
import { staticNameOf, unwrap } from "../../../analysis/syntax/expressions.js";
import { isFunction, returnedBy } from "../../../analysis/syntax/functions.js";

/** These make a ref of their first argument, or of their type argument. */
const REF_MAKERS = new Set(["ref", "shallowRef", "defineModel"]);
const REF_TYPE = /^(Computed|Model|Shallow|WritableComputed)?Ref$/;

function callTo(
  node: TSESTree.Node | null | undefined,
  isWanted: (name: string) => boolean,
): TSESTree.CallExpression | undefined {
  const call = node && unwrap(node);
  if (call?.type !== "CallExpression" || call.callee.type !== "Identifier") return undefined;
  return isWanted(call.callee.name) ? call : undefined;
}

/** What a ref holds, which is what a template sees of it. Undefined if the value is no ref. */
export function refContentOf(script: LintedFile, value: TSESTree.Node): Shape | undefined {
  const maker = callTo(
    constantInitializerOf(script, value) ?? value,
    (name) => REF_MAKERS.has(name) || name === "computed",
  );
  const [writtenType] = maker?.typeArguments?.params ?? [];
  const [argument] = maker?.arguments ?? [];
  if (writtenType) {
    const written = shapeOfAnnotation(script, writtenType);
    // `ref<Option<User>>()` starts as undefined.
    return argument ? written : { ...written, absence: "maybe", isDeclaredPresent: false };
  }
  if (argument && callTo(maker, (name) => name !== "defineModel")) {
    const given = shapeOf(script, argument);
    const content = callTo(maker, (name) => name === "computed") ? given.returned() : given;
    if (content.library) return content;
  }
  const whole = shapeOf(script, value);
  if (
    maker ||
    REF_TYPE.test(whole.type?.symbol?.name ?? "") ||
    REF_TYPE.test(whole.type?.aliasSymbol?.name ?? "")
  ) {
    return whole.property("value");
  }
  const annotation = variableOf(script, value)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  return typeArgumentOf(script, annotation, REF_TYPE);
}

/** The `T` of a written `Ref<T>` or `PropType<T>`. */
function typeArgumentOf(
  script: LintedFile,
  type: TSESTree.TypeNode | undefined,
  name: RegExp,
): Shape | undefined {
  if (type?.type !== "TSTypeReference" || type.typeName.type !== "Identifier") return undefined;
  const [argument] = type.typeArguments?.params ?? [];
  return argument && name.test(type.typeName.name)
    ? shapeOfAnnotation(script, argument)
    : undefined;
}

function propertyOf(
  object: TSESTree.Node | null | undefined,
  name: string,
): TSESTree.Node | undefined {
  const literal = object && unwrap(object);
  if (literal?.type !== "ObjectExpression") return undefined;
  return literal.properties
    .filter((it) => it.type === "Property")
    .find((it) => staticNameOf(it) === name)?.value;
}

/** `{ user: Object as PropType<T> }`, or `{ user: { type: Object as PropType<T>, required: true } }`. */
function runtimePropOf(script: LintedFile, props: TSESTree.Node | undefined, name: string): Shape {
  const prop = propertyOf(props, name);
  const type = propertyOf(prop, "type") ?? prop;
  const written =
    type?.type === "TSAsExpression"
      ? typeArgumentOf(script, type.typeAnnotation, /^PropType$/)
      : undefined;
  const required = propertyOf(prop, "required");
  const isSet =
    (required?.type === "Literal" && required.value === true) || propertyOf(prop, "default");
  return written && !isSet
    ? { ...written, absence: "maybe", isDeclaredPresent: false }
    : (written ?? UNKNOWN);
}

/** The `defineProps(...)` that a value is, with or without `withDefaults` around it. */
export function definePropsIn(
  value: TSESTree.Node | null | undefined,
): TSESTree.CallExpression | undefined {
  const inner = callTo(value, (name) => name === "withDefaults")?.arguments[0] ?? value;
  return callTo(inner, (name) => name === "defineProps");
}

/** The object of props that a `defineProps` call declares. */
export function propsOf(script: LintedFile, call: TSESTree.CallExpression): Shape {
  const [type] = call.typeArguments?.params ?? [];
  const written = type && shapeOfAnnotation(script, type);
  return {
    ...UNKNOWN,
    absence: "never",
    isReadonly: () => true,
    property(name) {
      const prop = written?.property(name) ?? runtimePropOf(script, call.arguments[0], name);
      // It may have a default.
      return prop.absence === "maybe" ? { ...prop, absence: "unknown" } : prop;
    },
  };
}

/** A name that the template gets from `setup()`, `data()`, `computed`, `methods` or `props`. */
function componentOptionOf(script: LintedFile, exported: TSESTree.Node, name: string): Shape {
  const options = callTo(exported, (it) => it === "defineComponent")?.arguments[0] ?? exported;
  for (const option of ["setup", "data"]) {
    const fn = propertyOf(options, option);
    const value = fn && isFunction(fn) ? propertyOf(returnedBy(fn).at(-1), name) : undefined;
    if (value) return refContentOf(script, value) ?? shapeOf(script, value);
  }
  const computed = propertyOf(propertyOf(options, "computed"), name);
  if (computed) return shapeOf(script, computed).returned();
  const method = propertyOf(propertyOf(options, "methods"), name);
  return method
    ? shapeOf(script, method)
    : runtimePropOf(script, propertyOf(options, "props"), name);
}

/** A name in the template that is no variable of the script: a prop, or a component's option. */
export function instancePropertyOf(script: LintedFile, name: string): Shape {
  for (const statement of script.ast.body) {
    const values =
      statement.type === "VariableDeclaration"
        ? statement.declarations.map(({ init }) => init)
        : [statement.type === "ExpressionStatement" ? statement.expression : undefined];
    const call = values.map(definePropsIn).find(Boolean);
    if (call) return propsOf(script, call).property(name);
  }
  const exported = script.ast.body.find((it) => it.type === "ExportDefaultDeclaration");
  return exported ? componentOptionOf(script, exported.declaration, name) : UNKNOWN;
}
