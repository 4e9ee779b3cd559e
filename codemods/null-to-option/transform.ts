import type { API, FileInfo, Options } from "jscodeshift";
import { REASONS } from "../../analysis/safety/reasons.js";
import { realPathOf } from "../../analysis/source-files.js";
import { checkAskedOption, missingRuntime } from "../host/asked-option.js";
import { reasonToSkip } from "../host/errors.js";
import { projectOf } from "../host/file-types.js";
import { isInNodeModules, splitMark } from "../host/input-files.js";
import { isFirstMention, wasMentioned } from "../host/once.js";
import { rivalsAdvice } from "../host/option-advice.js";
import { mayHoldSite, requireReadable } from "./candidates.js";
import { explanationOf, type FileRewrite, type Run, SCRIPT_ADVICE } from "./file-rewrite.js";
import { type Flags, flagsOf } from "./flags.js";
import { ProjectRewrite } from "./project-rewrite.js";

type Reporter = Pick<API, "report" | "stats">;

const SITES_STAY = "some null checks stay, here and maybe elsewhere; --explain=true says why";
const JSCODESHIFT = /[\\/]jscodeshift(\.js|[\\/]src[\\/]Worker\.js)?$/;

/** The jscodeshift transform: gives the new text, or nothing for a file that it skips. */
export function transform(
  { path, source }: FileInfo,
  api: Reporter,
  options: Options,
): string | undefined {
  const warn = (message: string): void => {
    if (isFirstMention(message)) api.report(message);
  };
  const flags = flagsOf(options);
  if (isInNodeModules(path)) {
    warn("skipped: files in node_modules are never changed");
    return undefined;
  }
  const realPath = realPathOf(path);
  checkAskedOption(realPath, flags, warn);
  const { mark, text } = splitMark(source);
  if (!mayHoldSite(realPath, text, flags, flags.explain)) {
    if (!wasMentioned(SITES_STAY) && leavesSites(realPath, text, flags)) warn(SITES_STAY);
    return source;
  }
  try {
    const file = rewrite(realPath, text, { flags, warn });
    report(file, { flags, warn }, api);
    if (flags.explain && !options.silent) explain(path, file, api);
    return mark + file.text;
  } catch (error) {
    const reason = reasonToSkip(error);
    if (reason === undefined) throw error;
    api.report(`skipped: the file ${reason}`);
    return undefined;
  }
}

function rewrite(path: string, text: string, run: Run): FileRewrite {
  requireReadable(path, text);
  const project = new ProjectRewrite(projectOf(path, text, run.flags.project), run);
  const file = project.add(path, text);
  project.rewrite();
  if (project.failures.has(file)) throw project.failures.get(file);
  return file;
}

/** For a file in which nothing can be rewritten: one without types or a comparison with null. */
function leavesSites(path: string, text: string, flags: Flags): boolean {
  try {
    if (!mayHoldSite(path, text, flags, true)) return false;
    return rewrite(path, text, { flags, warn: () => {} }).left.length > 0;
  } catch {
    // Nothing was to be written, so a file that does not parse is no failure.
    return false;
  }
}

function explain(path: string, { left }: FileRewrite, api: Reporter): void {
  // jscodeshift would put the path before each report a second time.
  const print = JSCODESHIFT.test(process.argv[1] ?? "") ? console.log : api.report;
  for (const site of left) print(explanationOf(path, site));
}

function report({ rewritten, left, choice }: FileRewrite, run: Run, api: Reporter): void {
  if (rewritten > 0) {
    api.stats("sites rewritten", rewritten);
    // A script may eject the runtime after the codemod, so this is no error here.
    const missing = missingRuntime(run.flags);
    if (missing) run.warn(missing);
    if (choice?.rivals.length) run.warn(rivalsAdvice(choice.rivals));
  }
  if (left.some(({ reason }) => reason === "script")) {
    api.report(`skipped: ${REASONS.script}; ${SCRIPT_ADVICE}`);
  }
  for (const { reason } of left) api.stats(`sites left: ${reason}`);
  if (!run.flags.explain && left.some(({ reason }) => reason !== "script")) run.warn(SITES_STAY);
}
