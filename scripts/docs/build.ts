/** Writes the pages of the manual that are made from the code. */
import { writeFileSync } from "node:fs";
import { loadFormatter } from "../../server/src/load-formatter";
import { OPTIONS_PAGE, renderOptionsPage } from "./options-page";

writeFileSync(OPTIONS_PAGE, await renderOptionsPage(await loadFormatter()));
