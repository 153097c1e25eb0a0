import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/node_modules", "**/test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  // It must run in the browsers that the app cannot.
  { files: ["static/guard.js"], languageOptions: { ecmaVersion: 2015, sourceType: "script" } },
];
