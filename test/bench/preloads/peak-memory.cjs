// Each process of a run adds its peak resident memory, in kilobytes, to a file.
const fs = process.getBuiltinModule("node:fs");

process.on("exit", () => fs.appendFileSync("peaks.txt", `${process.resourceUsage().maxRSS}\n`));
