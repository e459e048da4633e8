/** What a project's own source files say about operators, which Fourmolu ignores until its config repeats it. */
export { type FixityProposal, proposeFixities } from "./proposals";
