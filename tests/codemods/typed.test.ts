import { describe, expect, test } from "vitest";
import { lint } from "../support/lint.js";
import { expectSameBehaviour, orderGrid } from "./support/behaviour.js";
import { rewrite, runTransform, typeErrorsOf } from "./support/project.js";

const TYPES = `interface Card { limit?: number | null; brand: string; active: boolean }
interface Customer { name: string; card?: Card | null; tags?: string[]; greet(): void }
interface Order { id: number; note?: string | null; customer?: Customer | null; parent?: Order }
`;
const HEAD = "export function run(order: Order | null | undefined) {\n";
const BOTH = "order && order.customer";
const sourceOf = (body: string) => `${TYPES}${HEAD}  ${body}\n}\n`;

/** The rewritten body, once it is seen to compile, pass the rules, behave alike and be final. */
async function rewritten(body: string, flags = {}) {
  const source = sourceOf(body);
  const { path, output, reasons } = rewrite("a.ts", source, flags);
  expect(reasons).toEqual([]);
  expect(typeErrorsOf("a.ts", output)).toEqual([]);
  expect(lint(output, { rules: "recommended" })).toEqual([]);
  await expectSameBehaviour(source, output, orderGrid({ falsyObjects: false }));
  expect(runTransform(path, output, flags).output).toBe(output);
  return output.slice(output.indexOf(HEAD) + HEAD.length, -"\n}\n".length).trim();
}

function expectLeft(reason: string, body: string, flags = {}) {
  const source = sourceOf(body);
  expect(typeErrorsOf("a.ts", source)).toEqual([]);
  const { output, reasons } = rewrite("a.ts", source, flags);
  expect({ output, reasons }).toEqual({ output: source, reasons: [reason] });
}

const START = "Option.ofNullable(order)\n    .map((o) => o.customer)\n    ";

describe("a function that calls itself", () => {
  test.each([
    "if (order && order.parent) return run(order.parent); return order;",
    "if (order && order.parent && run(order.parent)) return 1; return 0;",
    "const top = (at?: Order) => { if (at && at.parent) return top(at.parent); return 0; };",
  ])("keeps its inferred return type: %s", (body) => expectLeft("compiler", body));

  test("keeps its result apart from the declaration, whose type it would depend on", async () => {
    expect(
      await rewritten("let n = 0; if (order && order.parent) n = run(order.parent); return n;"),
    ).toBe(
      "let n = 0; n = Option.ofNullable(order)\n    .map((o) => o.parent)\n    .map((parent) => run(parent))\n    .orElse(n); return n;",
    );
  });

  test("is rewritten where nothing is returned", async () => {
    expect(await rewritten("if (order && order.parent) run(order.parent);")).toBe(
      "Option.ofNullable(order)\n    .map((o) => o.parent)\n    .ifPresent((parent) => run(parent));",
    );
  });
});

describe("literals", () => {
  const TERNARY = `${BOTH} ? "a" : "b"`;

  test.each([
    'const style = { display: @@ } as const; const it: "a" | "b" = style.display; return it;',
    'const pair = [@@, 1] as const; const it: "a" | "b" = pair[0]; return it;',
    'const pair = { k: [@@] } as const satisfies { k: readonly string[] }; const it: "a" | "b" = pair.k[0]; return it;',
    'const some = order !== null && (@@); const it: "a" | "b" | false = some; return it;',
    'const some = Number(order) || (@@); const it: "a" | "b" | number = some; return it;',
  ])("keep their types in %s", async (body) => {
    expect(await rewritten(body.replace("@@", TERNARY))).toBe(
      body.replace(/\(@@\)|@@/, `${START}.fold(() => "b" as const, () => "a" as const)`),
    );
  });

  test("stay in their ternary where they are a key", async () => {
    expect(await rewritten(`return { a: 1, b: 2 }[${TERNARY}];`)).toBe(
      'return { a: 1, b: 2 }[Option.ofNullable(order).map((o) => o.customer).isPresent() ? "a" : "b"];',
    );
  });

  test.each([
    'return "is " + (@@);',
    "const it: string = @@; return it;",
    'let it = order !== null && (@@); it = "c";',
  ])("may widen in %s", async (body) => {
    expect(await rewritten(body.replace("@@", TERNARY))).toBe(
      body.replace(/\(@@\)|@@/, `${START}.fold(() => "b", () => "a")`),
    );
  });

  test.each([
    ["clumsy", `const it: "a-x" | "b-x" = \`\${${TERNARY}}-x\`;`],
    ["compiler", `class A { readonly k = ${TERNARY}; } const it: "a" | "b" = new A().k;`],
  ])("stay for %s in %s", (reason, body) => expectLeft(reason, body));

  test.each(["purify-ts", "typescript-optional"])("do not agree with void in %s", (library) =>
    expectLeft("library", `if (${BOTH}) return order.customer.greet(); return "none";`, {
      library,
    }),
  );
});

test.each([
  [`return !!(${BOTH});`, "isPresent"],
  [`return Boolean(${BOTH});`, "isPresent"],
  [`return !Boolean(${BOTH});`, "isEmpty"],
  ["return !!order && !!order.customer;", "isPresent"],
  ["return !!(!order || !order.customer);", "isEmpty"],
])("a coercion goes with its test: %s", async (body, ending) => {
  expect(await rewritten(body)).toBe(
    `return Option.ofNullable(order).map((o) => o.customer).${ending}();`,
  );
});

test.each([
  [
    "a coerced test of three links",
    `return !!(${BOTH} && order.customer.card);`,
    `return ${START}.map((customer) => customer.card)\n    .isPresent();`,
  ],
  [
    "a last truthiness test of a number",
    `if (${BOTH} && order.customer.card && order.customer.card.limit) return order.customer.card.limit; return -1;`,
    `return ${START}.map((customer) => customer.card)\n    .map((card) => card.limit)\n    .filter((limit) => limit)\n    .orElse(-1);`,
  ],
  [
    "a flag between two links",
    `if (${BOTH} && order.customer.name && order.customer.card) return order.customer.card.brand; return "";`,
    `return ${START}.filter((customer) => customer.name)\n    .map((customer) => customer.card)\n    .map((card) => card.brand)\n    .orElse("");`,
  ],
  [
    "an operand, which needs no parentheses",
    `return -(${BOTH} ? order.customer.name.length : 0);`,
    `return -${START}.map((customer) => customer.name.length)\n    .orElse(0);`,
  ],
  [
    "a read after a throw",
    `if (${BOTH}) return order.customer.card; throw new RangeError("none");`,
    `return ${START}.orElseThrow(() => new RangeError("none"))\n    .card;`,
  ],
  [
    "comments on the branches of a fold",
    `if (${BOTH}) {\n    return order.customer.card; // found\n  }\n  // nothing\n  return 0;`,
    `return ${START}.fold(\n      // nothing\n      () => 0 as const,\n      // found\n      (customer) => customer.card,\n    );`,
  ],
  [
    "an empty array as the default",
    `const tags = ${BOTH} && order.customer.tags ? order.customer.tags : []; tags.push("new"); return tags;`,
    `const tags = ${START}.map((customer) => customer.tags)\n    .orElse([]); tags.push("new"); return tags;`,
  ],
  [
    "a read after a string's method",
    `if (${BOTH}) return order.customer.name.trim() + order.customer.name; return "";`,
    `return ${START}.map((customer) => customer.name.trim() + customer.name)\n    .orElse("");`,
  ],
  [
    "a read in the initialiser of a pattern",
    `if (${BOTH}) { const [first] = order.customer.name; String(first); }`,
    `${START}.ifPresent((customer) => {\n      const [first] = customer.name; String(first);\n    });`,
  ],
])("%s", async (_, body, expected) => expect(await rewritten(body)).toBe(expected));

test.each([
  [
    "changed",
    `if (${BOTH}) return "a".replace("a", () => String(order.customer = null)) + order.customer.name;`,
  ],
  ["changed", `if (${BOTH}) for (;;) { const [first] = order.customer.name; }`],
  ["earlier-value", `if (${BOTH}) return order.id + order.customer.name; return "";`],
])("%s: %s", (reason, body) => expectLeft(reason, body));

test("JSX of several lines keeps its parentheses", async () => {
  const source = `export function run(order) {
  if (order != null && order.customer != null) {
    return (
      <p>
        Dear {order.customer.name}
      </p>
    );
  }
  return null;
}
`;
  const { output } = rewrite("a.jsx", source);
  expect(output).toBe(`import { Option } from "eslint-plugin-optional/runtime";

export function run(order) {
  return ${START}.fold(
      () => null,
      (customer) => (
        <p>
          Dear {customer.name}
        </p>
      )
    );
}
`);
  await expectSameBehaviour(source, output, orderGrid());
});
