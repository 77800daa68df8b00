import { expect, test } from "vitest";
import { dischargesOf } from "../../../analysis/src/duties/discharges.ts";
import { delayOf, dutiesOf, isUnreferenced } from "../../../analysis/src/duties/duties.ts";
import { analyze, parseSource } from "../../../analysis/src/index.ts";

function dutiesIn(text: string) {
  const { program } = analyze(parseSource(text, "/duties.ts"), {}).source;
  return dutiesOf(program).map((duty) => ({ ...duty, isMet: dischargesOf(duty, program).length > 0 }));
}

test.each([
  "const t = setTimeout(f, 1); clearTimeout(t)",
  "const t = window.setInterval(f, 1); this.t = t; const { t: u } = this; clearInterval(u)",
  "all.push(setTimeout(f)); clearTimeout(all[0])",
  "a.on('x', f); a.off('x', f)",
  "a.on('x', (this.f = () => {})); a.off('x', this.f)",
  "a.on(X, () => {}); a.removeAllListeners(X)",
  "window.addEventListener('x', f, true); globalThis.removeEventListener('x', f, { capture: true })",
  "const c = make(); a.addEventListener('x', f, { signal: c.signal }); c.abort()",
  "const stop = store.subscribe(f); stop()",
  "const s = a.onDidChange(f); s.dispose()",
  "const o = new ResizeObserver(f); o.disconnect()",
])("met: %s", (text) => expect(dutiesIn(text)).toMatchObject([{ isMet: true }]));

test.each([
  "const t = setTimeout(f, 1); clearTimeout(u)",
  "a.on('x', f.bind(this)); a.off('x', f.bind(this))",
  "a.on('x', f); a.off('y', f)",
  "a.on('x', f); b.off('x', f)",
  "a.addEventListener('x', f, true); a.removeEventListener('x', f)",
])("not met: %s", (text) => expect(dutiesIn(text)).toMatchObject([{ isMet: false }]));

test.each([
  "socket.setTimeout(5, f)",
  "import { setTimeout } from 'node:timers/promises'; setTimeout(5)",
  "const [interval, setInterval] = useState(); setInterval(5)",
])("no duty: %s", (text) => expect(dutiesIn(text)).toEqual([]));

test("a timer's delay and unref", () => {
  const timers = dutiesIn("const s = 1000; const t = setTimeout(f, 5 * s); t.unref?.(); setTimeout(f, given)");
  expect(timers.map(delayOf)).toEqual([5000, undefined]);
  expect(timers.map(isUnreferenced)).toEqual([true, false]);
});
