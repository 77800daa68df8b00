import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { Folder } from "../support/folder.ts";
import { leaking } from "../support/samples.ts";

const schemaFile = new URL("../node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json", import.meta.url);
const ajv = new Ajv({ schemaId: "auto", format: "full", allErrors: true });
ajv.addMetaSchema(
  JSON.parse(readFileSync(new URL("../node_modules/ajv/lib/refs/json-schema-draft-04.json", import.meta.url), "utf8")),
);
const validate = ajv.compile(JSON.parse(readFileSync(schemaFile, "utf8")));

function schemaErrors(log: unknown) {
  return validate(log) ? [] : validate.errors;
}

const files = { "src/ä b#1,[x].js": leaking, "broken.js": "const = 1;", "clean.js": "" };

describe.concurrent("reports for CI", () => {
  test("SARIF follows the 2.1.0 schema, with findings and failures", async () => {
    using folder = new Folder(files);
    const { status, stdout } = await folder.scopewise(["check", "--format", "sarif", ".", "gone"]);
    const log = JSON.parse(stdout);
    expect(schemaErrors(log)).toEqual([]);
    expect(status).toBe(2);

    const [{ results, tool, invocations }] = log.runs;
    const physicalLocation = { artifactLocation: { uri: "src/%C3%A4%20b%231%2C%5Bx%5D.js" }, region: { startLine: 4 } };
    expect(results).toMatchObject([
      { ruleId: "scopewise/no-undisposed-resource", level: "error", locations: [{ physicalLocation }] },
    ]);
    expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
      id: results[0].ruleId,
      help: { markdown: expect.stringMatching(/^# .*no-undisposed-resource/) },
    });
    expect(invocations).toMatchObject([{ executionSuccessful: false, toolExecutionNotifications: { length: 2 } }]);

    results[0].locations[0].physicalLocation.region.startLine = 0;
    expect(schemaErrors(log)).toHaveLength(1);
  });

  test("SARIF follows the schema when there is nothing to report", async () => {
    using folder = new Folder(files);
    const { status, stdout } = await folder.scopewise(["check", "--format", "sarif", "clean.js"]);
    expect(schemaErrors(JSON.parse(stdout))).toEqual([]);
    expect({ status, results: JSON.parse(stdout).runs[0].results }).toEqual({ status: 0, results: [] });
  });

  test("GitHub gets one escaped annotation for each finding and failure", async () => {
    using folder = new Folder(files);
    const { stdout } = await folder.scopewise(["check", "--format", "github"]);
    expect(stdout.trimEnd().split("\n")).toEqual([
      expect.stringMatching(
        /^::error file=src\/ä b#1%2C\[x\]\.js,line=4,.*,title=scopewise\/no-undisposed-resource::./,
      ),
      expect.stringMatching(/^::error file=broken\.js,line=1,col=7,title=scopewise::syntax error/),
    ]);
  });
});
