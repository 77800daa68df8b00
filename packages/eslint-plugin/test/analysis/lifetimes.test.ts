import { Linter } from "eslint";
import { expect, test } from "vitest";
import plugin from "../../src/index.ts";
import { lint } from "../support/lint.ts";
import { Project } from "./project.ts";

const hook = `export function useWidth() {
  useEffect(() => { window.addEventListener("resize", () => measure()); }, []);
}`;
const card = `import { useWidth } from "./use-width.js";
export default function Card() { useWidth(); return <p />; }`;
const jsx = (code: string) => ({ "user.jsx": `import Card from "./card.jsx";\n${code}` });
const vue = (markup: string) => ({
  "user.vue": `<template>${markup}</template><script setup>import MyCard from "./card.jsx";</script>`,
});
const svelte = (markup: string) => ({ "user.svelte": `<script>import Card from "./card.jsx";</script>${markup}` });

test.each([
  ["a list", 1, jsx("export const List = ({ all }) => all.map((id) => <Card key={id} />);")],
  ["a route", 1, jsx('export const routes = <Route path="/card" element={<Card />} />;')],
  ["a lazy route", 1, { "routes.js": 'export default [{ path: "/", component: () => import("./card.jsx") }];' }],
  ["one of several views", 1, jsx('export const Tabs = ({ tab }) => tab === "card" && <Card />;')],
  ["a Vue list", 1, vue('<ul><li v-for="id in all"><my-card /></li></ul>')],
  ["a Svelte list", 1, svelte("{#each all as id}<Card />{/each}")],
  ["a frame around routes", 0, jsx('export const routes = <Route element={<Card />}><Route path="/a" /></Route>;')],
  ["a wait for data", 0, jsx("export const Shell = ({ ready }) => ready && <Card />;")],
  ["a place after a Vue list", 0, vue('<div><p v-for="id in all"></p><MyCard /></div>')],
  ["a place after a Svelte list", 0, svelte("{#each all as id}<p />{/each}<Card />")],
  ["no place", 0, {}],
])("a hook whose component is used in %s has %i findings", (_, count, files) => {
  using project = new Project({ "package.json": {}, "use-width.js": hook, "card.jsx": card, ...files });
  expect(project.findings("use-width.js")).toHaveLength(count);
});

const session = `export class Session {
  constructor() { this.beat = setInterval(ping, 1000); }
  dispose() {}
}`;
const maker = (code: string) => ({ "main.js": `import { Session } from "./session.js";\n${code}` });

test.each([
  ["for each connection", 1, maker('server.on("connection", (socket) => serve(new Session(socket)));')],
  ["by a handler of connections", 1, maker("export class Hub { onConnection(it) { serve(new Session(it)); } }")],
  ["for a collection", 1, maker("export function add(id) { const made = new Session(); all.set(id, made); }")],
  ["by a library's users", 1, { "package.json": { exports: "./session.js" } }],
  ["at start-up", 0, maker("function main() { serve(new Session()); }")],
  ["for disposal at the end", 0, maker("export function activate(it) { it.subscriptions.push(new Session()); }")],
])("an object that is made %s has %i findings", (_, count, files) => {
  using project = new Project({ "package.json": {}, "session.js": session, ...files });
  expect(project.findings("session.js")).toHaveLength(count);
});

test.each([
  ["^2.6.0", "`beforeDestroy`"],
  ["^3.4.0", "`beforeUnmount`"],
])("the advice for Vue %s is %s", (version, name) => {
  const text = 'export default { name: "Row", mounted() { window.addEventListener("resize", () => this.fit()); } };';
  using project = new Project({ "package.json": { dependencies: { vue: version } }, "row.js": text });
  const [finding] = lint(text, project.path("row.js"), { rules: ["require-member-disposal"] });
  expect(finding?.message).toContain(name);
});

test("a member is reported where the rule is named with no preset, and not by recommended", () => {
  const text = 'import { DatabaseSync } from "node:sqlite";\nexport class Store { db = new DatabaseSync("a"); }';
  const named = { plugins: { scopewise: plugin }, rules: { "scopewise/require-member-disposal": "error" } } as const;
  expect(new Linter().verify(text, named).map(({ messageId }) => messageId)).toEqual(["noDisposer"]);
  expect(new Linter().verify(text, plugin.configs.recommended)).toEqual([]);
});
