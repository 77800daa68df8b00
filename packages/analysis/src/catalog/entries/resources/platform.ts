import type { ResourceEntry, Settings } from "../../schema.ts";
import { server, watcher } from "./shapes.ts";

const socket = {
  async: false,
  lasting: true,
  label: "socket",
  harm: "it stays open",
  release: ["destroy", "end", "destroySoon", "resetAndDestroy"],
  // The peer takes what was written so far for the whole.
  committingRelease: ["end", "destroySoon"],
} satisfies Partial<ResourceEntry>;

const channel = {
  async: false,
  lasting: true,
  label: "connection",
  harm: "it stays open and goes on receiving",
  release: "close",
} satisfies Partial<ResourceEntry>;

const webConstructors = (names: string[], entry: Partial<ResourceEntry>): ResourceEntry[] =>
  names.map((name) => ({ module: "globalThis", acquire: name, type: name, async: false, ...entry }));

/** What runs by itself in Node and in browsers. */
export const platform: Settings = {
  resources: [
    { module: ["net", "http", "https", "tls", "http2"], acquire: "createServer", ...server, release: "close" },
    { module: "http2", acquire: "createSecureServer", ...server, release: "close" },
    { module: "net", acquire: ["connect", "createConnection"], ...socket },
    { module: "net", acquire: "Socket", type: "Socket", ...socket },
    { module: "tls", acquire: "connect", ...socket },
    { module: "dgram", acquire: "createSocket", ...socket, release: "close", committingRelease: undefined },
    {
      module: "http2",
      acquire: "connect",
      ...socket,
      label: "session",
      release: ["close", "destroy"],
      committingRelease: "close",
    },
    { module: "fs", acquire: "watch", async: false, ...watcher, release: "close" },
    {
      module: "child_process",
      acquire: ["spawn", "fork"],
      async: false,
      lasting: true,
      label: "child process",
      harm: "the process keeps running",
      release: "kill",
    },
    {
      module: ["worker_threads", "globalThis"],
      acquire: "Worker",
      type: "Worker",
      async: false,
      lasting: true,
      label: "worker",
      harm: "its thread keeps running",
      release: "terminate",
      asyncRelease: "terminate",
    },
    {
      module: ["readline", "readline/promises"],
      acquire: "createInterface",
      async: false,
      lasting: true,
      label: "line reader",
      harm: "it keeps its input open",
      release: "close",
    },
    ...webConstructors(["WebSocket", "EventSource", "BroadcastChannel", "RTCPeerConnection"], channel),
    ...webConstructors(["AudioContext"], {
      lasting: true,
      label: "audio context",
      harm: "it keeps an audio device, of which a page gets few",
      release: "close",
      asyncRelease: "close",
    }),
    ...webConstructors(["VideoFrame", "AudioData"], {
      label: "frame",
      harm: "its buffer stays taken, which can stall a decoder",
      release: "close",
      asyncMethods: "copyTo",
    }),
    ...webConstructors(["VideoDecoder", "VideoEncoder", "AudioDecoder", "AudioEncoder"], {
      lasting: true,
      label: "codec",
      harm: "it keeps a codec, of which a page gets few",
      release: "close",
    }),
    // It is released track by track, so code that takes its tracks has the duty.
    {
      module: "globalThis",
      acquire: ["navigator.mediaDevices.getUserMedia", "navigator.mediaDevices.getDisplayMedia"],
      async: true,
      harmless: "always",
      label: "media stream",
      harm: "the camera, microphone or screen stays captured",
      ownerRelease: "MediaStreamTrack.stop",
      committingRelease: "stop",
      takenOverBy: ["getTracks", "getAudioTracks", "getVideoTracks", "getTrackById"],
    },
    {
      module: "globalThis",
      acquire: "URL.createObjectURL",
      async: false,
      kind: "object-url",
      harmless: "after-failure",
      label: "object URL",
      harm: "its blob stays in memory for as long as the page is open",
      releasedBy: "URL.revokeObjectURL",
      // Whatever was given the address may load it later.
      committingRelease: "revokeObjectURL",
    },
  ],
  releases: [
    { module: ["globalThis", "timers"], call: ["clearTimeout", "clearInterval", "clearImmediate"] },
    { module: "globalThis", call: ["cancelAnimationFrame", "URL.revokeObjectURL", "AbortController.abort"] },
    { module: "globalThis", call: ["MutationObserver.disconnect", "ResizeObserver.disconnect"] },
    { module: "globalThis", call: ["IntersectionObserver.disconnect", "BroadcastChannel.close", "EventSource.close"] },
    { module: ["globalThis", "worker_threads"], call: "Worker.terminate" },
    { module: "fs", call: ["watch().close", "createReadStream().close", "createReadStream().destroy"] },
    { module: "fs", call: "createWriteStream().destroy" },
    { module: ["net", "http", "https"], call: "createServer().close" },
    { module: "net", call: ["Socket.destroy", "connect().destroy", "createConnection().destroy"] },
    { module: "tls", call: "connect().destroy" },
    { module: ["http", "https"], call: "Agent.destroy" },
    { module: ["readline", "readline/promises"], call: "createInterface().close" },
    { module: "child_process", call: ["spawn().kill", "fork().kill"] },
  ],
};
