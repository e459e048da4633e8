import { fileURLToPath } from "node:url";

const dist = (name: string) => fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));

/** `npm run test:platforms` sets one of these, to run the same tests on another Node or on a standalone file. */
const { TREEMOLU_TEST_NODE, TREEMOLU_TEST_STANDALONE } = process.env;

export const NODE = TREEMOLU_TEST_NODE ?? process.execPath;
export const STANDALONE = TREEMOLU_TEST_STANDALONE;
export const CLI = dist("cli.js");

type Words = readonly [program: string, ...args: string[]];

/** The words that start the built command, and the built server. */
export const COMMAND: Words = STANDALONE ? [STANDALONE] : [NODE, CLI];
export const SERVER: Words = STANDALONE ? [STANDALONE, "--lsp"] : [NODE, dist("lsp.js")];
