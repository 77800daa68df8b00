import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CATALOG_KEYS, settingsSchema } from "../../../analysis/src/catalog/schema.ts";
import { lint } from "../support/lint.ts";
import { marked, Project } from "./project.ts";

const page = fs.readFileSync(new URL("../../../../docs/settings.md", import.meta.url), "utf8");
const sections = page.split(/^## /m).map((text) => ({
  title: text.split("\n")[0].replaceAll("`", ""),
  text,
  settings: /```json\n([^]*?)```/.exec(text)?.[1],
  code: /```js\n(import[^]*?)```/.exec(text)?.[1].replace(/\/\/ ([\w-]+)$/gm, "// <- $1"),
}));

describe("the settings page", () => {
  test.each(sections.filter(({ code }) => code))("$title: the example is reported", ({ settings, code }) => {
    using project = new Project({ "main.js": code });
    expect(project.findings("main.js", { settings: settings && JSON.parse(settings) })).toEqual(marked(code));
    project.write({ "main.js": code.replace(/@borrows/, "") });
    expect(project.findings("main.js")).toEqual([]);
  });

  test.each(CATALOG_KEYS)("explains every field of %s", (key) => {
    const list = settingsSchema.entries[key];
    const { text } = sections.find(({ title }) => title === key);
    const fields = Object.keys(list.wrapped.item.entries).filter((field) => field !== "module");
    expect(fields.filter((field) => !text.includes(`\`${field}\``))).toEqual([]);
  });
});

test("entries extend the built-in ones, and can name a file of the project", () => {
  const main = `import { openSync } from "node:fs";
    import take from "./desk.js";
    export function both() {
      const fd = openSync("a"); // <- no-undisposed-resource
      const ticket = take(); // <- no-undisposed-resource
      return fd + ticket.number > 0;
    }`;
  using project = new Project({ "src/desk.js": "export default () => globalThis.next();", "src/main.js": main });
  const settings = { resources: [{ module: "./src/desk", acquire: "default", release: "giveBack" }] };
  expect(project.findings("src/main.js", { settings })).toEqual(marked(main));
});

test("a package's name is matched whole", () => {
  const text = (name) => `import { take } from "${name}"; export function f() { const ticket = take(); return 1; }`;
  const settings = { resources: [{ module: "desk", acquire: "take", release: "giveBack" }] };
  expect(["desk", "desk-pool", "@a/desk"].map((name) => lint(text(name), "/a.js", { settings }).length)).toEqual([
    1, 0, 0,
  ]);
});

const entry = { module: "desk", acquire: "take", release: "giveBack" };

test.each([
  [[], "settings.scopewise must be an object"],
  [{ resource: [] }, "settings.scopewise.resource is not a known field"],
  [{ resources: entry }, "settings.scopewise.resources must be"],
  [{ resources: [entry, { ...entry, relase: "x" }] }, "settings.scopewise.resources[1].relase is not a known field"],
  [{ resources: [{ module: "desk", release: "x" }] }, "settings.scopewise.resources[0].acquire is missing"],
  [{ resources: [{ module: "desk", acquire: "x" }] }, "settings.scopewise.resources[0] needs one of"],
  [{ resources: [{ ...entry, acquire: 3 }] }, "acquire must be a name or a list of names, not 3"],
  [{ scopes: [{ module: "a", open: "b", lasts: "ever" }] }, 'settings.scopewise.scopes[0].lasts must be ("call" |'],
])("wrong settings %j are named, even for a file with nothing to find", (settings, message) => {
  expect(() => lint("1;", "/a.js", { settings })).toThrow(message);
});

describe("kinds", () => {
  const main = `import { scratch } from "scratch";
    export function late() {
      const folder = scratch();
      folder.remove();
      folder.list();
    }`;
  const findings = (fields) => {
    using project = new Project({ "main.js": main });
    const resources = [{ module: "scratch", acquire: "scratch", async: false, release: "remove", ...fields }];
    return project.findings("main.js", { settings: { resources } });
  };

  test("the kind decides, whatever the label says", () => {
    expect(findings({ kind: "temporary-path", label: "work area" })).not.toEqual(findings({ label: "work area" }));
    expect(findings({ kind: "other", label: "temporary folder" })).toEqual(findings({ label: "work area" }));
  });

  test("a stored entry without one keeps the results of its label", () => {
    expect(findings({ label: "temporary folder" })).toEqual(findings({ kind: "temporary-path" }));
  });
});
