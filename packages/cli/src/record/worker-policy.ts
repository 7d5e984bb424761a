// A worker obeys the Content-Security-Policy that comes with its own script, whatever its page is let
// off. Such a policy would keep the shim from its socket, so it is taken off the response.
import type { CDPSession, Protocol } from "puppeteer-core";

function isPolicy({ name }: Protocol.Fetch.HeaderEntry): boolean {
  return name.toLowerCase() === "content-security-policy";
}

async function passOn(session: CDPSession, response: Protocol.Fetch.RequestPausedEvent): Promise<void> {
  const { requestId, responseStatusCode: responseCode, responseHeaders: headers = [] } = response;
  const isScript = headers.some(({ name, value }) => /^content-type$/i.test(name) && /script/i.test(value));
  if (responseCode !== 200 || !isScript || !headers.some(isPolicy)) {
    await session.send("Fetch.continueRequest", { requestId });
    return;
  }
  const { body, base64Encoded } = await session.send("Fetch.getResponseBody", { requestId });
  await session.send("Fetch.fulfillRequest", {
    requestId,
    responseCode,
    responseHeaders: headers.filter((header) => !isPolicy(header)),
    body: base64Encoded ? body : Buffer.from(body).toString("base64"),
  });
}

/** `session` is the browser's own, and so sees the requests of every frame and worker. */
export async function liftWorkerPolicies(session: CDPSession): Promise<void> {
  // It fails only for a request that the page has given up.
  session.on("Fetch.requestPaused", (response) => void passOn(session, response).catch(() => {}));
  // A worker's first script counts as "Other".
  await session.send("Fetch.enable", { patterns: [{ resourceType: "Other", requestStage: "Response" }] });
}
