/** Import this first: on an older Node, the imports after it may fail in a less helpful way. */
const OLDEST = 20;

if (Number.parseInt(process.versions.node, 10) < OLDEST) {
  console.error(`Treemolu needs Node ${OLDEST} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}
