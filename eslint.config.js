const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

// What each layer may import from the others.
const LAYERS = {
  engine: [],
  input: ["engine"],
  calculations: ["engine", "input"],
  reports: ["engine", "input", "calculations"],
  functions: ["engine", "input", "calculations", "reports"],
  excel: ["input", "reports"],
  taskpane: ["engine", "input", "reports", "excel"],
  files: [],
  sandbox: ["files"],
  cli: ["engine", "input", "calculations", "reports", "files"],
};

const OFFICE = ["Excel", "Office", "CustomFunctions"];
const DOM = ["window", "document"];

const FORBIDDEN_GLOBALS = {
  functions: ["Excel", "Office", ...DOM],
  excel: ["CustomFunctions", ...DOM],
  taskpane: ["Excel", "CustomFunctions"],
  sandbox: OFFICE,
};

function layerRules([layer, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
    message: `${layer} may import: ${allowed.join(", ") || "no other layer"}.`,
  };
  return {
    files: [`src/${layer}/**/*.{ts,tsx}`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [pattern] }],
      "no-restricted-globals": ["error", ...(FORBIDDEN_GLOBALS[layer] ?? [...OFFICE, ...DOM])],
    },
  };
}

module.exports = typescript.config(
  { ignores: ["dist", "build"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  { files: ["src/**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression[callee.name='memoize'] > :function > :matches(AssignmentPattern, RestElement)",
          message: "memoize keys on the reader's length, which leaves out default and rest parameters.",
        },
      ],
    },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  ...Object.entries(LAYERS).map(layerRules),
);
