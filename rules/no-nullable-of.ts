import { mapsToNothing } from "../analysis/recognition/effects.js";
import { stepMissingNullAfter } from "../analysis/recognition/kept-nulls.js";
import { provenAbsenceOf } from "../analysis/recognition/nullable-values.js";
import { argumentOf, nameNodeOf, type Operation } from "../analysis/recognition/operations.js";
import { inputShapeOf } from "../analysis/recognition/point-free.js";
import { nullAwareShapeOf } from "../analysis/recognition/shapes.js";
import { nullableMapFor } from "../rewriting/chains/nullable-maps.js";
import { rename } from "../rewriting/chains/steps.js";
import { describe, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

export default createRule({
  name: "no-nullable-of",
  description:
    "Disallow a value that may be null or undefined where it does not make an Option empty",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    nullable:
      "{{value}} {{isAbsent}} null or undefined, and then `{{of}}` throws. Use `{{ofNullable}}`.",
    kept: "{{value}} may be null or undefined, and `{{of}}` keeps that as a present value, so `{{next}}` misses it. Use `{{ofNullable}}`.",
    mapThrows:
      "This callback may return null or undefined, and then `{{map}}` throws. Use {{better}}.",
    mapKeeps:
      "This callback may return null or undefined, and `{{map}}` keeps that as a present value, so `{{next}}` misses it. Use {{better}}.",
    useOfNullable: "Use `{{ofNullable}}`.",
    useBetter: "Use {{better}}.",
  },
  create({ file, report }) {
    function checkOf(of: Operation): void {
      const { library, node, style } = of;
      const next = library.ofNull === "wraps" ? stepMissingNullAfter(file, of) : undefined;
      if (library.ofNull === "wraps" && !next) return;
      const value = argumentOf(of, "value");
      if (!value && style !== "piped") return;
      const absence = value ? provenAbsenceOf(file, value) : inputShapeOf(file, node).absence;
      // Nobody writes `some(null)` by accident.
      if (absence !== "maybe" && (absence !== "always" || next)) return;
      claim(file, node);
      if (next) claim(file, next.node);
      const isInPlace = value && style !== "piped";
      report({
        node: isInPlace ? value : nameNodeOf(of),
        messageId: next ? "kept" : "nullable",
        data: {
          value: isInPlace ? describe(file, value, "This value") : "The value",
          isAbsent: absence === "always" ? "is" : "may be",
          of: of.name,
          next: next?.name,
          ofNullable: wordFor(library, "ofNullable", "empty"),
        },
        remedy: { messageId: "useOfNullable", edits: rename(file, of, "ofNullable") },
      });
    }

    function checkMap(map: Operation): void {
      const { mapToNull } = map.library;
      const next = mapToNull === "wraps" ? stepMissingNullAfter(file, map) : undefined;
      const callback = argumentOf(map, "onPresent");
      if (!callback || (mapToNull !== "throws" && !next)) return;
      const { absence } = nullAwareShapeOf(file, callback).returned();
      // A callback that returns nothing at all is `no-unused-option`'s to report.
      const alwaysThrows = absence === "always" && !next && !mapsToNothing(file, map);
      if (absence !== "maybe" && !alwaysThrows) return;
      const { better, edits } = nullableMapFor(file, map, callback);
      report({
        node: nameNodeOf(map),
        messageId: next ? "mapKeeps" : "mapThrows",
        data: { map: map.name, next: next?.name, better },
        remedy: { messageId: "useBetter", edits },
      });
    }

    const check = (it: Operation): void => (it.role === "of" ? checkOf(it) : checkMap(it));
    return onOperation(file, ["of", "map"], check, { pointFree: true });
  },
});
