// Lets half of each write through, then plays the event that the variable MISHAP names.
const fs = require("node:fs");
const { ENOSPC } = require("node:os").constants.errno;

const { writeFileSync } = fs;
fs.writeFileSync = (descriptor, text) => {
  const half = text.length >> 1;
  writeFileSync(descriptor, text.slice(0, half));
  const { MISHAP } = process.env;
  if (MISHAP === "full disk") throw Object.assign(new Error("ENOSPC"), { errno: -ENOSPC });
  if (MISHAP === "edit") writeFileSync("A.hs", "edited = True\n");
  else process.kill(process.pid, MISHAP);
  writeFileSync(descriptor, text.slice(half));
};
