import type { TSESTree } from "@typescript-eslint/utils";
import { memoizeInFile } from "../../../analysis/memoize.js";
import type { LintedFile } from "../../../analysis/recognition/linted-file.js";
import type { Shape } from "../../../analysis/recognition/shape.js";
import { shapeOf } from "../../../analysis/recognition/shapes.js";
import type { TextEdit } from "../../../analysis/source.js";
import { type Variable, variableNamed } from "../../../analysis/syntax/bindings.js";
import { staticNameOf } from "../../../analysis/syntax/expressions.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { type AnyNode, completeTree, copyTree } from "./copied-tree.js";
import { definePropsIn, instancePropertyOf, propsOf, refContentOf } from "./vue-bindings.js";
import { Renderer, type VElement } from "./vue-render.js";

/** A Vue component's template, as a function at the end of a copy of its script. */
export interface Template {
  readonly file: LintedFile;
  /** The function's body. */
  readonly body: TSESTree.Node;
  /** Edits to `file` as edits to the component, unless they would not be valid in a template. */
  editsInComponent(edits: readonly TextEdit[]): readonly TextEdit[] | undefined;
}

/** The globals that a template may use, and that matter to the rules. */
const GLOBALS = new Set([
  "undefined",
  "Array",
  "Boolean",
  "JSON",
  "Map",
  "Number",
  "Object",
  "Set",
  "String",
]);

type TemplateBody = VElement & {
  readonly parent: VElement;
  readonly comments: readonly TSESTree.Comment[];
};

function hasScriptSetup({ parent }: TemplateBody): boolean {
  return parent.children.some(
    (block) =>
      block.type === "VElement" &&
      block.name === "script" &&
      block.startTag.attributes.some(({ key }) => key.name === "setup"),
  );
}

/** The shape of a top-level variable, where the template sees something else than its value. */
function unwrappedShapeOf(
  script: LintedFile,
  { identifiers: [id], defs: [definition] }: Variable,
): Shape | undefined {
  const declarator = definition?.node.type === "VariableDeclarator" ? definition.node : undefined;
  const props = definePropsIn(declarator?.init);
  if (!id || !props) return id && refContentOf(script, id);
  if (declarator?.id === id) return propsOf(script, props);
  // `const { user } = defineProps<Props>()`
  const property = id.parent.type === "AssignmentPattern" ? id.parent.parent : id.parent;
  return propsOf(script, props).property(
    (property.type === "Property" && staticNameOf(property)) || "",
  );
}

function lower(script: LintedFile, templateBody: TemplateBody): Template {
  // A template runs after its script, wherever it stands in the file, and the analysis goes by
  // position. So the text is repeated, and the template's nodes point into the second half.
  const offset = script.text.length;
  const renderer = new Renderer(offset);
  const body = renderer.block(templateBody);
  const seesScript = hasScriptSetup(templateBody);
  const scriptVariable = (name: string): Variable | undefined =>
    seesScript ? variableNamed(script, name, script.ast) : undefined;

  // Refs and props become parameters: they may hold anything, but do not change during a render.
  const parameters = new Map<string, Shape>();
  const names = [...descendantsOf(body as never)]
    .filter((it) => it.type === "Identifier")
    .map(({ name }) => name);
  for (const name of new Set(names)) {
    const variable = scriptVariable(name);
    if (!variable && GLOBALS.has(name)) continue;
    const shape = variable ? unwrappedShapeOf(script, variable) : instancePropertyOf(script, name);
    if (shape) parameters.set(name, shape);
  }
  const start = { ...templateBody, range: [0, 0] as TSESTree.Range };
  const params = [...parameters.keys()].map((name) => renderer.make("Identifier", start, { name }));
  const whole = { ...templateBody, range: [0, offset] as TSESTree.Range };
  const render = renderer.make("ArrowFunctionExpression", whole, { params, body });

  const originals = new Map<unknown, AnyNode>();
  const program = copyTree(script.ast, (copy, original) => (originals.set(copy, original), copy));
  program.range = [0, 2 * offset];
  (program.body as AnyNode[]).push(
    renderer.make("ExpressionStatement", whole, { expression: render }),
  );

  const file: LintedFile = {
    ...completeTree(program),
    path: script.path,
    table: script.table,
    text: script.text.repeat(2),
    comments: templateBody.comments.map((it) => ({
      ...it,
      range: [it.range[0] + offset, it.range[1] + offset],
    })),
    // The checker has not seen the template, so it is asked only about the script's variables.
    types: undefined,
    givenShapeOf({ name, identifiers: [id], scope }) {
      if (scope.block === (render as unknown)) return parameters.get(name);
      const original = script.types && originals.get(id);
      return original && shapeOf(script, original as never);
    },
  };
  return {
    file,
    body: body as never,
    editsInComponent(edits) {
      // A quote might end the attribute, and only `<script setup>` lets a template see its imports.
      const isValid = ({ range, text }: TextEdit): boolean =>
        range[0] >= offset && !/["']/.test(text);
      if (!seesScript || !edits.every(isValid)) return undefined;
      return edits.map(({ range, text }) => ({
        range: [range[0] - offset, range[1] - offset],
        text,
      }));
    },
  };
}

/** The template of the component that ESLint parsed as `ast`, if it has one and a script too. */
export const templateOf = memoizeInFile(
  (script: LintedFile, ast: TSESTree.Program): Template | undefined => {
    const { templateBody } = ast as { templateBody?: TemplateBody };
    return templateBody && ast.body.length > 0 ? lower(script, templateBody) : undefined;
  },
);
