import { basename } from "node:path";
import type * as ts from "typescript";
import { loadTypeScript } from "../host/compiler.js";
import { isDefaultExport, isMember, nameOf, withCasts } from "./declarations.js";
import { type Reason, type Refusal, refusal } from "./reasons.js";
import { resultOf, type Signature } from "./signatures.js";
import type { Workspace } from "./workspace.js";

/** Methods that the language or a framework finds by name, with no type to say so. */
const PROTOCOL_METHOD =
  /^(toJSON|toString|valueOf|then|render|inspect|getDerivedStateFrom(Props|Error)|getSnapshotBeforeUpdate|getInitialProps)$/;
/** The exports that Next, Remix, React Router, SvelteKit and Astro call. */
const FRAMEWORK_EXPORT =
  /^(get(ServerSide|Static|Initial)(Props|Paths)|generate(Metadata|StaticParams|Viewport)|(client)?([lL]oader|[aA]ction)|middleware|shouldRevalidate|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
/** The same, but too common as names to count unless the project itself never calls them. */
const ENTRY_POINT =
  /^(default|handler|handle\w*|load|main|meta|activate|register|proxy|onRequest\w*)$/;
/** The template of such a class calls its methods. */
const TEMPLATE_DECORATOR = /^@(Component|Directive|Pipe)\b/;
const ELEMENT_TYPE = /^(ReactElement|ReactPortal|VNode|TemplateResult)$/;

function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  const ts = loadTypeScript();
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}

function hasServerDirective(node: ts.Node | undefined): boolean {
  const ts = loadTypeScript();
  const statements = node && (ts.isSourceFile(node) || ts.isBlock(node)) ? node.statements : [];
  return statements
    .slice(0, 3)
    .some((it) => ts.isExpressionStatement(it) && /^["']use (server|cache)\b/.test(it.getText()));
}

function givesElement({ file, node }: Signature): boolean {
  const { ts } = file.types;
  return resultOf(file.types, node).values.some(({ symbol }) => {
    const namespace = symbol?.declarations?.[0]?.parent.parent;
    const isJsx = namespace && ts.isModuleDeclaration(namespace) && namespace.name.text === "JSX";
    return isJsx || ELEMENT_TYPE.test(symbol?.name ?? "");
  });
}

function extendsLibraryClass(workspace: Workspace, { file, declaration }: Signature): boolean {
  const { ts, checker } = file.types;
  if (!ts.isClassLike(declaration.parent)) return false;
  const isForeign = (type: ts.Type): boolean =>
    (type.getBaseTypes() ?? []).some(
      (base) =>
        !base.symbol?.declarations?.some((it) =>
          workspace.checkedAt(it.getSourceFile().fileName),
        ) || isForeign((base as ts.TypeReference).target ?? base),
    );
  return isForeign(checker.getTypeAtLocation(declaration.parent));
}

function reasonForMember(
  workspace: Workspace,
  signature: Signature,
  isCalled: boolean,
): Reason | undefined {
  const { declaration, node, file } = signature;
  const { ts } = file.types;
  if ([declaration, ...node.parameters].some((it) => decoratorsOf(it).length > 0))
    return "decorated";
  const name = nameOf(declaration) ?? "";
  if (PROTOCOL_METHOD.test(name)) return "framework";
  const flags = ts.getCombinedModifierFlags(declaration as ts.Declaration);
  if (flags & ts.ModifierFlags.Private || name.startsWith("#")) return undefined;
  const owner = declaration.parent;
  if (decoratorsOf(owner).some((it) => TEMPLATE_DECORATOR.test(it.getText()))) return "framework";
  const isHandedOver =
    decoratorsOf(owner).length > 0 ||
    ts.isExportAssignment(withCasts(owner).parent) ||
    extendsLibraryClass(workspace, signature);
  return isHandedOver && !isCalled ? "framework" : undefined;
}

function reasonForFunction(
  { declaration, file }: Signature,
  isCalled: boolean,
): Reason | undefined {
  const { ts } = file.types;
  const name = nameOf(declaration) ?? "";
  const flags = ts.getCombinedModifierFlags(declaration as ts.Declaration);
  if (flags & ts.ModifierFlags.Export || isDefaultExport(declaration)) {
    const isEntryPoint = ENTRY_POINT.test(name) || isDefaultExport(declaration);
    const isRoute = basename(file.path).startsWith("+");
    if (FRAMEWORK_EXPORT.test(name) || isRoute || hasServerDirective(file.source))
      return "framework";
    if (isEntryPoint && !isCalled && !/^[A-Z]/.test(name)) return "framework";
  }
  return /^[A-Z](?![A-Z_\d]*$)/.test(name) ? "component" : undefined;
}

/** Why code outside the workspace may call a function, or read its result as plain data. */
export function frameworkRefusalOf(
  workspace: Workspace,
  signature: Signature,
  isCalled: boolean,
): Refusal | undefined {
  const { declaration, node } = signature;
  const reasonOf = (): Reason | undefined => {
    if (/^use[A-Z\d]/.test(nameOf(declaration) ?? "")) return "hook";
    if (givesElement(signature)) return "component";
    if ("body" in node && hasServerDirective(node.body)) return "framework";
    return isMember(declaration)
      ? reasonForMember(workspace, signature, isCalled)
      : reasonForFunction(signature, isCalled);
  };
  const reason = reasonOf();
  return reason && refusal(reason, declaration);
}
