import { hasDesktop } from "../browser/display.js";
import { print } from "../files/output.js";
import { PortInUseError } from "../server/http.js";
import { Library } from "../server/library.js";
import { startServer } from "../server/server.js";
import { interruption, whenAborted } from "../waiting.js";
import { DEFAULT_PORT } from "./values.js";

export interface ViewFlags {
  port?: number;
  open: boolean;
}

async function openOnDesktop(url: string): Promise<void> {
  const { default: open } = await import("open");
  // The URL is printed, so a desktop that can't open it is no failure.
  (await open(url).catch(() => undefined))?.on("error", () => {});
}

export async function view(paths: string[], flags: ViewFlags): Promise<void> {
  const stop = interruption();
  const library = new Library();
  const ids = [];
  for (const path of paths) ids.push(await library.addFile(path));
  const server = await startServer({ library, port: flags.port ?? DEFAULT_PORT }).catch((error) => {
    if (error instanceof PortInUseError && flags.port === undefined) return startServer({ library });
    throw error;
  });
  const url = `${server.url}?trace=${ids[0]}`;
  await print(`Viewer: ${url}\nCtrl+C stops.\n`);
  if (flags.open && hasDesktop()) await openOnDesktop(url);
  await whenAborted(stop);
  server.close();
}
