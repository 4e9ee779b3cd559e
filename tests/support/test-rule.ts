import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { IMPORT, MODES, PROJECT } from "./lint.js";

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;

function positionAt(text) {
  const lines = text.replace(/[«»]/g, "").split("\n");
  return [lines.length, lines.at(-1).length + 1];
}

/** The spans between « and », in the order in which they start. */
function spansIn(marked) {
  const spans = [];
  const open = [];
  for (const { 0: mark, index } of marked.matchAll(/[«»]/g)) {
    const [line, column] = positionAt(marked.slice(0, index));
    if (mark === "«") open.push(spans[spans.push({ line, column }) - 1]);
    else Object.assign(open.pop(), { endLine: line, endColumn: column });
  }
  return spans;
}

/**
 * Runs each case with and without types, unless its `modes` say otherwise, after its `prelude`.
 *
 * A valid case is its code, or `{ code, options, settings, modes, prelude, filename }`. An invalid
 * one marks each reported span «like this», and adds `errors` (for each span a message id, or
 * `{ messageId, data, suggest: [messageId, output] }`) and, for a fix, its `output`.
 */
export function testRule(name, { valid = [], invalid = [], ...defaults }) {
  function inEachMode(given, describeErrors) {
    const own = typeof given === "string" ? { code: given } : given;
    const merged = { modes: ["typed", "untyped"], prelude: IMPORT, ...defaults, ...own };
    const { code, modes, prelude, filename, errors, output, ...rest } = merged;
    return modes.map((mode) => ({
      ...rest,
      name: `${mode}: ${code}`,
      code: prelude + code.replace(/[«»]/g, ""),
      filename: filename ?? MODES[mode].filename,
      languageOptions: MODES[mode].languageOptions,
      ...(describeErrors && describeErrors(prelude, code, errors, output)),
    }));
  }

  function describeErrors(prelude, code, errors, output) {
    const spans = spansIn(prelude + code);
    if (spans.length !== errors.length) throw new Error(`One error for each span: ${code}`);
    return {
      output: output === undefined ? null : [output].flat().map((text) => prelude + text),
      errors: errors.map((error, index) => {
        const { suggest, ...rest } = typeof error === "string" ? { messageId: error } : error;
        const suggestions = suggest
          ? [{ messageId: suggest[0], output: prelude + suggest[1] }]
          : [];
        return { ...spans[index], ...rest, suggestions };
      }),
    };
  }

  new RuleTester({ languageOptions: { parserOptions: { tsconfigRootDir: PROJECT } } }).run(
    name,
    plugin.rules[name],
    {
      valid: valid.flatMap((given) => inEachMode(given)),
      invalid: invalid.flatMap((given) => inEachMode(given, describeErrors)),
    },
  );
}
