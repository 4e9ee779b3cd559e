import { cases, gets } from "./marked-cases.js";

gets("tests", [
  "if (a.isPresent()) a.get(); else a.‹get›();",
  "if (a.isPresent()) b.«get»();",
  "if (!a.isPresent()) return; a.get();",
  "return a.isEmpty() || a.get() > 0;",
  "return a.isPresent() && b.isPresent() ? a.get() + b.get() : b.«get»();",
  "if (a.isPresent() || b.isPresent()) a.«get»();",
  "if (a.isEmpty() === false) a.get();",
  "if (true !== a.isPresent()) return; a.get();",
  "if (Boolean(a.isPresent())) a.get();",
  "switch (true) { case a.isPresent(): return a.get(); case b.isEmpty(): return a.‹get›(); default: return b.get(); }",
  "switch (true) { case a.isPresent(): case flag: a.«get»(); }",
  "switch (a.isPresent()) { case true: return a.get(); default: return a.‹get›(); }",
  "a.«get»(); a.get();",
  "a.orElseThrow(); a.get();",
  "if (a.isPresent() === b.isPresent() && a.isPresent()) b.get();",
  "if ((maybe ?? b).isPresent()) (maybe ?? b).get();",
  "if (a.isPresent()) { const a = find(); a.«get»(); }",
  "return; a.get();",
]);

gets("optional chaining", [
  "if (maybe?.isPresent()) maybe.get();",
  "if (!maybe?.isPresent()) return; maybe.get();",
  "if (maybe?.isEmpty() === false) maybe.get();",
  "if (maybe?.isPresent() ?? false) maybe!.get();",
  "if (maybe?.isEmpty() ?? true) return; maybe!.get();",
  "if (maybe?.isPresent() !== false) maybe!.«get»();",
  "if (maybe?.isEmpty()) return; maybe?.get();",
  "if (maybe?.isEmpty()) return; maybe!.«get»();",
  "maybe?.«get»();",
  "if (maybe !== undefined && maybe.isEmpty()) return; if (maybe) maybe.get();",
]);

gets("constants and correlation", [
  "const ok = a.isPresent(); if (ok) a.get(); else a.‹get›();",
  "const missing = !a.isPresent(); if (missing) return; a.get();",
  "const ok = a.isPresent(); a = find(); if (ok) a.«get»();",
  "const ok = a.isPresent() && b.isPresent(); work(); if (ok) a.get() + b.get();",
  "const ok = maybe?.isPresent(); if (ok) maybe!.get();",
  "const ok = a.isPresent(); const also = ok; if (also === true) a.get();",
  "const copy = a; if (a.isPresent()) copy.get();",
  "const copy = a; if (copy.isPresent()) a.get();",
  "if (a.isEmpty()) return; const copy = a; a = find(); copy.get(); a.«get»();",
  "const { o } = box; if (box.o.isPresent()) o.get();",
  "if (box.inner.o.isEmpty()) return; const { inner } = box; inner.o.get();",
  "if (a.isEmpty() && b.isEmpty()) return; return a.isPresent() ? a.get() : b.get();",
  "if (a.isPresent() || b.isPresent() || c.isPresent()) { if (a.isEmpty() && b.isEmpty()) c.get(); }",
  "if (a.isPresent() || b.isPresent()) { b = find(); if (a.isEmpty()) b.«get»(); }",
  "if (flag) a = Option.of(1); if (flag) a.get();",
  "let ok = false; if (a.isPresent()) ok = true; if (ok) a.get();",
]);

gets("joins and loops", [
  "if (a.isEmpty()) a = Option.of(1); a.get();",
  "if (flag) a = Option.of(1); else a = find(); a.«get»();",
  "while (a.isEmpty()) a = find(); a.get();",
  "while (a.isEmpty()) { if (flag) break; a = find(); } a.«get»();",
  "while ((a = find()).isPresent()) a.get();",
  "for (let o = find(); o.isPresent(); o = find()) o.get();",
  "do { a = find(); } while (a.isEmpty()); a.get();",
  "a = Option.of(1); while (work()) { a.get(); a = Option.of(2); }",
  "a = Option.of(1); while (work()) { a.«get»(); a = find(); }",
  "a = b = Option.of(1); while (work()) { a.«get»(); a = b; b = find(); }",
  "for (const o of xs) { if (o.isEmpty()) continue; o.get(); }",
  "for (;;) { a = find(); if (a.isPresent()) break; } a.get();",
  "outer: for (const o of xs) { for (;;) { if (o.isEmpty()) continue outer; break; } o.get(); }",
  "found: { if (a.isPresent()) break found; a = Option.of(0); } a.get();",
  "let found = false; for (const o of xs) { if (o.isPresent()) { a = o; found = true; } } if (found) a.get();",
]);

gets("exceptions and assertions", [
  "if (a.isEmpty()) return; try { work(); } catch { a.get(); } finally { a.get(); }",
  "try { a = Option.of(1); work(); } catch { a.«get»(); }",
  "a = Option.of(1); try { a = find(); work(); a = Option.of(2); } catch { a.«get»(); }",
  "a = Option.of(1); try { a = Option.of(2); work(); } catch { a.get(); }",
  "try { if (a.isEmpty()) return; } finally { work(); } a.get();",
  "try { if (a.isEmpty()) return; } finally { a.«get»(); }",
  "try { work(); } finally { a = Option.of(1); } a.get();",
  "for (;;) { try { a = Option.of(1); break; } finally { a = find(); } } a.«get»();",
  "if (a.isEmpty()) fail(); a.get();",
  "if (a.isEmpty()) process.exit(1); a.get();",
  "a.isPresent() || fail(); a.get();",
  "check(a.isPresent() && b.isEmpty(), work()); a.get(); b.‹get›();",
  "check(a.isPresent(), a.«get»());",
  "assert(a.isPresent()); assert.ok(b.isPresent()); assert.strictEqual(c.isEmpty(), false); a.get() + b.get() + c.get();",
  "expect(a.isPresent()).toBe(true); expect(b.isEmpty()).toBeFalsy(); a.get() + b.get();",
  "expect(a.isPresent()).not.toBe(true); expect.soft(b.isPresent()).toBe(true); a.«get»() + b.«get»();",
  "console.assert(a.isPresent()); a.«get»();",
]);

gets(
  "what only types show",
  [
    "const kind = flag ? 'x' : 'y'; switch (kind) { case 'x': a = Option.of(1); break; case 'y': a = Option.of(2); } a.get();",
    "Option.of('a').map((text) => text.length).get();",
    "Option.ofNullable([1, 2][i]).«get»();",
  ],
  ["typed"],
);

gets("paths", [
  "if (box.o.isPresent()) { await work(); box.o.get(); }",
  "if (box.o.isEmpty()) box.o.‹get›();",
  "if (box.o.isEmpty()) { work(); box.o.«get»(); }",
  "if (box.fixed.isEmpty()) { work(); box.fixed.‹get›(); }",
  "if (box.inner.o.isPresent()) { box.inner = { o: b }; box.inner.o.«get»(); }",
  "if (box.inner.o.isPresent()) { box.o = b; box['inner'].o.get(); }",
  "if (xs[0].isPresent()) xs[0].get() + xs[1].«get»();",
  "if (xs[i].isPresent()) { xs[i].get(); i++; xs[i].«get»(); }",
  "if (xs[0].isPresent()) { xs[i + 1] = b; xs[0].«get»(); }",
  "const made = { o: Option.of(1), other: find() }; made.o.get(); made.other.«get»();",
  "const outer = Option.of(box); if (outer.get().o.isPresent()) outer.get().o.get();",
  "if (xs[xs.length - 1].isPresent()) xs[xs.length - 1].get() + xs[xs.length - 2].«get»();",
  "if (xs[i + 1].isPresent()) { i++; xs[i + 1].«get»(); }",
  "if (find().isPresent()) find().«get»();",
]);

gets("closures", [
  "if (a.isPresent()) work(() => a.get());",
  "a = find(); if (a.isPresent()) work(() => a.get());",
  "if (a.isPresent()) work(() => a.«get»()); a = find();",
  "while (work()) { a = find(); if (a.isPresent()) work(() => a.«get»()); }",
  "for (const o of xs) if (o.isPresent()) work(() => o.get());",
  "if (box.o.isPresent()) work(() => box.o.«get»());",
  "if (box.fixed.isPresent()) work(() => () => box.fixed.get());",
  "const ok = a.isPresent(); work(() => ok && a.get());",
  "work(early()); if (a.isEmpty()) return; function early() { return a.«get»(); }",
  "const always = Option.of(1); work(hoisted); function hoisted() { return always.get(); }",
  "if (box.o.isPresent()) (() => box.o.get())();",
  "class A { readonly o = Option.of(1); p = Option.of(1); m() { return this.o.get() + this.p.«get»(); } }",
]);

gets("chains", [
  "if (a.filter(work).isPresent()) a.get();",
  "const mapped = a.map(work); if (mapped.isPresent()) a.get();",
  "if (a.filter(work).isEmpty()) a.«get»();",
  "if (a.zip(b).isPresent()) a.get() + b.get();",
  "a.or(() => Option.of(1)).get();",
  "if (a.isPresent()) a.or(find).get();",
  "if (a.isPresent()) a.map((n) => n + 1).get();",
  "if (a.isPresent()) a.map((n) => (flag ? n : null)).«get»();",
  "if (a.isPresent()) a.filter(work).«get»();",
  "box.o.map(() => box.o.get());",
  "a.fold(() => a.‹get›(), () => a.get());",
  "a.orElse(a.«get»());",
  "if (a.isPresent()) { b.ifPresent(() => { a = find(); }); a.«get»(); }",
]);

gets("arrays", [
  "xs.filter((o) => o.isPresent()).map((o) => o.get());",
  "xs.filter((o) => !o.isEmpty() && flag).slice(1).reduce((sum, o) => sum + o.get(), 0);",
  "xs.filter((o) => o.isPresent() || flag).map((o) => o.«get»());",
  "xs.filter((o) => o.isEmpty()).map((o) => o.«get»());",
  "const has = (o: O) => o.isPresent(); const kept = xs.filter(has); for (const o of kept) o.get();",
  "const kept = xs.filter((o) => o.isPresent()); kept.push(a); kept.map((o) => o.«get»());",
  "[box].filter(({ o }) => o.isPresent()).map((row) => row.o.get() + row.fixed.«get»());",
  "if (xs.every((o) => o.isPresent())) xs.map((o) => o.get());",
  "if (xs.some((o) => o.isEmpty())) return; xs[i].get();",
  "if (xs.find((o) => o.isEmpty())) return; xs.map((o) => o.get());",
  "xs.find((o) => o.isPresent())?.get();",
]);

gets("companions", [
  "const cell = Value.of(1); cell.get(); cell.getAndUnset(); cell.«get»();",
  "const cell = Value.of(1); const alias = cell; alias.getAndUnset(); cell.«get»();",
  "const cell = Value.empty<number>(); cell.set(1); cell.get(); work(() => cell.«get»());",
  "[Result.try(() => 1)].filter((it) => it.isError()).map((it) => it.getError());",
  "const failed = [Result.try(() => 1)].find((it) => !it.isOk()); if (failed) failed.getError();",
  "const lazy = LazyOption.of(() => 1); if (lazy.isPresent()) lazy.«get»();",
  "const result = Result.try(() => 1); if (result.isOk()) result.get(); else result.getError();",
  "const result = Result.try(() => 1); result.«getError»(); Result.try(() => 1).«get»();",
]);

cases("known outcomes", "no-constant-presence", [
  "if (a.isPresent()) { work(); a.«isPresent»(); }",
  "if (a.isEmpty()) return; a.orElse(0); a.map((n) => n + 1).orElseGet(() => 0);",
  "if (a.isEmpty()) return; const copy = a; copy.orElse(0); copy.«or»(find);",
  "if (a.isEmpty()) a = Option.of(1); a.orElse(0);",
  "const one = Option.of(1); one.map((n) => n + 1).«orElse»(0);",
  "a.or(() => Option.of(1)).«orElse»(0);",
  "const ok = a.isPresent(); if (ok) a.«isEmpty»();",
  "if (box.o.isPresent()) box.o.«isPresent»();",
  "if (box.o.isPresent()) { work(); box.o.isPresent(); }",
  "if (box.o.isEmpty()) { await 0; box.o.isPresent(); }",
  "let o: O = Option.empty(); xs.forEach((it) => { o = it; }); o.isPresent();",
  "let o: O = Option.empty(); for (const it of xs) if (o.isEmpty()) o = it;",
  "let o: O = Option.empty(); try { o = find(); } catch {} o.isPresent();",
  "a.get(); a.isPresent();",
  "if (maybe === null) return; if (maybe?.isPresent()) maybe.«isPresent»();",
  "Option.ofNullable(i).isPresent();",
]);

const DESK = "const desk = { get ticket() { box.o = find(); return 0; }, plain: 1 };";
const OPEN = "const open = (): any => ({});";

cases("calls that the code does not show", "no-constant-presence", [
  `${DESK} if (box.o.isPresent()) { desk.ticket; box.o.isPresent(); }`,
  `${DESK} if (box.o.isPresent()) { const { ticket } = desk; box.o.isPresent(); }`,
  `${DESK} if (box.o.isPresent()) { const copy = { ...desk }; box.o.isPresent(); }`,
  `${DESK} if (box.o.isPresent()) { const { plain } = desk; box.o.«isPresent»(); }`,
  `${OPEN} { using it = open(); if (box.o.isEmpty()) return; box.o.«isPresent»(); } box.o.isPresent();`,
  `${OPEN} for (;;) { using it = open(); if (box.o.isPresent()) break; } box.o.isPresent();`,
  `${OPEN} { using it = open(); if (a.isEmpty()) return; } a.«isPresent»();`,
]);
