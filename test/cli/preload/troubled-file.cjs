// Plays the trouble that the variable MISHAP names, once the copy is made and the file itself is written.
const fs = require("node:fs");
const { errno } = require("node:os").constants;

const { MISHAP } = process.env;
const { openSync, writeSync } = fs;
const fail = (code) => {
  throw Object.assign(new Error(code), { code, errno: -errno[code] });
};

let file;
let refusals = MISHAP === "scanner" ? 2 : 0;
fs.openSync = (name, flags, mode) => {
  if (flags === "wx" && MISHAP === "scanner") Object.defineProperty(process, "platform", { value: "win32" });
  if (flags !== "r+") return openSync(name, flags, mode);
  if (refusals-- > 0) fail("EBUSY");
  return (file = openSync(name, flags, mode));
};

let failures = { "one failed write": 1, "failing disk": Infinity }[MISHAP] ?? 0;
fs.writeSync = (descriptor, bytes, ...rest) => {
  if (descriptor !== file || failures-- <= 0) return writeSync(descriptor, bytes, ...rest);
  writeSync(descriptor, bytes, 0, 4, 0);
  fail("EIO");
};

if (MISHAP === "kill") fs.ftruncateSync = () => process.kill(process.pid, "SIGKILL");
if (MISHAP === "scanner") fs.unlinkSync = () => fail("EPERM");
