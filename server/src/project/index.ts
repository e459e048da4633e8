export type { FileNotice, ProjectError } from "./problem";
export { Projects, type Overrides, type Resolution } from "./projects";
export { kindOfName } from "./file-kind";
