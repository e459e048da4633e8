import { expect } from "chai";
import { Trials } from "../../server/src/cli/adopt/trials.ts";
import { requestFor } from "../../shared/src/request.ts";

const FILES = Array.from({ length: 1000 }, (_, index) => ({ path: `M${index}.hs`, size: 10_000, index }));

/** Trials in which the files that `changes` picks would change, and the jobs that they ran. */
function trialsWhere(changes) {
  const ran = [];
  const pool = {
    async run(jobs, finish) {
      ran.push(...jobs);
      for (const job of jobs) finish(job, { distance: Number(changes(job)) });
    },
  };
  const projects = { resolve: () => ({ ok: true, request: requestFor({}) }) };
  return { trials: new Trials(pool, { paths: ["."], overrides: {} }, projects), ran };
}

describe("the trials of --init", () => {
  it("meet every file if few would change", async () => {
    const { trials } = trialsWhere(({ index }) => index % 50 === 0);
    expect(await trials.untilManyMisses({}, FILES)).to.eql(FILES);
  });

  it("stop at a sample if many would", async () => {
    const { trials, ran } = trialsWhere(({ index }) => index % 2 === 0);
    expect(await trials.untilManyMisses({}, FILES)).to.eql(FILES.slice(0, 200));
    expect(ran).to.have.length(200);
  });

  it("conclude with the safety check on, and format no file again that was unchanged", async () => {
    const { trials, ran } = trialsWhere(({ index }) => index === 7);
    await trials.measure({}, FILES);
    ran.length = 0;
    expect((await trials.conclude({}, FILES)).filter(Boolean)).to.have.length(1);
    expect(ran.map(({ path, request }) => [path, request.unsafe])).to.eql([["M7.hs", false]]);
  });
});
