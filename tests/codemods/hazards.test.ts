import { describe, expect, test } from "vitest";
import { expectSameBehaviour, orderGrid } from "./support/behaviour.js";
import { rewrite, typeErrorsOf } from "./support/project.js";

const inFunction = (body: string, head = "function") =>
  `export ${head} run(order, log) {\n${body}\n}\n`;
const BOTH = "order != null && order.note != null";

describe("code whose behaviour a chain could change stays", () => {
  test.each([
    ["strict", "return order !== undefined && order.note !== undefined;"],
    ["strict", "return order !== null && order.note !== null ? order.note : 0;"],
    ["truthiness", "return order && order.note ? order.note : 0;"],
    ["truthiness", "return order && order.note && order.note.length;"],
    ["operand", `return ${BOTH} && order.note.length;`],
    [
      "undeclared",
      'return typeof HOST !== "undefined" && HOST !== null && HOST.id != null ? HOST.id : 0;',
    ],
    ["earlier-value", `const note = "id"; return ${BOTH} ? order[note] : 0;`],
    ["repeated-call", "return order != null && order.pop() != null ? order.pop() : 0;"],
    ["repeated-call", "return order.getCard() != null && order.getCard().limit != null;"],
    [
      "getter",
      `const clock = { get note() { return log(1); } }; return ${BOTH} ? order.note : clock;`,
    ],
    [
      "getter",
      `Object.defineProperty(order, "note", { get: log }); return ${BOTH} ? order.note : 0;`,
    ],
    ["receiver", "return order != null && order.total != null ? order.total() : 0;"],
    ["receiver", "return order != null && order.tag != null ? order.tag`a` : 0;"],
    [
      "receiver",
      "return order != null && order.Icon != null ? <order.Icon of={order.Icon} /> : 0;",
    ],
    ["changed", `if (${BOTH}) { order.note = order.note.trim(); }`],
    ["changed", `if (${BOTH}) { delete order.note; }`],
    ["changed", `if (${BOTH}) { log(order); log(order.note); }`],
    ["changed", `if (${BOTH}) { order = order.parent; log(order.note); }`],
    ["changed", `if (${BOTH}) { order[log] = 1; log(order.note); }`],
    ["changed", `if (${BOTH}) { for (;;) log(order.note); }`],
    ["changed", `if (${BOTH}) { log(() => order.note); }`],
    [
      "changed",
      "if (order != null && order.firstChild != null) { order.innerHTML = ''; log(order.firstChild); }",
    ],
    [
      "changed",
      "const drop = () => (order = null); if (order != null && drop() && order.note != null) log(order.note);",
    ],
    ["jump", `if (${BOTH}) { if (log) return 1; log(order.note); } return 2;`],
    ["jump", `for (;;) { if (${BOTH}) { log(order.note); break; } }`],
    [
      "jump",
      `if (log) log(); else if (order != null) if (order.note != null) return order.note; return 0;`,
    ],
    ["hoisting", `if (${BOTH}) { var size = order.note.length; } return size;`],
    ["hoisting", `if (${BOTH}) { function late() {} log(order.note); }`],
    [
      "hoisting",
      "if (order != null) { var note = order.note; if (note != null) log(note); } return note;",
    ],
    ["hoisting", `for (;;) if (${BOTH}) { var first; first ??= order.note; }`],
    ["eval", `if (${BOTH}) { eval(order.note); }`],
    ["hook", `return ${BOTH} ? useTranslation(order.note) : 0;`],
    ["super", `return class extends log { constructor() { if (${BOTH}) super(order.note); } };`],
    ["exits", "if (order == null) return 1; if (order.note == null) return 2; return order.note;"],
    [
      "exits",
      "if (order == null) return `\n a`; if (order.note == null) return `\n  a`; return order.note;",
    ],
    ["unrelated", `if (${BOTH} && order.label != null) log(order.note);`],
    ["directive", `// eslint-disable-next-line eqeqeq\nif (${BOTH}) log(order.note);`],
    [
      "directive",
      "if (order != null) {\n// @ts-expect-error\nif (order.note != null) log(order.note);\n}",
    ],
    ["clumsy", `while (order != null && order.next != null) order = order.next;`],
  ])("%s: %s", (reason, body) => {
    const { output, reasons } = rewrite("a.jsx", inFunction(body));
    expect({ output, reasons }).toEqual({ output: inFunction(body), reasons: [reason] });
  });

  test.each([
    ["await", "async function", `if (${BOTH}) await log(order.note);`],
    ["await", "async function", `if (${BOTH}) for await (const part of order.note) log(part);`],
    ["await", "async function", `return ${BOTH} ? order.note : await log();`],
    ["yield", "function*", `if (${BOTH}) yield order.note;`],
  ])("%s in an %s: %s", (reason, head, body) => {
    const { output, reasons } = rewrite("a.js", inFunction(body, head));
    expect({ output, reasons }).toEqual({ output: inFunction(body, head), reasons: [reason] });
  });

  test.each(["export const b = a.b;", "class B extends a.b {}"])(
    "guards do not take in `%s`",
    (rest) => {
      const source = `export const make = () => B;\nif (a == null) throw 1;\nif (a.b == null) throw 1;\n${rest}`;
      expect(rewrite("a.js", source)).toMatchObject({ output: source, reasons: ["hoisting"] });
    },
  );

  test("a private name is not the string that looks like it", () => {
    const source =
      'export class A { #b; m(a) { return a != null && a.#b != null ? a["#b"] : 0; } }';
    expect(rewrite("a.js", source).output).toBe(source);
  });

  test("a shadowed `undefined` is no absent value", () => {
    const source =
      "export const f = (a, undefined) => (a != undefined && a.b != undefined ? a.b : 0);";
    expect(rewrite("a.js", source)).toMatchObject({ output: source, reasons: [] });
  });
});

describe("code that needs care is rewritten with it", () => {
  const START = "Option.ofNullable(order)\n  .map((order) => order.note)\n  ";

  test.each([
    [
      `return ${BOTH} ? order.note.missing : null;`,
      `return ${START}.fold(() => null, (note) => note.missing);`,
    ],
    [`return ${BOTH} ? order.note : order;`, `return ${START}.orElse(order);`],
    [`return ${BOTH} ? order.note : order.id;`, `return ${START}.orElseGet(() => order.id);`],
    [
      `const value = ${BOTH} ? order.note : late;\nconst late = 1;\nreturn value;`,
      `const value = ${START}.orElseGet(() => late);\nconst late = 1;\nreturn value;`,
    ],
    [
      `return ${BOTH} ? { order: order.note } : 0;`,
      `return ${START}.map((note) => ({ order: note }))\n  .orElse(0);`,
    ],
    [`return 1 + (${BOTH} ? order.note : 0);`, `return 1 + ${START}.orElse(0);`],
    [`return(${BOTH})?order.note:0;`, `return ${START}.orElse(0);`],
    [
      `const undefined = 1;\nif (${BOTH}) return order.note;`,
      `const undefined = 1;\nreturn ${START}.orElse(void 0);`,
    ],
    [
      `if (${BOTH}) {\n  log(order.note)\n}\n[1].forEach(log)`,
      `${START}.ifPresent((note) => log(note));\n[1].forEach(log)`,
    ],
    [
      `if (${BOTH}) {\n  // @ts-expect-error\n  log(order.note);\n}`,
      `${START}.ifPresent((note) => {\n    // @ts-expect-error\n    log(note);\n  });`,
    ],
    [
      `if (${BOTH}) {\n  var size = order.note.length;\n  log(size);\n}`,
      `${START}.ifPresent((note) => {\n    var size = note.length;\n    log(size);\n  });`,
    ],
  ])("%s", async (body, expected) => {
    const indented = (text: string) =>
      `if (order !== log) {\n  log(0)${body.includes(";") ? ";" : ""}\n}\n${text}`;
    const { output } = rewrite("a.js", inFunction(indented(body)));
    expect(output.slice(output.indexOf("export"))).toBe(inFunction(indented(expected)));
    await expectSameBehaviour(inFunction(indented(body)), output, orderGrid());
  });

  test("--assume-pure-getters merges calls of getters, and no others", () => {
    const body = (name: string) =>
      `  return order.${name}() != null && order.${name}().id != null ? order.${name}().id : 0;`;
    const flags = { "assume-pure-getters": true, import: "none" };
    expect(rewrite("a.js", inFunction(body("getCard")), flags).output).toBe(
      inFunction(
        "  return Option.ofNullable(order.getCard())\n    .map((card) => card.id)\n    .orElse(0);",
      ),
    );
    expect(rewrite("a.js", inFunction(body("nextCard")), flags).reasons).toEqual(["repeated-call"]);
  });

  test("a `!` that a repeated getter needed goes", () => {
    const head = "export const f = (a: { getB(): { c?: 1 } | null }) =>\n  ";
    const source = `${head}a.getB() != null && a.getB()!.c != null;`;
    expect(rewrite("a.ts", source, { "assume-pure-getters": true, import: "none" }).output).toBe(
      `${head}Option.ofNullable(a.getB()).map((b) => b.c).isPresent();`,
    );
  });

  test("--min-checks=1 takes single checks that use the value, and 3 leaves pairs", () => {
    const flags = { "min-checks": 1, import: "none" };
    expect(rewrite("a.js", inFunction("if (order != null) log(order);"), flags).output).toBe(
      inFunction("Option.ofNullable(order).ifPresent((order) => log(order));"),
    );
    for (const body of ["if (order != null) log(1);", "return order != null ? order : 0;"]) {
      expect(rewrite("a.js", inFunction(body), flags).output).toBe(inFunction(body));
    }
    const pair = inFunction(`if (${BOTH}) log(order.note);`);
    expect(rewrite("a.js", pair, { "min-checks": 3 })).toMatchObject({ output: pair, reasons: [] });
  });
});

describe("code that a chain could keep from compiling stays", () => {
  const TYPES = `
interface Card { limit: number; tags: string[]; code: string | number | null }
interface Order { id: number; card?: Card; cards: Card[]; sized?: { length: number }; any: any }
type Reply = { error: { code?: number }; data?: undefined } | { error?: undefined; data: Card };
declare function use(value: number): void;
`;
  const CARD = "order != null && order.card != null";

  test.each([
    ["earlier-value", `if (${CARD}) use(order.id + order.card.limit);`],
    [
      "narrowing",
      `if (!other) return; if (${CARD}) use(order.card.limit + other.id); other = undefined;`,
    ],
    [
      "narrowing",
      `if (!other?.card) return; if (${CARD}) use(order.card.limit + other.card.limit);`,
    ],
    [
      "narrowing",
      `if (${CARD} && order.card.code != null && typeof order.card.code === "number") use(order.card.code);`,
    ],
    [
      "narrowing",
      "if (order == null) throw 1; const card = order.card; if (card == null) throw 1; use(card.limit); use(order.id);",
    ],
    ["narrowing", `const has = ${CARD}; if (has) use(order.id);`],
    [
      "assignment",
      `let limit: number | undefined = undefined; use(0); if (${CARD}) limit = order.card.limit; if (limit) limit.toFixed();`,
    ],
    [
      "assignment",
      `let limit: number; if (${CARD}) { limit = order.card.limit; use(1); } else { limit = 0; use(2); } use(limit);`,
    ],
    [
      "assignment",
      `return class { readonly limit: number = 0; constructor() { if (${CARD}) this.limit = order.card.limit; } };`,
    ],
    ["inference", `const tags = ${CARD} ? [order.card.limit] : []; tags.push(1);`],
    ["truthiness", "if (order && order.sized) use(order.sized.length);"],
    ["truthiness", "if (order && order.any) use(order.any);"],
    ["strict", "if (order != null && order.cards[0] !== null) use(order.cards[0].limit);"],
    [
      "strict",
      "const card = order?.cards[0] as Card | null; if (card !== null && card.code !== null) return card.code;",
    ],
    ["strict", "if (order !== undefined && order?.card !== undefined) use(order.card.limit);"],
    [
      "needless",
      "const { cards } = order!; if (cards != null && cards.length != null) use(cards.length);",
    ],
  ])("%s: %s", (reason, body) => {
    const source = `${TYPES}export function run(order: Order | null | undefined, other?: Order) {\n${body}\n}\n`;
    expect(typeErrorsOf("a.ts", source)).toEqual([]);
    const { output, reasons } = rewrite("a.ts", source);
    expect({ output, reasons }).toEqual({ output: source, reasons: [reason] });
  });

  test.each([{}, { project: "none" }])(
    "a test that tells the members of a union apart, with %o",
    (flags) => {
      const source = `${TYPES}export const run = (reply: Reply, code?: number) =>
      code != null ? code : reply.error != null ? reply.error : reply.data.limit;`;
      expect(rewrite("a.ts", source, flags)).toMatchObject({
        output: source,
        reasons: ["narrowing"],
      });
    },
  );

  test("an Option is not put into an Option", () => {
    const source = `import { Option } from "eslint-plugin-optional/runtime";
export const run = (a?: { b?: Option<number> }) => (a != null && a.b != null ? a.b.orElse(0) : 1);`;
    expect(rewrite("a.ts", source)).toMatchObject({ output: source, reasons: ["nested-option"] });
  });
});
