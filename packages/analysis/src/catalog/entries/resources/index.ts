import type { Settings } from "../../schema.ts";
import { browsers } from "./browsers.ts";
import { databases } from "./databases.ts";
import { files } from "./files.ts";
import { interfaces } from "./interfaces.ts";
import { locks } from "./locks.ts";
import { memory } from "./memory.ts";
import { network } from "./network.ts";
import { node } from "./node.ts";
import { platform } from "./platform.ts";
import { queues } from "./queues.ts";
import { sql } from "./sql.ts";
import { stores } from "./stores.ts";
import { telemetry } from "./telemetry.ts";
import { tools } from "./tools.ts";
import { vscode } from "./vscode.ts";

/** A name can only go through a type, or through what a call gives, that an earlier entry has declared. */
export const resources: readonly Settings[] = [
  node,
  files,
  platform,
  databases,
  sql,
  stores,
  queues,
  network,
  locks,
  telemetry,
  browsers,
  tools,
  memory,
  vscode,
  interfaces,
];
