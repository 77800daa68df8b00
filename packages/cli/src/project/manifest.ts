import { readFileSync } from "node:fs";
import { decode } from "../files/encoding.ts";

/** The fields of a package.json. One that cannot be read has none: advice is not worth failing a run for. */
export function readManifest(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(decode(readFileSync(file)).text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}
