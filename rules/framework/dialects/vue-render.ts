// Turns a Vue template into the statements that it stands for, so that the analysis needs to know
// nothing of Vue:
//
//   <p v-if="user.isPresent()">{{ user.get() }}</p>      if (user.isPresent()) { `${user.get()}`; }
//   <li v-for="item in items" :id="item.id" />           for (const item of items) { [item.id]; }
import type { TSESTree } from "@typescript-eslint/utils";
import { type AnyNode, copyTree } from "./copied-tree.js";

type Position = Pick<AnyNode, "range" | "loc">;

/** The parts of vue-eslint-parser's nodes that are read here. */
interface VContainer extends Position {
  readonly type: "VExpressionContainer";
  /** Null where it is empty or does not parse. */
  readonly expression: AnyNode | null;
}

interface VDirective extends Position {
  readonly directive: true;
  readonly key: {
    readonly name: { readonly name: string };
    readonly argument: VContainer | { type: "VIdentifier" } | null;
  };
  readonly value: VContainer | null;
}

export interface VElement extends Position {
  readonly type: "VElement";
  readonly name: string;
  readonly startTag: { readonly attributes: readonly (VDirective | VAttribute)[] };
  readonly children: readonly (VElement | VContainer | { readonly type: "VText" })[];
}

interface VAttribute {
  readonly directive: false;
  readonly key: { readonly name: string };
}

/** These shape the element's statements, and are not plain reads. */
const STRUCTURAL = new Set(["if", "else-if", "else", "for", "slot", "slot-scope", "scope"]);

function directivesOf(element: VElement): VDirective[] {
  return element.startTag.attributes.filter((attribute) => attribute.directive);
}

function directiveNamed(element: VElement, ...names: string[]): VDirective | undefined {
  return directivesOf(element).find(({ key }) => names.includes(key.name.name));
}

export class Renderer {
  #unknowns = 0;

  /** `offset` is added to every range. */
  constructor(private readonly offset: number) {}

  /** A node that the template does not spell out, placed at `at`. */
  make(type: string, { range, loc }: Position, parts: object): AnyNode {
    return { ...parts, type, range: this.#shifted(range), loc };
  }

  /** The block of statements for an element's children. */
  block(element: VElement): AnyNode {
    return this.make("BlockStatement", element, { body: this.#children(element) });
  }

  #shifted([start, end]: TSESTree.Range): TSESTree.Range {
    return [start + this.offset, end + this.offset];
  }

  #copy(node: unknown): AnyNode {
    return copyTree(node as AnyNode, (copy) => ({ ...copy, range: this.#shifted(copy.range) }));
  }

  /** A value of which nothing is known. */
  #unknown(at: Position): AnyNode {
    return this.make("Identifier", at, { name: `$unknown${this.#unknowns++}` });
  }

  #expressionOf({ value, ...directive }: VDirective): AnyNode {
    return value?.expression ? this.#copy(value.expression) : this.#unknown(directive);
  }

  #statement(at: Position, expression: AnyNode): AnyNode {
    return this.make("ExpressionStatement", at, { expression });
  }

  #constant(at: Position, pattern: unknown, init: AnyNode | null): AnyNode {
    const declarator = this.make("VariableDeclarator", at, { id: this.#copy(pattern), init });
    return this.make("VariableDeclaration", at, { kind: "const", declarations: [declarator] });
  }

  /** Declares the names that Vue fills in: a slot's props, or the index of a loop. */
  #declareUnknown(patterns: unknown): AnyNode[] {
    return ((patterns ?? []) as (AnyNode | null)[]).flatMap((pattern) => {
      const target =
        pattern?.type === "AssignmentPattern" ? pattern.left : (pattern?.argument ?? pattern);
      return pattern ? this.#constant(pattern, target, this.#unknown(pattern)) : [];
    });
  }

  #children({ children }: VElement): AnyNode[] {
    const statements: AnyNode[] = [];
    /** The `if` that a `v-else` would continue. */
    let open: AnyNode | undefined;
    for (const child of children) {
      if (child.type === "VExpressionContainer") statements.push(...this.#text(child));
      if (child.type !== "VElement") continue;
      const condition = directiveNamed(child, "if", "else-if");
      const content = this.#repeated(child);
      const statement = condition
        ? this.make("IfStatement", child, {
            test: this.#expressionOf(condition),
            consequent: content,
            alternate: null,
          })
        : content;
      if (open && directiveNamed(child, "else-if", "else")) open.alternate = statement;
      else statements.push(statement);
      open = condition && statement;
    }
    return statements;
  }

  #repeated(element: VElement): AnyNode {
    const loop = directiveNamed(element, "for")?.value?.expression;
    const [item, ...indexes] = (loop?.left ?? []) as (AnyNode | null)[];
    const slot = directiveNamed(element, "slot", "slot-scope", "scope")?.value?.expression;
    const children = [...this.#declareUnknown(slot?.params), ...this.#children(element)];
    const body = this.make("BlockStatement", element, {
      body: [
        ...this.#declareUnknown(indexes),
        ...directivesOf(element).flatMap((directive) => this.#directive(directive)),
        this.make("BlockStatement", element, { body: children }),
      ],
    });
    if (!loop || !item) return body;
    const left = this.#constant(item, item, null);
    return this.make("ForOfStatement", element, {
      await: false,
      left,
      right: this.#copy(loop.right),
      body,
    });
  }

  #directive({ key, value }: VDirective): AnyNode[] {
    const name = key.name.name;
    const argument = key.argument?.type === "VExpressionContainer" ? this.#read(key.argument) : [];
    if (!value?.expression || STRUCTURAL.has(name)) return argument;
    if (name === "on") return [...argument, this.#handler(value, value.expression)];
    if (name === "text" || name === "html") return this.#text(value);
    if (name !== "show") return [...argument, ...this.#read(value)];
    // A hidden element is rendered all the same, so `v-show` guards nothing.
    const consequent = this.make("EmptyStatement", value, {});
    return [
      this.make("IfStatement", value, {
        test: this.#copy(value.expression),
        consequent,
        alternate: null,
      }),
    ];
  }

  /** `[value];`, since a bare `value;` would count as a result that is dropped. */
  #read(container: VContainer): AnyNode[] {
    const { expression } = container;
    if (!expression) return [];
    // Vue 2: `{{ user | format }}`.
    const value =
      expression.type === "VFilterSequenceExpression" ? expression.expression : expression;
    return [
      this.#statement(
        container,
        this.make("ArrayExpression", container, { elements: [this.#copy(value)] }),
      ),
    ];
  }

  #text(container: VContainer): AnyNode[] {
    const { expression } = container;
    if (!expression || expression.type === "VFilterSequenceExpression")
      return this.#read(container);
    const quasis = container.range.map((at, index) =>
      this.make(
        "TemplateElement",
        { ...container, range: [at, at] },
        { tail: index === 1, value: { raw: "", cooked: "" } },
      ),
    );
    return [
      this.#statement(
        container,
        this.make("TemplateLiteral", container, { quasis, expressions: [this.#copy(expression)] }),
      ),
    ];
  }

  /**
   * `if ($unknown) { handler; return; }`: a handler runs only while its element is shown, so the
   * conditions around it hold, and what it assigns has no effect on the rest of this render.
   */
  #handler(at: VContainer, handler: AnyNode): AnyNode {
    const call = (): AnyNode =>
      this.make("CallExpression", at, {
        callee: this.#copy(handler),
        arguments: [this.#unknown(at)],
        optional: false,
      });
    const statements =
      handler.type === "VOnExpression"
        ? (handler.body as AnyNode[]).map((statement) => this.#copy(statement))
        : [this.#statement(at, this.make("ArrayExpression", at, { elements: [call()] }))];
    const end: Position = { ...at, range: [at.range[1], at.range[1]] };
    const body = [...statements, this.make("ReturnStatement", end, { argument: null })];
    const consequent = this.make("BlockStatement", at, { body });
    return this.make("IfStatement", at, { test: this.#unknown(at), consequent, alternate: null });
  }
}
