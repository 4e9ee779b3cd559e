import { expect, test } from "vitest";
import { IMPORT, lint, PROJECT } from "../support/lint.js";

const summaryOf = (messages) => messages.map(({ messageId, message }) => [messageId, message]);
const advice =
  "so eslint-plugin-optional has not checked all of it. Split it, or ignore it in your ESLint config.";
const chainOf = (length) => `${IMPORT}Option.ofNullable(x)${".filter(test)".repeat(length)}.get();`;

test("several hundred levels of nesting are checked", () => {
  const depth = 300;
  const code = `${IMPORT}const o = Option.ofNullable(x);
${"if (a) while (b) ".repeat(depth / 2)}
o.get();`;
  const messages = lint(code, { mode: "js" });
  expect(messages.map(({ line, messageId }) => [line, messageId])).toEqual([[4, "unchecked"]]);
});

test("a long line of constants, each made from the one before, is followed to its start", () => {
  const links = Array.from({ length: 3000 }, (_, i) => `const o${i + 1} = o${i}.filter(test);`);
  const code = `${IMPORT}const o0 = Option.ofNullable(x);\n${links.join("\n")}\no3000.get();`;
  const messages = lint(code, { mode: "js", rules: ["no-unchecked-get"] });
  expect(messages.map(({ line, messageId }) => [line, messageId])).toEqual([[3003, "unchecked"]]);
});

test("a chain past the limit gives one message, and the next file is checked as usual", () => {
  expect(summaryOf(lint(chainOf(1100), { mode: "js", rules: "recommended" }))).toEqual([
    [
      "limit",
      `${PROJECT}/file.js nests or chains deeper than the limit of 1,000 levels, ${advice}`,
    ],
  ]);
  const next = lint(chainOf(900), { mode: "js", rules: "recommended" });
  expect(next.map(({ messageId }) => messageId)).toEqual(["unchecked"]);
});

test("a file past the size limit gives one message", () => {
  const code = `${chainOf(1)}\n${chainOf(1).slice(IMPORT.length)}\n/*${" ".repeat(10 << 20)}*/`;
  expect(summaryOf(lint(code, { mode: "js" }))).toEqual([
    ["limit", `${PROJECT}/file.js is larger than the limit of 10 MB, ${advice}`],
  ]);
});
