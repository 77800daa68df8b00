import type { Settings } from "../../schema.ts";
import { frameworks } from "./frameworks.ts";
import { servers } from "./servers.ts";

export const contexts: readonly Settings[] = [servers, frameworks];
