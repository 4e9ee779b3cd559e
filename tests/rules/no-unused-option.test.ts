import {
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  FP_TS,
  LOOK_ALIKE,
  OTHER_FILE_LOOSE_TOO,
  PURIFY,
  replaced,
  reported,
  silent,
  suggested,
  TYPED,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const DECLARED = {
  prelude: `${IMPORT}declare function find(): Option<string>;
declare function load(): Promise<Option<string>>;
declare function log(text: string): void;
declare function save(text?: string): Promise<void>;
`,
};

function discarded(codes, shared) {
  const pairs = codes.map((code) => [code, code.replace("«", "void ").replace("»", "")]);
  return suggested("unused", "discard", pairs, shared);
}

testRule("no-unused-option", {
  valid: [
    ...silent(
      [
        "declare function focus(): Maybe<void>; focus(); findPet().chain(focus);",
        "declare function close(): Promise<Maybe<undefined>>; await close();",
      ],
      PURIFY,
    ),
    ...silent(
      [
        "pipe(findPet(), O.map((pet) => log(pet)));",
        "pipe(findPet(), O.map(log));",
        "pipe(findPet(), O.alt(() => { log(1); return findPet(); }));",
        "let name; pipe(findPet(), O.map((pet) => { name = pet.name; }));",
      ],
      FP_TS,
    ),
    ...silent(
      [
        "find().ifPresent((s) => void save(s));",
        "declare const reply: { send(): typeof reply; then(): void }; find().ifPresent(() => reply.send());",
        "find().ifPresent((s) => save(s).catch(log).finally(() => log('')));",
        "find().ifPresent(async (s) => { try { await save(s); } catch { log(s); } });",
        "await find().map(save).orElse(undefined);",
      ],
      DECLARED,
    ),
    ...silent(
      [
        "void find();",
        "const focus = () => find().map((s) => { log(s); return s; }); const next = () => focus(); focus(); next();",
        "function onKey() { log(''); return Option.of(true); } onKey();",
        "const o = find();",
        "find().ifPresent(log);",
        "find().map(String).peek(log);",
        "find().orElseThrow();",
        "load();",
        "(xs: Option<string>[]) => { xs.pop(); xs.shift(); };",
        "let o; o = find();",
        "Object.freeze(find());",
        "const o = find().map((s) => { if (s) return s; });",
        "const o = find().map(async (s) => { log(s); });",
        "const o = find().map(() => { throw new Error(); });",
      ],
      DECLARED,
    ),
    ...silent(
      [
        "(s: OStack<number>, q: OQueue<number>, v: Value<number>) => { s.pop(); q.remove(); v.getAndSet(1); v.getAndUnset(); };",
      ],
      COMPANIONS,
    ),
    ...silent(["Option.of(1).map(() => {});"], LOOK_ALIKE),
    ...silent(["[1].map(() => find());", "void find().flatMap(() => find());"], DECLARED),
  ],
  invalid: [
    ...reported(
      "promise",
      [
        "find().«ifPresent»(save);",
        "find().«ifPresent»((s) => save(s));",
        "find().«ifPresent»(async (s) => { await save(s); log(s); });",
        "find().«ifPresent»(async (s) => { try { return save(s); } catch {} });",
        "find().«ifPresentOrElse»(log, () => save());",
        "const o = find().«peek»(save);",
        "find().«map»(save);",
      ],
      DECLARED,
    ),
    ...reported(
      "unusedTask",
      [
        "declare function handler(): Option<() => void>; «handler()»;",
        "«find().map((s) => () => log(s))»;",
      ],
      DECLARED,
    ),
    ...reported("unusedError", [
      "declare function validate(): Option<RangeError>; «validate()»;",
      "type FormError = 'empty' | 'long'; declare function validate(): Option<FormError>; «validate()»;",
    ]),
    ...reported(
      "unusedError",
      ["class Refusal extends Error {} declare function check(): Option<Refusal>; «check()»;"],
      TYPED,
    ),
    ...reported("unusedStep", ["pipe(findPet(), O.«map»((pet) => pet.name));"], FP_TS),
    ...reported("promise", ["pipe(findPet(), O.«map»(async (pet) => log(await pet)));"], FP_TS),
    ...suggested("unused", "discard", [["«Option.of(1)»;", "void Option.of(1);"]], EVERY_MODE),
    ...discarded(
      [
        "«find()»;",
        "const size = () => find().map((s) => s.length); «size()»;",
        "const store = async () => find().map((s) => { log(s); return s; }); «await store()»;",
        "«await load()»;",
        "log && «find()»;",
        "log ? «find()» : 0;",
        "log(''), «find()»;",
        "(box?: { f(): Option<string> }) => { «box?.f()»; };",
      ],
      DECLARED,
    ),
    ...discarded(
      ["async function f(x) { return Option.ofNullable(x); } async () => { «await f(1)»; };"],
      COMMONJS,
    ),
    ...discarded(["«findName()»;", "«await loadName()»;"], OTHER_FILE_LOOSE_TOO),
    ...discarded(["(s: OStack<number>) => { «s.peek()»; };"], COMPANIONS),
    ...reported(
      "unusedStep",
      ["find().«filter»(Boolean);", "find().«or»(find);", "find().«flatMap»(find);"],
      DECLARED,
    ),
    ...replaced(
      "effect",
      "useBetter",
      "ifPresent",
      ["Option.of(1).«map»((n) => console.log(n));"],
      EVERY_MODE,
    ),
    ...replaced(
      "effect",
      "useBetter",
      "ifPresent",
      [
        "find().«map»((s) => { log(s); });",
        "void find().«map»((s) => { log(s); });",
        "[find()].forEach((o) => o.«map»((s) => { log(s); }));",
      ],
      DECLARED,
    ),
    ...replaced(
      "effect",
      "useBetter",
      "peek",
      [
        "const seen = find().«map»((s) => { log(s); }).isPresent();",
        "const o = find().«map»(function (s) { log(s); });",
        "function show(s: string) { log(s); } const o = find().«map»(show);",
      ],
      DECLARED,
    ),
    ...replaced(
      "effect",
      "useBetter",
      "peek",
      ["const o = find().«map»(log);", "const o = find().«map»((s) => log(s));"],
      { ...DECLARED, ...TYPED },
    ),
    ...reported("effect", ["find().«map»<void>(log);"], DECLARED),
    ...discarded(["[1].forEach(() => «find()»);", "find().ifPresent(() => «find()»);"], DECLARED),
  ],
});
