import { plugin } from "./plugin.js";

// Node learns from such lines which names an ES module may import from this one.
exports.configs = plugin.configs;
exports.meta = plugin.meta;
exports.rules = plugin.rules;

export = plugin;
