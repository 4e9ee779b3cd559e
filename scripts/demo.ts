import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import type { ESLint } from "eslint";

const ROOT = join(__dirname, "..");
const EXAMPLES = join(ROOT, "examples");
const MODULES = join(ROOT, "node_modules");
const CLI = "eslint-plugin-optional";

/** Copies the example, and links its dependencies to this checkout's in place of installing. */
function setUp(project: string): void {
  cpSync(EXAMPLES, project, { recursive: true, filter: (at) => basename(at) !== "node_modules" });
  cpSync(join(project, "src"), join(project, "before"), { recursive: true });
  const { devDependencies } = JSON.parse(readFileSync(join(project, "package.json"), "utf8")) as {
    devDependencies: Record<string, string>;
  };
  const modules = join(project, "node_modules");
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, "eslint-plugin-optional"), "junction");
  for (const name of Object.keys(devDependencies)) {
    symlinkSync(join(MODULES, name), join(modules, name), "junction");
  }
}

/** Runs a command, and returns its output. Any other exit code ends the demo. */
function run(project: string, command: string, exitCode: number): string {
  // The plugin is only linked, so its command is not on the path.
  const { status, stdout } = spawnSync(
    command.replace(CLI, `node node_modules/${CLI}/dist/cli/main.js`),
    {
      cwd: project,
      env: { ...process.env, PATH: `${join(MODULES, ".bin")}${delimiter}${process.env.PATH}` },
      shell: true,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  if (status !== exitCode)
    throw new Error(`${command} exited with ${status}, not ${exitCode}\n${stdout}`);
  return stdout;
}

/** Shows a command and its output, which it returns. */
function step(project: string, title: string, command: string, exitCode = 0): string {
  console.log(`\n# ${title}\n$ ${command}`);
  const output = run(project, command, exitCode);
  console.log(output.trimEnd());
  return output;
}

/** Only an editor offers suggestions, so this shows the line before and after each. */
function showSuggestions(project: string): void {
  console.log("\n# What an editor suggests");
  const results = JSON.parse(run(project, "eslint --format json src", 1)) as ESLint.LintResult[];
  for (const { source = "", messages } of results) {
    for (const { line, suggestions: [suggestion] = [] } of messages) {
      if (!suggestion) continue;
      const { range, text } = suggestion.fix;
      const mended = source.slice(0, range[0]) + text + source.slice(range[1]);
      const [before, after] = [source, mended].map((it) => it.split("\n")[line - 1]);
      console.log(`${suggestion.desc}\n-${before}\n+${after}`);
    }
  }
}

function demonstrate(project: string): void {
  step(project, "The rules find the mistakes", "eslint src", 1);
  showSuggestions(project);
  const before = step(project, "The program as it is", "tsx src/main.ts");
  step(project, "Rewrite the null checks", `${CLI} migrate src`);
  step(
    project,
    "Make a function return an Option",
    `${CLI} return-option src/coupons.ts#findDiscount`,
  );
  step(project, "What changed", "git diff --no-index --no-prefix before src", 1);
  const after = step(project, "The rewritten program", "tsx src/main.ts");
  if (after !== before) throw new Error("The rewritten program prints something else");
  console.log(`
The output is the same as before.

# Next, in a project of your own
$ npm install --save-dev ${ROOT}
$ npx ${CLI} init`);
}

const project = mkdtempSync(join(tmpdir(), "optional-demo-"));
try {
  setUp(project);
  demonstrate(project);
} finally {
  rmSync(project, { recursive: true, force: true });
}
