export type { MigrateOptions, Migration, Site, SkippedSite, TransformName } from "./migration.ts";
