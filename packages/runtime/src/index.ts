export { defer, deferAsync } from "./defer.ts";
