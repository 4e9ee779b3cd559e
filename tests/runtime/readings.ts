import { Option } from "../../runtime/option.js";

/** The tests and ways out that LazyOption and Value share with Option, with their arguments. */
export const READINGS = {
  isPresent: () => [],
  isEmpty: () => [],
  equals: (spy) => [Option.of(0), spy("eq")],
  get: () => [],
  orElse: () => ["fallback"],
  orElseGet: (spy) => [spy("supplier")],
  orElseThrow: (spy) => [spy("error")],
  fold: (spy) => [spy("onEmpty"), spy("onPresent")],
  ifPresent: (spy) => [spy("action")],
  ifPresentOrElse: (spy) => [spy("action"), spy("emptyAction")],
};

/** All that a caller can see of one reading. */
export function observe(holder, method) {
  const calls = [];
  const spy =
    (name) =>
    (...args) =>
      calls.push([name, ...args]);
  try {
    return { returned: holder[method](...READINGS[method](spy)), calls };
  } catch (thrown) {
    return { thrown, calls };
  }
}
