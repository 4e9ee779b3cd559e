import { basename, dirname } from "node:path";

const compiledRoot = dirname(__dirname);

/** The folder with package.json, whether this file runs from `dist` or from its source. */
export const PACKAGE_ROOT =
  basename(compiledRoot) === "dist" ? dirname(compiledRoot) : compiledRoot;
