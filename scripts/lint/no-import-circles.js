// In plain JavaScript because ESLint loads it without a compiler.
import fs from "node:fs";
import path from "node:path";

const RELATIVE_IMPORT = /(?:\bfrom |^import |\bimport\()"(\.[^"]*)"/gm;

function resolveImport(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier);
  return [`${target}.ts`, path.join(target, "index.ts"), target].find(
    (name) => /\.ts$/.test(name) && fs.existsSync(name),
  );
}

/** By file. An editor's ESLint runs for hours, so an entry holds only while the file is unchanged. */
const known = new Map();

function importsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const specifiers = [...fs.readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)].map((match) => match[1]);
    known.set(file, { mtimeMs, files: specifiers.flatMap((specifier) => resolveImport(file, specifier) ?? []) });
  }
  return known.get(file).files;
}

/** The files that lead from `file` to `goal`, or null. `seen` holds those that are known not to. */
function trailTo(goal, file, seen) {
  if (file === goal) return [goal];
  if (seen.has(file)) return null;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = trailTo(goal, next, seen);
    if (rest) return [file, ...rest];
  }
  return null;
}

/** Imports of types count too. Imports between two files of one folder in `except` are not reported. */
export const noImportCircles = {
  meta: {
    type: "problem",
    schema: [{ type: "object", properties: { except: { type: "array", items: { type: "string" } } } }],
    messages: { circle: "This import closes a circle: {{trail}}" },
  },
  create({ filename, cwd, options, report }) {
    const folders = (options[0]?.except ?? []).map((folder) => path.resolve(cwd, folder) + path.sep);
    const ownFolder = folders.find((folder) => filename.startsWith(folder));
    const seen = new Set();
    const check = ({ source }) => {
      const target = String(source?.value).startsWith(".") && resolveImport(filename, source.value);
      if (!target || (ownFolder && target.startsWith(ownFolder))) return;
      const files = trailTo(filename, target, seen);
      if (!files) return;
      for (const file of files) seen.delete(file);
      report({
        node: source,
        messageId: "circle",
        data: { trail: files.map((file) => path.relative(cwd, file)).join(" → ") },
      });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
