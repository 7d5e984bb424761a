import type { Frame, HTTPRequest, Page, Realm } from "puppeteer-core";
import { firstLine, UserError } from "../errors.js";
import { shorten } from "../terminal/text.js";

/** A page that answers later than this is at work, not idle. */
const BUSY_MS = 1000;
const LOAD_TIMEOUT_MS = 60_000;

/** Loads a page and keeps track of what it is up to, short of its GL calls. */
export class PageWatch {
  /** Set when the page did not load, or crashed. */
  failure: UserError | undefined;
  /** When the document had loaded. */
  loadedAt: number | undefined;
  scriptError: string | undefined;

  readonly #page: Page;
  readonly #requests = new Set<HTTPRequest>();
  #activeAt = Date.now();
  #askedAt: number | undefined;

  constructor(page: Page) {
    this.#page = page;
    const settle = (request: HTTPRequest): void =>
      void (this.#requests.delete(request) && (this.#activeAt = Date.now()));
    page.on("request", (request) => {
      // These stay open for as long as the page lives.
      if (!["eventsource", "media", "websocket", "other"].includes(typeOf(request)))
        this.#requests.add(request);
    });
    page.on("requestfinished", settle);
    page.on("requestfailed", (request) => {
      settle(request);
      this.#noteScript(request, request.failure()?.errorText ?? "failed");
    });
    page.on("response", (response) => {
      if (response.status() >= 400) this.#noteScript(response.request(), `HTTP ${response.status()}`);
    });
    page.on("pageerror", (error) => (this.scriptError ??= shorten(firstLine(error), 200)));
    page.on("error", () => {
      this.failure ??= new UserError(
        "the page crashed the browser; try a smaller --viewport, or --headed to watch",
      );
    });
    // An alert would hold the page for ever.
    page.on("dialog", (dialog) => void dialog.accept().catch(() => {}));
  }

  get isClosed(): boolean {
    return this.#page.isClosed() || !this.#page.browser().connected;
  }

  /** The page, its frames and its workers: each may make a recording. */
  get realms(): number {
    return this.#page.frames().length + this.#page.workers().length;
  }

  /** Does not wait: a page may draw long before it has loaded. */
  load(url: string, name: string): void {
    const refuse = (cause: string): void => {
      this.failure ??= new UserError(`can't load ${name}: ${cause}`);
    };
    this.#page.on("response", (response) => {
      const isOwn = response.request().isNavigationRequest() && response.frame() === this.#page.mainFrame();
      if (isOwn && response.status() >= 400)
        refuse(`the server answered HTTP ${response.status()}; check the URL`);
    });
    this.#page
      .goto(url, { waitUntil: "domcontentloaded", timeout: LOAD_TIMEOUT_MS })
      .catch((error) => {
        const cause = /net::\w+|NS_ERROR_\w+|\w+_ERROR_\w+|timeout of \d+ ms/.exec(firstLine(error))?.[0];
        // Anything else is a page that went on to another before it had loaded.
        if (cause) refuse(`${cause}; ${adviceFor(cause)}`);
      })
      .finally(() => (this.loadedAt = this.#activeAt = Date.now()));
  }

  noteActivity(): void {
    this.#activeAt = Date.now();
  }

  /** How long the page has neither loaded nor sent anything, nor kept its thread or the GPU busy. Ask often. */
  idleMs(): number {
    const now = Date.now();
    const isBusy = this.#askedAt !== undefined && now - this.#askedAt > BUSY_MS;
    if (this.loadedAt === undefined || this.#requests.size > 0 || isBusy) this.#activeAt = now;
    // A page that is sending frames is left in peace.
    if (this.#askedAt === undefined && now - this.#activeAt > BUSY_MS) {
      this.#askedAt = now;
      const answered = (): void => (this.#askedAt = undefined);
      nextAnimationFrame(this.#page).then(answered, answered);
    }
    return now - this.#activeAt;
  }

  #noteScript(request: HTTPRequest, cause: string): void {
    // The page's own glscope tag needs no server here.
    if (typeOf(request) !== "script" || request.url().includes("/glscope.js")) return;
    this.scriptError ??= `${shorten(request.url(), 160)} did not load (${cause})`;
  }
}

/** Asked in a script world of our own, where neither the app nor the shim sees it. */
async function nextAnimationFrame(page: Page): Promise<unknown> {
  const frame = page.mainFrame() as Frame & { isolatedRealm(): Realm };
  return frame.isolatedRealm().evaluate("new Promise((resolve) => requestAnimationFrame(resolve))");
}

function adviceFor(cause: string): string {
  if (cause.includes("CERT")) return "if you trust it, pass --browser-arg=--ignore-certificate-errors";
  return "check the URL, and that its server is running";
}

function typeOf(request: HTTPRequest): string {
  try {
    return request.resourceType();
  } catch {
    // Firefox does not say.
    return "unknown";
  }
}
