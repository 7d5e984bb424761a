import { existsSync, readdirSync, readFileSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { join } from "node:path";

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function installedAt(name: string, from: string): string {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  if (join(from, "..") === from) throw new Error(`${name} is not installed`);
  return installedAt(name, join(from, ".."));
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  const by = typeof author === "object" ? author.name : author;
  return [`${name} ${version} (${license})${by ? `, by ${by}` : ""}`, ...texts].join("\n\n");
}

/** The licences of all that our packages depend on and that is not `external`, and so may be in a bundle. */
export async function thirdPartyNotices(root: string, external: string[]): Promise<string> {
  const own = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
  const folders = new Set(own.filter((folder) => existsSync(join(folder, "package.json"))));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      const isBundled = !external.includes(name) && !/^@(glscope|types)\//.test(name);
      if (isBundled) folders.add(await realpath(installedAt(name, folder)));
    }
  }
  const notices = [...folders].filter((folder) => !own.includes(folder)).map(noticeOf);
  const intro = "The scripts in this folder include code from these packages.";
  return `${[intro, ...notices.sort()].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
