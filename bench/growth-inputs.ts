const IMPORT = 'import { Option } from "eslint-plugin-optional/runtime";\n';

function repeat(count: number, line: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => line(index)).join(separator);
}

function inFunction(body: string): string {
  return `${IMPORT}declare function find(key: number): Option<number>;
declare function use(value: unknown): boolean;
export function subject(flag: boolean, box: Record<string, Option<number>>) {\n${body}\n}\n`;
}

function nested(depth: number, open: (index: number) => string, close = "}"): string {
  return inFunction(
    `let o = find(0);\n${repeat(depth, open)}\nuse(o.get());\n${close.repeat(depth)}`,
  );
}

export interface GrowingInput {
  /** The larger of the two sizes. The smaller is a tenth of it. */
  readonly size: number;
  code(size: number): string;
}

/**
 * Code that would show a copy of the facts at each branch, or a split into cases.
 * At twice these depths, typescript-eslint's parser runs out of stack.
 */
export const GROWING_INPUTS: Readonly<Record<string, GrowingInput>> = {
  "Options guarded in turn": {
    size: 5_000,
    code: (size) =>
      inFunction(
        repeat(size, (i) => `const o${i} = find(${i});\nif (o${i}.isPresent()) use(o${i}.get());`),
      ),
  },
  "Options guarded first and read last": {
    size: 5_000,
    code: (size) =>
      inFunction(
        repeat(size, (i) => `const o${i} = find(${i});\nif (o${i}.isEmpty()) return use(${i});`) +
          repeat(size, (i) => `use(o${i}.get());`),
      ),
  },
  "properties guarded in a loop in a try": {
    size: 5_000,
    code: (size) => {
      const guards = repeat(
        size,
        (i) => `if (box.p${i}.isEmpty()) continue;\nuse(box.p${i}.get());`,
      );
      return inFunction(`try { while (use(0)) {\n${guards}\n} } finally { use(1); }`);
    },
  },
  "correlated branches on one variable": {
    size: 5_000,
    code: (size) =>
      inFunction(
        "let o = find(0);\n" +
          repeat(size, (i) => `const t${i} = o.isPresent() || flag;\nif (!t${i}) o = find(${i});`),
      ),
  },
  "constants derived from each other": {
    size: 5_000,
    code: (size) =>
      inFunction(
        "const o0 = find(0);\n" +
          repeat(size, (i) => `const o${i + 1} = o${i}.filter(use);`) +
          `\nif (o${size}.isPresent()) use(o0.get());`,
      ),
  },
  "steps of a chain": {
    size: 200,
    code: (size) =>
      inFunction(`return find(0)${repeat(size, (i) => `.map((n) => n + ${i})`)}.get();`),
  },
  "nested ifs": {
    size: 200,
    code: (size) =>
      nested(size, (i) => `const o${i} = find(${i});\nif (o${i}.isPresent()) { use(o${i}.get());`),
  },
  "nested loops": {
    size: 200,
    code: (size) => nested(size, (i) => `while (o.isPresent()) { o = find(${i});`),
  },
  "nested try blocks": {
    size: 200,
    code: (size) => nested(size, (i) => `try { o = find(${i});`, "} catch { use(o.orElse(0)); }"),
  },
  "nested callbacks": {
    size: 100,
    code: (size) => nested(size, (i) => `find(${i}).ifPresent(() => {`, "});"),
  },
};
