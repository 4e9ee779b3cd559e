import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import { tableFor } from "../../analysis/libraries/settings.js";
import { checkAskedOption } from "../../codemods/host/asked-option.js";
import { lintedFileOf } from "../../codemods/host/source.js";
import { chooseOption } from "../../rewriting/chains/choose-option.js";
import { plugin } from "../../rules/plugin.js";
import { createProject, ROOT, runTransform } from "./support/project.js";

const BUNDLED = "eslint-plugin-optional/runtime";
const COPY = "/*! Ejected from eslint-plugin-optional (MIT licence).\n */\nexport class Option {}";
const MAYBE = "export class Maybe { static ofNullable() {} map() {} orElse() {} }";
const OWN = { types: [{ from: "file", path: "src/maybe.js", name: "Maybe" }] };
const SITE = `export function cityOf(user) {
  if (user != null) {
    if (user.city != null) return \`in \${user.city}\`;
  }
  return "unknown";
}
`;

const manifest = (dependencies = [], devDependencies = []) => {
  const versions = (names) => Object.fromEntries(names.map((name) => [name, "*"]));
  const json = { dependencies: versions(dependencies), devDependencies: versions(devDependencies) };
  return { "package.json": JSON.stringify(json) };
};

function choiceIn(files, { code = "", name = "src/a.js", settings = undefined, asked = {} } = {}) {
  const folder = createProject({ ...manifest(), ...files });
  const table = () => tableFor(settings, folder);
  const file = lintedFileOf(join(folder, name), code, { table, types: () => undefined });
  const { basis, origin, rivals } = chooseOption(file, asked);
  return [basis, origin.startsWith(folder) ? relative(folder, origin) : origin, ...rivals].join(
    " ",
  );
}

test("each step of the order gives way to the one before it", () => {
  const code = 'import { Maybe } from "purify-ts";';
  const withCopy = { ...manifest(["fp-ts"]), "src/option.js": COPY };
  const all = { ...withCopy, "src/maybe.js": MAYBE };
  expect([
    choiceIn(all, { code, settings: OWN, asked: { library: "monet" } }),
    choiceIn(all, { code, settings: OWN }),
    choiceIn(all, { settings: OWN }),
    choiceIn(withCopy),
    choiceIn(manifest(["fp-ts", "react"])),
    choiceIn({}),
  ]).toEqual([
    "asked monet",
    "file purify-ts",
    "own src/maybe.js",
    "ejected src/option.js",
    "dependency fp-ts",
    `default ${BUNDLED}`,
  ]);
});

test.each([
  ["several libraries", manifest(["fp-ts", "monet"]), {}, `default ${BUNDLED} fp-ts monet`],
  ["a dev dependency", manifest([], ["monet"]), {}, `default ${BUNDLED} monet`],
  ["a library of Results", manifest(["neverthrow"]), {}, `default ${BUNDLED}`],
  [
    "a package.json that only sets a format",
    { ...manifest(["monet"]), "src/package.json": '{ "type": "module" }' },
    {},
    "dependency monet",
  ],
  [
    "another part of a library",
    { "src/option.js": COPY },
    { code: 'import { Effect } from "effect";' },
    "ejected src/option.js",
  ],
  ["a require", {}, { code: 'const O = require("fp-ts/Option");' }, "file fp-ts"],
  [
    "a copy behind a barrel",
    { "src/lib/option.js": COPY, "src/lib/index.js": 'export * from "./option.js";' },
    { code: 'import { Option } from "./lib";' },
    "file src/lib/index.js",
  ],
  ["the nearest copy", { "option.js": COPY, "src/o.js": COPY }, {}, "ejected src/o.js"],
  ["a copy under a licence", { "o.js": `// Licence\n${COPY}` }, {}, "ejected o.js"],
  [
    "copies that are built, ignored or in another package",
    {
      "dist/option.js": COPY,
      "gen/option.js": COPY,
      ".gitignore": "gen",
      "other/package.json": '{ "name": "other" }',
      "other/option.js": COPY,
    },
    {},
    `default ${BUNDLED}`,
  ],
  ["a copy in another language", { "src/option.ts": COPY }, {}, `default ${BUNDLED} option.ts`],
  [
    "an own type whose settings name no file",
    { "src/lib/maybe.js": MAYBE },
    { settings: { types: [{ from: "file", name: "Maybe" }] } },
    "own src/lib/maybe.js",
  ],
  [
    "an own type in a package",
    {},
    { settings: { types: [{ from: "package", package: "@acme/maybe", name: "Maybe" }] } },
    "own @acme/maybe",
  ],
])("%s", (_, files, options, expected) => expect(choiceIn(files, options)).toBe(expected));

describe("a --runtime file", () => {
  const ejected = (name) => {
    const folder = createProject({});
    execFileSync(process.execPath, [join(ROOT, "dist/cli/main.js"), "eject", join(folder, name)]);
    return readFileSync(join(folder, name), "utf8");
  };
  const check = (runtime, files, library?) => () =>
    checkAskedOption("a.js", { runtime: join(createProject(files), runtime), library }, () => {});

  test.each(["o.ts", "o.mjs", "o.cjs"])(
    "passes as eject writes %s, and not without fold",
    (name) => {
      const code = ejected(name);
      expect(check(name, { [name]: code })).not.toThrow();
      expect(check(name, { [name]: code.replace(/^ {2}fold\b/gm, "  match") })).toThrow(
        "lacks fold.",
      );
    },
  );

  test("passes as a folder, by its compiled name, or where it passes a library on", () => {
    const files = { "lib/index.ts": 'export * from "./o.js";', "lib/o.ts": ejected("o.ts") };
    expect(check("lib", files)).not.toThrow();
    expect(check("lib/o.js", files)).not.toThrow();
    for (const [library, code] of Object.entries({
      "fp-ts": 'export * from "fp-ts/Option";',
      effect: 'export { Option } from "effect";',
      "purify-ts": 'export { Maybe } from "purify-ts";',
      "optional-js": 'export { default } from "optional-js";',
    })) {
      expect(check("o.ts", { "o.ts": code }, library), library).not.toThrow();
    }
  });

  test.each([
    "export default class Option {}",
    "export type Option<T> = T | undefined;",
    "// export class Option {}",
    "exports.Maybe = class {};",
  ])("fails as %s", (code) => {
    expect(check("o.ts", { "o.ts": code })).toThrow("does not export `Option`");
  });
});

describe("the transform", () => {
  const firstLineOf = ({ output }) => output.split("\n")[0];

  test("writes the project's library", () => {
    const folder = createProject(manifest(["typescript-optional"]));
    expect(firstLineOf(runTransform(join(folder, "a.mjs"), SITE))).toBe(
      'import { Optional } from "typescript-optional";',
    );
  });

  test("names the flag where there are several", () => {
    const folder = createProject(manifest(["fp-ts", "monet"]));
    expect(runTransform(join(folder, "a.mjs"), SITE).reports).toEqual([
      `${BUNDLED} was used, though the project also has fp-ts, monet. To use another Option, pass --library=NAME or --runtime=FILE.`,
    ]);
  });

  test("keeps the file's own import of a copy", () => {
    const folder = createProject({
      "lib/option.js": COPY,
      "lib/index.js": 'export * from "./option.js";',
    });
    const { output } = runTransform(
      join(folder, "a.js"),
      `import { Option } from "./lib";\n${SITE}`,
    );
    expect(output.match(/^import .*|Option\.ofNullable/gm)).toEqual([
      'import { Option } from "./lib";',
      "Option.ofNullable",
    ]);
  });

  test("leaves a helper that the Option itself imports, which could then call itself forever", () => {
    const folder = createProject({
      "option.js": 'import "./helpers/index.js";\nexport { Option } from "@acme/option";',
      "helpers/index.js": 'export * from "./city.js";',
      "helpers/city.js": SITE,
    });
    const isRewritten = (name) =>
      runTransform(join(folder, name), SITE, { runtime: join(folder, "option.js") }).output !==
      SITE;
    expect(["helpers/city.js", "other.js"].map(isRewritten)).toEqual([false, true]);
  });

  test("imports from where a linked file really is, and never enters node_modules", () => {
    const folder = createProject({
      ...manifest(),
      "option.js": COPY,
      "a/b/c.js": SITE,
      "node_modules/d.js": SITE,
    });
    symlinkSync(join(folder, "a/b/c.js"), join(folder, "c.js"));
    symlinkSync(join(folder, "node_modules/d.js"), join(folder, "d.js"));
    expect(firstLineOf(runTransform(join(folder, "c.js"), SITE))).toBe(
      'import { Option } from "../../option.js";',
    );
    for (const name of ["d.js", "node_modules/d.js"]) {
      expect(runTransform(join(folder, name), SITE).output).toBe(SITE);
    }
  });
});

describe("no-nested-null-checks", () => {
  function remedyIn(files, { code = "", options = {}, settings = undefined } = {}) {
    const cwd = createProject(files);
    const config = {
      plugins: { optional: plugin },
      rules: { "optional/no-nested-null-checks": ["error", options] },
      settings: { optional: settings },
    };
    const [{ fix, suggestions }] = new Linter({ cwd }).verify(
      code + SITE,
      config,
      join(cwd, "src/a.js"),
    );
    const [, module = "nothing"] = /from "(.*)"/.exec((fix ?? suggestions[0].fix).text) ?? [];
    return `${fix ? "fixes" : "suggests"}, importing ${module}`;
  }
  const FOR_DEVELOPMENT = manifest([], ["eslint-plugin-optional"]);

  test.each([
    [manifest(["eslint-plugin-optional"]), {}, `fixes, importing ${BUNDLED}`],
    [FOR_DEVELOPMENT, {}, `suggests, importing ${BUNDLED}`],
    [
      FOR_DEVELOPMENT,
      { code: `import { Option } from "${BUNDLED}";\n` },
      "fixes, importing nothing",
    ],
    [
      FOR_DEVELOPMENT,
      { options: { library: "eslint-plugin-optional" } },
      `fixes, importing ${BUNDLED}`,
    ],
    [{ ...FOR_DEVELOPMENT, "src/option.js": COPY }, {}, "fixes, importing ./option.js"],
    [manifest(["purify-ts"]), {}, "fixes, importing purify-ts"],
    [
      manifest(["eslint-plugin-optional", "purify-ts", "monet"]),
      {},
      `suggests, importing ${BUNDLED}`,
    ],
    [
      { "src/maybe.js": MAYBE },
      { settings: OWN, options: { library: "Maybe" } },
      "fixes, importing ./maybe.js",
    ],
  ])("%j, %j: %s", (files, given, expected) => expect(remedyIn(files, given)).toBe(expected));

  test("a library that does not exist is an error", () => {
    expect(() => remedyIn({}, { options: { library: "ramda" } })).toThrow(/"ramda" is not one of/);
  });
});
