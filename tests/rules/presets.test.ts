import { expect, test } from "vitest";
import { plugin } from "../../rules/plugin.js";

const ADDED = {
  correctness: `no-constant-presence no-nullable-of no-nullable-option no-option-coercion no-option-identity
    no-option-truthiness no-unchecked-get no-unused-option`,
  recommended: `no-eager-fallback no-nested-option no-option-field no-option-of-collection
    no-option-parameter`,
  strict: `no-always-present-return no-collection-of-options no-needless-of-nullable
    no-needless-option no-nested-null-checks prefer-option-methods simplify-chain`,
  all: "max-callback-statements prefer-option-return",
};

test.each(Object.keys(ADDED))("%s has its own rules and those before it, at error", (preset) => {
  const names = Object.values(ADDED)
    .slice(0, Object.keys(ADDED).indexOf(preset) + 1)
    .flatMap((list) => list.split(/\s+/));
  const rules = Object.fromEntries(names.map((name) => [`optional/${name}`, "error"]));
  expect(plugin.configs[preset]).toEqual({ plugins: ["optional"], rules });
  expect(plugin.configs[`flat/${preset}`]).toEqual({
    name: `optional/${preset}`,
    plugins: { optional: plugin },
    rules,
  });
});
