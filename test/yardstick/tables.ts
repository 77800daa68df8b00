// Reads the tables of fix commits, applications and labels.
import fs from "node:fs";
import path from "node:path";
import * as v from "valibot";

/** A mistake in what the command was given. */
export class InputError extends Error {}

const optional = v.optional(v.string(), "");
const filled = v.pipe(v.string(), v.nonEmpty("is empty"));
const repository = v.pipe(v.string(), v.regex(/^\w[\w-]*\/(?!\.+$)[\w.-]+$/, "is not OWNER/NAME"));
const commit = v.pipe(v.string(), v.regex(/^[0-9a-f]{40}$/, "is not a full commit id"));
const line = v.pipe(v.string(), v.regex(/^[1-9]\d*$/, "is not a line number"), v.transform(Number));
const file = v.pipe(
  filled,
  v.check((text) => text.split("/").every((part) => !/^\.{0,2}$/.test(part)), "is not a path inside the repository"),
);

export const LABELS = ["worth-fixing", "trivial", "false"] as const;

const bugRow = v.pipe(
  v.object({
    repository,
    fix: commit,
    file,
    first_line: line,
    last_line: line,
    group: filled,
    kind: filled,
    fault: optional,
    unrelated: v.pipe(optional, v.regex(/^(?:\d+:[\w-]+(?: +|$))*$/, "is not a list of LINE:RULE")),
  }),
  v.forward(
    v.check((row) => row.first_line <= row.last_line, "is before first_line"),
    ["last_line"],
  ),
);
const applicationRow = v.object({ repository, commit });
const labelRow = v.object({
  repository,
  commit: v.pipe(optional, v.regex(/^(?:[0-9a-f]{40})?$/, "is not a full commit id")),
  file,
  line,
  rule: filled,
  message_id: optional,
  preset: v.pipe(optional, v.picklist(["", "recommended", "strict"], "is not recommended or strict")),
  label: v.picklist(["", ...LABELS], `is not one of ${LABELS.join(", ")}`),
  in_test: v.picklist(["yes", "no"], "is not yes or no"),
  kind: v.string(),
});

export type Bug = v.InferOutput<typeof bugRow>;
export type Application = v.InferOutput<typeof applicationRow>;
export type Label = v.InferOutput<typeof labelRow>;

export type Table =
  | { readonly of: "bugs"; readonly name: string; readonly bugs: Bug[] }
  | { readonly of: "applications"; readonly name: string; readonly applications: Application[]; labels?: Label[] };

function cellsOf(table: string): string[][] {
  return fs
    .readFileSync(table, "utf8")
    .split("\n")
    .map((text) => text.split("\t").map((cell) => cell.trim()));
}

function readRows<Row>(table: string, schema: v.GenericSchema<unknown, Row>): Row[] {
  const [header = [], ...rows] = cellsOf(table);
  return rows.flatMap((cells, index) => {
    if (cells.every((cell) => cell === "")) return [];
    const where = `${table}:${index + 2}`;
    if (cells.slice(header.length).some(Boolean)) throw new InputError(`${where}: has more cells than the header`);
    const result = v.safeParse(schema, Object.fromEntries(header.map((name, at) => [name, cells[at] ?? ""])));
    if (result.success) return [result.output];
    const [issue] = result.issues;
    const column = v.getDotPath(issue) ?? "";
    throw new InputError(
      header.includes(column) ? `${where}: ${column} ${issue.message}` : `${table}: has no column ${column}`,
    );
  });
}

function refuseRepeats(table: string, keys: readonly string[]): void {
  const repeated = keys.find((key, index) => keys.indexOf(key) !== index);
  if (repeated) throw new InputError(`${table}: lists ${repeated} twice`);
}

/** The header tells which sort of table it is. The labels of `applications/X.tsv` are in `labels/X.tsv`. */
export function readTable(table: string): Table {
  const name = `${path.basename(path.dirname(table))}/${path.basename(table, ".tsv")}`;
  if (cellsOf(table)[0]?.includes("fix")) {
    const bugs = readRows(table, bugRow);
    refuseRepeats(
      table,
      bugs.map((bug) => `${bug.repository} ${bug.fix} ${bug.file}:${bug.first_line}-${bug.last_line} ${bug.kind}`),
    );
    return { of: "bugs", name, bugs };
  }
  const applications = readRows(table, applicationRow);
  refuseRepeats(
    table,
    applications.map((row) => `${row.repository} ${row.commit}`),
  );
  const labelFile = path.join(table, "../../labels", path.basename(table));
  if (!fs.existsSync(labelFile)) return { of: "applications", name, applications };
  const labels = readRows(labelFile, labelRow).map((label) => {
    const owner = applications.find(
      (row) => row.repository === label.repository && (label.commit === "" || label.commit === row.commit),
    );
    if (owner) return { ...label, commit: owner.commit };
    throw new InputError(`${labelFile}: ${`${label.repository} ${label.commit}`.trim()} is not in ${name}`);
  });
  return { of: "applications", name, applications, labels };
}

/** The files that the arguments name. Without any, every table of the project that is not put aside. */
export function findTables(names: readonly string[], cwd: string): string[] {
  const home = import.meta.dirname;
  const inFolder = (folder: string): string[] =>
    fs
      .readdirSync(path.join(home, folder))
      .filter((name) => name.endsWith(".tsv") && !name.includes("aside"))
      .sort()
      .map((name) => path.join(home, folder, name));
  return (names.length > 0 ? names : ["bugs", "applications"]).flatMap((name) => {
    if (name === "bugs" || name === "applications") return inFolder(name);
    const found = [path.resolve(cwd, name), path.join(home, name), path.join(home, `${name}.tsv`)].find((candidate) =>
      fs.statSync(candidate, { throwIfNoEntry: false })?.isFile(),
    );
    if (!found) throw new InputError(`${name}: there is no such table`);
    return found;
  });
}
