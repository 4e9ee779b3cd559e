import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import { refuse } from "../../analysis/safety/gate.js";
import type { TextEdit } from "../../analysis/source.js";
import { indentAt, lineStartOf } from "../../analysis/syntax/code-style.js";
import { Precedence, precedenceOf, type Slot, textFor } from "../../analysis/syntax/parentheses.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { applyEdits, copyOf, type Snippet } from "../../analysis/syntax/snippets.js";
import * as adapt from "../chains/adapt.js";
import type { Import } from "../chains/imports.js";
import * as print from "../chains/print.js";
import type { ImportOptions } from "../chains/target.js";
import { type Code, Writer } from "../chains/writer.js";
import type { ChainStart, PlannedStep } from "./chain.js";
import type { TypedFile } from "./conversion.js";

/** How one file writes an Option. */
export interface Spelling {
  readonly library: Library;
  readonly introduces: ImportOptions;
}

export interface PrintedCode {
  readonly text: string;
  readonly precedence: Precedence;
}

const OPPOSITES: Readonly<Record<string, string>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
};

/** Hands the chains of one rewrite to the printer. Each method refuses if the library cannot. */
export class Output {
  constructor(
    private readonly file: TypedFile,
    private readonly spelling: Spelling,
    /** The finished rewrites inside a range. */
    private readonly editsIn: (range: Range) => TextEdit[],
    private readonly imports: Import[],
  ) {}

  /** Old code, with the rewrites in it made. */
  text(range: Range): string {
    return applyEdits(this.file.text.slice(...range), this.editsIn(range), range[0]);
  }

  node(node: TSESTree.Node, slot: Slot): string {
    return textFor(this.file, node, slot, this.text(node.range));
  }

  arrow(parameter: string, body: string): string {
    return this.writerAt(this.file.ast).arrow(parameter, body)("");
  }

  /** `Option<value>`. `mayBeAbsent` is for a value such as a bare `T`, which some Options do not take. */
  type(place: TSESTree.Node, value: string, mayBeAbsent = false): string {
    const writer = this.writerAt(place);
    const name = writer.typeName();
    this.imports.push(...writer.imports);
    const isConstrained = writer.library.mapToNull === "throws";
    return `${name}<${mayBeAbsent && isConstrained ? `NonNullable<${value}>` : value}>`;
  }

  /** `lead` is the new code that stands between the start of `place` and the chain. */
  chain(
    place: TSESTree.Node,
    head: ChainStart,
    steps: readonly PlannedStep[],
    lead = "",
  ): PrintedCode {
    if (head.role === "option" && head.node && steps.length === 0) {
      return { text: this.text(head.node.range), precedence: precedenceOf(head.node) };
    }
    const writer = this.writerAt(place);
    const last = steps.at(-1);
    const isNegated = last?.role === "isEmpty" && !writer.has("isEmpty");
    // Where a default must have the value's type, null can only come from `?? null`.
    const needsOperator =
      last?.role === "toNull" &&
      !writer.has("toNull") &&
      !writer.widens("orElse") &&
      writer.has("toUndefined");
    const roles = needsOperator ? steps.with(-1, { role: "toUndefined" }) : steps;
    const chain = print.followedBy(
      this.start(writer, head),
      ...roles.flatMap((it) => this.step(writer, it)),
    );
    const { text } = this.file;
    const [start] = place.range;
    const before = text.slice(lineStartOf(text, start), start) + lead;
    const printed = print.printChain(writer, chain, indentAt(text, start), before);
    this.imports.push(...writer.imports);
    if (needsOperator) return { text: `${printed} ?? null`, precedence: Precedence["??"] };
    return isNegated
      ? { text: `!${printed}`, precedence: Precedence.unary }
      : { text: printed, precedence: Precedence.call };
  }

  private writerAt(node: TSESTree.Node): Writer {
    return new Writer(this.file, { ...this.spelling, node });
  }

  private snippet(node: TSESTree.Node, slot: Slot): Snippet {
    const copy = copyOf(this.file, node.range, [node], this.editsIn(node.range));
    return (indent) => textFor(this.file, node, slot, copy(indent));
  }

  private start(writer: Writer, { role, node, text = "" }: ChainStart): print.Chain {
    const value = node ? this.snippet(node, "argument") : text;
    if (role === "ofNullable") return adapt.fromNullable(writer, value, node);
    if (role !== "option") return { head: writer.construct(role, value), steps: [] };
    const head = node ? this.snippet(node, "receiver") : text;
    return { head, bareHead: value, isGiven: true, steps: [] };
  }

  private body({ node, text = "", prefix = "", range, negated }: PlannedStep): Code {
    if (!node) return text;
    if (range) {
      const copy = copyOf(this.file, range, [node], this.editsIn(range));
      return (indent) => prefix + copy(indent);
    }
    if (!negated) return this.snippet(node, "arrowBody");
    const opposite = node.type === "BinaryExpression" && OPPOSITES[node.operator];
    const isWhole = this.editsIn(node.range).some(({ range }) => range[1] === node.range[1]);
    if (!opposite || isWhole) return (indent) => `!${this.snippet(node, "unaryOperand")(indent)}`;
    const left = this.node(node.left, { leftOf: Precedence.equality });
    return `${left} ${opposite} ${this.node(node.right, { rightOf: Precedence.equality })}`;
  }

  /** A default of another type than the value needs an operation that allows it. */
  private withDefault(writer: Writer, made: print.Step, isWide: boolean | undefined): print.Step {
    if (isWide && !writer.widens(made.role)) refuse("library");
    return { ...made, isWide: isWide && writer.library.wideningNames !== undefined };
  }

  private orElse(writer: Writer, value: Code, thunk: Code, isWide?: boolean): print.Step {
    const isEager = writer.has("orElse") && (!isWide || writer.widens("orElse"));
    const made = isEager ? print.step("orElse", value) : adapt.orElseGet(writer, thunk);
    return this.withDefault(writer, made, isWide);
  }

  private step(writer: Writer, step: PlannedStep): print.Step | print.Step[] {
    const { role, parameter, node, fallback, isWide } = step;
    const body = this.body(step);
    const callback = writer.arrow(parameter, body);
    const argument = node ? this.snippet(node, "argument") : body;
    switch (role) {
      case "map":
        return step.isPresent
          ? print.step(role, callback)
          : adapt.mapNullable(writer, { parameter, body }, node);
      case "flatMap":
      case "or":
        return writer.has(role) ? print.step(role, callback) : refuse("library");
      case "filter":
        if (node) return adapt.filter(writer, { parameter, body });
        return writer.has(role)
          ? print.step(role, "Boolean")
          : adapt.filter(writer, { parameter: "value", body: "value" });
      case "isPresent":
      case "isEmpty":
        return adapt.presenceTest(writer, role === "isPresent").test;
      case "toNull":
      case "toUndefined": {
        const absent = role === "toNull" ? "null" : "undefined";
        if (writer.has(role)) return print.step(role);
        return this.orElse(writer, absent, writer.arrow(undefined, absent), true);
      }
      case "orElse": {
        // fp-ts's plain `getOrElse` would take the value's type from that `never`.
        const needsWideName = step.isNever && writer.library.wideningNames !== undefined;
        return this.orElse(writer, argument, callback, isWide ?? needsWideName);
      }
      case "orElseGet":
        return this.withDefault(writer, adapt.orElseGet(writer, callback), isWide);
      case "orElseThrow":
        return adapt.orElseThrow(writer, body);
      case "ifPresent":
        return adapt.runEither(writer, callback);
      case "fold": {
        const other = fallback ? this.snippet(fallback, "arrowBody") : "undefined";
        const made = adapt.fold(writer, writer.arrow(undefined, other), callback);
        return { ...made, isWide: writer.library.wideningNames !== undefined };
      }
    }
  }
}
