import type { ScopeEntry, Settings, TypeEntry } from "../../schema.ts";

const synchronous = {
  callback: 0,
  lasts: "call",
  atomic: true,
  harm: "the driver refuses it, or commits at the first `await` and can roll nothing back",
  remedy: "Give it a synchronous function",
} satisfies Partial<ScopeEntry>;

const refusedSince = { "better-sqlite3": 12 };

/** What each of drizzle's drivers calls its database. */
function drizzleTypes(base: string, classes: Record<string, string>): TypeEntry[] {
  return Object.entries(classes).map(([driver, name]) => ({
    module: `drizzle-orm/${driver}`,
    name: base,
    aliases: name,
    returnedBy: "drizzle",
  }));
}

const SYNC_SQLITE = "drizzle-orm/better-sqlite3#BetterSQLite3Database";

const SYNC_DRIVERS = {
  "better-sqlite3": "BetterSQLite3Database",
  "bun-sqlite": "BunSQLiteDatabase",
  "durable-sqlite": "DrizzleSqliteDODatabase",
  "expo-sqlite": "ExpoSQLiteDatabase",
  "sql-js": "SQLJsDatabase",
};
const POSTGRES_DRIVERS = {
  "bun-sql": "BunSQLDatabase",
  "neon-serverless": "NeonDatabase",
  "node-postgres": "NodePgDatabase",
  pglite: "PgliteDatabase",
  "postgres-js": "PostgresJsDatabase",
  "vercel-postgres": "VercelPgDatabase",
};
const MYSQL_DRIVERS = { mysql2: "MySql2Database", "planetscale-serverless": "PlanetScaleDatabase" };
const ASYNC_DRIVERS = [
  ...Object.keys({ ...POSTGRES_DRIVERS, ...MYSQL_DRIVERS }),
  ...["pg-core", "mysql-core", "libsql", "d1", "sqlite-proxy", "gel", "netlify-db", "singlestore", "tidb-serverless"],
];

/** Packages whose `transaction` waits for a promise. */
const WAITING_DRIVERS = [
  ...["pg", "postgres", "mysql2", "@libsql/client", "@neondatabase/serverless", "@planetscale/database"],
  ...["@vercel/postgres", "@electric-sql/pglite", "wrangler", "knex", "kysely", "typeorm", "sequelize", "objection"],
  ...["slonik", "mongoose", "@sequelize/core", "@op-engineering/op-sqlite"],
];

/** Packages with a `transaction` of their own, which may run on better-sqlite3. */
const OVER_SQLITE = ["drizzle-orm", "dexie", "@mikro-orm/core", "@prisma/client", "@adonisjs/lucid"];

export const transactions: Settings = {
  types: [
    ...drizzleTypes(SYNC_SQLITE, SYNC_DRIVERS),
    ...drizzleTypes("drizzle-orm/pg-core#PgDatabase", POSTGRES_DRIVERS),
    ...drizzleTypes("drizzle-orm/mysql-core#MySqlDatabase", MYSQL_DRIVERS),
    ...drizzleTypes("drizzle-orm/libsql#LibSQLDatabase", { libsql: "LibSQLDatabase" }),
    { module: "expo-sqlite", name: "SQLiteDatabase", returnedBy: "openDatabaseSync", resolvedBy: "openDatabaseAsync" },
    { module: "expo-sqlite", name: "SQLiteDatabase", returnedBy: "useSQLiteContext" },
    { module: "realm", name: "Realm", resolvedBy: ["open", "Realm.open"], returnedBy: "@realm/react#useRealm" },
    { module: "pg-promise", name: "IDatabase", returnedBy: "default()" },
    { module: "slonik", name: "DatabasePool", resolvedBy: "createPool" },
  ],
  scopes: [
    {
      module: "better-sqlite3",
      open: "Database.transaction",
      wraps: true,
      ...synchronous,
      refusedSince,
      presumed: { without: [...WAITING_DRIVERS, ...OVER_SQLITE] },
    },
    { module: "bun:sqlite", open: ["Database.transaction", "default.transaction"], wraps: true, ...synchronous },
    { module: "expo-sqlite", open: "SQLiteDatabase.withTransactionSync", ...synchronous },
    {
      module: "realm",
      open: ["Realm.write", "default.write"],
      ...synchronous,
      atomic: false,
      harm: "later writes throw",
    },
    {
      module: "drizzle-orm/better-sqlite3",
      open: "BetterSQLite3Database.transaction",
      ...synchronous,
      remedy: "Give it a synchronous function, and run each statement with `.run()`, `.get()` or `.all()`",
      refusedSince,
      lends: "BetterSQLite3Database",
      presumed: {
        with: ["better-sqlite3", "expo-sqlite", "sql.js"],
        without: WAITING_DRIVERS,
        importing: Object.keys(SYNC_DRIVERS).map((driver) => `drizzle-orm/${driver}`),
        notImporting: ASYNC_DRIVERS.map((driver) => `drizzle-orm/${driver}`),
      },
    },
    {
      module: "dexie",
      open: ["Dexie.transaction", "default.transaction"],
      // It steps a generator to its end.
      lasts: "iteration",
      commitsWhenIdle: true,
      presumed: { without: [...WAITING_DRIVERS, "drizzle-orm"] },
    },
    { module: "dexie", open: "Version.upgrade", lasts: "promise", commitsWhenIdle: true, presumed: {} },

    {
      module: "drizzle-orm/pg-core",
      open: "PgDatabase.transaction",
      lasts: "promise",
      lends: "PgTransaction",
      presumed: { with: ["pg", "postgres", "@neondatabase/serverless"], without: "better-sqlite3" },
    },
    {
      module: "drizzle-orm/mysql-core",
      open: "MySqlDatabase.transaction",
      lasts: "promise",
      lends: "MySqlTransaction",
    },
    { module: "drizzle-orm/libsql", open: "LibSQLDatabase.transaction", lasts: "promise", lends: "LibSQLTransaction" },
    {
      module: "expo-sqlite",
      open: "SQLiteDatabase.withExclusiveTransactionAsync",
      lasts: "promise",
      lends: "SQLiteDatabase",
    },
    {
      module: "knex",
      open: "Knex.transaction",
      lasts: "promise",
      lends: "Knex.Transaction",
      presumed: { without: ["sequelize", "typeorm", "drizzle-orm", "dexie"] },
    },
    { module: "objection", open: "Model.transaction", lasts: "promise", lends: "knex#Knex.Transaction" },
    { module: "kysely", open: "TransactionBuilder.execute", lasts: "promise", lends: "Transaction" },
    {
      module: "typeorm",
      open: ["DataSource.transaction", "EntityManager.transaction"],
      lasts: "promise",
      lends: "EntityManager",
    },
    { module: "@mikro-orm/core", open: "EntityManager.transactional", callback: 0, lasts: "promise" },
    { module: "mongodb", open: "MongoClient.withSession", lasts: "promise", lends: "ClientSession" },
    { module: "mongodb", open: "ClientSession.withTransaction", lasts: "promise" },
    { module: "mongoose", open: "Connection.transaction", lasts: "promise", lends: "ClientSession" },
    {
      module: "sequelize",
      open: ["Sequelize.transaction", "sequelize-typescript#Sequelize.transaction"],
      lasts: "promise",
      lends: "Transaction",
      lentAs: "transaction",
      presumed: { without: ["knex", "objection", "typeorm", "drizzle-orm", "dexie"] },
    },
    {
      module: "@prisma/client",
      open: "PrismaClient.$transaction",
      lasts: "promise",
      lends: "Prisma.TransactionClient",
      presumed: {},
    },
    { module: "postgres", open: "Sql.begin", lasts: "promise", lends: "TransactionSql" },
    { module: "pg-promise", open: ["IDatabase.tx", "IDatabase.task"], lasts: "promise", lends: "ITask" },
    { module: "slonik", open: "DatabasePool.transaction", lasts: "promise", lends: "DatabaseTransactionConnection" },
    { module: "@electric-sql/pglite", open: "PGlite.transaction", lasts: "promise", lends: "Transaction" },
    { module: "async-mutex", open: ["Mutex.runExclusive", "Semaphore.runExclusive"], callback: 0, lasts: "promise" },
  ],
};
