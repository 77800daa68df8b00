// Writes the JSON schema of the `scopewise` key, from the built packages' own schemas.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { settingsSchema } from "../packages/analysis/dist/catalog/schema.js";
import { rules } from "../packages/eslint-plugin/dist/index.js";
import { root } from "./workspace.js";

const severity = { enum: ["off", "warn", "error", 0, 1, 2] };

function settingOf({ meta }) {
  const withOptions = { type: "array", items: [severity, ...meta.schema], minItems: 1, additionalItems: false };
  return { description: meta.docs.description, anyOf: [severity, withOptions] };
}

// A check that is written as a function has no equal in JSON schema, and is left to the command.
const schema = toJsonSchema(settingsSchema, { errorMode: "ignore" });
const named = Object.entries(rules).flatMap(([name, rule]) =>
  [name, `scopewise/${name}`].map((key) => [key, settingOf(rule)]),
);
schema.title = "The scopewise key of package.json";
schema.properties.rules = { type: "object", properties: Object.fromEntries(named), additionalProperties: false };
writeFileSync(path.join(root, "packages/cli/dist/schema.json"), `${JSON.stringify(schema, undefined, 2)}\n`);
