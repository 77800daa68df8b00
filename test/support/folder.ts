import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { scopewiseBin } from "./repository.ts";

export type Files = Record<string, string | Buffer | object>;

export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Standard error without the count of files that ends every `check`. */
  readonly notices: string;
  readonly stdoutBytes: Buffer;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly stdin?: string | Buffer;
}

/** What a user's shell would hold: nothing from the npm script or the CI service that started the tests. */
function userEnvironment(): NodeJS.ProcessEnv {
  const inherited =
    /^(?:npm_(?!config_)|npm_config_(?:loglevel|local_prefix|user_agent)$|GITHUB_|GIT_|FORCE_COLOR$|INIT_CWD$|NODE_PATH$|NODE_ENV$)/;
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  const PATH = process.env.PATH?.split(path.delimiter).filter((entry) => !entry.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: PATH?.join(path.delimiter), NO_COLOR: "1" };
}

/** A temporary folder outside the repository, to run commands in. */
export class Folder implements Disposable {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "scopewise-")));

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(file: string) {
    return path.resolve(this.root, file);
  }

  /** An object is written as JSON. */
  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      const isRaw = typeof content === "string" || Buffer.isBuffer(content);
      fs.writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content));
    }
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  bytes(file: string) {
    return fs.readFileSync(this.path(file));
  }

  /** Puts packages of the workspace into `node_modules`. */
  link(packages: Record<string, string>) {
    for (const [name, target] of Object.entries(packages)) {
      const location = this.path(`node_modules/${name}`);
      fs.mkdirSync(path.dirname(location), { recursive: true });
      fs.symlinkSync(fs.realpathSync(target), location, "junction");
    }
  }

  async run(command: string, args: readonly string[], { cwd = ".", env, stdin }: RunOptions = {}): Promise<Result> {
    const child = spawn(command, args, {
      cwd: this.path(cwd),
      env: { ...userEnvironment(), ...env },
    });
    // A command may end before it has read its input.
    child.stdin.on("error", () => {}).end(stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      buffer(child.stdout),
      buffer(child.stderr),
      once(child, "close"),
    ]);
    const notices = stderr.toString().replace(/^scopewise: Checked \d+ files?\. .*\n(?![^])/m, "");
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), notices, stdoutBytes: stdout };
  }

  /** Gives the output of a command that has to succeed. */
  async output(command: string, args: readonly string[], options?: RunOptions) {
    const { status, stdout, stderr } = await this.run(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  scopewise(args: readonly string[], options?: RunOptions) {
    return this.run(process.execPath, [scopewiseBin, ...args], options);
  }

  git(...args: string[]) {
    const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false", "core.autocrlf=false"];
    return this.output("git", [...settings.flatMap((setting) => ["-c", setting]), ...args]);
  }

  [Symbol.dispose]() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
