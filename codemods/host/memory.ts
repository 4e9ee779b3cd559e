import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** A collection takes time in proportion to what survives it, so it waits for this much garbage. */
const GROWTH = 1.4;

let collect: (() => void) | undefined;
let survivingBytes = 0;

/**
 * Frees what a finished project has left. V8 would let the heap reach four times what is in use,
 * so that a workspace of many small projects would take more memory than the largest of them.
 */
export function releaseMemory(): void {
  if (getHeapStatistics().used_heap_size < survivingBytes * GROWTH) return;
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
  survivingBytes = getHeapStatistics().used_heap_size;
}
