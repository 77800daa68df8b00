import type { Settings } from "../../schema.ts";

export const transactions: Settings = {
  scopes: [
    { module: "better-sqlite3", open: "Database.transaction", callback: 0, lasts: "call", wraps: true },
    { module: "knex", open: "Knex.transaction", lasts: "promise", lends: "Knex.Transaction" },
    { module: "kysely", open: "TransactionBuilder.execute", lasts: "promise", lends: "Transaction" },
    {
      module: "typeorm",
      open: ["DataSource.transaction", "EntityManager.transaction"],
      lasts: "promise",
      lends: "EntityManager",
    },
    { module: "mongodb", open: "MongoClient.withSession", lasts: "promise", lends: "ClientSession" },
    { module: "mongodb", open: "ClientSession.withTransaction", lasts: "promise" },
    { module: "sequelize", open: "Sequelize.transaction", lasts: "promise", lends: "Transaction" },
    {
      module: "@prisma/client",
      open: "PrismaClient.$transaction",
      lasts: "promise",
      lends: "Prisma.TransactionClient",
    },
    { module: "async-mutex", open: ["Mutex.runExclusive", "Semaphore.runExclusive"], callback: 0, lasts: "promise" },
  ],
};
