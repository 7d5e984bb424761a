import { PNG } from "pngjs";

export interface Comparison {
  /** Pixels that differ in any way. */
  differing: number;
  /** Over all channels, out of 255. */
  meanError: number;
  /** In any one channel. */
  maxError: number;
  /** In the live picture. */
  colors: number;
}

export function decode(base64: string): { width: number; height: number; data: Buffer } {
  return PNG.sync.read(Buffer.from(base64.replace(/^data:.*,/, ""), "base64"));
}

export function compare(livePng: string, playedPng: string): Comparison {
  const [live, played] = [decode(livePng), decode(playedPng)];
  if (live.width !== played.width || live.height !== played.height) {
    throw new Error(`the replay is ${played.width}×${played.height}, not ${live.width}×${live.height}`);
  }
  const colors = new Set<number>();
  let differing = 0;
  let error = 0;
  let maxError = 0;
  for (let at = 0; at < live.data.length; at++) {
    error += Math.abs(live.data[at] - played.data[at]);
    maxError = Math.max(maxError, Math.abs(live.data[at] - played.data[at]));
    if (at % 4 !== 0) continue;
    colors.add(live.data.readUInt32LE(at));
    if (live.data.readUInt32LE(at) !== played.data.readUInt32LE(at)) differing++;
  }
  return { differing, maxError, meanError: error / live.data.length, colors: colors.size };
}
