import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { Folder } from "../support/folder.ts";

/** Serves a repository on loopback, since Yarn 4 takes no git URL without a host. */
export async function serve(clone: Folder): Promise<{ url: string } & Disposable> {
  const served = new Folder();
  await served.git("clone", "--quiet", "--bare", clone.root, "scopewise.git");
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const args = ["daemon", "--inetd", "--export-all", "--log-destination=none", `--base-path=${served.root}`];
    const daemon = spawn("git", args, { stdio: ["pipe", "pipe", "ignore"] });
    // Either side may hang up as soon as it has what it needs.
    for (const stream of [socket, daemon.stdin]) stream.on("error", () => daemon.kill());
    socket.pipe(daemon.stdin);
    daemon.stdout.pipe(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    url: `git://127.0.0.1:${port}/scopewise.git`,
    [Symbol.dispose]() {
      server.close();
      served[Symbol.dispose]();
    },
  };
}
