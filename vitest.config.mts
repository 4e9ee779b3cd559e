import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Many tests build a TypeScript program or start a process.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
