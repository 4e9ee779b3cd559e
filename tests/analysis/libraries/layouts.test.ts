import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProject, installed, ruleOf } from "./support/project.js";
import { ROOT } from "./support/running.js";

function ejected(extension) {
  const cwd = mkdtempSync(join(tmpdir(), "ejected-"));
  const file = join(cwd, `option.${extension}`);
  execFileSync(process.execPath, [join(ROOT, "dist/cli/main.js"), "eject", file, "--with=all"]);
  const text = readFileSync(file, "utf8");
  rmSync(cwd, { recursive: true });
  return text;
}

const reportsIn = (project, file, typed) =>
  project.lint(file, { typed }).map((report) => `${report.line} ${ruleOf(report)}`);

const copyOf = (name, folder, files) =>
  Object.fromEntries(
    files.map((file) => [
      `${folder}/${file}`,
      readFileSync(join(installed(name).link, file), "utf8"),
    ]),
  );

describe.each([true, false])("typed: %s", (typed) => {
  describe("a library is recognised", () => {
    const store = "node_modules/.pnpm/optional-js@2.3.0/node_modules/optional-js";
    const unchecked = (names) => `declare const o: ${names}<string>;\no.unsafeCoerce();`;
    const dropped = (prefix) =>
      `declare const o: ${prefix}Option<string>;\n${prefix}map((it: string) => it.length)(o);`;
    const uses = {
      "by name": ['import { Maybe } from "./named";', unchecked("Maybe")],
      "under another name": ['import { Perhaps as P } from "./named.js";', unchecked("P")],
      "through stars and an index": ['import { Perhaps } from "./all";', unchecked("Perhaps")],
      "through a namespace": ['import * as all from "./all";', unchecked("all.Perhaps")],
      "through an alias": ['import { Perhaps } from "~/all";', unchecked("Perhaps")],
      "as a default": ['import Perhaps from "./named";', unchecked("Perhaps")],
      "as a namespace": ['import { O } from "./named";', dropped("O.")],
      "as an imported namespace": ['import { Imported } from "./named";', dropped("Imported.")],
      "with additions": ['import * as O from "./extended";', dropped("O.")],
    };
    const project = createProject(
      {
        "node_modules/purify-ts": installed("purify-ts"),
        "node_modules/fp-ts": installed("fp-ts"),
        ...copyOf("optional-js", store, ["package.json", "index.d.ts"]),
        "packages/old/node_modules/effect": installed("effect3"),
        "packages/new/node_modules/effect": installed("effect"),
        "src/named.ts": `import * as Imported from "fp-ts/Option";
          export { Maybe, Maybe as Perhaps, Maybe as default } from "purify-ts";
          export * as O from "fp-ts/Option";
          export { Imported };`,
        "src/all/index.ts": 'export * from "./circle"; export * from "../named";',
        "src/all/circle.ts": 'export * from ".";',
        "src/extended.ts": 'export * from "fp-ts/Option"; export const fromNullable = String;',
        "src/lookalike.ts": `// export { Maybe } from "purify-ts";
          class Maybe<T> { unsafeCoerce(): T { throw new Error(); } }
          export { Maybe };`,
        "src/broken.ts": "export { Maybe from",
        ...Object.fromEntries(
          Object.entries(uses).map(([how, lines]) => [`src/${how}.ts`, lines.join(" ")]),
        ),
        "src/not-lookalike.ts": `import { Maybe } from "./lookalike"; ${unchecked("Maybe")}`,
        "src/not-broken.ts": `import { Maybe } from "./broken"; ${unchecked("Maybe")}`,
        "src/not-shadowed.ts": 'import * as O from "./extended"; O.fromNullable(null);',
        "src/not-piped.ts": `import * as O from "fp-ts/Option"; import { pipe } from "ramda";
          export const lift = pipe((text: string) => text.match(/a/), O.fromNullable);`,
        "packages/web/use.ts":
          'import Optional from "optional-js";\nOptional.ofNullable(process.env.A).get();',
        ...Object.fromEntries(
          ["old", "new"].map((name) => [
            `packages/${name}/use.ts`,
            'import { Option } from "effect";\nvoid Option.fromNullable(null);\nvoid Option.fromNullishOr(null);',
          ]),
        ),
      },
      { paths: { "~/*": ["./src/*"] } },
    );
    project.write({ "packages/web/node_modules/optional-js": { link: join(project.root, store) } });

    it.each(Object.keys(uses))("where it is re-exported %s", (how) => {
      const rule = uses[how][1].includes("map") ? "no-unused-option" : "no-unchecked-get";
      expect(reportsIn(project, `src/${how}.ts`, typed)).toEqual([`2 ${rule}`]);
    });

    it.each(["lookalike", "broken", "shadowed", "piped"])("but not in src/not-%s.ts", (name) => {
      expect(reportsIn(project, `src/not-${name}.ts`, typed)).toEqual([]);
    });

    it("in pnpm's store", () => {
      expect(reportsIn(project, "packages/web/use.ts", typed)).toEqual(["2 no-unchecked-get"]);
    });

    it("in the version that each workspace has", () => {
      expect(reportsIn(project, "packages/old/use.ts", typed)).toEqual([
        "2 no-needless-of-nullable",
      ]);
      expect(reportsIn(project, "packages/new/use.ts", typed)).toEqual([
        "3 no-needless-of-nullable",
      ]);
    });
  });

  describe("an ejected copy", () => {
    const formats = { ts: "ts", js: "mjs", mjs: "mjs", cjs: "cjs" };
    const uses = `
Option.ofNullable(globalThis.a).get();
Result.try(() => 1).get();
new OStack().pop().get();
const o = Option.ofNullable(globalThis.b); while (o.isPresent()) o.get();`;
    const names = "{ Option, OStack, Result }";
    const project = createProject(
      Object.fromEntries(
        Object.entries(formats).flatMap(([type, format]) => [
          [`${type}/deep/down/anything.${type}`, ejected(format)],
          [`${type}/index.ts`, `export * from "./deep/down/anything.${type}";`],
          [`${type}/aliased.ts`, `import ${names} from "~/${type}";${uses}`],
          [
            `${type}/use.${type}`,
            type === "cjs"
              ? `const ${names} = require("./deep/down/anything.cjs");${uses}`
              : `import ${names} from "./deep/down/anything.${type}";${uses}`,
          ],
        ]),
      ),
      { paths: { "~/*": ["./*"] } },
    );
    const expected = [2, 3, 4].map((line) => `${line} no-unchecked-get`);

    it.each(Object.keys(formats))("in a .%s file is recognised, and is not reported", (type) => {
      expect(reportsIn(project, `${type}/use.${type}`, typed)).toEqual(expected);
      expect(reportsIn(project, `${type}/aliased.ts`, typed)).toEqual(expected);
      expect(reportsIn(project, `${type}/deep/down/anything.${type}`, typed)).toEqual([]);
    });
  });
});

it("sees an edit to a re-export at once", () => {
  const project = createProject({
    "maybe.js": 'export { Maybe } from "purify-ts";',
    "use.js": 'import { Maybe } from "./maybe.js";\nMaybe.fromNullable(a).unsafeCoerce();',
  });
  expect(reportsIn(project, "use.js", false)).toEqual(["2 no-unchecked-get"]);
  project.write({ "maybe.js": 'export { Maybe } from "another-library";' });
  expect(reportsIn(project, "use.js", false)).toEqual([]);
});
