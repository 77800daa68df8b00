import { Console } from "node:console";
import { expect, test } from "vitest";
import { patch, within } from "../../packages/runtime/src/index.ts";
import { redirectStdout } from "../../packages/runtime/src/node/index.ts";

function captured(print: () => void): string[] {
  const texts: string[] = [];
  within(
    redirectStdout((text) => texts.push(text)),
    print,
  );
  return texts;
}

test("under Vitest, redirectStdout sees the stream and not the console", () => {
  expect(captured(() => process.stdout.write("written"))).toEqual(["written"]);
  expect(captured(() => console.log(""))).toEqual([]);
});

test("it sees a console that is put back on the stream", () => {
  const plain = patch(globalThis, "console", new Console(process.stdout, process.stderr));
  expect(captured(() => within(plain, () => console.log("logged")))).toEqual(["logged\n"]);
});
