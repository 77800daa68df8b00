// `npm run build`, and the first step of each script that needs the test tools.
import { compile } from "./compile.js";

compile({ typeCheck: true, withTestTools: process.argv.includes("--with-test-tools") });
