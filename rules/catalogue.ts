import type { Rule } from "./create-rule.js";
import maxCallbackStatements from "./max-callback-statements.js";
import noAlwaysPresentReturn from "./no-always-present-return.js";
import noCollectionOfOptions from "./no-collection-of-options.js";
import noConstantPresence from "./no-constant-presence.js";
import noEagerFallback from "./no-eager-fallback.js";
import noNeedlessOfNullable from "./no-needless-of-nullable.js";
import noNeedlessOption from "./no-needless-option.js";
import noNestedNullChecks from "./no-nested-null-checks.js";
import noNestedOption from "./no-nested-option.js";
import noNullableOf from "./no-nullable-of.js";
import noNullableOption from "./no-nullable-option.js";
import noOptionCoercion from "./no-option-coercion.js";
import noOptionField from "./no-option-field.js";
import noOptionIdentity from "./no-option-identity.js";
import noOptionOfCollection from "./no-option-of-collection.js";
import noOptionParameter from "./no-option-parameter.js";
import noOptionTruthiness from "./no-option-truthiness.js";
import noUncheckedGet from "./no-unchecked-get.js";
import noUnusedOption from "./no-unused-option.js";
import preferOptionMethods from "./prefer-option-methods.js";
import preferOptionReturn from "./prefer-option-return.js";
import simplifyChain from "./simplify-chain.js";

export const RULES: Record<string, Rule> = {
  "max-callback-statements": maxCallbackStatements,
  "no-always-present-return": noAlwaysPresentReturn,
  "no-collection-of-options": noCollectionOfOptions,
  "no-constant-presence": noConstantPresence,
  "no-eager-fallback": noEagerFallback,
  "no-needless-of-nullable": noNeedlessOfNullable,
  "no-needless-option": noNeedlessOption,
  "no-nested-null-checks": noNestedNullChecks,
  "no-nested-option": noNestedOption,
  "no-nullable-of": noNullableOf,
  "no-nullable-option": noNullableOption,
  "no-option-coercion": noOptionCoercion,
  "no-option-field": noOptionField,
  "no-option-identity": noOptionIdentity,
  "no-option-of-collection": noOptionOfCollection,
  "no-option-parameter": noOptionParameter,
  "no-option-truthiness": noOptionTruthiness,
  "no-unchecked-get": noUncheckedGet,
  "no-unused-option": noUnusedOption,
  "prefer-option-methods": preferOptionMethods,
  "prefer-option-return": preferOptionReturn,
  "simplify-chain": simplifyChain,
};
