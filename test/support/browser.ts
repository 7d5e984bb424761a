import { findNamedBrowser, launchBrowser as launch, type BrowserOptions } from "@glscope/cli";

/** Tests load only their own pages, and must pass in containers where the sandbox can't run. */
export const TEST_BROWSER_ARG = "--no-sandbox";

export type Browser = Awaited<ReturnType<typeof launch>>;
export type Page = Awaited<ReturnType<Browser["newPage"]>>;

export const firefoxPath = findNamedBrowser("firefox")?.path;

export function launchBrowser(options: BrowserOptions = {}): Promise<Browser> {
  return launch({ ...options, args: [TEST_BROWSER_ARG, ...(options.args ?? [])] });
}
