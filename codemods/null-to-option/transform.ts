import { resolve } from "node:path";
import type { API, FileInfo, Options } from "jscodeshift";
import { LARGEST_FILE, limitBehind, tooLarge } from "../../analysis/limits.js";
import { REASONS } from "../../rewriting/null-checks/reasons.js";
import { comparesWithAbsent, mayTestTruthiness } from "./candidates.js";
import { isWideText, requireUtf8 } from "../host/encoding.js";
import { Skipped } from "../host/errors.js";
import { mayHaveTypes, projectOf } from "../host/file-types.js";
import { type Flags, flagsOf } from "./flags.js";

import { isFirstMention } from "../host/once.js";
import type { FileRewrite } from "./file-rewrite.js";
import { ProjectRewrite } from "./project-rewrite.js";

type Reporter = Pick<API, "report" | "stats">;

/** The jscodeshift transform: gives the new text, or nothing for a file that it skips. */
export function transform(
  { path, source }: FileInfo,
  api: Reporter,
  options: Options,
): string | undefined {
  const flags = flagsOf(options);
  const mark = source.startsWith("\uFEFF") ? "\uFEFF" : "";
  const text = source.slice(mark.length);
  if (!mayHoldSite(path, text, flags)) return source;
  try {
    requireUtf8(path, text);
    if (text.length > LARGEST_FILE) throw tooLarge();
    const project = new ProjectRewrite(projectOf(resolve(path), text, flags.project), flags);
    const file = project.add(resolve(path), text);
    project.run();
    if (project.failures.has(file)) throw project.failures.get(file);
    report(path, { ...file, problem: project.problem }, flags, api);
    return mark + file.text;
  } catch (thrown) {
    const cause = thrown instanceof Skipped ? thrown : limitBehind(thrown);
    if (!cause) throw thrown;
    api.report(`skipped: the file ${cause.message}`);
    return undefined;
  }
}

/** Truthiness is rewritten only with types, but is explained without. */
function mayHoldSite(path: string, text: string, { explain, project }: Flags): boolean {
  if (/\.d\.[cm]?ts$/.test(path)) return false;
  if (comparesWithAbsent(text) || isWideText(text)) return true;
  return mayTestTruthiness(text) && (explain || mayHaveTypes(resolve(path), text, project));
}

function report(
  path: string,
  {
    rewritten,
    left,
    problem,
    laxConfig,
  }: Pick<FileRewrite, "rewritten" | "left" | "laxConfig"> & { problem?: string },
  flags: Flags,
  api: Reporter,
): void {
  if (problem && isFirstMention(problem)) {
    api.report(
      `no types: ${problem}. Only what is safe without types is rewritten; see --project.`,
    );
  }
  if (laxConfig && isFirstMention(`strictNullChecks ${laxConfig}`)) {
    api.report(`strictNullChecks is off in ${laxConfig}, so truthiness and strict tests stay.`);
  }
  if (left.some(({ reason }) => reason === "script")) {
    api.report(`skipped: ${REASONS.script}; choose --import=esm, --import=cjs or --import=none`);
  }
  if (rewritten > 0) api.stats("sites rewritten", rewritten);
  for (const { line, reason } of left) {
    api.stats(`sites left: ${reason}`);
    if (flags.explain) api.report(`${path}:${line} ${REASONS[reason]} [${reason}]`);
  }
}
