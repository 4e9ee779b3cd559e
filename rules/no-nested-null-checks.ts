import { hasFlowPragma } from "../analysis/syntax/comments.js";
import { withoutUncheckedTypes } from "../analysis/types/checked-javascript.js";
import {
  chooseOption,
  mayImportUnasked,
  type OptionChoice,
} from "../rewriting/chains/choose-option.js";
import { importEdits } from "../rewriting/chains/imports.js";
import { IMPORT_STYLES, libraryNamed, runtimeFrom } from "../rewriting/chains/target.js";
import { type RewriteOptions, SITE_CHOICES } from "../rewriting/null-checks/context.js";
import { findRewrites } from "../rewriting/null-checks/engine.js";
import { createRule } from "./create-rule.js";

type Options = Omit<RewriteOptions, "library" | "isConfirmed" | "rejects"> &
  Partial<Pick<RewriteOptions, "library">>;

export default createRule<"nested" | "rewrite", Options>({
  name: "no-nested-null-checks",
  description: "Disallow linked null checks that an Option chain says better",
  preset: "strict",
  remedy: "fix",
  appliesWithoutOptions: true,
  options: {
    defaults: { minChecks: 2, assumePureGetters: false },
    schema: {
      minChecks: {
        type: "integer",
        minimum: 1,
        description: "The fewest linked checks to report.",
      },
      sites: {
        type: "string",
        enum: [...SITE_CHOICES],
        description:
          "`better` reports only where a chain reads better; `all`, wherever one is safe.",
      },
      assumePureGetters: {
        type: "boolean",
        description: "Treat repeated calls of `getX()` as property reads.",
      },
      library: {
        type: "string",
        minLength: 1,
        description:
          "The library, or your own type, to write chains for. By default, the one that the project uses.",
      },
      runtime: {
        type: "string",
        minLength: 1,
        description: "The package or file to import Option from.",
      },
      import: {
        type: "string",
        enum: [...IMPORT_STYLES],
        description: "How to import Option. By default, as the file does.",
      },
      name: {
        type: "string",
        pattern: "^[A-Za-z_$][\\w$]*$",
        description: "The local name of Option.",
      },
    },
  },
  messages: {
    nested: "These null checks lead from one value to the next. Write them as one Option chain.",
    rewrite: "Rewrite as an Option chain.",
  },
  create({ file, options, report }) {
    // A wrong name is an error in the config, also for a file that has nothing to rewrite.
    if (options.library !== undefined) libraryNamed(file, options.library);
    return {
      Program(): void {
        // A callback would lose the refinements that Flow made from the checks.
        if (hasFlowPragma(file.comments)) return;
        let chosen: OptionChoice | undefined;
        const choice = (): OptionChoice =>
          (chosen ??= chooseOption(file, {
            library: options.library,
            runtime: options.runtime && runtimeFrom(options.runtime, process.cwd()),
          }));
        const { rewrites } = findRewrites(withoutUncheckedTypes(file), {
          ...options,
          // Choosing may search the package, so it waits until there is something to write.
          get library() {
            return choice().library;
          },
          get runtime() {
            return choice().runtime;
          },
        });
        for (const { node, edit } of rewrites) {
          const edits = [...importEdits(file, edit.imports), edit];
          const isSafe = edit.imports.length === 0 || mayImportUnasked(file, choice());
          report({ node, messageId: "nested", remedy: { messageId: "rewrite", edits, isSafe } });
        }
      },
    };
  },
});
