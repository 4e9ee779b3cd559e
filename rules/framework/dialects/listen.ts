import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../../analysis/recognition/linted-file.js";
import { librariesInReach } from "../../../analysis/recognition/reach.js";
import { contains } from "../../../analysis/syntax/walk.js";
import { type Context, lintedFileOf } from "../linted-file.js";
import { descriptorOf, type Report } from "../reports.js";
import { dispatch } from "./copied-tree.js";
import { type Template, templateOf } from "./vue.js";

type Listen = (file: LintedFile, report: (report: Report<string>) => void) => TSESLint.RuleListener;

/** Listeners for ESLint's tree that run a rule on a corrected copy of it. */
function redirected({ ast }: LintedFile, listeners: TSESLint.RuleListener): TSESLint.RuleListener {
  return {
    Program() {
      listeners.Program?.(ast);
      dispatch(ast, listeners);
    },
    "Program:exit": () => listeners["Program:exit"]?.(ast),
  };
}

/** `--fix` leaves a template alone, so each remedy there is a suggestion. */
function reportInTemplate(context: Context, template: Template, report: Report<string>): void {
  if (!contains(template.body, report.node)) return;
  const remedy = report.remedy && { ...report.remedy, isSafe: false };
  const { suggest, ...descriptor } = descriptorOf(template.file, { ...report, remedy });
  const edits = remedy?.edits && template.editsInComponent(remedy.edits);
  const fix = (): TSESLint.RuleFix[] =>
    (edits ?? []).map(({ range, text }) => ({ range: [...range], text }));
  context.report({
    ...descriptor,
    suggest: edits ? suggest?.map((it) => ({ ...it, fix })) : undefined,
  } as TSESLint.ReportDescriptor<string>);
}

/** Runs a rule on the file's code, whichever parser read it, and on request on its Vue template. */
export function listenInDialect(
  context: Context,
  { inTemplates }: { readonly inTemplates: boolean },
  listen: Listen,
): TSESLint.RuleListener {
  const file = lintedFileOf(context);
  const own = listen(file, (report) => context.report(descriptorOf(file, report)));
  const inScript = file.ast === context.sourceCode.ast ? own : redirected(file, own);
  const template =
    inTemplates && librariesInReach(file).length > 0
      ? templateOf(file, context.sourceCode.ast)
      : undefined;
  if (!template) return inScript;

  const inTemplate = listen(template.file, (report) => reportInTemplate(context, template, report));
  return {
    ...inScript,
    Program(node: TSESTree.Program) {
      inScript.Program?.(node);
      dispatch(template.body, inTemplate);
    },
    "Program:exit"(node: TSESTree.Program) {
      inScript["Program:exit"]?.(node);
      inTemplate["Program:exit"]?.(template.file.ast);
    },
  };
}
