import { RULES } from "@glscope/analyzer";
import { readFile } from "node:fs/promises";
import { print } from "../files/output.js";
import { packageFile } from "../files/paths.js";
import { ruleById } from "./rule-ids.js";

function listText(): string {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const rows = RULES.map(
    ({ id, title, gpu }) => `${id.padEnd(width)}  ${title}${gpu ? " (needs replay)" : ""}`,
  );
  return `${rows.join("\n")}\n\n\`glscope rules <id>\` explains one.\n`;
}

export async function rules(id: string | undefined, { format }: { format: "text" | "json" }): Promise<void> {
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  if (id === undefined) return print(format === "json" ? json(RULES) : listText());
  const rule = ruleById(id);
  const doc = await readFile(packageFile(`docs/rules/${rule.id}.md`), "utf8");
  return print(format === "json" ? json({ ...rule, doc }) : doc);
}
