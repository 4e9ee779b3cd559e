// The least that a conventional transform for null checks does: parse, search and print.
module.exports = ({ source }, { jscodeshift }) => {
  const root = jscodeshift(source);
  root.find(jscodeshift.BinaryExpression, ({ operator, left, right }) => {
    return /^[=!]=$/.test(operator) && [left, right].some(({ value }) => value === null);
  });
  return root.toSource();
};
