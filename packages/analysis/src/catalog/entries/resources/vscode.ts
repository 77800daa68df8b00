import type { ResourceEntry, Settings } from "../../schema.ts";

const disposable = {
  module: "vscode",
  async: false,
  release: "dispose",
  takenOverBy: "Disposable.from",
} satisfies Partial<ResourceEntry>;

const inNamespace = (namespace: string, names: string[]): string[] => names.map((name) => `${namespace}.${name}`);

const EVENTS = [
  ...inNamespace("workspace", [
    ...["onDidChangeConfiguration", "onDidChangeTextDocument", "onDidOpenTextDocument", "onDidCloseTextDocument"],
    ...["onDidSaveTextDocument", "onWillSaveTextDocument", "onDidChangeWorkspaceFolders"],
    ...["onDidCreateFiles", "onDidDeleteFiles", "onDidRenameFiles"],
  ]),
  ...inNamespace("window", [
    ...["onDidChangeActiveTextEditor", "onDidChangeVisibleTextEditors", "onDidChangeTextEditorSelection"],
    ...["onDidChangeWindowState", "onDidChangeActiveColorTheme", "onDidOpenTerminal", "onDidCloseTerminal"],
  ]),
  ...inNamespace("debug", ["onDidStartDebugSession", "onDidTerminateDebugSession"]),
  ...inNamespace("tasks", ["onDidStartTask", "onDidEndTask", "onDidEndTaskProcess"]),
  "authentication.onDidChangeSessions",
  "extensions.onDidChange",
];

const PROVIDERS = [
  "CompletionItem",
  "Hover",
  "Definition",
  "CodeLens",
  "CodeActions",
  "DocumentSymbol",
  "DocumentLink",
];

const REGISTRATIONS = [
  ...inNamespace("commands", ["registerCommand", "registerTextEditorCommand"]),
  ...PROVIDERS.map((name) => `languages.register${name}Provider`),
  ...inNamespace("window", ["registerTreeDataProvider", "registerWebviewViewProvider", "registerUriHandler"]),
  ...inNamespace("workspace", ["registerTextDocumentContentProvider", "registerFileSystemProvider"]),
  "tasks.registerTaskProvider",
];

/** What stays in the editor until it is disposed of, with its label. */
const PARTS = {
  "window.createOutputChannel": "output channel",
  "window.createStatusBarItem": "status bar item",
  "window.createTreeView": "tree view",
  "window.createTextEditorDecorationType": "decoration type",
  "languages.createDiagnosticCollection": "diagnostic collection",
  "comments.createCommentController": "comment controller",
  "tests.createTestController": "test controller",
};

export const vscode: Settings = {
  types: [{ module: "vscode", name: "TestController", returnedBy: "tests.createTestController" }],
  resources: [
    {
      module: "vscode",
      acquire: "TestController.createTestRun",
      type: "TestRun",
      async: false,
      label: "test run",
      harm: "the editor shows it as running for ever",
      release: "end",
      committingRelease: "end",
    },
    // Most are made once, and go when the extension's process does.
    {
      ...disposable,
      acquire: EVENTS,
      label: "subscription",
      harm: "its listener goes on being called",
      harmless: "always",
      keptByArgument: 2,
    },
    { ...disposable, acquire: REGISTRATIONS, label: "registration", harm: "it stays registered", harmless: "always" },
    ...Object.entries(PARTS).map(([acquire, label]) => ({
      ...disposable,
      acquire,
      label,
      harm: "it stays in the editor",
      lasting: true,
    })),
    {
      ...disposable,
      acquire: "workspace.createFileSystemWatcher",
      label: "watcher",
      harm: "it goes on watching",
      lasting: true,
    },
    {
      ...disposable,
      acquire: ["window.createQuickPick", "window.createInputBox"],
      label: "input",
      harm: "it stays on screen or in memory, with its listeners",
      lasting: true,
    },
  ],
};
