// Makes standard error pass for a terminal, and the clock jump a second at each look.
const fs = require("node:fs");

process.stderr.isTTY = true;
const { fstatSync } = fs;
fs.fstatSync = (descriptor) => (descriptor === 2 ? { isCharacterDevice: () => true } : fstatSync(descriptor));

let now = 0;
Date.now = () => (now += 1000);
