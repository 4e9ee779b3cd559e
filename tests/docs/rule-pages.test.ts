import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { IMPORT, MODES, PROJECT } from "../support/lint.js";

const ROOT = join(import.meta.dirname, "../..");
const PAGES = join(ROOT, "docs/rules");
const pages = readdirSync(PAGES).map((page) => page.replace(/\.md$/, ""));
const linter = new Linter({ cwd: PROJECT });

/**
 * The `ts` and `js` blocks of a page. Each stands under a heading that starts with "Incorrect" or
 * "Correct", and may name the rule's options after its language: ```ts { "max": 1 }
 */
function examplesOn(name) {
  const sections = readFileSync(join(PAGES, `${name}.md`), "utf8").split(/^#+ /m);
  return sections.flatMap((section) =>
    [...section.matchAll(/^```(ts|js)\b(.*)\n([^]*?)^```/gm)].map(
      ([, language, options, code]) => ({
        verdict: /^(Incorrect|Correct)\b/.exec(section)?.[1],
        mode: language === "ts" ? "typed" : "js",
        options: options ? [JSON.parse(options)] : [],
        code,
      }),
    ),
  );
}

/** A correct example is one to copy, so it must pass the `recommended` preset too. */
function reportsOn(name, { verdict, code, mode, options }) {
  const { filename, languageOptions } = MODES[mode];
  const config = {
    files: [filename],
    plugins: { optional: plugin },
    languageOptions,
    rules: {
      ...(verdict === "Correct" && plugin.configs.recommended.rules),
      [`optional/${name}`]: ["error", ...options],
    },
  };
  const source = /^import .*\bOption\b/m.test(code) ? code : IMPORT + code;
  return linter.verify(source, config, join(PROJECT, filename));
}

it("has one page for each rule", () => {
  expect(pages.toSorted()).toEqual(Object.keys(plugin.rules).toSorted());
});

it("has generated headers and a rule table that are up to date (npm run docs)", () => {
  const { status, stdout, stderr } = spawnSync("npx eslint-doc-generator --check", {
    cwd: ROOT,
    encoding: "utf8",
    shell: true,
  });
  expect(status, stdout + stderr).toBe(0);
});

describe.each(pages)("%s", (name) => {
  const examples = examplesOn(name);

  it("shows incorrect and correct code, and no example without a verdict", () => {
    const verdicts = new Set(examples.map(({ verdict }) => verdict));
    expect(verdicts).toEqual(new Set(["Incorrect", "Correct"]));
  });

  it.each(examples)("$verdict example %$", (example) => {
    const reporters = new Set(reportsOn(name, example).map((it) => it.ruleId ?? it.message));
    const expected = example.verdict === "Incorrect" ? [`optional/${name}`] : [];
    expect([...reporters], example.code).toEqual(expected);
  });
});
