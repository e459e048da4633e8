/** The entry of the standalone file, which holds the command and the server. */
import { main } from "../cli/main";
import { hasFlag } from "./words";

const words = process.argv.slice(2);

if (hasFlag(words, "--lsp")) void import("../lsp/main");
// Only argv0 keeps the name of the link that the file was started through.
else void main(words, process.argv0).then((code) => process.exit(code));
