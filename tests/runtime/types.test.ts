import { expect, test } from "vitest";
import { compile } from "./compile.js";

test("the types say what the fixture expects", () => {
  expect(compile(["tests/runtime/fixtures/types.ts"]).errors).toBe("");
});
