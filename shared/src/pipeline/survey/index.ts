/** What can be known of a file that does not parse as it stands: its items, its raw lines and its fixities. */
export { surveyFixities } from "./fixities";
export { awaitsInclude, bodyMargin, indivisibleRanges, withCommentsAbove } from "./items";
export { countDefinitions, expandsAlike } from "./macro-check";
export { type Survey, survey } from "./survey";
export { findTangles } from "./tangles";
