import path from "node:path";
import { project } from "@scopewise/codemod";
import { parseTsconfig } from "get-tsconfig";
import { isTypeScript } from "../../files/paths.ts";
import type { Tsconfig } from "../../project/tsconfigs.ts";
import type { ChangedPackage } from "./changed-package.ts";
import { PackageManager, runAdd } from "./package-manager.ts";
import type { Step } from "./step.ts";

const DISPOSABLE = "esnext.disposable";
const FIRST_TSLIB = "2.6.0";

export function libLine(libs: readonly string[]): string {
  return `"lib": [${libs.map((name) => JSON.stringify(name)).join(", ")}]`;
}

/** What the compiler loads when `lib` is not set. Setting it drops them all. */
export function defaultLibs(target: string | undefined, typescript: string | undefined): string[] {
  const implied = project.isBelow(typescript, "6.0.0") ? "es5" : "es2025";
  const language = (target?.toLowerCase() ?? implied).replace("es3", "es5").replace("es6", "es2015");
  const hasAsyncIterable = !/^es(?:5|201[5-7])$/.test(language) && !project.isBelow(typescript, "5.4.0");
  const iterables = [
    ...(language === "es5" ? [] : ["dom.iterable"]),
    ...(hasAsyncIterable ? ["dom.asynciterable"] : []),
  ];
  return [language, "dom", ...iterables, "webworker.importscripts", "scripthost"];
}

/** The project's own base that `lib` is inherited from, so that one line serves every tsconfig that extends it. */
function sourceOfLib(file: string, lib: readonly string[]): string {
  const text = (project.textOf(file) ?? "").replace(/^\s*\/\/.*/gm, "");
  const base = /"extends"\s*:\s*"(\.[^"]*)"/.exec(text)?.[1];
  if (base === undefined || base.includes("node_modules") || /"lib"\s*:/.test(text)) return file;
  const baseFile = path.resolve(path.dirname(file), base.replace(/(?:\.json)?$/, ".json"));
  try {
    return String(parseTsconfig(baseFile).compilerOptions?.lib) === String(lib) ? sourceOfLib(baseFile, lib) : file;
  } catch {
    return file;
  }
}

function* addLib({ path: file, config }: Tsconfig, typescript: string | undefined): Generator<Step> {
  const { lib, target } = config.compilerOptions ?? {};
  if ([lib ?? target].flat().some((name) => /^esnext(?:\.disposable|\.full)?$/i.test(String(name)))) return;
  const libs = Array.isArray(lib) ? lib : defaultLibs(target, typescript);
  yield {
    before: `Add "${DISPOSABLE}" to compilerOptions.lib in`,
    file: Array.isArray(lib) ? sourceOfLib(file, lib) : file,
    after: `${lib ? "" : ", beside the libraries that it now gets by default"}: \`${libLine([...libs, DISPOSABLE])}\``,
  };
}

function* upgradeTslib(changed: ChangedPackage, own: project.Package, isProduct: boolean): Generator<Step> {
  const version = changed.versionOf("tslib");
  const range = project.declaredRange(own.manifest, "tslib");
  const why = `Under importHelpers, compiled \`using\` needs tslib ${FIRST_TSLIB} or later`;
  if (version === undefined || project.isBelow(version, FIRST_TSLIB)) {
    const command = new PackageManager(changed.packages).add(own, ["tslib@2"], "production");
    yield { before: `${why}: run \`${command}\` in`, file: own.folder };
  } else if (isProduct && changed.isPublished && project.isBelow(range && project.oldestIn(range), FIRST_TSLIB)) {
    const before = `${why}, and your users may have an older one: write \`"tslib": "^${FIRST_TSLIB}"\` in`;
    yield { before, file: path.join(own.folder, "package.json") };
  }
}

export function* typeScriptSteps(changed: ChangedPackage): Generator<Step> {
  const files = changed.files.filter(({ using, symbols }) => using || symbols);
  const tsconfigs = new Set(files.flatMap(({ tsconfig }) => tsconfig ?? []));
  const installed = changed.versionOf("typescript");
  const isOld = tsconfigs.size > 0 && project.isBelow(installed, "5.2.0");
  if (isOld && changed.own) {
    const how = runAdd(changed.packages, changed.declaring("typescript") ?? changed.own, "typescript@5");
    yield {
      before: `Upgrade TypeScript from ${installed}, since \`using\` and Symbol.dispose need 5.2 or later: ${how}`,
    };
  }
  for (const tsconfig of tsconfigs) yield* addLib(tsconfig, installed);

  for (const { file, using, unread, tsconfig, isProduct } of files) {
    const { importHelpers, noUnusedLocals, target } = tsconfig?.config.compilerOptions ?? {};
    if (using && importHelpers && target?.toLowerCase() !== "esnext" && changed.own)
      yield* upgradeTslib(changed, changed.own, isProduct);
    if (!noUnusedLocals || !isTypeScript(file)) continue;
    for (const name of unread.filter((each) => !each.startsWith("_"))) {
      yield { before: `For noUnusedLocals, rename \`using ${name}\` to \`using _${name}\` in`, file };
    }
  }
}

/** A disposer is part of its class's type, so it reaches everyone who compiles against the package. */
export function* declarationSteps(changed: ChangedPackage): Generator<Step> {
  const { types, typings, exports } = changed.own?.manifest ?? {};
  const shipsTypes = Boolean(types ?? typings) || JSON.stringify(exports ?? "").includes('"types"');
  for (const { file, isProduct, tsconfig } of changed.isPublished ? changed.files : []) {
    const { declaration, composite } = tsconfig?.config.compilerOptions ?? {};
    if (!isProduct || !(declaration || composite || (shipsTypes && isTypeScript(file)))) continue;
    yield {
      before:
        "The published .d.ts files will name Symbol.dispose, so their users need TypeScript 5.2, and their stand-ins for " +
        `these classes need the new method. To spare them a \`lib\` setting, put \`/// <reference lib="${DISPOSABLE}" ` +
        'preserve="true" />` on the first line of',
      file,
    };
  }
}
