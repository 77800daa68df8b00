import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import type { Folder } from "../support/folder.ts";
import { tools } from "../support/repository.ts";

interface Position {
  readonly line: number;
  readonly character: number;
}

interface Range {
  readonly start: Position;
  readonly end: Position;
}

interface Diagnostic {
  readonly code: string;
  readonly range: Range;
  readonly codeDescription?: { readonly href: string };
}

interface CodeAction {
  readonly title: string;
  readonly command: { readonly command: string };
}

interface DocumentChange {
  readonly textDocument: { readonly uri: string };
  readonly edits: readonly { readonly range: Range; readonly newText: string }[];
}

/** The defaults of VS Code's ESLint extension. */
const SETTINGS = {
  validate: "on",
  run: "onType",
  packageManager: "npm",
  nodePath: null,
  experimental: { useFlatConfig: false },
  onIgnoredFiles: "off",
  options: {},
  rulesCustomizations: [],
  problems: { shortenToSingleLine: false },
  codeActionOnSave: { enable: false, mode: "all" },
  codeAction: {
    disableRuleComment: { enable: true, location: "separateLine", commentStyle: "line" },
    showDocumentation: { enable: true },
  },
};

function offsetOf(text: string, { line, character }: Position) {
  return text.split("\n", line).reduce((sum, { length }) => sum + length + 1, character);
}

/** The client's side of the Language Server Protocol, talking to the real ESLint language server. */
export class Editor implements Disposable {
  readonly #server;
  readonly #connection;
  readonly #documents = new Map<string, { text: string; version: number }>();

  private constructor(private readonly folder: Folder) {
    this.#server = spawn(process.execPath, [tools.languageServer, "--stdio"], {
      cwd: folder.root,
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#connection = createMessageConnection(
      new StreamMessageReader(this.#server.stdout),
      new StreamMessageWriter(this.#server.stdin),
    );
  }

  static async start(folder: Folder) {
    const editor = new Editor(folder);
    const connection = editor.#connection;
    const workspaceFolder = { uri: editor.#uri("."), name: "project" };
    connection.onRequest("workspace/configuration", () => [{ ...SETTINGS, workspaceFolder }]);
    connection.onRequest("workspace/applyEdit", ({ edit }: { edit: { documentChanges: DocumentChange[] } }) =>
      editor.#apply(edit.documentChanges),
    );
    connection.onRequest(() => null);
    connection.listen();
    const capabilities = { workspace: { configuration: true, applyEdit: true }, textDocument: { diagnostic: {} } };
    await connection.sendRequest("initialize", { processId: process.pid, rootUri: workspaceFolder.uri, capabilities });
    await connection.sendNotification("initialized", {});
    return editor;
  }

  async open(file: string) {
    const document = { text: this.folder.read(file), version: 1 };
    this.#documents.set(this.#uri(file), document);
    const textDocument = { uri: this.#uri(file), languageId: "javascript", ...document };
    await this.#connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  text(file: string) {
    return this.#documents.get(this.#uri(file))?.text;
  }

  async diagnostics(file: string) {
    const textDocument = { uri: this.#uri(file) };
    return (await this.#connection.sendRequest<{ items: Diagnostic[] }>("textDocument/diagnostic", { textDocument }))
      .items;
  }

  /** Picks the first quick fix that the rule itself offers, as opposed to a disable comment. */
  async quickFix(file: string, diagnostic: Diagnostic) {
    const request = {
      textDocument: { uri: this.#uri(file) },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    };
    const actions = await this.#connection.sendRequest<CodeAction[]>("textDocument/codeAction", request);
    const action = actions.find(({ command }) => /^eslint\.apply(?:Suggestion|SingleFix)$/.test(command.command));
    if (!action) throw new Error(`No quick fix among: ${actions.map(({ title }) => title).join("; ")}`);
    await this.#connection.sendRequest("workspace/executeCommand", action.command);
  }

  [Symbol.dispose]() {
    this.#connection.dispose();
    this.#server.kill();
  }

  #uri(file: string) {
    return pathToFileURL(this.folder.path(file)).href;
  }

  async #apply(changes: readonly DocumentChange[]) {
    for (const {
      textDocument: { uri },
      edits,
    } of changes) {
      const document = this.#documents.get(uri);
      if (!document) throw new Error(`${uri} is not open.`);
      for (const { range, newText } of edits.toReversed()) {
        const { text } = document;
        document.text = text.slice(0, offsetOf(text, range.start)) + newText + text.slice(offsetOf(text, range.end));
        const change = {
          textDocument: { uri, version: ++document.version },
          contentChanges: [{ text: document.text }],
        };
        await this.#connection.sendNotification("textDocument/didChange", change);
      }
    }
    return { applied: true };
  }
}
