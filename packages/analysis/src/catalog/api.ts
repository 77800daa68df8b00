import path from "node:path";

/** A library's function, class or value, as `module#Name.member`. A bare `module#` is its default export. */
export type Api = string;

export const GLOBALS = "globalThis";

/** One spelling for each module: no `node:`, and for a file its absolute path without the extension. */
export function moduleKey(specifier: string, cwd = "."): string {
  if (!specifier.startsWith(".") && !path.isAbsolute(specifier)) return specifier.replace(/^node:/, "");
  return path.resolve(cwd, specifier).replace(/([\\/]index)?\.[cm]?[jt]sx?$|[\\/]index$/, "");
}

export function splitApi(api: Api): [module: string, name: string] {
  const at = api.indexOf("#", 1);
  return [api.slice(0, at), api.slice(at + 1)];
}

/** The last word of an API's name, which is what a call site shows. */
export function shortName(api: Api): string {
  return splitApi(api)[1].split(".").pop() ?? "";
}
