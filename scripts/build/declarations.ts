import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type * as z from "zod/mini";
import { alternativesOf, OPTIONS } from "../../shared/src/options/catalog";
import { optionsSchema } from "../../shared/src/options/schema";
import { ROOT } from "./bundle";

/** One self-contained .d.ts for the library. The options are spelled out, so that its users need no zod. */
export function libraryDeclarations(): string {
  const borrowed = declarationsOf("shared/src/result.ts").filter((statement) =>
    /^export (?:interface Notice|type FormatErrorKind)\b/.test(statement.getText()),
  );
  const own = declarationsOf("server/src/index.ts").filter(
    (statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement),
  );
  const options = OPTIONS.map(({ key, description, default: fallback }) => {
    const type = typeText(optionsSchema.shape[key]);
    return `    /** ${description}. Default: ${JSON.stringify(fallback)} */\n    "${key}": ${type}${fallback === null ? " | null" : ""};\n`;
  });
  const statements = [...borrowed, ...own].map((statement) => statement.getFullText().trim());
  return [`interface Options {\n${options.join("")}}`, ...statements, "export {};\n"].join("\n\n");
}

function declarationsOf(file: string): readonly ts.Statement[] {
  const { outputText } = ts.transpileDeclaration(fs.readFileSync(path.join(ROOT, file), "utf8"), {});
  return ts.createSourceFile("index.d.ts", outputText, ts.ScriptTarget.Latest, true).statements;
}

function typeText(type: z.core.$ZodType): string {
  const alternatives = alternativesOf(type).flatMap(({ _zod: { def } }) => {
    if (def.type === "enum") return Object.keys(def.entries).map((word) => `"${word}"`);
    if (def.type === "array") return `ReadonlyArray<${typeText(def.element)}>`;
    if (def.type !== "object") return def.type;
    const fields = Object.entries(def.shape).map(
      ([key, field]) => `"${key}"${field._zod.optin ? "?" : ""}: ${typeText(field)}`,
    );
    return `{ ${fields.join("; ")} }`;
  });
  return alternatives.join(" | ");
}
