packages:
  - packages/*
  - test

onlyBuiltDependencies:
  - esbuild
  - node

ignoredBuiltDependencies:
  - core-js

# pnpm reads .npmrc too, which silences npm.
loglevel: info
