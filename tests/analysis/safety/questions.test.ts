import { describe, expect, test } from "vitest";
import { dropsComment, isUnderLineDirective } from "../../../analysis/syntax/comments.js";
import { isInert } from "../../../analysis/safety/inert.js";
import { nameSuggestedBy } from "../../../analysis/safety/names.js";
import { Precedence, replacementFor, textFor } from "../../../analysis/syntax/parentheses.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { parse } from "../../../codemods/host/parse.js";

/** The source, and the expression that is marked «like this». */
function marked(code: string) {
  const text = code.replace(/[«»]/g, "");
  const { ast, comments, analyzeScopes } = parse("a.ts", text);
  const source = { text, ast, comments, scopeManager: analyzeScopes(), types: undefined };
  const range = [code.indexOf("«"), code.indexOf("»") - 1].join();
  const node = [...descendantsOf(ast)].find(
    (it) => it.range.join() === range && !/Program|Statement/.test(it.type),
  )!;
  return [source, node] as const;
}

test.each([
  [true, "f(«[-1, `a`, { b: null }, () => g()]»)"],
  [true, "const a = g(); f(«a»)"],
  [true, "const A = 1; export function f() { return «A»; }"],
  [true, "function f(a, b = «a») {}"],
  [false, "function f(a = «b», b) {}"],
  [false, "f(«a»); const a = 1;"],
  [false, "f(); const A = 1; function f() { return «A»; }"],
  [false, "import './cycle'; const A = 1; export function f() { return «A»; }"],
  [false, "switch (x) { case 0: const a = 1; case 1: f(«a»); }"],
  [false, "let a = 1; a = 2; f(«a»)"],
  [false, "declare const a: 1; f(«a»)"],
  [false, "class A extends B { constructor() { f(«this»); } }"],
  [false, "const a = {}; f(«a.b»)"],
  [false, "f(«+1n»)"],
])("isInert is %s for %s", (expected, code) => expect(isInert(...marked(code))).toBe(expected));

describe("parentheses", () => {
  test.each([
    ["f((«a, b»))", "argument", "(a, b)"],
    ["f(«{} as T»)", "arrowBody", "({} as T)"],
    ["f(«a ?? b»)", "receiver", "(a ?? b)"],
    ["f(«a?.b»)", "receiver", "(a?.b)"],
    ["f(«new A»)", "receiver", "(new A)"],
    ["f(«a.b()»)", "receiver", "a.b()"],
    ["f(«a || b»)", { leftOf: Precedence["??"] }, "(a || b)"],
  ] as const)("%s as %j", (code, slot, expected) =>
    expect(textFor(...marked(code), slot)).toBe(expected),
  );

  test.each([
    ["x = «f()»", "a ?? b"],
    ["«f()» + 1", "(a ?? b)"],
    ["(«f()») + 1", "a ?? b"],
    ["x || «f()»", "(a ?? b)"],
    ["g()\n«f()».y", ";(a ?? b)"],
    ["if (x) «f()».y", "(a ?? b)"],
    ["function g() { return«[1]» }", " a ?? b"],
  ])("`a ?? b` in place of %j", (code, expected) => {
    expect(replacementFor(...marked(code), "a ?? b", Precedence["??"])).toBe(expected);
  });
});

test("a comment is dropped unless a kept part holds it", () => {
  const [source, node] = marked("/* a */ «f(g(/* b */))»");
  expect(dropsComment(source, node.range)).toBe(true);
  expect(dropsComment(source, node.range, node.arguments)).toBe(false);
});

test.each([
  [true, "// @ts-expect-error\nx = «f()»"],
  [true, "«f()» // eslint-disable-line"],
  [false, "// @ts-expect-error\ng();\n«f()»"],
  [false, "// plain\n«f()»"],
])("isUnderLineDirective is %s for %j", (expected, code) => {
  const [source, node] = marked(code);
  expect(isUnderLineDirective(source, node.range)).toBe(expected);
});

test.each([
  ["«order.card»", "card"],
  ["«getURL()»", "url"],
  ["«a.default»", undefined],
])("the value of %s is called %s", (code, expected) => {
  const [, node] = marked(code);
  expect(nameSuggestedBy(node)).toBe(expected);
});
