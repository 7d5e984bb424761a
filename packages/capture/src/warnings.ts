// Each cause gets one console warning, which names the fix.
const warned = new Set<string>();

export function warnOnce(cause: string, message: string): void {
  if (warned.has(cause)) return;
  warned.add(cause);
  console.warn(`glscope: ${message}`);
}

export function warnUnreachable(server: string): void {
  const address = server.replace(/\?.*/, "");
  const isMixed = location.protocol === "https:" && address.startsWith("ws:");
  const secure = isMixed ? " An https page may need wss: `glscope serve --cert FILE --key FILE`." : "";
  warnOnce(
    "server",
    `can't reach ${address}. Run \`glscope serve\` and use the tag that it prints; if the page has a ` +
      `Content-Security-Policy, add this address to connect-src.${secure} ` +
      "With no server, glscope.download() saves the first 128 MB of the trace as a file.",
  );
}

export function warnDropped(): void {
  warnOnce("server", "the server went away. Run `glscope serve` again, and a new recording starts.");
}

/** It shares its cause with an unreachable server, whose warning has already named the fix. */
export function warnBacklog(): void {
  warnOnce(
    "server",
    "the server is not keeping up, so the recording has ended; it is whole up to here. " +
      "Check `glscope serve`, then call glscope.start() or reload.",
  );
}

export function warnFault(error: unknown): void {
  warnOnce(
    "fault",
    `recording stopped on a fault in glscope, and the app is not affected (${String(error)}). ` +
      "Please report it; glscope.start() records again.",
  );
}
