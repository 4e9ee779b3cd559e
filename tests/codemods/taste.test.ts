import { describe, expect, test } from "vitest";
import { expectSameBehaviour, orderGrid } from "./support/behaviour.js";
import { rewrite } from "./support/project.js";

const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";\n\n';

const moduleOf = (body) =>
  `export function run(order, log) {\n${body.replace(/^(?=.)/gm, "  ")}\n}\n`;

describe("a chain that reads better is written", () => {
  test.each([
    [
      "nested checks down a path, with a default",
      "if (order != null) {\n  if (order.customer != null) {\n    return order.customer.name;\n  }\n}\nreturn 0;",
      "return Option.ofNullable(order)\n  .map((o) => o.customer)\n  .fold(() => 0, (customer) => customer.name);",
    ],
    [
      "guards that repeat their exit",
      'if (order == null) return "none";\nconst note = order.note;\nif (note == null) return "none";\nreturn `(${note})`;',
      'return Option.ofNullable(order)\n  .map((o) => o.note)\n  .map((note) => `(${note})`)\n  .orElse("none");',
    ],
    [
      "nested checks that pass the value to a function",
      "if (order != null) {\n  if (order.note != null) log(order.note);\n}",
      "Option.ofNullable(order)\n  .map((o) => o.note)\n  .ifPresent((note) => log(note));",
    ],
  ])("%s", async (_, before, after) => {
    const { output } = rewrite("a.js", moduleOf(before), { sites: "better" });
    expect(output).toBe(IMPORT + moduleOf(after));
    await expectSameBehaviour(moduleOf(before), output, orderGrid());
  });
});

describe('a chain that reads no better is written only under sites: "all"', () => {
  test.each([
    ["flat", "a test as a value", "return order != null && order.note != null;"],
    ["flat", "one `if` around a call", "if (order != null && order.note != null) log(order.note);"],
    [
      "flat",
      "a path without a default, which `?.` says",
      "return order != null && order.customer != null ? order.customer.name : null;",
    ],
    [
      "flat",
      "a ternary with comments on its branches",
      "return order != null && order.note != null\n  ? // Written by the customer.\n    String(order.note)\n  : 0;",
    ],
    [
      "body",
      "several statements",
      "if (order != null) {\n  if (order.note != null) {\n    log(order.note);\n    log(1);\n  }\n}",
    ],
    [
      "outer-write",
      "a callback that would count",
      "let count = 0;\nif (order != null) {\n  if (order.note != null) log(order.note, count++);\n}\nreturn count;",
    ],
    [
      "unused-value",
      "an effect that ignores the value",
      "if (order != null) {\n  if (order.note != null) log(1);\n}",
    ],
    [
      "partial",
      "the last branch of an `else if`",
      "if (log.length > 5) {\n  log(0);\n} else if (order != null) {\n  if (order.note != null) log(order.note);\n}",
    ],
    [
      "buried",
      "one argument among others",
      "log(1, order != null && order.note != null ? String(order.note) : 0);",
    ],
  ])("%s: %s", async (reason, _, body) => {
    const source = moduleOf(body);
    const { output, reasons } = rewrite("a.js", source, { sites: "better" });
    expect({ output, reasons }).toEqual({ output: source, reasons: [reason] });

    const full = rewrite("a.js", source, { sites: "all" });
    expect(full.output).toContain("Option.ofNullable(order)");
    await expectSameBehaviour(source, full.output, orderGrid());
  });
});

test("two ternaries stay where a filter would make the chain much longer", () => {
  const source = `export function titleOf(note: { text: string } | undefined, id: string) {
  const text = note ? note.text.trim() : undefined;
  return text ? \`\${id}: \${text}\` : id;
}
`;
  const { output, reasons } = rewrite("a.ts", source, { sites: "better" });
  expect({ output, reasons }).toEqual({ output: source, reasons: ["flat"] });
  expect(rewrite("a.ts", source).output).toContain('.filter((text) => text !== "")');
});

describe("under minChecks: 1", () => {
  const flags = { sites: "better", "min-checks": 1 };

  test("a value that is passed to a function is rewritten", async () => {
    const source = moduleOf('return order != null ? `#${String(order.id)}` : "none";');
    const { output } = rewrite("a.js", source, flags);
    expect(output).toBe(
      IMPORT +
        moduleOf(
          'return Option.ofNullable(order)\n  .map((o) => `#${String(o.id)}`)\n  .orElse("none");',
        ),
    );
    await expectSameBehaviour(source, output, orderGrid());
  });

  test.each([
    ["a call that `?.` makes", "if (order != null) order.toString();"],
    ["the check of an argument", 'if (order == null) throw new Error("no order");\nreturn order;'],
  ])("%s stays", (_, body) => {
    const { output, reasons } = rewrite("a.js", moduleOf(body), flags);
    expect({ output, reasons }).toEqual({ output: moduleOf(body), reasons: ["flat"] });
  });
});
