import fc from "fast-check";

/** What the code being written may use. */
interface Place {
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  readonly jumps: readonly string[];
  /** The names already declared in the current block. */
  readonly declared: Set<string>;
  /** Numbers the steps, so that each event is distinct. */
  readonly nextId: () => number;
}

/** Writes lines of code. A line that ends in `;` is a whole statement. */
type Code = (place: Place) => string[];

export interface Program {
  readonly text: string;
  readonly all: boolean;
  readonly runtime: string | undefined;
}

// So few names that shadowing, clashes and reads before initialisation are common.
const name = fc.constantFrom("a", "b", "c");

const indent = (lines: string[]) => lines.map((line) => `\t${line}`);
const nested = (place: Place, changes: Partial<Place> = {}) => ({ ...place, declared: new Set<string>(), ...changes });
const write = (codes: Code[], place: Place) => codes.flatMap((code) => code(place));
const block = (codes: Code[], place: Place, changes?: Partial<Place>) => indent(write(codes, nested(place, changes)));

/** Fills in `#` with a step number and `@` with a name, and drops `await` where it is not allowed. */
function fill(template: string, place: Place, variable: string): string[] {
  const text = template.replaceAll("#", () => String(place.nextId())).replaceAll("@", variable);
  return (place.isAsync ? text : text.replaceAll("await ", "")).split("\n");
}

function templates(...choices: string[]): fc.Arbitrary<Code> {
  return fc.tuple(fc.constantFrom(...choices), name).map(
    ([template, variable]) =>
      (place) =>
        fill(template, place, variable),
  );
}

function declare(template: string, place: Place, variable: string): string[] {
  if (place.declared.has(variable)) return [];
  place.declared.add(variable);
  return fill(template, place, variable);
}

const declaration = fc
  .tuple(
    fc.constantFrom(
      "const @ = open(#);",
      "let @ = step(#);",
      "let @;",
      "let @ = 0;",
      "const { inner: @ } = open(#);",
      "function @() { return step(#); }",
      "class @ {}",
      "using @ = open(#);",
    ),
    name,
  )
  .map(
    ([template, variable]): Code =>
      (place) =>
        declare(template, place, variable),
  );

const simple = templates(
  "step(#);",
  "step(#, @);",
  "await later(#);",
  "step(#, state.value, state.busy, hoisted);",
  "@ = open(#);",
  "state.value = step(#);",
  "state.resource = open(#);",
  "var hoisted = step(#);",
  "[state.value] = [step(#)];",
  "(0, step)(#);",
  "step(#, `one\n\t\ttwo`);",
  "step(#); // note #",
  "/* note # */",
  "// eslint-disable-next-line rule#",
  "atEnd(() => step(#, @));",
);

const exit = fc.nat(14).map((choice): Code => (place) => {
  const ways = [
    "return step(#);",
    "return true;",
    "return a;",
    "throw failure(#);",
    ...place.jumps,
    ...(place.isGenerator ? ["yield #;", "yield #;"] : []),
  ];
  const way = ways[choice % ways.length];
  return fill(choice % 3 === 0 ? `${way}` : `if (coin(#)) ${way}`, place, "");
});

const RELEASES = [
  "@.close();",
  "@.close();",
  "await @.closeAsync();",
  "@?.close();",
  "if (@) @.close();",
  "await @.closeAsync();",
  "await @?.closeAsync();",
  "if (@ !== undefined) {\n\tawait @.closeAsync();\n}",
  "@.closeAsync();",
  "void @.closeAsync();",
  "@[Symbol.dispose]();",
  "@?.[Symbol.dispose]();",
  "if (@) @[Symbol.dispose]();",
  "if (@ != null) @[Symbol.dispose]();",
  "await @[Symbol.asyncDispose]();",
  "await @?.[Symbol.asyncDispose]();",
  "@[Symbol.asyncDispose]();",
  "step(#, @);",
  "pool.release(@);",
  "@.close();\nstep(#);",
  "step(#);\nawait @.closeAsync();\nlater(#);",
];

const otherCleanup = templates(
  ...RELEASES.filter((release) => !release.includes("Symbol")),
  "state.resource.close();",
  "state.busy = false;",
  "state.depth--;",
  "console.log(#);",
  "step(#, this.id, arguments.length);",
  "await step(#, await later(#));",
  "for (const item of [1, 2]) {\n\tif (coin(#)) break;\n\tstep(#, item);\n}",
  "for await (const item of [1]) step(#, item);",
);

/** How a resource is bound before the `try`, and what the `try` then begins with. */
const ACQUISITIONS = [
  ["const @ = open(#);", ""],
  ["const @ = open(#);", ""],
  ["const @ = open(#, a, b);", ""],
  ["let @ = open(#);", ""],
  ["const @ = await openAsync(#);", ""],
  ["const @ = coin(#) ? open(#) : null;", ""],
  ["const @ = coin(#) && open(#);", ""],
  ["const { inner: @ } = open(#);", ""],
  ["const @ = new Equal(#);", ""],
  ["const @ = new Equal(#);", ""],
  ["const @ = new Different(#);", ""],
  ["const @ = coin(#) ? new Equal(#) : new Different(#);", ""],
  ["const @ = coin(#) ? new Equal(#) : undefined;", ""],
  ["const @ = new Equal(#);\n@.close = () => step(#);", ""],
  ["var @ = new Equal(#);", ""],
  ["let @;", "@ = new Equal(#);"],
  ["let @ = null;", "@ = new Different(#);"],
  ["let @;", "@ = open(#);"],
  ["let @;", "@ = await openAsync(#);"],
  ["let @ = null;", "@ = open(#, b);"],
  ["let @;", "step(#);\n@ = open(#);"],
] as const;

/** What enters a context or takes a lock, and the step of the cleanup that undoes it. `%` is one number for both. */
const SHARED_STATE = [
  ["const previous% = context.getStore();\ncontext.enterWith(%);", "context.enterWith(previous%);"],
  ["const scope% = context.withScope(%);", "scope%.dispose();"],
  ["const enter% = (value) => context.enterWith(value);\nenter%(%);", "enter%(0);"],
  ["const release% = waiter(%);", "release%();"],
  ["const unlock% = waiter(%);\nconst passOn% = () => unlock%();", "passOn%();"],
] as const;

/** The disposers of `Equal` only call its release methods, and those of `Different` do something else. */
const CLASSES = [
  "class Equal {",
  "\tconstructor(id) { this.id = step(id); }",
  "\tclose() { step('close', this); }",
  "\tasync closeAsync() { await later(this.id); }",
  "\t[Symbol.dispose]() { this.close(); }",
  "\tasync [Symbol.asyncDispose]() { await this.closeAsync(); }",
  "}",
  "class Different extends Equal {",
  "\t[Symbol.dispose]() { step('destroy', this); this.close(); }",
  "\tasync [Symbol.asyncDispose]() { this.closeAsync(); }",
  "}",
];

const { statements } = fc.letrec<{ statement: Code; statements: Code[] }>((tie) => {
  const body = tie("statements");

  const tryStatement = fc
    .record({ body, handler: fc.oneof(fc.constant(undefined), fc.constant(undefined), body), comments: fc.nat(5) })
    .map(({ body, handler, comments }) => (place: Place, opening: Code[], cleanup: Code[]) => [
      comments === 0 ? `try /* note ${place.nextId()} */ { // note ${place.nextId()}` : "try {",
      ...block([...opening, ...body], place),
      ...(handler ? ["} catch (error) {", `\tstep(${place.nextId()}, error);`, ...block(handler, place)] : []),
      ...(comments === 1 ? [`} // note ${place.nextId()}`, `finally { // note ${place.nextId()}`] : ["} finally {"]),
      ...block(cleanup, place),
      "}",
    ]);

  const resourceSite = fc
    .tuple(
      name,
      fc.constantFrom(...ACQUISITIONS),
      fc.array(fc.oneof(declaration, simple), { maxLength: 1 }),
      fc.constantFrom(...RELEASES),
      tryStatement,
    )
    .map(([variable, [binding, opening], between, release, writeTry]): Code => (place) => {
      const bound = declare(binding, place, variable);
      const first: Code = (inner) => (opening ? fill(opening, inner, variable) : []);
      // Disposing by symbol is taken as proof that the value is disposable, so it is only done to a fresh resource.
      const cleanup: Code = (inner) => fill(bound.length > 0 ? release : "step(#, @);", inner, variable);
      return [...bound, ...write(between, place), ...writeTry(place, [first], [cleanup])];
    });

  const restoreSite = fc
    .tuple(name, tryStatement)
    .map(([variable, writeTry]): Code => (place) => [
      ...declare("const @ = state.value;\nstate.value = step(#);", place, variable),
      ...writeTry(place, [], [(inner) => fill("state.value = @;", inner, variable)]),
    ]);

  const sharedSite = fc
    .tuple(
      fc.constantFrom(...SHARED_STATE),
      fc.constantFrom("await later(#);\n", "await later(#);\n", ""),
      tryStatement,
    )
    .map(([[setUp, undo], wait, writeTry]): Code => (place) => {
      const id = String(place.nextId());
      const cleanup: Code = (inner) => fill(wait + undo.replaceAll("%", id), inner, "");
      return [...fill(setUp.replaceAll("%", id), place, ""), ...writeTry(place, [], [cleanup])];
    });

  const cleanups = fc.array(
    fc.oneof({ arbitrary: otherCleanup, weight: 4 }, { arbitrary: tie("statement"), weight: 1 }),
    { minLength: 1, maxLength: 3 },
  );
  const freeSite = fc
    .tuple(
      fc.constantFrom("", "", "", "if (coin(#)) ", "if (coin(#))", "for (const turn of [1, 2]) ", "mark#: "),
      cleanups,
      tryStatement,
    )
    .map(([prefix, cleanup, writeTry]): Code => (place) => {
      const [head = ""] = fill(prefix, place, "");
      const jumps = head.startsWith("mark") ? [`break ${head.slice(0, -2)};`, ...place.jumps] : place.jumps;
      const [first, ...rest] = writeTry({ ...place, jumps }, [], cleanup);
      return head.endsWith(")") ? [head, ...indent([first, ...rest])] : [head + first, ...rest];
    });

  const compound = fc.tuple(fc.nat(4), body, body, name).map(([kind, first, second, variable]): Code => (place) => {
    const id = place.nextId();
    if (kind === 0) return [`if (coin(${id})) {`, ...block(first, place), "} else {", ...block(second, place), "}"];
    if (kind === 1) {
      const jumps = ["continue;", "break;", `continue loop${id};`, ...place.jumps];
      return [`loop${id}: for (let turn = 0; turn < 2; turn++) {`, ...block(first, place, { jumps }), "}"];
    }
    if (kind === 2) {
      const cases = nested(place, { jumps: ["break;", ...place.jumps] });
      const clauses = ["case true:", ...indent(write(first, cases)), "default:", ...indent(write(second, cases))];
      return [`switch (coin(${id})) {`, ...indent(clauses), "}"];
    }
    if (kind === 3) return ["{", ...block(first, place), "}"];
    const inner = { isAsync: false, isGenerator: false, jumps: [], declared: new Set([variable]) };
    return [`step(${id}, ((${variable}) => {`, ...block(first, place, inner), `})(open(${place.nextId()})));`];
  });

  return {
    statement: fc.oneof(
      { maxDepth: 3, depthSize: "medium", depthIdentifier: "statement" },
      { arbitrary: simple, weight: 5 },
      { arbitrary: declaration, weight: 3 },
      { arbitrary: exit, weight: 1 },
      { arbitrary: resourceSite, weight: 5 },
      { arbitrary: restoreSite, weight: 1 },
      { arbitrary: sharedSite, weight: 2 },
      { arbitrary: freeSite, weight: 3 },
      { arbitrary: compound, weight: 2 },
    ),
    statements: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }),
  };
});

const layout = fc.record({
  step: fc.constantFrom("  ", "    ", "\t"),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  form: fc.constantFrom("plain", "plain", "no semicolons", "no semicolons", "joined lines"),
  joinEvery: fc.integer({ min: 1, max: 4 }),
});

function layOut(
  lines: string[],
  { step, lineEnd, form, joinEvery }: typeof layout extends fc.Arbitrary<infer T> ? T : never,
): string {
  return lines
    .map((line, index) => {
      const next = lines.slice(index + 1).find((other) => !/^\s*(?:\/\*.*\*\/$|\/\/)/.test(other)) ?? "";
      const spaced = line.replace(/^\t+/, (tabs) => step.repeat(tabs.length));
      if (form === "no semicolons" && !/^\s*[[(]/.test(next)) return spaced.replace(/;$/, "") + lineEnd;
      const isJoined = form === "joined lines" && !line.includes("//") && (joinEvery === 1 || index % joinEvery === 0);
      return spaced + (isJoined ? " " : lineEnd);
    })
    .join("");
}

/** A CommonJS file whose top level, or whose exported function, holds try/finally statements of every shape. */
export const programs: fc.Arbitrary<Program> = fc
  .record({
    body: fc.array(statements, { minLength: 1, maxLength: 2 }),
    kind: fc.constantFrom("function", "async function", "async function", "function*", "async function*", "top level"),
    isStrict: fc.boolean(),
    all: fc.constantFrom(true, true, false),
    runtime: fc.constantFrom(undefined, undefined, "inline"),
    layout,
  })
  .map(({ body, kind, isStrict, all, runtime, layout }) => {
    let id = 0;
    const place: Place = {
      isAsync: kind.startsWith("async"),
      isGenerator: kind.endsWith("*"),
      jumps: [],
      declared: new Set(),
      nextId: () => (id += 1),
    };
    const code = write(body.flat(), place);
    const lines = kind === "top level" ? code : [`module.exports = ${kind} () {`, ...indent(code), "};"];
    const classes = code.some((line) => line.includes("new ")) ? CLASSES : [];
    return { text: layOut([...(isStrict ? ['"use strict";'] : []), ...classes, ...lines], layout), all, runtime };
  });
