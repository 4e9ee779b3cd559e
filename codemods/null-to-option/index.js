// jscodeshift passes every module that a transform loads through Babel, the TypeScript compiler
// included, which takes many seconds. All that follows is built already: switch the hook off.
for (const [path, loaded] of Object.entries(require.cache)) {
  if (/[\\/]@babel[\\/]register[\\/]lib[\\/]index\.c?js$/.test(path)) loaded.exports.revert();
}

module.exports = require("../../dist/codemods/null-to-option/transform.js").transform;
