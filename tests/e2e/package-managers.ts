import { delimiter, join } from "node:path";
import { cachedFolder, NPM_INSTALL } from "./packed.js";

const TOOLS = ["pnpm@10.34.10", "@yarnpkg/cli-dist@4.18.1"];

/** Puts pnpm and Yarn on a project's path, set to use the registry that npm uses. */
export function withPackageManagers(project) {
  const tools = cachedFolder("tools", TOOLS, (staging) => {
    staging.write({ "package.json": { private: true } });
    staging.output(`${NPM_INSTALL} ${TOOLS.join(" ")}`);
  });
  const registry = project.output("npm config get registry").trim();
  Object.assign(project.env, {
    PATH: `${join(tools, "node_modules/.bin")}${delimiter}${project.env.PATH}`,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_TELEMETRY: "0",
    // On a CI server, both refuse to write a lock file unless told to.
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    npm_config_frozen_lockfile: "false",
    npm_config_update_notifier: "false",
  });
  return project;
}
