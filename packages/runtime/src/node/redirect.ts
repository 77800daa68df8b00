import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { describeValue, hasMethod } from "../language/values.ts";
import { replaceProperty } from "../managers/patch.ts";
import type { ContextManager } from "../managers/protocol.ts";
import { reversible } from "../managers/reversible.ts";

/** Where output goes. A function, or an object with `write`, gets text; a Node stream gets the bytes. */
export type OutputSink = ((text: string) => unknown) | { write(text: string): unknown };

type Callback = (error?: Error | null) => void;

interface Delivery {
  write(bytes: Uint8Array, done: Callback | undefined): void;
  finish(): void;
}

function deliveryTo(sink: OutputSink): Delivery {
  if (sink instanceof Writable) return { write: (bytes, done) => void sink.write(bytes, done), finish() {} };

  // One character may be split between two writes.
  const decoder = new StringDecoder("utf8");
  const send = (text: string): void => {
    if (text === "") return;
    if (typeof sink === "function") sink(text);
    else sink.write(text);
  };
  return {
    write(bytes, done) {
      send(decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)));
      if (done) process.nextTick(done, null);
    },
    finish: () => send(decoder.end()),
  };
}

function divert(stream: NodeJS.WriteStream, delivery: Delivery): () => void {
  const previousWrite = stream.write;
  let delivering = false;

  function write(chunk: string | Uint8Array, second?: BufferEncoding | Callback, third?: Callback): boolean {
    // What the sink itself prints goes where output went before, and not round again.
    if (delivering) return Reflect.apply(previousWrite, stream, [chunk, second, third]);
    const [encoding, done] = typeof second === "function" ? [undefined, second] : [second, third];
    delivering = true;
    try {
      delivery.write(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk, done);
    } finally {
      delivering = false;
    }
    // `false` would leave the writer waiting for a `drain` that the real stream has no reason to emit.
    return true;
  }

  const restore = replaceProperty(stream, "write", write);
  return () => {
    restore();
    delivery.finish();
  };
}

function redirect<Sink extends OutputSink>(name: "stdout" | "stderr", sink: Sink): ContextManager<Sink, void> {
  if (typeof sink !== "function" && !hasMethod(sink, "write")) {
    throw new TypeError(
      `Redirecting ${name} needs a function or an object with write(), but got ${describeValue(sink)}.`,
    );
  }
  return reversible(sink, () => divert(process[name], deliveryTo(sink)));
}

/** Sends what is written to `process.stdout`, `console.log` included, to `sink`. This changes the whole process. */
export function redirectStdout<Sink extends OutputSink>(sink: Sink): ContextManager<Sink, void> {
  return redirect("stdout", sink);
}

/** Sends what is written to `process.stderr`, `console.error` included, to `sink`. This changes the whole process. */
export function redirectStderr<Sink extends OutputSink>(sink: Sink): ContextManager<Sink, void> {
  return redirect("stderr", sink);
}
