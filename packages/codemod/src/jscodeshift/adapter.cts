// jscodeshift passes whatever a transform loads through Babel, which breaks ES modules and the native parser. So the
// work is done in a child process, where a crash of the parser also costs only the one file.
import type { ChildProcess } from "node:child_process";
import type { MigrateOptions, TransformName } from "../migration.ts" with { "resolution-mode": "import" };
import type { Reply, Request } from "./protocol.ts" with { "resolution-mode": "import" };

interface Api {
  report(message: string): void;
  stats(name: string, quantity?: number): void;
}

type Flags = Readonly<Record<string, unknown>>;
type JscodeshiftTransform = (file: { path: string; source: string }, api: Api, flags: Flags) => Promise<string>;

const { fork } = process.getBuiltinModule("node:child_process");
const path = process.getBuiltinModule("node:path");

let child: ChildProcess | undefined;
let queue: Promise<unknown> = Promise.resolve();
let hasNamedRuntime = false;

function ask(request: Request): Promise<Reply> {
  if (!child?.connected) child = fork(path.join(__dirname, "child.js"), { execArgv: [] });
  const current = child;
  return new Promise((resolve) => {
    const finish = (reply: Reply): void => {
      current.off("message", finish).off("exit", fail).off("error", fail);
      // While idle, the child must not keep jscodeshift from ending. It ends itself when the channel closes.
      current.unref();
      current.channel?.unref();
      resolve(reply);
    };
    const fail = (): void => {
      child = undefined;
      finish({ error: "The parser crashed. The file may be nested too deeply." });
    };
    current.ref();
    current.channel?.ref();
    current.on("message", finish).on("exit", fail).on("error", fail).send(request);
  });
}

function readSwitch(name: string, value: unknown = false): boolean {
  // jscodeshift takes the word after a flag that it does not know for its value, so a path could get lost.
  if (/^(?:true|false)$/.test(String(value))) return String(value) === "true";
  throw new Error(
    `--${name} takes no value, but got "${String(value)}". Put it after the paths, or write --${name}=true.`,
  );
}

function readFlags({ all, force, runtime, style }: Flags): MigrateOptions {
  if (runtime !== undefined && (typeof runtime !== "string" || runtime === "")) {
    throw new Error("--runtime needs the name of a module, as in --runtime=scopewise/runtime, or --runtime=inline.");
  }
  if (style !== undefined && style !== "finally" && style !== "using") {
    throw new Error(`--style is "finally" or "using", but got "${String(style)}".`);
  }
  return { all: readSwitch("all", all), force: readSwitch("force", force), runtime, style };
}

function forJscodeshift(transform: TransformName): JscodeshiftTransform {
  return async ({ path: filename, source: text }, api, flags) => {
    const request = { text, filename, options: { ...readFlags(flags), transform } };
    const turn = queue.then(() => ask(request));
    queue = turn;
    const reply = await turn;
    if ("error" in reply) throw Object.assign(new Error(reply.error), { stack: "" });
    const { output, rewritten, skipped, runtime } = reply.migration;
    if (rewritten.length > 0) api.stats("rewritten", rewritten.length);
    for (const { line, reason, message } of skipped) {
      api.report(`line ${line}: skipped: ${message} (${reason})`);
      api.stats(`skipped: ${reason}`);
    }
    if (reply.lacksRuntime && !hasNamedRuntime) {
      hasNamedRuntime = true;
      api.report(
        `Install the runtime: the new code imports ${runtime}. \`scopewise pack-runtime\` writes its tarball, and --runtime=inline needs none.`,
      );
    }
    return output;
  };
}

export = forJscodeshift;
