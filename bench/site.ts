import { readFileSync } from "node:fs";
import { serveSite, type Route, type Site } from "../test/support/site.js";

/** Serves `/scene.html?scene=three`. Its `head` parameter picks an entry of `heads` to go ahead of the scene. */
export function serveScenes(heads: Record<string, string> = {}): Promise<Site> {
  const routes: Record<string, Route> = {
    "scene.html": (request, response) => {
      const head = heads[new URL(request.url!, "http://127.0.0.1").searchParams.get("head") ?? ""] ?? "";
      response.setHeader("Content-Type", "text/html");
      response.end(`<!doctype html>${head}<body><script type="module" src="/main.js"></script>`);
    },
  };
  for (const name of ["main.js", "scenes.js"])
    routes[name] = readFileSync(new URL(`pages/${name}`, import.meta.url));
  return serveSite(routes);
}
