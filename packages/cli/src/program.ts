import { buffer } from "node:stream/consumers";
import { MAX_MEBIBYTES, MAX_NESTING } from "@scopewise/analysis/limits";
import type { TransformName } from "@scopewise/codemod";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { CheckOptions } from "./check/command.ts";
import { discover, type Inputs, type SearchOptions, standardInput } from "./files/discover.ts";
import type { MigrateOptions } from "./migrate/command.ts";
import { warn } from "./terminal/status.ts";
import { version } from "./version.ts";

const EPILOGUE = `
Folders are searched for JavaScript, TypeScript, Vue, Svelte and Astro files, except
node_modules, what git ignores, and generated, minified or vendored files.
A file may be up to ${MAX_MEBIBYTES} MiB in size, with brackets nested up to ${MAX_NESTING} deep.

Exit codes: 0 done, 1 errors found (check), 2 some input could not be handled.`;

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

function inputsFor(paths: string[], options: SearchOptions, command: Command): Inputs {
  // An unset shell variable must not stand for the whole working directory.
  if (paths.includes("")) command.error("a path is empty");
  const inputs = discover(paths, options);
  if (inputs.files.length + inputs.passedOver.length + inputs.problems.length === 0)
    warn(`no source files found in ${paths.join(", ")}`);
  return inputs;
}

type CheckFlags = CheckOptions & SearchOptions & { readonly stdinFilename?: string };

async function inputsToCheck(paths: string[], options: CheckFlags, command: Command): Promise<Inputs> {
  if (options.updateBaseline && options.baseline === undefined)
    command.error("--update-baseline needs --baseline FILE");
  if (options.stdinFilename === undefined && paths.includes("-"))
    command.error("to check standard input, say which file it is with --stdin-filename NAME");
  if (options.stdinFilename === undefined) return inputsFor(paths, options, command);
  if (command.args.some((path) => path !== "-"))
    command.error("--stdin-filename reads standard input, and takes no paths");
  return standardInput(options.stdinFilename, await buffer(process.stdin), options);
}

/** In `--baseline --strict`, the next flag would be taken for the value. */
function given(what: string): (value: string) => string {
  return (value) => {
    if (value.trim() !== "" && !value.startsWith("--")) return value;
    throw new InvalidArgumentError(`Give ${what}.`);
  };
}

function ignoreOption(): Option {
  return new Option("--ignore <glob>", "pass over these files; may be given several times").argParser(
    (glob, earlier: string[] = []) => [...earlier, given("a glob")(glob)],
  );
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
    .addOption(ignoreOption())
    .option("--ignore-unknown", "pass over a named file that a search would pass over", false)
    .addOption(
      new Option("--stdin-filename <name>", "check standard input as this file")
        .argParser(given("a file's name"))
        .conflicts(["fix", "updateBaseline"]),
    )
    .option("--baseline <file>", "hide the findings that this file lists", given("a file's name"))
    .option("--update-baseline", "write the findings to the --baseline file", false)
    .addOption(
      new Option("--format <name>", "how to print the findings (default: pretty on a terminal, else stylish)").choices([
        "pretty",
        "stylish",
        "json",
        "sarif",
        "github",
      ]),
    )
    .action(async (paths: string[], options: CheckFlags, command: Command) => {
      const { check } = await import("./check/command.ts");
      exitCode = await check(await inputsToCheck(paths, options, command), options);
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
    .addOption(ignoreOption())
    .addHelpText("after", describeTransforms)
    .action(async (paths: string[], { ignore, ...options }: MigrateOptions & SearchOptions, command: Command) => {
      const { migrate } = await import("./migrate/command.ts");
      exitCode = await migrate(inputsFor(paths, { ignore }, command), options);
    });

  program
    .command("explain")
    .description("print a rule's page")
    .argument("<rule>", "a rule's name, such as no-undisposed-resource")
    .action(async (rule: string) => {
      const { explain } = await import("./explain.ts");
      exitCode = explain(rule);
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
