import { describe, expect, test } from "vitest";
import { expectSameBehaviour, orderGrid } from "./support/behaviour.js";
import {
  BEHAVIOUR_HAZARDS,
  BOTH,
  inFunction,
  inTypedFunction,
  PAUSING_HAZARDS,
  TYPE_HAZARDS,
  TYPES,
} from "./support/hazards.js";
import { rewrite as rewriteWith, typeErrorsOf } from "./support/project.js";

/** Nothing here stays for being a matter of taste. */
const rewrite = (name, source, flags = {}) => rewriteWith(name, source, { sites: "all", ...flags });

describe("code whose behaviour a chain could change stays", () => {
  test.each(BEHAVIOUR_HAZARDS)("%s: %s", (reason, body) => {
    const { output, reasons } = rewrite("a.jsx", inFunction(body));
    expect({ output, reasons }).toEqual({ output: inFunction(body), reasons: [reason] });
  });

  test.each(PAUSING_HAZARDS)("%s in an %s: %s", (reason, head, body) => {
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
  const START = "Option.ofNullable(order)\n  .map((o) => o.note)\n  ";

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
      inFunction("Option.ofNullable(order).ifPresent((o) => log(o));"),
    );
    for (const body of ["if (order != null) log(1);", "return order != null ? order : 0;"]) {
      expect(rewrite("a.js", inFunction(body), flags).output).toBe(inFunction(body));
    }
    const pair = inFunction(`if (${BOTH}) log(order.note);`);
    expect(rewrite("a.js", pair, { "min-checks": 3 })).toMatchObject({ output: pair, reasons: [] });
  });
});

describe("code that a chain could keep from compiling stays", () => {
  test.each(TYPE_HAZARDS)("%s: %s", (reason, body) => {
    const source = inTypedFunction(body);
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
        reasons: [flags.project ? "narrowing" : "compiler"],
      });
    },
  );

  test("an Option is not put into an Option", () => {
    const source = `import { Option } from "eslint-plugin-optional/runtime";
export const run = (a?: { b?: Option<number> }) => (a != null && a.b != null ? a.b.orElse(0) : 1);`;
    expect(rewrite("a.ts", source)).toMatchObject({ output: source, reasons: ["nested-option"] });
  });
});
