import type { TypeServices } from "@scopewise/analysis";
import type { Node } from "@scopewise/analysis/syntax";
import type { Program } from "typescript";
import { type Problem, problemFrom } from "../problem.ts";
import { twinOf, TypedProject } from "./typed-project.ts";

/** Ends the analysis of a file at its first question for the type checker. */
export class NeedsTypes extends Error {}

interface Types {
  readonly tsconfig: string;
  readonly project?: TypedProject;
  readonly broken?: Problem;
}

// Files arrive grouped by tsconfig, so one program in memory is enough.
let current: Types | undefined;

function typesFrom(tsconfig: string): Types {
  if (current?.tsconfig === tsconfig) return current;
  current = undefined;
  try {
    current = { tsconfig, project: new TypedProject(tsconfig) };
  } catch (error) {
    current = { tsconfig, broken: problemFrom(tsconfig, error) };
  }
  return current;
}

interface Request {
  readonly file: string;
  readonly tsconfig: string | undefined;
  readonly buildsProgram: boolean;
}

/** Types for one file, for which TypeScript is loaded and a program is built at the first question. */
export class TypesOnDemand {
  wasAsked = false;
  broken: Problem | undefined;
  readonly #request: Request;

  constructor(request: Request) {
    this.#request = request;
  }

  for(text: string): TypeServices | undefined {
    const { file, tsconfig } = this.#request;
    if (tsconfig === undefined) return undefined;
    let built: { program: Program | undefined } | undefined;
    const program = (): Program | undefined => (built ??= { program: this.#programWith(tsconfig, text) }).program;
    return {
      get program() {
        return program();
      },
      esTreeNodeToTSNodeMap: { get: (node: Node) => twinOf(program()?.getSourceFile(file), node) },
    };
  }

  #programWith(tsconfig: string, text: string): Program | undefined {
    const { file, buildsProgram } = this.#request;
    if (!buildsProgram) throw new NeedsTypes();
    this.wasAsked = true;
    const { project, broken } = typesFrom(tsconfig);
    this.broken = broken;
    return project?.covers(file) ? project.programWith(file, text) : undefined;
  }
}
