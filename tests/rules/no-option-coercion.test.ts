import { EVERY_MODE, FP_TS, LOOK_ALIKE, PLAIN, reported, silent } from "../support/cases.js";
import { IMPORT } from "../support/lint.js";
import { testRule } from "../support/test-rule.js";

const DECLARED = {
  prelude: `${IMPORT}declare const name: Option<string>;
declare const logger: any, page: any;
`,
};

testRule("no-option-coercion", {
  valid: [
    ...silent(
      [
        "`Hello ${name.orElse('you')}`;",
        "'Hello ' + String(name);",
        "`${name.toString()} ${JSON.stringify(name)}`;",
        "String.raw`${name}`;",
        "console.log(`name: ${name}`, 'name: ' + name);",
        "logger.child({}).silly(`${name}`); page.log.write({ text: `${name}` });",
        "page.logInfo(`${name}`); page.debug(() => `${name}`);",
        "throw `no ${name}`;",
        "page.done(new RangeError('no ' + name));",
        "name.orElseThrow(() => page.problem(`no ${name}`));",
        "const text = `no ${name}`; console.warn(text); throw new Error(text);",
        "class Missing extends Error { constructor() { super(`no ${name}`); } }",
        "class User { toString() { return `User(${name})`; } }",
      ],
      DECLARED,
    ),
    ...silent(["`${Option.of(1)}`;"], LOOK_ALIKE),
  ],
  invalid: [
    ...reported("text", ["`Hello ${«Option.of(1)»}`;"], EVERY_MODE),
    ...reported(
      { messageId: "text", data: { option: "`name`", better: "`orElse` or `fold`" } },
      [
        "page.login(`/users/${«name»}`);",
        "page.catalog.add(`${page ? «name» : ''}`);",
        "const text = `Hello ${«name»}`; console.log(text); page.show(text);",
        "console.log(page.map(() => { return `${«name»}`; }));",
      ],
      DECLARED,
    ),
    ...reported(
      "operand",
      ["'Hello ' + «name»;", "«name» + '!';", "page.title += «name»;", "+«name»;"],
      DECLARED,
    ),
    ...reported("operand", ["const size = Option.of(1); «size» * 2;"], PLAIN),
    ...reported(
      { messageId: "text", data: { option: "`findOwner(1)`", better: "`getOrElse` or `match`" } },
      ["`Hello ${«findOwner(1)»}`;"],
      FP_TS,
    ),
  ],
});
