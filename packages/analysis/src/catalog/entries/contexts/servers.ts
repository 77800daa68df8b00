import type { Settings } from "../../schema.ts";

const drivers = ["core", "postgresql", "mysql", "mariadb", "sqlite", "better-sqlite", "mongodb", "knex"];
const mikroOrm = drivers.map((name) => `@mikro-orm/${name}`);
const finders = ["find", "findOne", "findOneOrFail", "findAll", "findAndCount"];
const usesIdentityMap = [
  ...[...finders, "persist", "persistAndFlush", "removeAndFlush", "flush"].map((name) => `EntityManager.${name}`),
  ...finders.map((name) => `EntityRepository.${name}`),
];
/** With this option a finder works on a fork. */
const onFork = Object.entries({ EntityManager: 1, EntityRepository: 0 }).flatMap(([type, first]) => [
  { call: `${type}.findAll`, argument: first, option: "disableIdentityMap" },
  {
    call: ["find", "findOne", "findOneOrFail"].map((name) => `${type}.${name}`),
    argument: first + 1,
    option: "disableIdentityMap",
  },
]);
const ofRequest = ["RequestContext.getEntityManager", "RequestContext.currentRequestContext"];
const sessions = ["next-auth#getServerSession", "next-auth/next#getServerSession"];
const startUp = ["onModuleInit", "onApplicationBootstrap", "onModuleDestroy", "onApplicationShutdown"];

const requestContext = {
  module: mikroOrm,
  label: "MikroORM's request context",
  run: "RequestContext.create",
  install: "RequestContext.enter",
};

export const servers: Settings = {
  types: [{ module: mikroOrm, name: "EntityManager", aliases: "MikroORM.em" }],
  contexts: [
    {
      module: "async_hooks",
      create: "AsyncLocalStorage",
      read: "AsyncLocalStorage.getStore",
      run: "AsyncLocalStorage.run",
      enter: ["AsyncLocalStorage.enterWith", "AsyncLocalStorage.withScope"],
      hiddenIn: "AsyncLocalStorage.exit",
      keptByOption: "defaultValue",
    },
    {
      module: "next/headers",
      label: "the current request",
      harm: "it throws",
      read: [
        "headers",
        "cookies",
        "@clerk/nextjs/server#auth",
        "@clerk/nextjs/server#currentUser",
        ...sessions,
        "next-auth#default().auth",
      ],
      unlessGiven: [
        { call: sessions, argument: 1 },
        { call: "next-auth#default().auth", argument: 0 },
      ],
      hiddenIn: ["next/cache#unstable_cache", "bullmq#Worker"],
      absentFrom: "generateStaticParams",
      hiddenUnder: ["use cache", "use cache: remote"],
    },
    { ...requestContext, read: ofRequest, silent: ofRequest, outermost: true },
    {
      ...requestContext,
      harm: "it throws, or shares one identity map with all other such work",
      advice: "Add `@CreateRequestContext()`, or work on `em.fork()`.",
      read: usesIdentityMap,
      unlessGiven: onFork,
      injectedOnly: true,
      waivedBy: "allowGlobalContext",
    },
    {
      module: "nestjs-cls",
      label: "the CLS context",
      harm: "it throws or gives `undefined`",
      read: ["ClsService.get", "ClsService.getId", "ClsService.set"],
      silent: ["ClsService.get", "ClsService.getId"],
      run: ["ClsService.run", "ClsService.runWith"],
      install: ["ClsService.enter", "ClsService.enterWith"],
      hiddenIn: "ClsService.exit",
    },
  ],
  callbacks: [
    { module: "@nestjs/schedule", call: ["Cron", "Interval", "Timeout"], runs: "job" },
    { module: "@nestjs/bull", call: "Process", runs: "job" },
    { module: "@nestjs/bullmq", call: "Processor", methods: "process", runs: "job" },
    { module: "@nestjs/common", call: ["Injectable", "Module", "Controller"], methods: startUp, runs: "job" },
    { module: "p-queue", call: "default.add", argument: 0, runs: "queued" },
    { module: "p-limit", call: "default()", argument: 0, runs: "queued", before: 5 },
  ],
};
