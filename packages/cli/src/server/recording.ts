import { checkPreamble, ChunkKind, Codec, parseHead, PREAMBLE_BYTES } from "@glscope/trace";
import { preamble, sealChunk, splitChunks, type Chunk, type Head } from "@glscope/trace";
import { rm, type FileHandle } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { deflate } from "node:zlib";
import { fileError } from "../errors.js";
import { createTraceFile, ensureWritableFolder, traceStem } from "../files/output.js";
import { byteSize, counted } from "../terminal/text.js";

const deflateInPool = promisify(deflate);

async function seal(chunk: Chunk): Promise<Uint8Array> {
  return sealChunk(chunk, await deflateInPool(chunk.body, { level: 1, chunkSize: 1 << 18 }));
}

function endReasonOf(chunk: Chunk): string {
  const { reason } = JSON.parse(new TextDecoder().decode(chunk.body)) as { reason: unknown };
  if (typeof reason !== "string") throw new Error("its end gives no reason");
  return reason;
}

/** One trace file, as it grows. Its figures count only what is on disk. */
export class Recording {
  readonly head: Head;
  /** Empty until the first write. */
  path = "";
  bytes = 0;
  frames = 0;
  calls = 0;
  isLive = true;
  endReason: string | undefined;
  /** Why the file ends before the page's recording did. */
  fault: string | undefined;

  readonly #folder: string;
  #file: FileHandle | undefined;

  /** Takes the head from a socket's first message. Pass that message to `append` too. */
  constructor(folder: string, firstMessage: Uint8Array) {
    checkPreamble(firstMessage);
    const [first] = splitChunks(firstMessage.subarray(PREAMBLE_BYTES));
    if (first?.header.kind !== ChunkKind.head) throw new Error("it does not start with a head");
    this.head = parseHead(first.body);
    this.#folder = folder;
  }

  /** Throws on a malformed message. A failing disk sets `fault`, and nothing more is written. */
  async append(message: Uint8Array): Promise<void> {
    if (this.fault !== undefined) return;
    const isFirst = this.bytes === 0;
    const chunks = [...splitChunks(isFirst ? message.subarray(PREAMBLE_BYTES) : message)];
    if (chunks.some(({ header }) => header.codec !== Codec.plain)) throw new Error("a chunk is not plain");
    const endAt = chunks.findIndex(({ header }) => header.kind === ChunkKind.end);
    if (endAt >= 0) chunks.length = endAt + 1;
    const endReason = endAt >= 0 ? endReasonOf(chunks[endAt]) : undefined;
    const sealed: Uint8Array[] = [];
    for (const chunk of chunks) sealed.push(await seal(chunk));
    try {
      if (isFirst) await this.#create();
      for (const [index, { header }] of chunks.entries()) {
        await this.#write(sealed[index]);
        if (header.kind !== ChunkKind.calls) continue;
        this.frames += header.frames;
        this.calls += header.calls;
      }
      this.endReason = endReason;
    } catch (error) {
      this.fault = fileError("write", this.path || this.#folder, error).message;
      await this.#file?.truncate(this.bytes).catch(() => {});
    }
  }

  async close(): Promise<void> {
    try {
      await this.#file?.close();
      if (this.#file && this.calls === 0) await rm(this.path, { force: true });
    } catch (error) {
      this.fault ??= fileError("write", this.path, error).message;
    }
    this.isLive = false;
  }

  async #create(): Promise<void> {
    await ensureWritableFolder(this.#folder);
    const { path, file } = await createTraceFile(join(this.#folder, traceStem(this.head.url)));
    this.path = path;
    this.#file = file;
    await this.#write(preamble());
  }

  async #write(bytes: Uint8Array): Promise<void> {
    await this.#file!.writeFile(bytes);
    this.bytes += bytes.length;
  }
}

export function figuresOf({ frames, calls, bytes }: Recording): string {
  return `${counted(frames, "frame")}, ${counted(calls, "call")}, ${byteSize(bytes)}`;
}
