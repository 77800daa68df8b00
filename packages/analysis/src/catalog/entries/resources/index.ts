import type { Settings } from "../../schema.ts";
import { browsers } from "./browsers.ts";
import { databases } from "./databases.ts";
import { locks } from "./locks.ts";
import { node } from "./node.ts";
import { telemetry } from "./telemetry.ts";

export const resources: readonly Settings[] = [node, databases, locks, telemetry, browsers];
