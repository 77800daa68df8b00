import path from "node:path";
import { project } from "@scopewise/codemod";
import { isTypeScript } from "../../files/paths.ts";
import type { ChangedFile, ChangedPackage, Configuration } from "./changed-package.ts";
import { lintedAmong } from "./linted-files.ts";
import { PackageManager, runAdd } from "./package-manager.ts";
import type { Step } from "./step.ts";

const PARSER = "@typescript-eslint/parser";
const PLUGIN = "@typescript-eslint/eslint-plugin";
const FIRST_PARSER = "6.5.0";
const FIRST_ESLINT = "9.29.0";

/** The two rules against unused variables, and the first version of each that has `ignoreUsingDeclarations`. */
const UNUSED_RULES = {
  core: { name: "no-unused-vars", packageName: "eslint", needed: "9.32.0", files: "**/*.{js,jsx,mjs,cjs}" },
  typed: {
    name: "@typescript-eslint/no-unused-vars",
    packageName: PLUGIN,
    needed: "8.46.0",
    files: "**/*.{ts,tsx,mts,cts}",
  },
};
const PRESET = /recommended|strict\b|airbnb|standard|\bxo\b|antfu/i;

const isFlat = ({ file }: Configuration): boolean => path.basename(file).startsWith("eslint.config.");

/** The file that holds the pattern, which may be one that the configuration imports. */
function holderOf({ file, parts }: Configuration, pattern: RegExp): string {
  return [...parts].find(([, text]) => pattern.test(text))?.[0] ?? file;
}

function* typedParserSteps(changed: ChangedPackage): Generator<Step> {
  const old = changed.outdated(PARSER, FIRST_PARSER);
  if (!old) return;
  const specs = [PARSER, ...(changed.declaring(PLUGIN) ? [PLUGIN] : [])].map((name) => `${name}@6`);
  if (changed.outdated("eslint", "7.0.0")) specs.push("eslint@8");
  const how = runAdd(changed.packages, old.owner, ...specs);
  yield { before: `Upgrade typescript-eslint from ${old.version}, which takes \`using\` for \`var\`: ${how}` };
}

function* ownParserSteps(changed: ChangedPackage, configuration: Configuration): Generator<Step> {
  const old = changed.outdated("eslint", FIRST_ESLINT);
  if (old && !isFlat(configuration)) {
    const how = runAdd(
      changed.packages,
      old.owner,
      "eslint@8",
      `${PARSER}@6`,
      ...(changed.declaring("typescript") ? [] : ["typescript@5"]),
    );
    const before = `ESLint ${old.version} cannot parse \`using\`: ${how}, and set \`"parser": "${PARSER}"\` in`;
    return yield { before, file: configuration.file };
  }
  if (old) {
    const how = runAdd(changed.packages, old.owner, "eslint@9");
    yield {
      before: `Upgrade ESLint from ${old.version}, which cannot parse \`using\`, to ${FIRST_ESLINT} or later: ${how}`,
    };
  }
  const tooOld = /\becmaVersion["']?\s*:\s*["']?(\d|1[0-6]|201\d|202[0-5])\b/;
  const stated = tooOld.exec(configuration.text)?.[1];
  if (stated === undefined) return;
  const before = `For ESLint to parse \`using\`, change \`ecmaVersion: ${stated}\` to \`ecmaVersion: "latest"\` in`;
  yield { before, file: holderOf(configuration, tooOld) };
}

function* unusedSteps(
  changed: ChangedPackage,
  configuration: Configuration,
  { file, unread }: ChangedFile,
): Generator<Step> {
  const { text } = configuration;
  const hasTypedRule =
    /@typescript-eslint\/(?:no-unused-vars|recommended|strict)|\bts\w*\.configs\.(?:recommended|strict)/i.test(text);
  const rule = UNUSED_RULES[hasTypedRule && isTypeScript(file) ? "typed" : "core"];
  const setting = new RegExp(`(?<![\\w/-])${rule.name}["']?\\s*:\\s*\\[?\\s*["']?(\\w+)`);
  const level = setting.exec(text)?.[1];
  const isOn = level === undefined ? PRESET.test(text) : level !== "off" && level !== "0";
  const ignoresUnderscore = /\bvarsIgnorePattern["']?\s*:\s*["']\^_/.test(text);
  const reported = unread.filter((name) => !(ignoresUnderscore && name.startsWith("_")));
  if (!isOn || reported.length === 0 || text.includes("ignoreUsingDeclarations")) return;

  const hasOption = !project.isBelow(
    changed.versionOf(rule.packageName) ?? changed.versionOf("typescript-eslint"),
    rule.needed,
  );
  const option = hasOption ? '"ignoreUsingDeclarations": true' : '"varsIgnorePattern": "^_"';
  const rules = `"${rule.name}": ["error", { ${option} }]`;
  const why = "So that ESLint does not call the new bindings unused, add";
  if (level !== undefined) {
    yield {
      before: `${why} \`{ ${option} }\` to the options of ${rule.name} in`,
      file: holderOf(configuration, setting),
    };
  } else if (isFlat(configuration)) {
    const files = isTypeScript(file) ? UNUSED_RULES.typed.files : rule.files;
    yield {
      before: `${why} \`{ files: ["${files}"], rules: { ${rules} } }\` to the end of the list in`,
      file: configuration.file,
    };
  } else {
    yield { before: `${why} \`${rules}\` to the rules in`, file: configuration.file };
  }
  for (const name of hasOption ? [] : reported.filter((each) => !each.startsWith("_"))) {
    yield { before: `For ${rule.name}, rename \`using ${name}\` to \`using _${name}\` in`, file };
  }
}

export function* linterSteps(changed: ChangedPackage): Generator<Step> {
  const files = changed.files.filter(({ using }) => using);
  if (files.length === 0) return;
  const prettier = changed.outdated("prettier", "3.0.3");
  if (prettier) {
    const how = runAdd(changed.packages, prettier.owner, "prettier@3");
    const isSet = changed
      .configurations(/^(?:\.prettierrc|prettier\.config)\b/, "prettier")
      .some(({ text }) => text.includes("trailingComma"));
    const style =
      isSet || !project.isBelow(prettier.version, "3.0.0")
        ? ""
        : ', and set `"trailingComma": "es5"` to keep its style';
    yield { before: `Upgrade Prettier from ${prettier.version}, which cannot parse \`using\`: ${how}${style}` };
  }

  const found = changed.configurations(/^(?:eslint\.config\.\w+|\.eslintrc(?:\.\w+)?)$/, "eslintConfig");
  // Where there is a flat configuration, ESLint reads no older one.
  const configuration = found.find(isFlat) ?? found[0];
  // An upgrade can break other things, so none is asked for files that ESLint never sees.
  const linted = lintedAmong(files, changed);
  if (!configuration || linted.length === 0) return;
  const hasParser = /\bparser["']?\s*:|\bts\w*\.configs\.|@typescript-eslint\/(?:recommended|strict)/.test(
    configuration.text,
  );
  if (hasParser || linted.some(({ file }) => isTypeScript(file))) yield* typedParserSteps(changed);
  if (!hasParser && linted.some(({ file }) => !isTypeScript(file))) yield* ownParserSteps(changed, configuration);
  for (const file of linted) yield* unusedSteps(changed, configuration, file);
}

/** The transforms follow a file's style, but do not wrap lines as a formatter does. */
export function* formatterSteps(changed: ChangedPackage): Generator<Step> {
  if (!changed.declaring("prettier")) return;
  const command = new PackageManager(changed.packages).run("prettier --write");
  yield { before: `Last, pass the changed files to \`${command}\`, with any that these steps add` };
}
