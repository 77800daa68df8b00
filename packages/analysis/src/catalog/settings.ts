import * as v from "valibot";
import { settingsSchema, type ResourceKind, type Settings } from "./schema.ts";

/** A wrong `settings.scopewise`. The message names each entry at fault. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

function explain(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  const place = `settings.scopewise${steps.join("")}`;
  if (issue.type === "strict_object") {
    if (issue.expected === "never") return `${place} is not a known field`;
    return issue.expected === "Object" ? `${place} must be an object, not ${issue.received}` : `${place} is missing`;
  }
  if (["check", "custom", "non_empty"].includes(issue.type)) return `${place} ${issue.message}`;
  if (issue.type === "union") return `${place} ${issue.message}, not ${issue.received}`;
  return `${place} must be ${issue.expected ?? `an ${issue.type}`}, not ${issue.received}`;
}

/** Checks the user's additions to the catalogue. */
export function readSettings(value: unknown): Settings {
  if (Array.isArray(value)) throw new SettingsError("settings.scopewise must be an object, not a list.");
  const result = v.safeParse(settingsSchema, value ?? {});
  if (!result.success) throw new SettingsError(`${result.issues.map(explain).join("; ")}.`);
  return result.output;
}

/** Before entries had a `kind`, these labels stood for one. */
const KIND_BY_LABEL = new Map<string | undefined, ResourceKind>([
  ["temporary folder", "temporary-path"],
  ["file handle", "file-handle"],
  ["file descriptor", "file-descriptor"],
  ["directory", "directory"],
  ["transaction", "transaction"],
  ["span", "span"],
  ["connection", "connection"],
  ["session", "connection"],
  ["database", "connection"],
  ["stack", "stack"],
  ["deferred cleanup", "deferred-cleanup"],
  ["entered manager", "entered-manager"],
]);

/** Gives an entry without a `kind` the one that its label stood for, so that stored settings keep their results. */
export function withKinds(settings: Settings): Settings {
  const resources = settings.resources?.map((entry) => ({
    ...entry,
    kind: entry.kind ?? KIND_BY_LABEL.get(entry.label),
  }));
  return { ...settings, resources };
}
