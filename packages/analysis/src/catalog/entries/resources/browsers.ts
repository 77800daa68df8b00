import type { ResourceEntry, Settings } from "../../schema.ts";

const playwright = ["playwright", "playwright-core", "@playwright/test"];
const puppeteer = ["puppeteer", "puppeteer-core"];

const pageData = ["content", "title", "screenshot", "pdf", "evaluate", "$eval", "$$eval", "url", "cookies", "version"];
const playwrightData = ["textContent", "innerText", "innerHTML", "getAttribute", "count", "isVisible", "storageState"];

const closable = {
  async: true,
  harm: "it stays open and keeps its memory",
  release: "close",
  asyncRelease: "close",
  disposer: "async",
  dataMembers: pageData,
} satisfies Partial<ResourceEntry>;
const ofPlaywright = {
  disposerEquals: "close",
  disposerSince: "1.40.0",
  dataMembers: [...pageData, ...playwrightData],
} satisfies Partial<ResourceEntry>;
const browser = {
  ...closable,
  type: "Browser",
  label: "browser",
  harm: "the browser keeps running",
  asyncMethods: "newPage",
};
const context = { ...closable, type: "BrowserContext", label: "browser context", asyncMethods: ["newPage", "cookies"] };
const page = { ...closable, type: "Page", label: "page", closesWithOwner: true };
const pageMethods = ["goto", "content", "title", "screenshot", "pdf", "evaluate", "click", "$eval", "$$eval"];

export const browsers: Settings = {
  types: [
    { module: playwright, name: "BrowserType", aliases: ["chromium", "firefox", "webkit"] },
    { module: puppeteer, name: "default", aliases: "PuppeteerNode" },
  ],
  resources: [
    {
      module: playwright,
      acquire: ["BrowserType.launch", "BrowserType.connect", "BrowserType.connectOverCDP"],
      ...browser,
      asyncMethods: ["newPage", "newContext"],
      ...ofPlaywright,
    },
    { module: playwright, acquire: "BrowserType.launchPersistentContext", ...context, ...ofPlaywright },
    { module: playwright, acquire: "Browser.newContext", ...context, closesWithOwner: true, ...ofPlaywright },
    {
      module: playwright,
      acquire: ["Browser.newPage", "BrowserContext.newPage"],
      ...page,
      asyncMethods: [...pageMethods, "textContent"],
      usableAfterRelease: ["url", "video", "context"],
      ...ofPlaywright,
    },
    {
      module: playwright,
      acquire: "_electron.launch",
      type: "ElectronApplication",
      ...closable,
      disposer: undefined,
      label: "application",
      harm: "the application keeps running",
      lazyMethods: "firstWindow",
    },
    // Puppeteer's disposers also drop listeners, and a browser's may disconnect instead, so none equals `close()`.
    {
      module: puppeteer,
      acquire: "connect",
      ...browser,
      release: ["disconnect", "close"],
      asyncRelease: ["close", "disconnect"],
      // It quits the browser, which others may share.
      committingRelease: "close",
    },
    {
      module: puppeteer,
      acquire: "launch",
      ...browser,
      release: ["close", "disconnect"],
      asyncRelease: ["close", "disconnect"],
    },
    { module: puppeteer, acquire: "Browser.createBrowserContext", ...context, closesWithOwner: true },
    {
      module: puppeteer,
      acquire: ["Browser.newPage", "BrowserContext.newPage"],
      ...page,
      asyncMethods: pageMethods,
      usableAfterRelease: ["url", "browser", "browserContext"],
    },
    {
      module: "chrome-launcher",
      acquire: "launch",
      type: "LaunchedChrome",
      async: true,
      lasting: true,
      label: "browser",
      harm: "the browser keeps running",
      release: "kill",
    },
  ],
};
