import type { TSESTree } from "@typescript-eslint/utils";
import {
  classOfThis,
  membersOf,
  nameOfParameterProperty,
} from "../analysis/recognition/class-shape.js";
import { libraryOfAnnotation, libraryOf } from "../analysis/recognition/sure-options.js";
import { staticNameOf } from "../analysis/syntax/expressions.js";
import { createRule } from "./create-rule.js";

type Field =
  | TSESTree.AccessorProperty
  | TSESTree.PropertyDefinition
  | TSESTree.TSAbstractAccessorProperty
  | TSESTree.TSAbstractPropertyDefinition;

export default createRule({
  name: "no-option-field",
  description: "Disallow Options as class fields",
  preset: "recommended",
  options: {
    defaults: { checkTypeMembers: false },
    schema: {
      checkTypeMembers: {
        type: "boolean",
        description: "Also report the properties of interfaces and type literals.",
      },
    },
  },
  messages: {
    field:
      "An Option in a field is no longer an Option after JSON or `structuredClone`. Store the value or undefined, and make the Option where it is read.",
  },
  create({ file, options, report }) {
    function check(
      node: TSESTree.Node,
      type: TSESTree.TSTypeAnnotation | undefined,
      value?: TSESTree.Node | null,
    ): void {
      const library = type
        ? libraryOfAnnotation(file, type.typeAnnotation)
        : value && libraryOf(file, value);
      if (library) report({ node, messageId: "field" });
    }
    const checkField = (field: Field): void => check(field.key, field.typeAnnotation, field.value);
    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      TSAbstractAccessorProperty: checkField,
      TSAbstractPropertyDefinition: checkField,
      TSParameterProperty(node) {
        const name = nameOfParameterProperty(node);
        check(
          name,
          name.typeAnnotation,
          "right" in node.parameter ? node.parameter.right : undefined,
        );
      },
      TSPropertySignature(node) {
        if (options.checkTypeMembers) check(node.key, node.typeAnnotation);
      },
      // Plain JavaScript makes a field by assigning it.
      AssignmentExpression(node) {
        const { left } = node;
        if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return;
        const owner = classOfThis(node);
        if (!owner || (owner.node.superClass && /\.[cm]?tsx?$/.test(file.path))) return;
        const name = staticNameOf(left) ?? "";
        const { declared, assigned } = membersOf(owner.node)[owner.side];
        const isDescribed = declared
          .get(name)
          ?.some((it) => it.type !== "PropertyDefinition" || (it.typeAnnotation ?? it.value));
        const first = isDescribed
          ? undefined
          : assigned.get(name)?.find(({ right }) => libraryOf(file, right));
        if (first === node) report({ node: left.property, messageId: "field" });
      },
    };
  },
});
