export type { FileNotice, ProjectError } from "./problem";
export type { Overrides } from "./overrides";
export { Projects, type Resolution } from "./projects";
export { kindOfName } from "./file-kind";
