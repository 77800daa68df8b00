import { MAX_MEBIBYTES, MAX_NESTING } from "@scopewise/analysis/limits";
import type { TransformName } from "@scopewise/codemod";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { CheckOptions } from "./check/command.ts";
import { discover, type Inputs } from "./files/discover.ts";
import type { MigrateOptions } from "./migrate/command.ts";
import { warn } from "./terminal/status.ts";
import { version } from "./version.ts";

const EPILOGUE = `
Folders are searched for js, jsx, mjs, cjs, ts, tsx, mts and cts files, except
node_modules, what git ignores, and generated, minified or vendored files.
A file may be up to ${MAX_MEBIBYTES} MiB in size, with brackets nested up to ${MAX_NESTING} deep.

Exit codes: 0 done, 1 findings (check), 2 some input could not be handled.`;

// Only workers load the codemods themselves, which keeps the start quick.
const TRANSFORMS: Record<TransformName, string> = {
  "try-finally": "rewrite try/finally to `using`",
  "fix-leaks": "release the resources that `check` finds leaking",
  "add-dispose": "give a disposer to each class that has a release method",
};

function describeTransforms(): string {
  const rows = Object.entries(TRANSFORMS).map(([name, effect]) => `  ${name.padEnd(13)}${effect}`);
  return ["\nTransforms:", ...rows].join("\n");
}

function inputsFor(paths: string[], command: Command): Inputs {
  // An unset shell variable must not stand for the whole working directory.
  if (paths.includes("")) command.error("a path is empty");
  const inputs = discover(paths);
  if (inputs.files.length + inputs.passedOver.length + inputs.problems.length === 0)
    warn(`no source files found in ${paths.join(", ")}`);
  return inputs;
}

function pathsArgument(): Argument {
  return new Argument("[paths...]", "files, folders or globs").default(["."], "the working directory");
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(choices[0]);
}

function moduleName(value: string): string {
  // In `--runtime --write`, the next flag would be taken for the name.
  if (/^[^\s-]/.test(value) && !/\p{Cc}/u.test(value)) return value;
  throw new InvalidArgumentError("Give the name of a module, or `inline`.");
}

/** Runs the command line, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command("scopewise")
    .description("Find code that misuses a scope, and move hand-written cleanup to `using`.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        warn(
          text
            .replace(/^error: /, "")
            .trim()
            .replace("\n(Did", " (Did"),
        ),
    })
    .addHelpText("afterAll", EPILOGUE);

  program
    .command("check")
    .description("report leaked resources and misused scopes; needs no configuration")
    .addArgument(pathsArgument())
    .option("--strict", "also run the rules of the strict preset", false)
    .option("--no-types", "do without type information, which is faster")
    .option("--no-cache", "neither read nor write node_modules/.cache/scopewise")
    .option("--fix", "write the automatic fixes (those of prefer-using, so add --strict)", false)
    .addOption(choice("--format <name>", "how to print the findings", ["stylish", "json", "sarif", "github"]))
    .action(async (paths: string[], options: CheckOptions, command: Command) => {
      const { check } = await import("./check/command.ts");
      exitCode = await check(inputsFor(paths, command), options);
    });

  program
    .command("migrate")
    .description("rewrite try/finally to `using`; prints a diff unless --write is given")
    .addArgument(pathsArgument())
    .option("--write", "change the files", false)
    .option("--all", "also rewrite sites that release nothing, or would read worse", false)
    .addOption(choice("--transform <name>", "what to rewrite", Object.keys(TRANSFORMS)))
    .addOption(
      new Option("--style <name>", "how fix-leaks releases (default: using, if it can run)").choices([
        "finally",
        "using",
      ]),
    )
    .option("--force", "write `using` even where the package states a Node that cannot run it", false)
    .option("--runtime <name>", "the module to import `defer` from, or `inline` to import nothing", moduleName)
    .addOption(choice("--format <name>", "how to print the result", ["text", "json"]))
    .addHelpText("after", describeTransforms)
    .action(async (paths: string[], options: MigrateOptions, command: Command) => {
      const { migrate } = await import("./migrate/command.ts");
      exitCode = await migrate(inputsFor(paths, command), options);
    });

  program
    .command("pack-runtime")
    .description("write the runtime's tarball to the working directory, to install with no registry")
    .action(async () => {
      const { packRuntime } = await import("./migrate/pack-runtime.ts");
      exitCode = packRuntime();
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
}
