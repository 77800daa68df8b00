import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { examplesFolder, examplesOf } from "../../codemod/test/support/examples.ts";
import plugin from "../src/index.ts";

const SITE = "export function f(file) {\n  try {\n    file.print();\n  } finally {\n    file.close();\n  }\n}\n";

function configFor(options: object, languageOptions: object = {}) {
  return [
    {
      files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue}"],
      plugins: { scopewise: plugin },
      linterOptions: { reportUnusedDisableDirectives: "off" },
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } }, ...languageOptions },
      rules: { "scopewise/prefer-using": ["error", options] },
    },
    { files: ["**/*.{ts,tsx,mts,cts}"], languageOptions: { parser: tseslint.parser } },
  ] as Linter.Config[];
}

const linter = new Linter({ cwd: examplesFolder });

test.for(examplesOf("try-finally"))(
  "--fix gives the codemod's output for $name",
  ({ file, input, output, options }) => {
    const fixed = linter.verifyAndFix(
      input,
      configFor({ all: options.all, ...(options.runtime && { runtime: options.runtime }) }),
      file,
    );
    expect(fixed.output).toBe(output);
    expect(fixed.messages).toEqual([]);
  },
);

test("reports at the keyword, and says whether the runtime is needed", () => {
  const lint = (text: string) => linter.verify(text, configFor({ runtime: "#scopes" }), "a.js");
  expect(lint(SITE)).toMatchObject([{ messageId: "deferred", line: 2, column: 3, endColumn: 6 }]);
  expect(lint(SITE)[0].message).toContain("#scopes");
  expect(lint(SITE.replace(".close", "[Symbol.dispose]"))).toMatchObject([{ messageId: "disposable" }]);
});

test("imports from the configured runtime", () => {
  const { output } = linter.verifyAndFix(SITE, configFor({ runtime: "#scopes" }), "a.js");
  expect(output).toMatch(/^import \{ defer \} from "#scopes";/);
});

test("keeps quiet where the configured edition has no `using`", () => {
  expect(linter.verify(SITE, configFor({}, { ecmaVersion: 2022 }), "a.js")).toEqual([]);
});

test("keeps quiet in a package that states an old Node and compiles nothing, unless forced", () => {
  using folder = new Folder({ "package.json": { type: "module", engines: { node: ">=20" } } });
  const lint = (options: object) =>
    new Linter({ cwd: folder.root }).verify(SITE, configFor(options), folder.path("a.js"));
  expect(lint({})).toEqual([]);
  expect(lint({ force: true })).toMatchObject([{ messageId: "deferred" }]);
});

test("keeps quiet in a script that comes without the rest of its component", () => {
  expect(linter.verify(SITE, configFor({}), "a.vue")).toEqual([]);
});

test("leaves a site that a comment exempts", () => {
  const exempt = SITE.replace("  try", "  // eslint-disable-next-line scopewise/prefer-using\n  try");
  const { output } = linter.verifyAndFix(exempt + SITE.replace("f(", "g("), configFor({}), "a.js");
  expect(output).toContain(exempt);
  expect(output.match(/using _file/g)).toHaveLength(1);
});
