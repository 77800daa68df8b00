import fc from "fast-check";

/* Functions that take resources and release them on some paths, with steps that can each be made to fail. */

const close = (name: string) => `await ${name}.close();`;
const FORMS = [
  { acquire: "await acquire()", release: (name: string) => `${name}.release();` },
  { acquire: "await acquire()", release: close },
  { acquire: "take()", release: (name: string) => `${name}.release();` },
  { acquire: "new Lease()", release: (name: string) => `${name}.close();` },
  // These commit as they close: one that only its name describes, one whose disposer does too, and one with an abort.
  { acquire: "await world.createWritable()", release: close },
  { acquire: "new Batch(world)", release: close },
  { acquire: "new Upload(world)", release: close },
];

/** What the catalogue is told about the module `world`. */
export const settings = {
  resources: [{ module: "world", acquire: "take", async: false, release: "release", asyncMethods: "use" }],
  releases: [{ module: "world", call: ["acquire().release", "acquire().close"] }],
};

type Exit = "return" | "throw" | "break" | "continue";
export type Statement =
  | { kind: "step" | "note" | "use" | "read" }
  | { kind: "leave"; exit: Exit; releases: boolean; notes: boolean }
  | { kind: "if" | "loop"; body: Statement[] }
  | {
      kind: "try";
      body: Statement[];
      handler: "none" | "swallow" | "releaseAndThrow";
      finalizer: "none" | "note" | "release";
    }
  | { kind: "hold"; form: (typeof FORMS)[number]; body: Statement[]; releases: boolean };

const { hold } = fc.letrec<{ statement: Statement; hold: Statement; body: Statement[] }>((tie) => ({
  body: fc.array(tie("statement"), { minLength: 1, maxLength: 4 }),
  hold: fc.record({
    kind: fc.constant("hold"),
    form: fc.constantFrom(...FORMS),
    body: tie("body"),
    releases: fc.nat(5).map(Boolean),
  }),
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 8, arbitrary: fc.record({ kind: fc.constantFrom("step", "note", "use", "use", "read", "read") }) },
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constant("leave"),
        exit: fc.constantFrom<Exit>("return", "return", "throw", "break", "continue"),
        releases: fc.boolean(),
        notes: fc.nat(3).map((number) => number === 0),
      }),
    },
    fc.record({ kind: fc.constantFrom("if", "loop"), body: tie("body") }),
    {
      weight: 2,
      arbitrary: fc.record({
        kind: fc.constant("try"),
        body: tie("body"),
        handler: fc.constantFrom("none", "swallow", "releaseAndThrow"),
        finalizer: fc.constantFrom("none", "note", "release"),
      }),
    },
    { weight: 2, arbitrary: tie("hold") },
  ),
}));

const PRELUDE = `import { acquire, take } from "world";

class Lease {
  inner = take();
  async use(id) {
    return await this.inner.use(id);
  }
  close() {
    this.inner.release();
  }
  [Symbol.dispose]() {
    this.close();
  }
}

class Batch extends Lease {
  constructor(world) {
    super();
    this.world = world;
  }
  close() {
    this.world.commit(this.inner);
    super.close();
  }
}

class Upload extends Batch {
  abort() {
    this.inner.release();
  }
}
`;

interface Scope {
  readonly values: string[];
  readonly inLoop: boolean;
  /** The innermost resource that is not yet released. */
  held?: { name: string; release: string };
}

function print(root: Statement[]): string {
  let count = 0;
  const block = (body: Statement[], scope: Scope): string[] => body.flatMap((statement) => line(statement, scope));
  const braced = (head: string, lines: string[]) => [`${head} {`, ...lines.map((text) => `  ${text}`), "}"];
  const inner = (scope: Scope, inLoop = scope.inLoop): Scope => ({ ...scope, values: [...scope.values], inLoop });

  function line(statement: Statement, scope: Scope): string[] {
    const id = (count += 1);
    const { held, values } = scope;
    const note = `world.note(${id}, ${values.at(-1) ?? 0});`;
    switch (statement.kind) {
      case "note":
        return [note];
      case "leave": {
        const exit = scope.inLoop || statement.exit === "throw" ? statement.exit : "return";
        const value = { return: ` ${values.at(-1) ?? id}`, throw: ` new Error("${id}")`, break: "", continue: "" }[
          exit
        ];
        const release = statement.releases && held ? [held.release] : [];
        return braced(`if (world.choose(${id}))`, [...release, ...(statement.notes ? [note] : []), `${exit}${value};`]);
      }
      case "if":
        return braced(`if (world.choose(${id}))`, block(statement.body, inner(scope)));
      case "loop":
        return braced(`for (const turn${id} of [1, 2])`, block(statement.body, inner(scope, true)));
      case "try": {
        const lines = braced("try", block(statement.body, inner(scope)));
        const clause = (head: string, body: string[]) => lines.splice(-1, 1, ...braced(`} ${head}`, body));
        if (statement.handler === "releaseAndThrow") clause("catch (error)", [held?.release ?? note, "throw error;"]);
        else if (statement.handler === "swallow" || statement.finalizer === "none") clause("catch", [note]);
        const releases = statement.finalizer === "release" && statement.handler !== "releaseAndThrow" && held;
        if (statement.finalizer !== "none") clause("finally", [releases ? held.release : note]);
        if (releases) scope.held = undefined;
        return lines;
      }
      case "hold": {
        const { acquire, release } = statement.form;
        const name = `resource${id}`;
        scope.held = { name, release: release(name) };
        const body = block(statement.body, scope);
        const end = statement.releases && scope.held ? [scope.held.release] : [];
        scope.held = held;
        return [`const ${name} = ${acquire};`, ...body, ...end];
      }
      default: {
        const call = `await ${held && statement.kind !== "step" ? `${held.name}.use` : "world.step"}(${id});`;
        if (statement.kind !== "read") return [call];
        values.push(`value${id}`);
        return [`const value${id} = ${call}`];
      }
    }
  }
  return `${PRELUDE}\n${braced("export async function run(world)", block(root, { values: [], inLoop: false })).join("\n")}\n`;
}

export const programs: fc.Arbitrary<string> = fc
  .tuple(hold, fc.constantFrom("function", "loop"), fc.boolean())
  .map(([first, place, goesOn]) => {
    const body: Statement[] = goesOn ? [first, { kind: "note" }] : [first];
    return print(place === "loop" ? [{ kind: "loop", body }] : body);
  });
