import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Progress } from "../../cli/progress.js";
import { createProject, ROOT, tsconfig } from "../codemods/support/project.js";

const MAIN = join(ROOT, "dist/cli/main.js");
const BUNDLED = "eslint-plugin-optional/runtime";

const CHECKS = `export function cityOf(user) {
  if (user != null) {
    if (user.city != null) {
      return \`in \${user.city}\`;
    }
  }
  return "unknown";
}
`;
const chainFrom = (module) => `import { Option } from "${module}";

export function cityOf(user) {
  return Option.ofNullable(user)
    .map((u) => u.city)
    .map((city) => \`in \${city}\`)
    .orElse("unknown");
}
`;
const typed = (code) => code.replace("cityOf(user)", "cityOf(user?: { city?: string })");
const STAYS = "export const f = (a) => (a && a.b ? String(a.b) : 0);\n";

function projectOf(files, manifest = {}) {
  const folder = createProject({
    "package.json": JSON.stringify({ name: "app", type: "module", ...manifest }),
    ...files,
  });
  const spawn = (command, args, input?) =>
    spawnSync(command, args, { cwd: folder, encoding: "utf8", input });
  return {
    spawn,
    path: (name) => join(folder, name),
    read: (name) => fs.readFileSync(join(folder, name), "utf8"),
    migrate: (...args) => spawn(process.execPath, [MAIN, "migrate", ...args]),
    eject: (...args) => expect(spawn(process.execPath, [MAIN, "eject", ...args]).status).toBe(0),
  };
}

test("rewrites, and ends with what it did, what stays and what to do next", () => {
  const project = projectOf({
    "src/a.js": CHECKS,
    "src/b.js": STAYS,
    "src/c.js": "export const g = (a) => (a != null ? String(a) : 0);\n",
  });
  const { status, stdout, stderr } = project.migrate("src");
  expect([status, stderr]).toEqual([0, ""]);
  expect(project.read("src/a.js")).toBe(chainFrom(BUNDLED));
  expect(stdout.replace(/truthiness test.*/, "truthiness test")).toBe(
    `Rewrote 1 site in 1 file, of 3 files read.
Option: ${BUNDLED} (the bundled runtime), in 1 file.
1 site stays (--explain says where):
  1  a truthiness test
--min-checks=1, which also rewrites single checks, would add about 1 site.

Next:
- The new code imports eslint-plugin-optional, which is not a production dependency.
  Copy Option into the project, and let migrate point the imports at the copy:
    npx eslint-plugin-optional eject src/option.js
    npx eslint-plugin-optional migrate src
- Read the diff, and run your tests.
`,
  );

  project.eject("src/option.js");
  expect(project.migrate("src").stdout).toContain(
    `Moved the imports of ${BUNDLED} to src/option.js, in 1 file.`,
  );
  expect(project.read("src/a.js")).toBe(chainFrom("./option.js"));
  const run =
    'import("./src/a.js").then((a) => console.log(a.cityOf({ city: "Oslo" }), a.cityOf()))';
  expect(project.spawn(process.execPath, ["-e", run]).stdout).toBe("in Oslo unknown\n");
  expect(project.migrate("src", "--check").status).toBe(0);
});

test("--dry prints a patch that git applies, and --check names the files; neither writes", () => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const project = projectOf({ "a.js": CHECKS, "b c.js": windows(CHECKS) });
  const check = project.migrate(".", "--check");
  expect(check.status).toBe(1);
  expect(check.stdout).toMatch(
    /^a\.js would change\nb c\.js would change\n\nWould rewrite 2 sites/,
  );
  const dry = project.migrate("--dry", ".");
  expect([dry.status, project.read("a.js")]).toEqual([0, CHECKS]);
  expect(project.spawn("git", ["apply"], dry.stdout).status).toBe(0);
  expect(project.read("a.js")).toBe(chainFrom(BUNDLED));
  expect(project.read("b c.js")).toBe(windows(chainFrom(BUNDLED)));
});

test("--explain gives each place once, by its line before the run", () => {
  const { stdout } = projectOf({ "a.js": CHECKS + STAYS }).migrate(".", "--explain");
  expect(stdout).toMatch(/^a\.js:9 [^\n]* \[truthiness\]\n\n/);
  expect(stdout.match(/a\.js/g)).toHaveLength(1);
});

test("leaves alone node_modules, what git ignores, minified files and other encodings", () => {
  const untouched = {
    "node_modules/x/index.js": CHECKS,
    "src/node_modules/y.js": CHECKS,
    "dist/a.js": CHECKS,
    "src/a.gen.js": CHECKS,
    "src/deep/local.js": CHECKS,
    "src/lib.min.js": CHECKS,
    "src/bundle.js": CHECKS.replace(/\s+/g, " ") + "cityOf(1);".repeat(100),
    "src/latin.js": Buffer.from(`// café\n${CHECKS}`, "latin1"),
  };
  const longString = `export const image = "${"x".repeat(5000)}";\n`;
  const project = projectOf({
    ...untouched,
    ".gitignore": "/dist\r\n*.gen.js\r\n",
    "src/deep/.gitignore": "local.js\n!kept.gen.js\n",
    "src/deep/kept.gen.js": CHECKS + longString,
  });
  fs.symlinkSync(project.path("node_modules/x/index.js"), project.path("src/link.js"));
  fs.symlinkSync(project.path("src"), project.path("src/loop"));
  const { status, stdout } = project.migrate(".", "dist/a.js", "node_modules/x");
  expect(status).toBe(0);
  expect(stdout.split("\n\n")[0].split("\n")).toEqual([
    "Skipped dist/a.js: it is ignored by Git.",
    "Skipped node_modules/x: it is in node_modules.",
    "Skipped src/bundle.js: it is minified.",
    "Skipped src/lib.min.js: it is minified.",
    "Skipped src/latin.js: it is not UTF-8; convert it and run again.",
  ]);
  for (const [name, content] of Object.entries(untouched)) {
    expect(fs.readFileSync(project.path(name)), name).toEqual(Buffer.from(content));
  }
  expect(project.read("src/deep/kept.gen.js")).toBe(chainFrom(BUNDLED) + longString);
});

test("a linked file is written once, stays a link, and imports from where it really is", () => {
  const project = projectOf({ "shared/deep/a.js": CHECKS, "src/b.js": "" });
  project.eject("src/option.js");
  fs.symlinkSync(project.path("shared/deep/a.js"), project.path("src/a.js"));
  fs.chmodSync(project.path("shared/deep/a.js"), 0o751);
  expect(project.migrate("src", "shared").stdout).toContain("Rewrote 1 site in 1 file");
  expect(fs.lstatSync(project.path("src/a.js")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(project.path("src/a.js")).mode & 0o777).toBe(0o751);
  expect(project.read("src/a.js")).toBe(chainFrom("../../src/option.js"));
});

describe("a file that fails is named, and the others go on", () => {
  test("one that does not parse, and one that is read-only", () => {
    const project = projectOf({ "a.js": "x != null ? 1 : ;", "b.js": CHECKS, "c.js": CHECKS });
    fs.chmodSync(project.path("b.js"), 0o444);
    const { status, stdout, stderr } = project.migrate(".");
    expect(stderr).toBe(`Error: cannot parse a.js:1:17: Unexpected token
Error: cannot write b.js: it is read-only. It is unchanged.
`);
    expect(stdout).toContain("Rewrote 1 site in 1 file, of 3 files read.\n2 files could not be");
    expect([status, project.read("b.js"), project.read("c.js")]).toEqual([
      1,
      CHECKS,
      chainFrom(BUNDLED),
    ]);
  });

  test.skipIf(process.platform === "win32")("one that the disk takes only in part", () => {
    const large = CHECKS + "// padding\n".repeat(2000);
    const project = projectOf({ "a.js": large, "b.js": CHECKS });
    const limited = `trap "" XFSZ; ulimit -f 8; exec "${process.execPath}" "${MAIN}" migrate .`;
    const { status, stderr } = project.spawn("sh", ["-c", limited]);
    expect(stderr).toBe("Error: cannot write a.js: file too large. It is unchanged.\n");
    expect([status, project.read("a.js"), project.read("b.js")]).toEqual([
      1,
      large,
      chainFrom(BUNDLED),
    ]);
    expect(fs.readdirSync(project.path("."))).toEqual(["a.js", "b.js", "package.json"]);
  });
});

test("the project's Prettier formats only a file that was formatted before", () => {
  const tabbed = (text) => text.replaceAll("  ", "\t");
  const project = projectOf({
    ".prettierrc": '{ "useTabs": true, "printWidth": 30 }',
    ".prettierignore": "ignored.js",
    "messy.js": CHECKS,
  });
  const prettier = (text) =>
    project.spawn(
      process.execPath,
      [join(ROOT, "node_modules/prettier/bin/prettier.cjs"), "--stdin-filepath=x.js"],
      text,
    ).stdout;
  const tidy = prettier(CHECKS);
  for (const name of ["tidy.js", "ignored.js"]) fs.writeFileSync(project.path(name), tidy);
  project.migrate(".");
  expect(project.read("tidy.js")).toBe(prettier(chainFrom(BUNDLED)));
  expect(project.read("tidy.js")).not.toBe(tabbed(chainFrom(BUNDLED)));
  expect(project.read("ignored.js")).toBe(tabbed(chainFrom(BUNDLED)));
  expect(project.read("messy.js")).toBe(chainFrom(BUNDLED));
});

test("a Prettier that fails is named once, and the files are still rewritten", () => {
  const project = projectOf({
    ".prettierrc.cjs": 'throw new Error("broken");',
    "a.js": CHECKS,
    "b.js": CHECKS,
  });
  expect(project.migrate(".").stdout.match(/^Warning.*/gm)).toEqual([
    "Warning: a.js and 1 more file: not formatted, because Prettier failed: broken",
  ]);
  expect([project.read("a.js"), project.read("b.js")]).toEqual(Array(2).fill(chainFrom(BUNDLED)));
});

test.each([
  [["src", "--dry-run"], "Unknown flag --dry-run. The nearest is --dry."],
  [[], "migrate needs a file or folder"],
  [["scr"], "scr does not exist."],
  [["empty"], "no JavaScript or TypeScript file was found in empty"],
  [["src", "--sites=most"], "--sites must be one of better, all"],
  [["src", "--min-checks=0"], "--min-checks must be a whole number from 1 up"],
  [["src", "--library=ramda"], "--library must be one of eslint-plugin-optional, effect"],
  [["src", "--project=gone.json"], "--project: gone.json does not exist"],
  [["src", "--runtime=./option.js"], "option.js does not exist. Write it with: npx"],
  [["src", "--runtime=./other.js"], "other.js does not export `Option`."],
  [["src", "--runtime=./small.js"], "small.js lacks filter, or, orElseGet,"],
])("wrong use writes nothing: %j", (args, message) => {
  const project = projectOf({
    "src/a.js": CHECKS,
    "empty/notes.md": "",
    "other.js": "export class Maybe {}\nclass Option {}",
    "small.js": "export class Option { static ofNullable() {} map() {} orElse() {} }",
  });
  const { status, stderr } = project.migrate(...args);
  expect(stderr).toContain(message);
  expect([status, project.read("src/a.js")]).toEqual([2, CHECKS]);
});

describe("imports of the bundled runtime", () => {
  test("move in every form, and a mere mention stays", () => {
    const forms = (module, companion) => `import { Option } from '${module}';
import { Result } from "${companion}";
export { Option as Maybe } from "${module}";
/** @type {import("${module}").Option<number>} */
export const later = import("${module}");
export const name = "${BUNDLED}";
`;
    const project = projectOf({
      "src/deep/a.js": forms(BUNDLED, `${BUNDLED}/result`),
      "test/a.js": chainFrom(BUNDLED),
    });
    project.eject("src/option.js", "--with=result");
    expect(project.migrate("src").stdout).toContain(
      `Warning: test/a.js: ${BUNDLED} is still imported here, and not src/option.js.`,
    );
    expect(project.read("src/deep/a.js")).toBe(forms("../option.js", "../option.js"));
  });

  test("stay together where the copy lacks a companion", () => {
    const project = projectOf({
      "a.js": chainFrom(BUNDLED),
      "b.js": `export { Result } from "${BUNDLED}/result";`,
    });
    project.eject("option.js");
    expect(project.migrate(".").stdout).toContain("Eject it anew with --with=result.");
    expect(project.read("a.js")).toBe(chainFrom(BUNDLED));
  });

  test("stay where a file that imports no Option would stop compiling", () => {
    const source = `import { Option } from "${BUNDLED}";\nexport const one = Option.of(1);\n`;
    const project = projectOf({
      "tsconfig.json": tsconfig({ paths: {} }),
      "a.ts": source,
      "b.ts": 'import { one } from "./a.js";\none.peek(() => {});\n',
    });
    project.eject("option.ts");
    const whole = project.read("option.ts");
    fs.writeFileSync(project.path("option.ts"), whole.replace("  peek(", "  look("));
    expect(project.migrate(".").stdout).toMatch(
      /b\.ts:2 would not compile: TS2339: Property 'peek'/,
    );
    expect(project.read("a.ts")).toBe(source);

    fs.writeFileSync(project.path("option.ts"), whole);
    project.migrate(".");
    expect(project.read("a.ts")).toBe(source.replace(BUNDLED, "./option.js"));
  });
});

test("with types, it gives what the transform gives, where one file's site is rejected", () => {
  const files = {
    "tsconfig.json": tsconfig({ paths: {} }),
    "a.ts": typed(CHECKS),
    "b.ts": `import { cityOf } from "./a.js";
const sideOf = (n: number) => (n < 0 ? "left" : n > 0 ? "right" : undefined);
export function lane(drift: number, lanes: Map<"left" | "right", { city?: string }>): string {
  const side = sideOf(drift);
  if (side == null) return "";
  const found = lanes.get(side);
  if (found == null) return "";
  return cityOf(found);
}
${typed(CHECKS).replace("cityOf", "placeOf")}`,
  };
  const [ours, theirs] = [projectOf(files), projectOf(files)];
  expect(ours.migrate(".", "--explain").stdout).toMatch(
    /^b\.ts:5 .*\[compiler\]\n\nRewrote 2 sites/,
  );
  const jscodeshift = join(ROOT, "node_modules/jscodeshift/bin/jscodeshift.js");
  const transform = join(ROOT, "codemods/null-to-option");
  theirs.spawn(process.execPath, [jscodeshift, "-t", transform, "--run-in-band", "."]);
  expect(ours.read("a.ts")).toBe(typed(chainFrom(BUNDLED)));
  for (const name of ["a.ts", "b.ts"]) expect(theirs.read(name)).toBe(ours.read(name));
});

describe("a team's own type", () => {
  const MAYBE = `export class Maybe {
  static from(value) { return Object.assign(new Maybe(), { value }); }
  map(step) { return this.value == null ? this : Maybe.from(step(this.value)); }
  or(other) { return this.value ?? other; }
}
`;
  const settings = JSON.stringify({
    optional: {
      types: [
        {
          from: "file",
          path: "maybe.js",
          name: "Maybe",
          names: { ofNullable: "from", orElse: "or" },
        },
      ],
    },
  });

  test.each([
    ["is read from the ESLint config", `export default [{ settings: ${settings} }];`, []],
    ["is named by --library", 'export { default } from "shared";', ["--library=Maybe"]],
  ])("%s", (_, config, args) => {
    const project = projectOf({
      "eslint.config.js": config,
      "node_modules/shared/index.js": `module.exports = [{ settings: ${settings} }];`,
      "maybe.js": MAYBE,
      "src/a.js": CHECKS,
    });
    expect(project.migrate("src", ...args).stdout).toContain("Option: maybe.js (");
    expect(project.read("src/a.js")).toBe(
      chainFrom("../maybe.js")
        .replaceAll("Option", "Maybe")
        .replace("ofNullable", "from")
        .replace("orElse", "or"),
    );
  });

  test("a config that does not load is named", () => {
    const project = projectOf({
      "eslint.config.js": 'throw new Error("no settings");',
      "a.js": CHECKS,
    });
    expect(project.migrate(".", "--dry").stdout).toContain(
      "Warning: eslint.config.js cannot be loaded, so no type in settings.optional is known: no settings",
    );
  });
});

test("progress shows on a terminal alone, and leaves no trace", () => {
  const outputOn = (isTTY) => {
    const written = [];
    const progress = new Progress({ isTTY, columns: 8, write: (text) => written.push(text) });
    progress.show("1/2 src/a.js");
    progress.clear();
    return written;
  };
  expect(outputOn(true)).toEqual(["\r\u001B[K1/2 src", "\r\u001B[K"]);
  expect(outputOn(false)).toEqual([]);
});
