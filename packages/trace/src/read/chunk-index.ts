import { damaged } from "../errors.js";
import { bodyIsIntact, headerIsIntact } from "../format/checksum.js";
import {
  ChunkKind,
  Codec,
  HEADER_BYTES,
  PREAMBLE_BYTES,
  readHeader,
  type ChunkHeader,
} from "../format/chunk.js";
import { PAYLOAD_UNIT, type Payload } from "../format/values.js";
import { inflate, type TraceSource } from "./source.js";

export interface IndexedChunk extends ChunkHeader {
  offset: number;
}

const CACHED_PAYLOAD_CHUNKS = 8;

/** Where each chunk is. It grows as far as it is asked to, from headers alone. */
export class ChunkIndex {
  readonly chunks: IndexedChunk[] = [];
  /** Frames that end in, and calls held by, the chunks found so far. */
  frames = 0;
  calls = 0;
  /** A checksum failed, and the index ends there for good. */
  isDamaged = false;

  readonly #source: TraceSource;
  readonly #payloadChunks: IndexedChunk[] = [];
  readonly #payloadCache = new Map<IndexedChunk, Uint8Array>();
  #payloadUnits = 0;
  #nextOffset = PREAMBLE_BYTES;
  #growing: Promise<boolean> | undefined;

  constructor(source: TraceSource) {
    this.#source = source;
  }

  /** Undefined where the trace has no such whole chunk, or none yet. */
  async at(position: number): Promise<IndexedChunk | undefined> {
    while (position >= this.chunks.length) {
      if (!(await this.#grow())) return undefined;
    }
    return this.chunks[position];
  }

  /** The body as stored, or undefined where its checksum fails. */
  async storedBody(chunk: IndexedChunk): Promise<Uint8Array | undefined> {
    const bytes = await this.#source.read(chunk.offset, HEADER_BYTES + chunk.storedBytes);
    if (bytes.length >= HEADER_BYTES && bodyIsIntact(bytes)) return bytes.subarray(HEADER_BYTES);
    this.isDamaged = true;
    return undefined;
  }

  async plainBody(chunk: IndexedChunk): Promise<Uint8Array | undefined> {
    const stored = await this.storedBody(chunk);
    if (!stored || chunk.codec === Codec.plain) return stored;
    return inflate(this.#source, stored, chunk.plainBytes);
  }

  async payload({ address, byteLength }: Payload): Promise<Uint8Array<ArrayBuffer>> {
    const start = address * PAYLOAD_UNIT;
    if (start + byteLength > this.#payloadUnits * PAYLOAD_UNIT) throw damaged("a call's data is missing");
    const bytes = new Uint8Array(byteLength);
    let filled = 0;
    for (let index = this.#payloadChunkAt(address); filled < byteLength; index++) {
      const chunk = this.#payloadChunks[index];
      const from = start + filled - chunk.position * PAYLOAD_UNIT;
      const part = (await this.#cachedPayloadBody(chunk)).subarray(from, from + byteLength - filled);
      bytes.set(part, filled);
      filled += part.length;
    }
    return bytes;
  }

  #payloadChunkAt(address: number): number {
    let low = 0;
    let high = this.#payloadChunks.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#payloadChunks[middle].position <= address) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  async #cachedPayloadBody(chunk: IndexedChunk): Promise<Uint8Array> {
    const cache = this.#payloadCache;
    const body = cache.get(chunk) ?? (await this.plainBody(chunk));
    if (!body) throw damaged("a call's data fails its checksum");
    cache.delete(chunk);
    cache.set(chunk, body);
    if (cache.size > CACHED_PAYLOAD_CHUNKS) cache.delete(cache.keys().next().value!);
    return body;
  }

  /** Several readers may share the index, so they share each step too. */
  #grow(): Promise<boolean> {
    return (this.#growing ??= this.#readNextHeader().finally(() => (this.#growing = undefined)));
  }

  async #readNextHeader(): Promise<boolean> {
    if (this.isDamaged || this.chunks.at(-1)?.kind === ChunkKind.end) return false;
    const offset = this.#nextOffset;
    const bytes = await this.#source.read(offset, HEADER_BYTES);
    if (bytes.length < HEADER_BYTES) return false;
    if (!headerIsIntact(bytes)) {
      this.isDamaged = true;
      return false;
    }
    const chunk = { ...readHeader(bytes), offset };
    const end = offset + HEADER_BYTES + chunk.storedBytes;
    if ((await this.#source.read(end - 1, 1)).length === 0) return false;
    this.#add(chunk);
    this.#nextOffset = end;
    return true;
  }

  #add(chunk: IndexedChunk): void {
    if (chunk.kind === ChunkKind.calls) {
      if (chunk.position !== this.frames || chunk.plainBytes % 4) throw damaged("calls are out of order");
      this.frames += chunk.frames;
      this.calls += chunk.calls;
    } else if (chunk.kind === ChunkKind.payload) {
      if (chunk.position !== this.#payloadUnits || chunk.plainBytes % PAYLOAD_UNIT) {
        throw damaged("data is out of order");
      }
      this.#payloadUnits += chunk.plainBytes / PAYLOAD_UNIT;
      this.#payloadChunks.push(chunk);
    }
    this.chunks.push(chunk);
  }
}
