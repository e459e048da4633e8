import fs from "node:fs";
import path from "node:path";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

const RULE = `\n${"-".repeat(80)}\n\n`;
const PACKAGE_DIRECTORY = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The licence texts of the npm packages that these files belong to. */
export function licenceNotices(files: readonly string[]): string {
  const directories = new Set(files.flatMap((file) => PACKAGE_DIRECTORY.exec(file) ?? []));
  const notices = [...new Set([...directories].map(noticeOf))].sort();
  return joinNotices("Treemolu includes the following software.\n", ...notices);
}

/** Takes single notices or whole files of them, and names each once. */
export function joinNotices(...texts: string[]): string {
  return [...new Set(texts.flatMap((text) => text.split(RULE)))].join(RULE);
}

function noticeOf(directory: string): string {
  const read = (name: string) => fs.readFileSync(path.join(directory, name), "utf8");
  const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };
  const licence = fs.readdirSync(directory).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `${name} ${version}\n\n${read(licence).trim()}\n`;
}
