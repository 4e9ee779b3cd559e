/** What a case may use. Plain JavaScript gets its Options from a constructor. */
export function preludeOf({ imports, type, of, empty }, isJavaScript) {
  const find = isJavaScript
    ? `function find() { return Math.random() < 0.5 ? ${of}("a") : ${empty.replace("<string>", "")}; }`
    : `declare function find(): ${type}<string>;
declare function load(): string;
declare function log(...values: unknown[]): void;
declare const name: string | undefined;
declare const text: string;
declare const user: { address?: { city?: string } } | undefined;`;
  return `${imports}\n${find}\nconst o = find(), p = find();\n`;
}

/**
 * One line of code for each kind of mistake, with the rule that must report it, and lines that are
 * right, with no rule. A case is left out where the library cannot say it.
 */
export function casesFor(dialect) {
  const { type, of, ofNullable, empty, isPresent, isEmpty, get, value, flatMap } = dialect;
  const { orElse, orElseGet, toNullable, rejectsNull, hasIsEmpty = true } = dialect;
  const on = (option, ...steps) => dialect.chain(option, steps);
  const read = (option) => (get ? on(option, [get]) : option + value);
  const orText = orElse ? [orElse, "text"] : [orElseGet, "() => text"];
  const emptyValue = empty.replace("<string>", "");
  // A curried call infers nothing for its callback.
  const it = dialect.isCurried ? "(it: string)" : "(it)";

  const cases = [];
  const add = (rule, code, flags = {}) => code && cases.push({ rule, code, ...flags });
  const right = (code, flags = {}) => add(undefined, code, flags);
  const annotated = { needsAnnotations: true };

  add("no-unchecked-get", get && `log(${read("o")});`);
  add("no-unchecked-get", get && `if (${isPresent("p")}) { log(); log(${read("o")}); }`);
  add("no-unchecked-get", toNullable && `log(${on("o", [toNullable].flat())}!);`, annotated);
  right(`for (const _ of text) { if (${isEmpty("o")}) break; log(); log(${read("o")}); }`);
  right(value && `for (const _ of text) { if (${isEmpty("o")}) break; log(); log(o${value}); }`);
  for (const step of dialect.deliberate ?? []) right(`log(${on("o", step)});`);

  add(rejectsNull ? "no-nullable-of" : undefined, `log(${of}(name));`, {
    ...annotated,
    isTypeError: dialect.ofIsTypeSafe,
  });
  // The Java ports give an empty Option for a null result.
  add(
    dialect.mapEmpties ? undefined : "no-nullable-of",
    `log(${on("o", ["map", "() => name"], orText)});`,
    {
      ...annotated,
      isTypeError: true,
    },
  );
  add("no-nullable-option", "log(o === undefined);");
  add("no-nullable-option", `export let later: ${type}<string> | null;`, annotated);
  add("no-nullable-option", `export const missing: ${type}<string> = null;`, {
    ...annotated,
    isTypeError: true,
  });
  add("no-option-truthiness", "if (!o) log();");
  add("no-option-truthiness", "log(o ?? text);");
  add(dialect.interned ? undefined : "no-option-identity", "log(o === p);");
  add(dialect.freshEmpty ? "no-option-identity" : undefined, `log(o === ${emptyValue});`);
  add("no-constant-presence", `const q = ${of}(text); log(${isPresent("q")});`);
  add("no-constant-presence", `if (${isPresent("o")}) { log(); log(${isPresent("o")}); }`);
  right(`if (${isPresent("o")}) { log(); log(${on("o", orText)}); }`);
  add("no-option-coercion", "const greeting = `Hello ${o}`;");
  add("no-unused-option", "find();");
  add("no-unused-option", `${on("o", ["map", `${it} => it.length`])};`);
  for (const name of dialect.returnsThis ?? []) right(`${on("o", [name, "async () => log()"])};`);

  add(orElseGet && "no-eager-fallback", orElse && `log(${on("o", [orElse, "load()"])});`);
  right(orElseGet && `log(${on("o", [orElseGet, "() => load()"])});`);
  add("no-option-parameter", `export function take(it: ${type}<string>) { log(it); }`, annotated);
  add("no-option-field", "class Holder { held = find(); }");
  add("no-option-of-collection", `export type Names = ${type}<string[]>;`, annotated);
  add("no-nested-option", `log(${on("o", ["map", "() => find()"])});`);
  add("no-nested-option", `export type Twice = ${type}<${type}<string>>;`, annotated);

  // oxide.ts also empties NaN, and @sapphire/result calls a function.
  const ifPlain = (rule) => (dialect.hasQuirk ? undefined : rule);
  add(ifPlain("no-needless-of-nullable"), ofNullable && `log(${ofNullable}(\`\${text}!\`));`);
  add("no-needless-of-nullable", ofNullable && `log(${ofNullable}(null));`);
  add("no-collection-of-options", `export type Many = ${type}<string>[];`, annotated);
  add("no-always-present-return", `function make() { return ${of}("a"); }`);
  add(ifPlain("no-needless-option"), ofNullable && `log(${on(`${ofNullable}(name)`, orText)});`);
  add("no-needless-option", get && `log(${read(`${of}(text)`)});`);
  add("prefer-option-methods", `log(${isPresent("o")} ? ${read("o")} : "none");`);
  add(
    "prefer-option-methods",
    `log(${isPresent("o")} ? ${of}(${read("o")}.length) : ${emptyValue});`,
  );
  const [throwing] = dialect.deliberate?.find((step) => step.length === 1) ?? [];
  add(
    "prefer-option-methods",
    throwing && `log(${isPresent("o")} ? ${on("o", [throwing])} : "none");`,
  );
  add(
    ifPlain("prefer-option-methods"),
    ofNullable && `log(name == null ? ${emptyValue} : ${of}(name));`,
  );
  add("simplify-chain", `log(${on("o", [flatMap, `${it} => ${of}(it.length)`])});`);
  add("simplify-chain", hasIsEmpty && `log(!${isPresent("o")});`);
  add(
    "no-nested-null-checks",
    "function hasAddress() { if (user != null) { const address = user.address; if (address != null) return true; } return false; }",
  );

  const long = `${it} => { log(1); log(2); log(3); return it.length; }`;
  add("max-callback-statements", `log(${on("o", ["map", long])});`);
  add(
    "prefer-option-return",
    "export function get(): string | undefined { return name; }",
    annotated,
  );

  right(dialect.guarded, annotated);
  right(dialect.result, annotated);
  return cases;
}
