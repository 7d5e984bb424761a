import { X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { firstLine, UserError } from "../errors.js";
import { packageFile } from "../files/paths.js";
import { Api } from "./api.js";
import { attachment, isWildcard, originOf, outwardAddress, type Attachment } from "./attach.js";
import { closeServer, listen, isSecure, LOOPBACK, pathOf, reply, tokenOf } from "./http.js";
import { Library } from "./library.js";
import type { Recorder } from "./recorder.js";
import { isLoopback, isOwnHost, mayRead, mayRecord, newToken, type TrustOptions } from "./trust.js";

const MAX_MESSAGE_BYTES = 16 << 20;

export interface ServerOptions {
  /** Default: a free one. */
  port?: number;
  host?: string;
  /** Put the token in the tag even on loopback. */
  tagWithToken?: boolean;
  tls?: { cert: Buffer; key: Buffer };
  token?: string;
  library?: Library;
  /** Without one, the server only shows traces. */
  recorder?: Recorder;
}

export interface RunningServer extends Attachment {
  /** The viewer, with a closing slash. */
  url: string;
  /** The WebSocket that pages record to, with the token. */
  recordUrl: string;
  /** Close the recorder first. */
  close(): void;
}

function createHttpServer(tls: ServerOptions["tls"]): { http: Server; certificate?: X509Certificate } {
  if (!tls) return { http: createServer() };
  try {
    return { certificate: new X509Certificate(tls.cert), http: createSecureServer(tls) };
  } catch (error) {
    throw new UserError(
      `can't use --cert and --key (${firstLine(error)}); give a PEM certificate and its key`,
    );
  }
}

async function acceptPages(http: Server, trust: TrustOptions, recorder: Recorder): Promise<void> {
  const { WebSocketServer } = await import("ws");
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_MESSAGE_BYTES,
    clientTracking: false,
  });
  http.on("upgrade", (request, socket, head) => {
    const isForUs = pathOf(request) === "/record" && isOwnHost(request, trust);
    if (isForUs && mayRecord(request, trust)) {
      return sockets.handleUpgrade(request, socket, head, (page) => recorder.accept(page));
    }
    const origin = request.headers.origin ?? "another machine";
    if (isForUs)
      recorder.emit("problem", `refused a page from ${origin}: add the token to its tag, as in the snippet`);
    socket.on("error", () => {});
    socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => socket.destroy());
  });
}

/** The script is told its server, so that it also works where it has no tag: in a worker, say. */
async function shimFor(request: IncomingMessage): Promise<string> {
  const url = new URL(`${isSecure(request) ? "wss" : "ws"}://${request.headers.host}`);
  const token = tokenOf(request);
  const server = `${url.origin}/record${token ? `?${new URLSearchParams({ token })}` : ""}`;
  const shim = await readFile(packageFile("dist/glscope.js"), "utf8");
  return shim.replace("__GLSCOPE_SERVER__", () => server);
}

async function route(request: IncomingMessage, response: ServerResponse, api: Api): Promise<void> {
  const path = pathOf(request);
  if (path === "/glscope.js") {
    // Any page may load the script, which holds only the token that the page itself gave.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Cross-Origin-Resource-Policy", "cross-origin");
    reply(response, 200, await shimFor(request), "text/javascript");
  } else if (path.startsWith("/api/")) {
    if (mayRead(request)) await api.handle(request, response);
    else reply(response, 403, "Only the viewer, on the machine that runs glscope, may read traces.");
  } else if (path === "/replay.html") {
    reply(
      response,
      200,
      '<!doctype html><link rel="icon" href="data:,"><script src="replay.js"></script>',
      "text/html",
    );
  } else if (path === "/replay.js") {
    reply(response, 200, await readFile(packageFile("dist/replay.js"), "utf8"), "text/javascript");
  } else {
    const { default: sirv } = await import("sirv");
    sirv(packageFile("dist/viewer"), { dev: true })(request, response);
  }
}

export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { host = LOOPBACK, token = newToken(), library = new Library(), recorder, tls } = options;
  const { http, certificate } = createHttpServer(tls);
  const trust = { host, token, certificate };
  if (recorder) await acceptPages(http, trust, recorder);
  const port = await listen(http, options.port ?? 0, host);

  const scheme = tls ? "https" : "http";
  const origin = originOf(scheme, isWildcard(host) ? LOOPBACK : host, port);
  const outward = originOf(scheme, isWildcard(host) ? (outwardAddress() ?? LOOPBACK) : host, port);
  const ways = attachment(outward, token, options.tagWithToken || !isLoopback(host));
  const api = new Api(library, recorder, recorder && ways);

  http.on("request", (request, response) => {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "DENY");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    if (!isOwnHost(request, trust)) return reply(response, 403, "This is not a name of the glscope server.");
    route(request, response, api).catch((error) => {
      if (response.headersSent) response.destroy();
      else reply(response, 500, firstLine(error));
    });
  });
  return {
    ...ways,
    url: `${origin}/`,
    recordUrl: `${origin.replace("http", "ws")}/record?token=${token}`,
    close: () => closeServer(http),
  };
}
