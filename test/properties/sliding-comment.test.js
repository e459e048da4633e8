import { expect } from "chai";
import { breakAt, gapsOf } from "../../scripts/fuzz/gaps.ts";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { requestFor } from "../../shared/src/request.ts";
import { settleExtensions } from "../../shared/src/source/extensions.ts";
import { fixtures } from "../fixtures/fixtures.js";

const WORD = "slider";
const COMMENTS = [` -- ${WORD}`, ` {- ${WORD} -}`];
const formatter = await loadFormatter();

/** What went wrong, or null. */
function faultOf({ ok, text, error }, gap) {
  if (ok) return text.includes(WORD) ? null : "the comment is lost";
  // Tokens that touch may have to, as in `x@p`. White space anywhere else leaves the text valid.
  return error.kind === "syntax" && gap.start === gap.end ? null : error.message;
}

/** Each way of placing comments: that of the fixture's own edition, and the owners of 0.21. */
const PLACEMENTS = [{}, { "fourmolu-version": "0.21", "ormolu-version": null }];

describe("a comment in every gap", () => {
  for (const { name, text, sourceType, cases } of fixtures) {
    it(name, () => {
      const extensions = settleExtensions(text, [], []);
      const faults = PLACEMENTS.flatMap((placement) => {
        const requests = cases.map(({ options }) => requestFor({ ...options, ...placement }, { sourceType }));
        return gapsOf(text, extensions).flatMap((gap, index) =>
          COMMENTS.flatMap((comment) => {
            const mutant = breakAt(text, gap, () => comment);
            // The gaps take turns with the fixture's option sets, as all of them everywhere would take minutes.
            const turn = index % cases.length;
            const fault = faultOf(formatter.format(mutant, requests[turn]), gap);
            return fault === null ? [] : [`${fault} (${cases[turn].variant}, ${JSON.stringify(placement)})\n${mutant}`];
          }),
        );
      });
      expect(faults.length).to.equal(0, faults.join("\n"));
    });
  }
});
