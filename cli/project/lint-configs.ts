import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { foldersFrom } from "../../analysis/source-files.js";

export interface LintConfig {
  readonly style: "flat" | "eslintrc" | "oxlint";
  readonly folder: string;
  readonly path: string;
}

const NAMES = {
  flat: ["js", "mjs", "cjs", "ts", "mts", "cts"].map((it) => `eslint.config.${it}`),
  eslintrc: [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((it) => `.eslintrc${it}`),
  oxlint: [
    ".oxlintrc.json",
    ".oxlintrc.jsonc",
    "oxlint.config.ts",
    "oxlint.config.mts",
    "oxlint.config.mjs",
  ],
};

function configIn(folder: string, style: LintConfig["style"]): LintConfig | undefined {
  const inManifest = style === "eslintrc" && packageJsonIn(folder)?.eslintConfig;
  const name =
    NAMES[style].find((it) => existsSync(join(folder, it))) ??
    (inManifest ? "package.json" : undefined);
  return name === undefined ? undefined : { style, folder, path: join(folder, name) };
}

/** The config of one style that applies in a folder: its own, or the nearest above it. */
export function lintConfigFor(folder: string, style: LintConfig["style"]): LintConfig | undefined {
  for (const candidate of foldersFrom(folder)) {
    const config = configIn(candidate, style);
    if (config) return config;
  }
  return undefined;
}

/** ESLint prefers a flat config, wherever it stands, to an .eslintrc. */
export function eslintConfigFor(folder: string): LintConfig | undefined {
  return lintConfigFor(folder, "flat") ?? lintConfigFor(folder, "eslintrc");
}
