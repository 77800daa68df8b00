import type { Settings } from "../../schema.ts";
import { angular } from "./angular.ts";
import { nuxt } from "./nuxt.ts";
import { servers } from "./servers.ts";
import { solid } from "./solid.ts";
import { svelte } from "./svelte.ts";
import { vue } from "./vue.ts";

export const contexts: readonly Settings[] = [servers, angular, vue, nuxt, svelte, solid];
