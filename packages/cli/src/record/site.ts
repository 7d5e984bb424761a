// An html file is served from loopback, since modules and textures don't load from file://.
import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { createServer } from "node:http";
import { homedir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { fileError, UserError } from "../errors.js";
import { closeServer, listen, LOOPBACK, pathOf, reply } from "../server/http.js";
import { isOwnHost } from "../server/trust.js";

/** How far `../` reaches from a page that is in no project. */
const LOOSE_LEVELS = 2;

export type Target = { url: string } | { file: string; suffix: string };

export async function parseTarget(text: string): Promise<Target> {
  if (!existsSync(text) && /^(localhost|[\w.-]+:\d+)([/?#]|$)/.test(text)) text = `http://${text}`;
  if (/^[a-z][a-z\d+.-]+:/i.test(text) && !existsSync(text)) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url?.protocol === "file:") return fileTarget(fileURLToPath(url), url.search + url.hash);
    if (url && /^https?:$/.test(url.protocol)) return { url: url.href };
    throw new UserError(`can't open ${text}; give an http(s) URL or an html file`);
  }
  const suffix = existsSync(text) ? "" : (/[?#].*/.exec(text)?.[0] ?? "");
  return fileTarget(text.slice(0, text.length - suffix.length), suffix);
}

async function fileTarget(path: string, suffix: string): Promise<Target> {
  const stats = await stat(path).catch((error) => Promise.reject(fileError("read", path, error)));
  if (stats.isDirectory()) return fileTarget(join(path, "index.html"), suffix);
  if (!/\.(x?html?|svg)$/i.test(path))
    throw new UserError(`${path} is not a page; give an html file or a URL`);
  return { file: resolve(path), suffix };
}

/** The page's folder and those above it that it may load from: up to the top of its project. */
function foldersAround(file: string): string[] {
  const folders = [dirname(file)];
  for (let above = dirname(folders[0]); above !== dirname(above); above = dirname(above)) {
    if (above === homedir() || folders.at(-1) === homedir()) break;
    folders.push(above);
  }
  const top = folders.findLastIndex((folder) =>
    [".git", "package.json"].some((mark) => existsSync(join(folder, mark))),
  );
  return folders.slice(0, (top >= 0 ? top : LOOSE_LEVELS) + 1);
}

export interface Site {
  url: string;
  close(): void;
}

export async function openSite(target: Target): Promise<Site> {
  if ("url" in target) return { url: target.url, close() {} };
  const { default: sirv } = await import("sirv");
  const folders = foldersAround(target.file);
  const root = folders.at(-1)!;
  // The page has its place under the root, for `../`. For `/assets/…`, each nearer folder is tried as well.
  const servers = [root, ...folders.slice(0, -1)].map((folder) => sirv(folder, { dev: true }));
  const pagePath = `/${relative(root, target.file).split(sep).map(encodeURIComponent).join("/")}`.replace(
    /%(2[46BC]|3[ABD]|40)/g,
    decodeURIComponent,
  );
  const server = createServer((request, response) => {
    const path = pathOf(request);
    const isHidden = path
      .split(/\/|\\|%2f|%5c/i)
      .some((part) => /^(\.|%2e)/i.test(part) && !pagePath.includes(`/${part}/`));
    if (!isOwnHost(request, { host: LOOPBACK }) || (isHidden && !path.includes("/node_modules/."))) {
      return reply(response, 403, "Not served.");
    }
    const tryFrom = (index: number): void => {
      if (index === servers.length) reply(response, 404, "Not found.");
      else servers[index](request, response, () => tryFrom(index + 1));
    };
    tryFrom(0);
  });
  const port = await listen(server, 0, LOOPBACK);
  return { url: `http://${LOOPBACK}:${port}${pagePath}${target.suffix}`, close: () => closeServer(server) };
}
