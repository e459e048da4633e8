import { expect } from "chai";
import { nodeWorker } from "../../server/src/lsp/threads/node-worker.ts";
import { Scheduler } from "../../server/src/lsp/threads/scheduler.ts";

const WORKER = nodeWorker(new URL("unruly-worker.js", import.meta.url));
const NEVER = 1_000_000;

describe("the scheduler", () => {
  let scheduler, gate;
  const start = (patienceMs, deadlineMs) => (scheduler = new Scheduler(WORKER, { patienceMs, deadlineMs }));
  const run = (text, { signal } = new AbortController()) =>
    scheduler.run({ uri: "a", text, request: { gate } }, signal);
  beforeEach(() => (gate = new Int32Array(new SharedArrayBuffer(4))));
  afterEach(() => scheduler.stop());

  it("keeps one warm thread for jobs that behave", async () => {
    start(NEVER, NEVER);
    const [first, second] = await Promise.all([run("fine"), run("fine")]);
    expect(second.threadId).to.be.a("number").and.equal(first.threadId);
  });

  it("lets a later job overtake a slow one, which still finishes", async () => {
    start(10, NEVER);
    const slow = run("block");
    const quick = await run("fine");
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
    expect((await slow).threadId)
      .to.be.a("number")
      .and.not.equal(quick.threadId);
  });

  it("is not held up by any number of abandoned jobs", async () => {
    start(10, NEVER);
    for (let round = 0; round < 4; round++) {
      const work = new AbortController();
      const abandoned = run("block", work);
      work.abort();
      expect(await abandoned).to.equal(null);
      expect((await run("fine")).errors).to.deep.equal([]);
    }
  });

  it("stops a job at the deadline", async () => {
    start(NEVER, 10);
    expect((await run("block")).errors[0].message).to.equal("Formatting was stopped after 0.01 s.");
  });

  it("replaces a thread that dies", async () => {
    start(NEVER, NEVER);
    const [dead, next] = await Promise.all([run("exit"), run("fine")]);
    expect(dead.errors[0].message).to.equal("The formatter ended unexpectedly.");
    expect(next.errors).to.deep.equal([]);
  });
});
