import type { Library } from "../libraries/library.js";
import type { Source } from "../source.js";
import type { Variable } from "../syntax/bindings.js";
import type { Shape } from "./shape.js";

/** A source file together with what is needed to recognise the Options in it. */
export interface LintedFile extends Source {
  readonly path: string;
  /** The known libraries and the team's own. The same array for as long as the settings are. */
  readonly table: readonly Library[];
  /** For a Vue template: what is known of a variable from outside this tree. */
  readonly givenShapeOf?: (variable: Variable) => Shape | undefined;
}
