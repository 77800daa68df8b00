import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import * as context from "../../../runtime/src/context/index.ts";
import * as runtime from "../../../runtime/src/index.ts";

const require = createRequire(import.meta.url);

/** Runs a module, with `using` compiled down, and gives its exports. `modules` stand in for those of the same names. */
export function load<Exports>(text: string, modules: Record<string, unknown> = {}): Exports {
  const { code } = transformSync(text, { loader: "ts", format: "cjs", target: "node20" });
  const given: Record<string, unknown> = {
    "@scopewise/runtime": runtime,
    "@scopewise/runtime/context": context,
    ...modules,
  };
  const module = { exports: {} };
  new Function("module", "exports", "require", code)(
    module,
    module.exports,
    (name: string) => given[name] ?? require(name),
  );
  return module.exports as Exports;
}
