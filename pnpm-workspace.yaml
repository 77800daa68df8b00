packages:
  - packages/*
  - test

onlyBuiltDependencies:
  - esbuild
  - node
