import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";
import { noImportCircles } from "./scripts/lint/no-import-circles.js";

const node = { group: ["node:*", ...builtinModules.map((name) => `/${name}`)], message: "The core runs in a browser." };
const server = { group: ["**/server/**"], message: "The core does not know its callers." };
const treeSitter = { group: ["web-tree-sitter"], message: "Only shared/src/syntax knows tree-sitter." };
const protocol = { group: ["vscode-languageserver*"], message: "Only server/src/lsp knows the protocol." };
const jobs = "embedded|reading|branches|partial|pieces|survey|memory|module";
const jobInside = { regex: `^(\\./|\\.\\./)(${jobs})/`, message: "A job of the pipeline has one entry point." };
const mirrorsGrammar = ["shared/src/syntax/tree", "shared/src/syntax/lower", "shared/src/print/constructs"];
const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });

export default defineConfig(
  { ignores: ["**/dist/", "grammars/build/"] },
  js.configs.recommended,
  { files: ["**/*.js", "**/*.cjs"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { treemolu: { rules: { "no-import-circles": noImportCircles } } },
    rules: {
      "treemolu/no-import-circles": ["error", { except: mirrorsGrammar }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  forbid(["shared/**"], node, server, treeSitter, protocol),
  forbid(["shared/src/pipeline/**"], node, server, treeSitter, protocol, jobInside),
  forbid(["shared/src/syntax/**"], node, server, protocol),
  forbid(["server/**"], treeSitter, protocol),
  forbid(["server/src/lsp/**"], treeSitter),
);
