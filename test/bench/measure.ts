import type { Folder } from "../support/folder.ts";

export type Sample = () => Promise<number> | number;

/** Takes one sample of each in turn, so that a drift in the machine's speed hits them alike. */
export async function medians(runs: number, samples: readonly Sample[]): Promise<number[]> {
  const series = samples.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, sample] of samples.entries()) series[index].push(await sample());
  }
  return series.map((values) => {
    values.sort((first, second) => first - second);
    return (values[Math.floor((runs - 1) / 2)] + values[Math.floor(runs / 2)]) / 2;
  });
}

/** The seconds that a Node script takes. `didWork` reads its output, since a run that fails early would look fast. */
export function timed(folder: Folder, args: readonly string[], didWork: (stdout: string) => boolean): Sample {
  return async () => {
    const start = performance.now();
    const { status, stdout, stderr } = await folder.run(process.execPath, args);
    const seconds = (performance.now() - start) / 1000;
    if ((status === 0 || status === 1) && didWork(stdout)) return seconds;
    throw new Error(`${args.join(" ")} ended with ${status}:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`);
  };
}

export function report(work: string, figures: string, holds: boolean): void {
  console.log(`  ${work.padEnd(52)} ${figures}  ${holds ? "ok" : "MISSED"}`);
}

export function reportRatio(work: string, [ours, theirs]: readonly number[], limit: number, unit = "s"): void {
  const ratio = ours / theirs;
  const figures = `${ours.toFixed(2)} ${unit} / ${theirs.toFixed(2)} ${unit} = ${ratio.toFixed(2)}x (at most ${limit}x)`;
  // A peer that seems to take no time at all was drowned in noise, and the ratio says nothing.
  report(work, figures, theirs > 0 && ratio <= limit);
}
