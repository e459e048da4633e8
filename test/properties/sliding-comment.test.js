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

const OWNERS = { "fourmolu-version": "0.21", "ormolu-version": null };

describe("a comment in every gap", () => {
  for (const { name, text, sourceType, cases } of fixtures) {
    it(name, () => {
      const extensions = settleExtensions(text, [], []);
      const faults = gapsOf(text, extensions).flatMap((gap, index) => {
        // The gaps take turns with the fixture's option sets, as all of them everywhere would take minutes.
        const { options } = cases[index % cases.length];
        const trials = COMMENTS.map((comment) => [comment, options]);
        // The line comment, which does the most harm when it is misplaced, also meets the other strategy.
        trials.push([COMMENTS[0], { ...options, ...OWNERS }]);
        return trials.flatMap(([comment, tried]) => {
          const mutant = breakAt(text, gap, () => comment);
          const fault = faultOf(formatter.format(mutant, requestFor(tried, { sourceType })), gap);
          return fault === null ? [] : [`${fault} ${JSON.stringify(tried)}\n${mutant}`];
        });
      });
      expect(faults.length).to.equal(0, faults.join("\n"));
    });
  }
});
