import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { UserError } from "../errors.js";
import { canInstallChromium, installedChromium } from "./install.js";

export interface Executable {
  path: string;
  /** `shell` is a Chromium that has no window. */
  kind: "chromium" | "shell" | "firefox";
  env?: Record<string, string>;
}

export const HOW_TO_NAME_A_BROWSER =
  "install Chrome, Edge or Chromium, or name one with --browser or GLSCOPE_BROWSER";

/** In order of preference. `linux` holds commands on the PATH, and full paths. */
const BROWSERS = {
  chrome: {
    linux: ["google-chrome", "google-chrome-stable", "/opt/google/chrome/chrome"],
    mac: "Google Chrome.app/Contents/MacOS/Google Chrome",
    windows: "Google/Chrome/Application/chrome.exe",
  },
  chromium: {
    linux: ["chromium", "chromium-browser", "/snap/bin/chromium"],
    mac: "Chromium.app/Contents/MacOS/Chromium",
    windows: "Chromium/Application/chrome.exe",
  },
  edge: {
    linux: ["microsoft-edge", "microsoft-edge-stable", "/opt/microsoft/msedge/msedge"],
    mac: "Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    windows: "Microsoft/Edge/Application/msedge.exe",
  },
  firefox: {
    linux: ["firefox", "firefox-esr"],
    mac: "Firefox.app/Contents/MacOS/firefox",
    windows: "Mozilla Firefox/firefox.exe",
  },
};
type BrowserName = keyof typeof BROWSERS;

function onPath(command: string): string[] {
  if (basename(command) !== command) return [resolve(command)];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command));
}

function usualPlaces(name: BrowserName): string[] {
  const { linux, mac, windows } = BROWSERS[name];
  if (process.platform === "darwin") return ["/", homedir()].map((root) => join(root, "Applications", mac));
  if (process.platform !== "win32") return linux.flatMap(onPath);
  const roots = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map((key) => process.env[key]);
  return roots.flatMap((root) => (root ? [join(root, windows)] : []));
}

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function firstRunnable(paths: string[]): Executable | undefined {
  const path = paths.find(isRunnable);
  if (path === undefined) return undefined;
  const name = basename(path);
  return {
    path,
    kind: /firefox/i.test(name) ? "firefox" : /headless.shell/i.test(name) ? "shell" : "chromium",
  };
}

/** `wanted` is a path, a command, or one of chrome, chromium, edge and firefox. */
export function findNamedBrowser(wanted: string): Executable | undefined {
  const known = Object.hasOwn(BROWSERS, wanted) ? usualPlaces(wanted as BrowserName) : [];
  return firstRunnable([...known, ...onPath(wanted), resolve(wanted)]);
}

/** The browsers to try, best first. Only one, where the user named it. */
export async function* candidateBrowsers(named: string | undefined): AsyncGenerator<Executable> {
  const wanted = named ?? process.env.GLSCOPE_BROWSER;
  if (wanted) {
    const found = findNamedBrowser(wanted);
    const source = named ? "--browser" : "GLSCOPE_BROWSER";
    if (!found)
      throw new UserError(
        `no browser at ${wanted}; give ${source} the path of Chrome, Edge, Chromium or Firefox`,
      );
    return yield found;
  }
  // Headless Firefox often has no WebGL on Linux, so it is the last resort.
  const names = Object.keys(BROWSERS).filter((name) => name !== "firefox" || !canInstallChromium);
  for (const name of names) {
    const found = firstRunnable(usualPlaces(name as BrowserName));
    if (found) yield found;
  }
  if (canInstallChromium) yield await installedChromium();
}
