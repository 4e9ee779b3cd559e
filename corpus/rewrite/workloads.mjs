// Prints what a copy of a package makes of real input: node workloads.mjs NAME COPY NODE_MODULES
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [name, copy, modules] = process.argv.slice(2);
const require = createRequire(import.meta.url);

function filesIn(folder, extension) {
  return readdirSync(join(modules, folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => readFileSync(join(modules, folder, file), "utf8"));
}

const WORKLOADS = {
  async terser() {
    const { minify } = await import(pathToFileURL(join(copy, "main.js")).href);
    const inputs = [...filesIn("js-yaml/lib", ".js"), ...filesIn("rxjs/dist/esm", ".js")];
    const options = { module: true, compress: { passes: 2 }, sourceMap: true };
    return Promise.all(inputs.map((code) => minify(code, options)));
  },
  "js-yaml"() {
    const { dump, load } = require(copy);
    return [...filesIn("ajv/lib", ".json"), ...filesIn("rxjs", "package.json")].map((text) => {
      const dumped = dump(load(text), { lineWidth: 40 });
      return [dumped, load(dumped)];
    });
  },
  coffeescript() {
    const { compile } = require(copy);
    return filesIn("eco/src", ".coffee").map((code) => {
      try {
        return [compile(code), compile(code, { inlineMap: true }), compile(code, { ast: true })];
      } catch (error) {
        // Some of it is CoffeeScript 1 only, which tries the error reports too.
        if (!error.location) throw error;
        return String(error);
      }
    });
  },
};

process.stdout.write(JSON.stringify(await WORKLOADS[name]()));
