import type { MigrateOptions, Migration } from "../migration.ts";

export interface Request {
  readonly text: string;
  readonly filename: string;
  readonly options: MigrateOptions;
}

export type Reply = { readonly migration: Migration; readonly lacksRuntime: boolean } | { readonly error: string };
