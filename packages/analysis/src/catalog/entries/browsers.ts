import type { ResourceEntry, Settings } from "../schema.ts";

const playwright = ["playwright", "playwright-core", "@playwright/test"];
const puppeteer = ["puppeteer", "puppeteer-core"];

const closable = {
  async: true,
  release: "close",
  asyncRelease: "close",
  disposer: "async",
} satisfies Partial<ResourceEntry>;
const browser = { ...closable, type: "Browser", label: "browser", asyncMethods: "newPage" };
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
      disposerEquals: "close",
    },
    { module: playwright, acquire: "BrowserType.launchPersistentContext", ...context, disposerEquals: "close" },
    { module: playwright, acquire: "Browser.newContext", ...context, closesWithOwner: true, disposerEquals: "close" },
    {
      module: playwright,
      acquire: ["Browser.newPage", "BrowserContext.newPage"],
      ...page,
      asyncMethods: [...pageMethods, "textContent"],
      usableAfterRelease: ["url", "video", "context"],
      disposerEquals: "close",
    },
    // Puppeteer's disposers also drop listeners, and a browser's may disconnect instead, so none equals `close()`.
    {
      module: puppeteer,
      acquire: ["launch", "connect"],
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
  ],
};
