import * as z from "zod/mini";
import { FOURMOLU_RELEASES, ORMOLU_RELEASES } from "../editions/releases";
import { VERSION_PATTERN } from "../editions/spelling";
import { RETIRED_KEYS } from "./retired";
import { optionsSchema } from "./schema";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The JSON Schema of `fourmolu.yaml`, for editors that complete and check YAML. */
export function configJsonSchema(): JsonSchema {
  const schema = z.toJSONSchema(optionsSchema, {
    target: "draft-7",
    io: "input",
    override({ jsonSchema }) {
      if (jsonSchema.type === "object") jsonSchema.additionalProperties = false;
      // zod states the range of safe integers, which tells a person nothing.
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  const properties = { ...schema.properties };
  properties["fourmolu-version"] = anySpelling(properties["fourmolu-version"] as JsonSchema, FOURMOLU_RELEASES);
  properties["ormolu-version"] = anySpelling(properties["ormolu-version"] as JsonSchema, ORMOLU_RELEASES);
  for (const [key, values] of RETIRED_KEYS) {
    properties[key] = { description: "Retired: use import-export-style", deprecated: true, enum: values as string[] };
  }
  return { ...schema, title: "fourmolu.yaml", properties };
}

/** Offers the known releases, and accepts the other spellings too. Unquoted, a version may be a number to YAML. */
function anySpelling({ description, default: fallback }: JsonSchema, releases: readonly string[]): JsonSchema {
  const spellings: JsonSchema[] = [{ type: "string", pattern: VERSION_PATTERN }, { type: "number" }, { type: "null" }];
  return { description, default: fallback, anyOf: [{ enum: [...releases] }, ...spellings] };
}
