import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "./project.js";

test("the demo lints, rewrites and runs a copy of the example", () => {
  const readExample = () => readFileSync(join(ROOT, "examples/src/shipping.ts"), "utf8");
  const original = readExample();
  // What `npm run demo` runs after the build.
  const output = stripVTControlCharacters(
    execSync("npx tsx scripts/demo.ts", { cwd: ROOT, encoding: "utf8" }),
  );

  expect(output.match(/optional\/no-[\w-]+/g)).toEqual([
    "optional/no-unchecked-get",
    "optional/no-option-truthiness",
    "optional/no-eager-fallback",
  ]);
  expect(output).toContain('\n+  return findUser(name).isPresent() ? "member" : "stranger";\n');
  expect(output).toContain('\n+    .orElse("collect in store");\n');
  expect(output).toContain("\n+  return findDiscount(name).orElse(0);\n");
  expect(output).toContain("gamma: collect in store, 0% off\n\nThe output is the same as before.");
  expect(output).toMatch(/npx eslint-plugin-optional init\n$/);
  expect(readExample()).toBe(original);
});
