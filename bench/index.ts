import { benchCodemod } from "./codemod.js";
import { benchGrowth } from "./growth.js";
import { benchLint, benchLintWithoutOptions } from "./lint.js";
import { benchMigrate, benchWorkspace } from "./migrate.js";
import { benchReturnOption } from "./return-option.js";
import { benchRuntime } from "./runtime.js";

const BENCHMARKS: Readonly<Record<string, () => readonly object[]>> = {
  lint: benchLint,
  "no-options": benchLintWithoutOptions,
  codemod: benchCodemod,
  migrate: benchMigrate,
  workspace: benchWorkspace,
  "return-option": benchReturnOption,
  runtime: benchRuntime,
  growth: benchGrowth,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
for (const name of names) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) {
    throw new Error(
      `There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(", ")}.`,
    );
  }
  console.table(benchmark());
}
