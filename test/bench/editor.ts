import fs from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Linter } from "eslint";
import plugin from "eslint-plugin-scopewise";
import tseslint from "typescript-eslint";
import { reportRatio } from "./measure.ts";
import { type Options, Workload } from "./workload.ts";

const ROUNDS = 10;
const OPEN_FILES = 60;

/** As in an editor: one process lints the same files again and again, and each is saved with an edit in between. */
export async function benchEditor({ corpus }: Options): Promise<void> {
  using workload = new Workload(corpus.slice(0, 1));
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const files = fs
    .readdirSync(workload.path("src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[jt]s$/.test(file))
    .slice(0, OPEN_FILES)
    .map((file) => workload.path(`src/${file}`));
  const linter = new Linter({ cwd: workload.root });
  const config = [plugin.configs.recommended, { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } }];
  const heapAfter = (rounds: number): number => {
    for (let round = 0; round < rounds; round++) {
      for (const file of files) {
        fs.appendFileSync(file, "// An edit.\n");
        const fatal = linter
          .verify(fs.readFileSync(file, "utf8"), config as Linter.Config[], file)
          .find(({ fatal }) => fatal);
        if (fatal) throw new Error(`${file}: ${fatal.message}`);
      }
    }
    collect();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  const early = heapAfter(ROUNDS);
  const edits = ROUNDS * files.length;
  reportRatio(`an editor's heap: after ${5 * edits} edits / ${edits}`, [heapAfter(4 * ROUNDS), early], 1.1, "MB");
}
