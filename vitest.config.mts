import { defineConfig } from "vitest/config";

const END_TO_END = "tests/e2e/**/*.test.ts";

export default defineConfig({
  test: {
    // Tests build TypeScript programs, start processes and install packages. These limits are
    // only there to end a test that hangs, so they leave room for a slow and busy machine.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // A fault in a rule must fail the test, and not become a report.
    env: { ESLINT_PLUGIN_OPTIONAL_THROW: "1" },
    projects: [
      {
        extends: true,
        // `npm run test:quick` runs this one alone, so its tests install nothing.
        test: { name: "quick", include: ["tests/**/*.test.ts"], exclude: [END_TO_END] },
      },
      { extends: true, test: { name: "e2e", include: [END_TO_END] } },
    ],
  },
});
