import path from "node:path";
import type { Package } from "./manifest.ts";

const TEST = /(?:^|\/)(?:tests?|__tests__|__mocks__|specs?|e2e)\/|[.-](?:test|spec)\.\w+$/;
const TOOLING =
  /^(?:scripts?|tools?|bench(?:marks?)?|examples?|\.[^/]+)\/|^(?:[^/]*\.config|gulpfile|gruntfile)\.\w+$/i;

/** What a file is for, by its path in its package. Only `product` is run by those who install the package. */
export function roleOf(filename: string, { folder }: Package): "test" | "tooling" | "product" {
  const relative = path.relative(folder, filename).replaceAll(path.sep, "/");
  if (TEST.test(relative)) return "test";
  return TOOLING.test(relative) ? "tooling" : "product";
}
