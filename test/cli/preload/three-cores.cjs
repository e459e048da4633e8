// Claims three cores, and says on standard error when a worker thread starts.
require("node:os").availableParallelism = () => 3;

const threads = require("node:worker_threads");
const { Worker } = threads;
threads.Worker = class extends Worker {
  constructor(entry, options) {
    require("node:fs").writeSync(2, "worker\n");
    super(process.env.WORKER_ENTRY ?? entry, options);
  }
};
