import { describe, expect, test } from "vitest";
import { IMPORT, lint } from "../../support/lint.js";

const PRELUDE = `${IMPORT}import assert from "node:assert";
import { LazyOption } from "eslint-plugin-optional/runtime/lazy";
import { Result } from "eslint-plugin-optional/runtime/result";
import { Value } from "eslint-plugin-optional/runtime/value";
type O = Option<number>;
declare function find(): O;
declare function work(...args: unknown[]): boolean;
declare function fail(): never;
declare function check(condition: unknown, message?: unknown): asserts condition;
async function subject(a: O, b: O, c: O, box: { o: O; readonly fixed: O; inner: { o: O } }, xs: O[], i: number, flag: boolean, maybe?: O) {
`;

/** One line of code, with the span of each report «marked». */
export function withMarks(code, messages, marksOf = () => "«»") {
  return messages.reduceRight((text, message) => {
    const [open, close] = marksOf(message);
    const [from, to] = [message.column - 1, message.endColumn - 1];
    return text.slice(0, from) + open + text.slice(from, to) + close + text.slice(to);
  }, code);
}

/** Each case marks the reported names: «get» for "may be empty", ‹get› for "is empty". */
export function cases(title, rule, snippets, modes = ["typed", "untyped"]) {
  describe.each(modes)(`${title} (%s)`, (mode) => {
    test.each(snippets)("%s", (marked) => {
      const code = marked.replace(/[«»‹›]/g, "");
      const messages = lint(`${PRELUDE}${code}\n}`, { rules: [rule], mode });
      const marksOf = ({ messageId }) => (messageId === "empty" ? "‹›" : "«»");
      const actual = withMarks(code, messages, marksOf);
      expect(actual).toBe(marked);
    });
  });
}

export const gets = (title, snippets, modes?) => cases(title, "no-unchecked-get", snippets, modes);
