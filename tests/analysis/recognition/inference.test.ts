import { expect, it } from "vitest";
import { IMPORT, lint } from "../../support/lint.js";

const reportsOn = (code) =>
  lint(IMPORT + code, { mode: "js", rules: "all" }).map(({ messageId }) => messageId);

it.each([
  "export async function retry(n) { return n ? retry(n - 1) : 0; }",
  "export function root(node) { return Option.ofNullable(node.parent).flatMap(root); }",
  "export function leaves(n) { return n ? [...leaves(n - 1)] : [1]; } new Set(leaves(1));",
])("comes to an end on a recursive function: %s", (code) => {
  expect(reportsOn(code)).toEqual([]);
});

it("follows functions that return each other's results without trying every path", () => {
  const functions = Array.from(
    { length: 60 },
    (_, n) => `function f${n + 1}(a) { return a ? f${n}(a) : f${n}(!a); }`,
  );
  const code = `function f0(a) { return a ? { o: Option.ofNullable(a) } : { o: Option.empty() }; }
${functions.join("\n")}
export const value = f60(1).o.get();`;
  expect(reportsOn(code)).toEqual(["unchecked"]);
});
