import { applyEdits, type TextEdit } from "@scopewise/codemod";
import { applyPatch, structuredPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hunksOf, regionsOf } from "../src/migrate/hunks.ts";

function patchFor(before: string, edits: readonly TextEdit[]) {
  const after = applyEdits(before, edits);
  const hunks = hunksOf(before, after, regionsOf(before, edits));
  return { after, patch: { ...structuredPatch("a", "a", "", ""), hunks } };
}

test("the hunks turn the old text into the new, whatever the edits", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b", "\n"), maxLength: 24, size: "max" });
  const property = fc.property(fc.array(fc.tuple(piece, piece, piece)), piece, (parts, tail) => {
    let before = "x";
    const edits = parts.map(([kept, removed, text]): TextEdit => {
      before += kept + removed;
      return { range: [before.length - removed.length, before.length], text };
    });
    const { after, patch } = patchFor(before + tail, edits);
    expect(applyPatch(before + tail, patch)).toBe(after);
  });
  fc.assert(property, { numRuns: 500, seed: 1 });
});

test("they are those of a comparison of the whole files", () => {
  const before = Array.from({ length: 40 }, (_, line) => `line ${line}\n`).join("");
  const edits = [0, 7, 15, 39].map((line): TextEdit => {
    const start = before.indexOf(`line ${line}\n`);
    return { range: [start, start + 4], text: "new\nrow" };
  });
  const { after, patch } = patchFor(before, edits);
  expect(patch.hunks).toEqual(structuredPatch("a", "a", before, after, "", "", { context: 3 }).hunks);
});

test("a region that is too large to compare is replaced whole", () => {
  const before = "a\n".repeat(1200);
  const { after, patch } = patchFor(before, [{ range: [0, before.length], text: "b\n".repeat(1200) }]);
  expect(applyPatch(before, patch)).toBe(after);
});
