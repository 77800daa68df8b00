// eslint-disable-next-line @typescript-eslint/no-require-imports -- jscodeshift loads a transform with `require`
module.exports = require("../dist/jscodeshift/adapter.cjs")("fix-leaks");
