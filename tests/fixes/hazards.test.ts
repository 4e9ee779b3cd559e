import { describe, expect, test } from "vitest";
import * as hazards from "../codemods/support/hazards.js";
import { fix, IMPORT } from "../support/lint.js";

const { BEHAVIOUR_HAZARDS, BOTH, inFunction, PAUSING_HAZARDS } = hazards;
const UNTYPED = [
  ...BEHAVIOUR_HAZARDS.map(([reason, body]) => [reason, "function", body]),
  ...PAUSING_HAZARDS,
  // ESLint's own fix removes a directive that disables nothing.
].filter(([, , body]) => !body.includes("eslint-disable"));

describe("the fix of no-nested-null-checks leaves what the codemod leaves", () => {
  const rules = [["no-nested-null-checks", { sites: "all" }]];

  test.each(UNTYPED)("%s in a %s: %s", (_, head, body) => {
    const code = IMPORT + inFunction(body, head);
    expect(fix(code, { rules, mode: "js" })).toBe(code);
  });

  test.each(hazards.TYPE_HAZARDS)("%s: %s", (_, body) => {
    const code = IMPORT + hazards.inTypedFunction(body);
    expect(fix(code, { rules })).toBe(code);
  });
});

describe("the fix of prefer-option-methods leaves the same code, where the value is an Option", () => {
  const rules = ["prefer-option-methods"];
  const withOption = (head, body) =>
    IMPORT +
    inFunction(body, head)
      .replace("(order, log)", "(order: { note: Option<any>; [key: string]: any }, log: any)")
      .replaceAll(BOTH, "TEST")
      .replace(/(?<!delete )order\.note(?! =)/g, "order.note.get()")
      .replaceAll("TEST", "order.note.isPresent()");
  // The others are about which values a null check rejects, or about importing Option.
  const ABOUT_CALLBACKS = /^(await|yield|jump|hoisting|eval|hook|super|changed|getter|directive)$/;

  test("the same code without a hazard is fixed", () => {
    expect(fix(withOption("function", `if (${BOTH}) log(order.note);`), { rules })).toContain(
      "order.note.ifPresent((note) => log(note));",
    );
  });

  test.each(
    UNTYPED.filter(([reason, , body]) => ABOUT_CALLBACKS.test(reason) && body.includes(BOTH)),
  )("%s in a %s: %s", (_, head, body) => {
    const code = withOption(head, body);
    expect(fix(code, { rules })).toBe(code);
  });
});
