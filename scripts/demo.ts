import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";

const ROOT = join(__dirname, "..");
const EXAMPLES = join(ROOT, "examples");
const MODULES = join(ROOT, "node_modules");
const CODEMOD = "node_modules/eslint-plugin-optional/codemods/null-to-option";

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

/** Shows a command and its output, which it returns. Any other exit code ends the demo. */
function step(project: string, title: string, command: string, exitCode: number): string {
  console.log(`\n# ${title}\n$ ${command}`);
  const { status, stdout } = spawnSync(command, {
    cwd: project,
    env: { ...process.env, PATH: `${join(MODULES, ".bin")}${delimiter}${process.env.PATH}` },
    shell: true,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  console.log(stdout.trimEnd());
  if (status !== exitCode) throw new Error(`${command} exited with ${status}, not ${exitCode}`);
  return stdout;
}

function demonstrate(project: string): void {
  step(project, "The rules find the mistakes", "eslint src", 1);
  const before = step(project, "The program as it is", "tsx src/main.ts", 0);
  step(project, "The codemod rewrites the null checks", `jscodeshift -t ${CODEMOD} src`, 0);
  step(project, "What changed", "git diff --no-index --no-prefix before src", 1);
  const after = step(project, "The rewritten program", "tsx src/main.ts", 0);
  if (after !== before) throw new Error("The rewritten program prints something else");
  console.log("\nThe output is the same as before.");
}

const project = mkdtempSync(join(tmpdir(), "optional-demo-"));
try {
  setUp(project);
  demonstrate(project);
} finally {
  rmSync(project, { recursive: true, force: true });
}
