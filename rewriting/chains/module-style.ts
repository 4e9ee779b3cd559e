import type { TSESTree } from "@typescript-eslint/utils";
import { isNativeModule } from "../../analysis/libraries/packages.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { isGlobal } from "../../analysis/syntax/bindings.js";
import { unwrap } from "../../analysis/syntax/expressions.js";
import { namesVariable } from "../../analysis/syntax/mentions.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";

export type ModuleStyle = "esm" | "cjs" | "script";

/** `import x = require("x")` or `export = x`. */
export function usesImportEquals({ body }: TSESTree.Program): boolean {
  return body.some(
    (statement) =>
      statement.type === "TSExportAssignment" ||
      (statement.type === "TSImportEqualsDeclaration" &&
        statement.moduleReference.type === "TSExternalModuleReference"),
  );
}

export function moduleStyleOf(source: LintedFile): ModuleStyle {
  const { ast, path, text } = source;
  const isEsm = (statement: TSESTree.Node): boolean =>
    /^(Import|Export\w+)Declaration$/.test(statement.type) &&
    !("importKind" in statement && statement.importKind === "type" && usesImportEquals(ast));
  if (ast.body.some(isEsm) || /\.(m[jt]s|vue|svelte)$/.test(path)) return "esm";
  if (usesImportEquals(ast) || /\.c[jt]s$/.test(path)) return "cjs";
  if (isNativeModule(path)) return "esm";
  // A script that asks `typeof module` also runs where there is no `require`.
  if (/\btypeof\s+(module|exports|require|define)\b/.test(text)) return "script";
  const isCommonJs = (node: TSESTree.Node): boolean =>
    node.type === "Identifier" &&
    ["require", "module", "exports"].some((name) => isGlobal(source, node, name)) &&
    namesVariable(node);
  if (/^#!.*\bnode\b/.test(text)) return "cjs";
  for (const node of descendantsOf(ast)) if (isCommonJs(node)) return "cjs";
  const { types } = source;
  const detection = types?.program.getCompilerOptions().moduleDetection;
  return types && detection === types.ts.ModuleDetectionKind.Force ? "esm" : "script";
}

/** Whether the compiler turns a default import into a plain `require(...).default`. */
export function lacksInterop({ types, path }: LintedFile): boolean {
  if (!types) return false;
  const { ModuleKind, ScriptTarget, versionMajorMinor } = types.ts;
  const { esModuleInterop, module, target } = types.program.getCompilerOptions();
  const isNode =
    module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  if (esModuleInterop ?? (isNode || Number.parseInt(versionMajorMinor) >= 6)) return false;
  if (isNode) return !isNativeModule(path);
  if (module === undefined) return target === undefined || target < ScriptTarget.ES2015;
  return module < ModuleKind.ES2015 || path.endsWith(".cts");
}

function moduleLoadedBy(statement: TSESTree.Node): TSESTree.Node | undefined {
  if (statement.type === "ImportDeclaration") return statement.source;
  if (statement.type === "TSImportEqualsDeclaration") {
    const { moduleReference: reference } = statement;
    return reference.type === "TSExternalModuleReference" ? reference.expression : reference;
  }
  if (statement.type !== "VariableDeclaration") return undefined;
  const { init } = statement.declarations[0];
  const value = init && unwrap(init);
  const call = value?.type === "MemberExpression" ? value.object : value;
  const isRequire =
    call?.type === "CallExpression" &&
    call.callee.type === "Identifier" &&
    call.callee.name === "require";
  return isRequire && statement.declarations.length === 1 ? call.arguments[0] : undefined;
}

export function isDirective(statement: TSESTree.Node): boolean {
  return statement.type === "ExpressionStatement" && typeof statement.directive === "string";
}

/** The top-level statements. A Svelte component has a list in each `<script>`, the module's first. */
export function scriptsOf({ body }: TSESTree.Program): (readonly TSESTree.Node[])[] {
  interface Script {
    readonly type: string;
    readonly body: TSESTree.Node[];
    readonly startTag: { attributes: { key?: { name: string } }[] };
  }
  const nodes = body as unknown as Script[];
  if (!nodes.some(({ type }) => type.startsWith("Svelte"))) return [body];
  const isModule = ({ startTag }: Script): boolean =>
    startTag.attributes.some(({ key }) => key?.name === "module" || key?.name === "context");
  return nodes
    .filter(({ type }) => type === "SvelteScriptElement")
    .toSorted((a, b) => Number(isModule(b)) - Number(isModule(a)))
    .map((script) => script.body);
}

/** The statements whose bindings are ready before other code runs: imports, and leading requires. */
export function importsOf(ast: TSESTree.Program): { statement: TSESTree.Node; module: string }[] {
  let isLeading = true;
  return scriptsOf(ast)
    .flat()
    .flatMap((statement) => {
      const loaded = moduleLoadedBy(statement);
      isLeading &&= loaded !== undefined || isDirective(statement);
      if (!loaded || !(isLeading || statement.type === "ImportDeclaration")) return [];
      return [{ statement, module: loaded.type === "Literal" ? String(loaded.value) : "" }];
    });
}
