import { displayPath } from "../../files/paths.ts";
import { count, printable } from "../../terminal/text.ts";
import type { Report } from "../report.ts";

export async function format({ results, problems }: Report): Promise<string> {
  const withFindings = results.filter(({ messages }) => messages.length > 0);
  if (withFindings.length === 0) {
    const isNews = results.length > 0 && (process.stdout.isTTY || problems.length > 0);
    return isNews ? `No findings in ${count(results.length, "file")}.\n` : "";
  }
  const { ESLint } = await import("eslint");
  const stylish = await new ESLint({ overrideConfigFile: true }).loadFormatter("stylish");
  const text = await stylish.format(
    withFindings.map((result) => ({
      ...result,
      filePath: printable(displayPath(result.filePath)),
      messages: result.messages.map((message) => ({ ...message, message: printable(message.message) })),
    })),
  );
  return `${text}\n`;
}
