import optional from "eslint-plugin-optional";
import tseslint from "typescript-eslint";

export default [
  optional.configs["flat/recommended"],
  {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  },
];
