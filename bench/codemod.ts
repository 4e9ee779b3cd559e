import { join, resolve } from "node:path";
import { installPinned } from "../corpus/packages.js";
import { VERSIONS } from "../corpus/rewrite/corpora.js";
import { type Command, compare, type Row } from "./measure.js";

const ROOT = resolve(__dirname, "..");

export function benchCodemod(): Row[] {
  const cwd = join(installPinned("rewrite", VERSIONS), "mxgraph/javascript/src");
  const jscodeshift = join(ROOT, "node_modules/jscodeshift/bin/jscodeshift.js");
  const flags = ["--dry", "--import=none", "--fail-on-error"];
  const caches: Record<string, Command["env"]> = { warm: {}, cold: { BABEL_DISABLE_CACHE: "1" } };
  return Object.entries(caches).flatMap(([cache, env]) => {
    const running = (transform: string): Command => ({
      args: [jscodeshift, "-t", join(ROOT, transform), ...flags, "js"],
      cwd,
      env,
    });
    return compare(`codemod on mxgraph, ${cache} Babel cache`, running("codemods/null-to-option"), {
      "find and print": running("bench/peers/find-null-comparisons.cjs"),
    });
  });
}
