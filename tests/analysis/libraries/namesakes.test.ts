import { expect, test } from "vitest";
import { lint } from "../../support/lint.js";

test("a function of the same package and name is no constructor unless it gives the Option", () => {
  const code = `import { Arr, Optional } from "@ephox/katamari";
Arr.from("ab");
Optional.from("ab");`;
  const messages = lint(code, { rules: ["no-needless-of-nullable"] });
  expect(messages.map(({ line, column }) => [line, column])).toEqual([[3, 10]]);
});
