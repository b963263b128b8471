import js from "@eslint/js";
import ts from "typescript-eslint";

export default [
  { ignores: ["**/dist"] },
  js.configs.recommended,
  ...ts.configs.strict,
  { files: ["**/src/*.ts"], rules: { "@typescript-eslint/explicit-function-return-type": "error" } },
  { languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } } },
];
