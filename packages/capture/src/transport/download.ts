import { PREAMBLE_BYTES, preamble, sealChunk, splitChunks } from "@glscope/trace/write";

async function deflate(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  if (typeof CompressionStream === "undefined") return undefined;
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Does to the messages of a recording what the server would have. */
export async function toTraceFile(messages: readonly Uint8Array[]): Promise<Blob> {
  const parts = [preamble()];
  for (const [index, message] of messages.entries()) {
    for (const chunk of splitChunks(index === 0 ? message.subarray(PREAMBLE_BYTES) : message)) {
      parts.push(sealChunk(chunk, await deflate(chunk.body)));
    }
  }
  return new Blob(parts, { type: "application/octet-stream" });
}

export function offerFile(file: Blob): void {
  const time = new Date().toISOString().slice(0, 19).replace(/[T:]/g, "-");
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = `${location.hostname || "trace"}-${time}.glscope`;
  anchor.click();
  // The browser reads the file some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
