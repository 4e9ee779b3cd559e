import { dirname } from "node:path";
import { eslintConfigFor, type LintConfig, lintConfigFor } from "../project/lint-configs.js";
import { examineWithEslint } from "./eslint.js";
import { examineWithOxlint } from "./oxlint.js";
import { allUnchecked, type Examination } from "./reach.js";

/** An .eslintrc in a subfolder only adds to the one above it, and ESLint runs from the outermost. */
function configOf(path: string): LintConfig | undefined {
  const nearest = eslintConfigFor(dirname(path));
  return nearest?.style === "eslintrc"
    ? (lintConfigFor(process.cwd(), "eslintrc") ?? nearest)
    : nearest;
}

function checksAny({ reaches }: Examination): boolean {
  return [...reaches.values()].some(({ state }) => state === "checked");
}

async function examineUnder(
  config: LintConfig | undefined,
  paths: readonly string[],
): Promise<Examination> {
  const byEslint = config
    ? await examineWithEslint(config, paths)
    : allUnchecked("No linter", paths, "noConfig");
  const oxlintConfig = checksAny(byEslint)
    ? undefined
    : lintConfigFor(dirname(paths[0] ?? ""), "oxlint");
  const byOxlint = oxlintConfig && examineWithOxlint(oxlintConfig, paths);
  return byOxlint && (!config || checksAny(byOxlint)) ? byOxlint : byEslint;
}

/** One examination for each config, since the packages of a workspace may have their own. */
export async function examine(paths: readonly string[]): Promise<Examination[]> {
  const groups = new Map<string | undefined, { config: LintConfig | undefined; paths: string[] }>();
  for (const path of paths) {
    const config = configOf(path);
    const key = (config ?? lintConfigFor(dirname(path), "oxlint"))?.path;
    const group = groups.get(key) ?? { config, paths: [] };
    groups.set(key, group);
    group.paths.push(path);
  }
  const examinations: Examination[] = [];
  for (const group of groups.values())
    examinations.push(await examineUnder(group.config, group.paths));
  return examinations;
}
