import path from "node:path";
import { TEST_PATH, TOOLING_PATH } from "@scopewise/analysis/vocabulary";
import { namesIn, type Package, relativeImportsOf } from "./manifest.ts";

/** Whether the file lies beside a configuration file that imports it, as a bundler's own plugin does. */
function servesConfiguration(relative: string, folder: string): boolean {
  if (relative.includes("/") || path.parse(relative).name === "index") return false;
  const spellings = [relative, path.parse(relative).name].map((name) => `./${name}`);
  return namesIn(folder)
    .filter((name) => TOOLING_PATH.test(name))
    .some((name) => relativeImportsOf(path.join(folder, name)).some((specifier) => spellings.includes(specifier)));
}

/** What a file is for, by its path in its package. Only `product` is run by those who install the package. */
export function roleOf(filename: string, { folder }: Package): "test" | "tooling" | "product" {
  const relative = path.relative(folder, filename).replaceAll(path.sep, "/");
  if (TEST_PATH.test(relative)) return "test";
  return TOOLING_PATH.test(relative) || servesConfiguration(relative, folder) ? "tooling" : "product";
}
