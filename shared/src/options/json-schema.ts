import * as z from "zod/mini";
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
  // Unquoted, a version is a number to YAML.
  const { description, default: fallback, enum: versions = [] } = properties["fourmolu-version"] as JsonSchema;
  properties["fourmolu-version"] = { description, default: fallback, enum: [...versions, ...versions.map(Number)] };
  for (const [key, values] of RETIRED_KEYS) {
    properties[key] = { description: "Retired: use import-export-style", deprecated: true, enum: values as string[] };
  }
  return { ...schema, title: "fourmolu.yaml", properties };
}
