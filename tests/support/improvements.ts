// Short ways to write the cases of a rule that fixes. Each has one «marked» span.

const withSpan = (code, text) => code.replace(/«.*»/s, () => text);

/** The fix gives `output`, or else puts `text` in the place of the span. */
export function fixed(messageId, cases, shared = {}) {
  return cases.map(([code, better, { text, output = withSpan(code, text) }]) => ({
    ...shared,
    code,
    output,
    errors: [{ messageId, data: { better } }],
  }));
}

/** The same, as a suggestion. */
export function onlySuggested(messageId, cases, shared = {}) {
  return fixed(messageId, cases, shared).map(({ output, errors: [error], ...rest }) => ({
    ...rest,
    errors: [{ ...error, suggest: ["improve", output] }],
  }));
}
