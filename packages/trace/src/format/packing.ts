// On the wire only, a call leaves out the words that it shares with the last call of the same op.
// That about halves a frame, and sending costs the page in proportion to the bytes.
import { damaged } from "../errors.js";
import { ChunkKind, Codec, HEADER_BYTES, MAX_CHUNK_BYTES, viewOf } from "./chunk.js";
import { LENGTH_SHIFT, OP_MASK } from "./records.js";

const PACKED_CODEC = 2;
const FIRST_WORD = HEADER_BYTES / 4;
/** In place of an op: a whole record follows. */
const LITERAL = OP_MASK;
const MASK_SHIFT = 10;
/** The header, and one word for each bit of the mask. */
const LONGEST_PACKED_RECORD = 1 + 32 - MASK_SHIFT;
const SMALLEST_WORTH_PACKING = 4096;

const lastRecordAt = new Int32Array(OP_MASK + 1);
let packed = new Int32Array();

function packRecords(words: Int32Array, out: Int32Array): number {
  let filled = FIRST_WORD;
  for (let at = FIRST_WORD; at < words.length;) {
    const header = words[at];
    const op = header & OP_MASK;
    const length = header >>> LENGTH_SHIFT;
    const last = lastRecordAt[op];
    lastRecordAt[op] = at;
    if (last === 0 || words[last] !== header || length > LONGEST_PACKED_RECORD) {
      out[filled++] = LITERAL;
      for (const end = at + length; at < end;) out[filled++] = words[at++];
      continue;
    }
    const leadAt = filled++;
    let lead = op;
    for (let index = 1; index < length; index++) {
      const word = words[at + index];
      if (word === words[last + index]) continue;
      lead |= 1 << (MASK_SHIFT - 1 + index);
      out[filled++] = word;
    }
    out[leadAt] = lead;
    at += length;
  }
  return filled;
}

/** Takes one plain chunk from the writer, and returns it as it is or packed. The result is reused. */
export function packChunk(chunk: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (chunk[0] !== ChunkKind.calls || chunk.length < SMALLEST_WORTH_PACKING) return chunk;
  const words = new Int32Array(chunk.buffer, chunk.byteOffset, chunk.length / 4);
  if (packed.length < 2 * words.length) packed = new Int32Array(3 * words.length);
  lastRecordAt.fill(0);
  const filled = packRecords(words, packed);
  if (filled >= words.length) return chunk;
  packed.set(words.subarray(0, FIRST_WORD));
  packed[0] = ChunkKind.calls | (PACKED_CODEC << 8);
  packed[1] = filled * 4 - HEADER_BYTES;
  return new Uint8Array(packed.buffer, 0, filled * 4);
}

/** Undoes `packChunk`. Any other message is returned as it is. */
export function unpackChunk(message: Uint8Array): Uint8Array {
  if (message.length < HEADER_BYTES || message[1] !== PACKED_CODEC) return message;
  const fault = (): Error => damaged("a packed chunk does not add up");
  const plainBytes = viewOf(message).getUint32(8, true);
  if (plainBytes > MAX_CHUNK_BYTES || (plainBytes | message.length) % 4 !== 0) throw fault();
  // The copy is aligned, which a message from a socket need not be.
  const source = new Int32Array(new Uint8Array(message).buffer);
  const words = new Int32Array(FIRST_WORD + plainBytes / 4);
  words.set([message[0] | (Codec.plain << 8), plainBytes, ...source.subarray(2, FIRST_WORD)]);
  lastRecordAt.fill(0);
  let filled = FIRST_WORD;
  for (let at = FIRST_WORD; at < source.length;) {
    const lead = source[at++];
    const last = lastRecordAt[lead & OP_MASK];
    const header = lead === LITERAL ? source[at++] : words[last];
    const length = header >>> LENGTH_SHIFT;
    if (length === 0 || filled + length > words.length) throw fault();
    lastRecordAt[header & OP_MASK] = filled;
    words[filled++] = header;
    for (let index = 1; index < length; index++) {
      const isGiven = lead === LITERAL || (lead >>> (MASK_SHIFT - 1 + index)) & 1;
      words[filled++] = isGiven ? source[at++] : words[last + index];
    }
    if (at > source.length) throw fault();
  }
  if (filled !== words.length) throw fault();
  return new Uint8Array(words.buffer);
}
