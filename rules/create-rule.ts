import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { JSONSchema, TSESLint } from "@typescript-eslint/utils";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { isInOwnImplementation, librariesInReach } from "../analysis/recognition/reach.js";
import { involvesUndeclaredType } from "../analysis/recognition/undeclared-types.js";
import { listenInDialect } from "./framework/dialects/listen.js";
import { FAILURE_MESSAGES, reportingFailures } from "./framework/failures.js";
import { isJavaScript, tableOf } from "./framework/linted-file.js";
import type { Report } from "./framework/reports.js";
import { PACKAGE_ROOT } from "./package-root.js";

/** Each preset includes those before it. */
export const PRESETS = ["correctness", "recommended", "strict", "all"] as const;
export type Preset = (typeof PRESETS)[number];

export interface RuleContext<MessageId extends string, Options> {
  readonly file: LintedFile;
  readonly options: Options;
  readonly report: (report: Report<MessageId>) => void;
}

export interface RuleDefinition<MessageId extends string, Options> {
  readonly name: string;
  readonly description: string;
  /** The first preset that has the rule. */
  readonly preset: Preset;
  readonly messages: Readonly<Record<MessageId, string>>;
  /** "fix" also allows suggestions, for where the fix is not proven safe. */
  readonly remedy?: "fix" | "suggestion";
  readonly options?: {
    readonly defaults: Options;
    readonly schema: Record<keyof Options, JSONSchema.JSONSchema4>;
  };
  /** The rule has work to do in a project that has no Option yet. */
  readonly appliesWithoutOptions?: true;
  create(context: RuleContext<NoInfer<MessageId>, NoInfer<Options>>): TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { readonly preset: Preset }>;

export function createRule<MessageId extends string, Options extends object = object>(
  definition: RuleDefinition<MessageId, Options>,
): Rule {
  const { name, description, preset, messages, remedy, options } = definition;
  return {
    meta: {
      type: preset === "correctness" ? "problem" : "suggestion",
      docs: { description, preset, url: docsPageOf(name) },
      messages: { ...messages, ...FAILURE_MESSAGES },
      schema: options
        ? [{ type: "object", properties: options.schema, additionalProperties: false }]
        : [],
      ...(options && { defaultOptions: [options.defaults] }),
      ...(remedy && { hasSuggestions: true }),
      ...(remedy === "fix" && { fixable: "code" }),
    },
    create(context) {
      // Wrong settings stop ESLint, as any other mistake in its config does.
      tableOf(context);
      if (!isJavaScript(context)) return {};
      return reportingFailures(context, () =>
        // In a template, only the mistakes are reported: style and rewrites are for scripts.
        listenInDialect(context, { inTemplates: preset === "correctness" }, (file, report) =>
          listenersFor(definition, context.options[0] as Options | undefined, file, report),
        ),
      );
    },
  };
}

function listenersFor<MessageId extends string, Options>(
  definition: RuleDefinition<MessageId, Options>,
  givenOptions: Options | undefined,
  file: LintedFile,
  report: (report: Report<string>) => void,
): TSESLint.RuleListener {
  if (!definition.appliesWithoutOptions && librariesInReach(file).length === 0) return {};
  return definition.create({
    file,
    // ESLint 8 does not apply `meta.defaultOptions`.
    options: { ...definition.options?.defaults, ...givenOptions } as Options,
    report(found) {
      if (isInOwnImplementation(file, found.node)) return;
      // What a look-alike class does is only a guess, until the settings declare it.
      const isGuess = found.remedy?.edits && involvesUndeclaredType(file, found.node);
      report(isGuess ? { ...found, remedy: undefined } : found);
    },
  });
}

/** The pages ship in the package, so the link always fits the installed version. */
function docsPageOf(name: string): string {
  return pathToFileURL(join(PACKAGE_ROOT, "docs", "rules", `${name}.md`)).href;
}
