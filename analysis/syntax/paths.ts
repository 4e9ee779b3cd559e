import type { TSESTree } from "@typescript-eslint/utils";
import { memoize } from "../memoize.js";
import type { Source } from "../source.js";
import { type Variable, variableOf } from "./bindings.js";
import { staticNameOf, unwrap } from "./expressions.js";
import { thisOwnerOf } from "./functions.js";

/** A property name, another path (`xs[i]`), or a step that an analysis defines for itself. */
export type PathKey = string | symbol | Path;

/**
 * A variable, `this` or a global, followed by property reads. Paths are interned:
 * two expressions name the same place exactly when their paths are identical.
 */
export class Path {
  readonly children = new Map<PathKey, Path>();
  /** The children whose key is a path. */
  readonly computedChildren: Path[] = [];
  /** The paths that use this one as a key. */
  readonly keyed: Path[] = [];

  constructor(
    /** The variable at the root; undefined for `this` and for a global. */
    readonly variable: Variable | undefined,
    readonly parent?: Path,
    readonly key?: PathKey,
  ) {}

  child(key: PathKey): Path {
    let child = this.children.get(key);
    if (!child) {
      child = new Path(this.variable, this, key);
      this.children.set(key, child);
      if (key instanceof Path) {
        this.computedChildren.push(child);
        key.keyed.push(child);
      }
    }
    return child;
  }

  startsWith(prefix: Path): boolean {
    return this === prefix || (this.parent?.startsWith(prefix) ?? false);
  }
}

const rootsOf = memoize<Source, Map<Variable | TSESTree.Node | string, Path>>(() => new Map());

function rootPath(source: Source, node: TSESTree.Identifier | TSESTree.ThisExpression): Path {
  const variable = variableOf(source, node);
  const identity = variable ?? (node.type === "Identifier" ? node.name : thisOwnerOf(node));
  const roots = rootsOf(source);
  const path = roots.get(identity) ?? new Path(variable);
  roots.set(identity, path);
  return path;
}

/**
 * The place that an expression reads, ignoring casts and `?.`.
 * `otherwise` may give a path to parts that are not names or property reads.
 */
export function pathOf(
  source: Source,
  node: TSESTree.Node,
  otherwise?: (part: TSESTree.Node) => Path | undefined,
): Path | undefined {
  const inner = unwrap(node);
  if (inner.type === "Identifier" || inner.type === "ThisExpression") {
    return rootPath(source, inner);
  }
  if (inner.type !== "MemberExpression") return otherwise?.(inner);
  const object = pathOf(source, inner.object, otherwise);
  const key = object && (staticNameOf(inner) ?? pathOf(source, inner.property, otherwise));
  return key === undefined ? undefined : object?.child(key);
}
