import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { JSONSchema, TSESLint, TSESTree } from "@typescript-eslint/utils";
import { PACKAGE_NAME } from "../analysis/libraries/rows/bundled.js";
import { limitBehind } from "../analysis/limits.js";
import { memoize } from "../analysis/memoize.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { isInOwnImplementation, librariesInReach } from "../analysis/recognition/reach.js";
import { lintedFileOf } from "./framework/linted-file.js";
import { descriptorOf, type Report } from "./framework/reports.js";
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

const LIMIT_MESSAGE = `{{path}} {{cause}}, so ${PACKAGE_NAME} has not checked all of it. Split it, or ignore it in your ESLint config.`;

/** A file that is past a limit gets one report, from the rule that meets the limit first. */
const progressIn = memoize<LintedFile, { isAbandoned: boolean }>(() => ({ isAbandoned: false }));

function stoppingAtLimits(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
  file: LintedFile,
  listeners: TSESLint.RuleListener,
): TSESLint.RuleListener {
  const progress = progressIn(file);
  const guard =
    (listener: (node: TSESTree.Node) => void) =>
    (node: TSESTree.Node): void => {
      try {
        if (!progress.isAbandoned) listener(node);
      } catch (error) {
        const limit = limitBehind(error);
        if (!limit) throw error;
        progress.isAbandoned = true;
        const data = { path: context.filename, cause: limit.message };
        context.report({ loc: node.loc.start, messageId: "limit", data });
      }
    };
  return Object.fromEntries(
    Object.entries(listeners).map(([selector, listener]) => [
      selector,
      guard(listener as () => void),
    ]),
  );
}

export function createRule<MessageId extends string, Options extends object = object>(
  definition: RuleDefinition<MessageId, Options>,
): Rule {
  const { name, description, preset, messages, remedy, options } = definition;
  return {
    meta: {
      type: preset === "correctness" ? "problem" : "suggestion",
      docs: { description, preset, url: docsPageOf(name) },
      messages: { ...messages, limit: LIMIT_MESSAGE },
      schema: options
        ? [{ type: "object", properties: options.schema, additionalProperties: false }]
        : [],
      ...(options && { defaultOptions: [options.defaults] }),
      ...(remedy && { hasSuggestions: true }),
      ...(remedy === "fix" && { fixable: "code" }),
    },
    create(context) {
      const file = lintedFileOf(context);
      if (!definition.appliesWithoutOptions && librariesInReach(file).length === 0) return {};
      const listeners = definition.create({
        file,
        // ESLint 8 does not apply `meta.defaultOptions`.
        options: {
          ...options?.defaults,
          ...(context.options[0] as Options | undefined),
        } as Options,
        report(report) {
          if (!isInOwnImplementation(file, report.node)) context.report(descriptorOf(file, report));
        },
      });
      return stoppingAtLimits(context, file, listeners);
    },
  };
}

/** The pages ship in the package, so the link always fits the installed version. */
function docsPageOf(name: string): string {
  return pathToFileURL(join(PACKAGE_ROOT, "docs", "rules", `${name}.md`)).href;
}
