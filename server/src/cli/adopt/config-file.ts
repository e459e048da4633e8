import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { describeSystemError } from "../../project/text-file";
import { rewriteFile } from "../rewrite";
import { withLine } from "./config-text";

export function createConfig(file: string, text: string): void {
  orExplain(file, text, () => writeFileSync(file, text, { flag: "wx" }));
}

/** Keeps every byte of the file, and its encoding. */
export function addLine(file: string, line: string): void {
  orExplain(file, line, () => {
    const bytes = readFileSync(file);
    const mark = bytes.toString("hex", 0, 2);
    const encoding = mark === "fffe" || mark === "feff" ? "utf16le" : "utf8";
    const inOrder = (units: Buffer) => (mark === "feff" ? units.swap16() : units);
    const before = inOrder(bytes).toString(encoding);
    const after = withLine(before, line);
    if (after?.startsWith(before))
      return appendFileSync(file, inOrder(Buffer.from(after.slice(before.length), encoding)));
    const refusal = after === null ? "its layout leaves no place for another key" : rewriteFile(file, before, after);
    if (refusal !== null) throw new Error(refusal);
  });
}

/** The search took a while, so a failure to write hands over its result. */
function orExplain(file: string, text: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new Error(`${file}: ${describeSystemError(error)}. It should hold:\n${text.trimEnd()}`, { cause: error });
  }
}
