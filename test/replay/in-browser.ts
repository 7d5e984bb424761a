// Bundled for the browser, where the tests call it.
import { measure, Player } from "@glscope/replay";
import { bytesSource, openTrace, type Trace } from "@glscope/trace";

export interface Picture {
  context: number;
  frame: number;
  png: string;
}

async function open(url: string): Promise<Trace> {
  return openTrace(bytesSource(new Uint8Array(await (await fetch(url)).arrayBuffer())));
}

export async function measureTrace(url: string) {
  const trace = await open(url);
  const progress: [number, number][] = [];
  const result = await measure(trace, { onProgress: (...step) => progress.push(step) });
  const ids: Record<string, number> = {};
  for await (const frame of trace.frames()) {
    for (const record of frame) {
      if (record.type === "event" && record.note.type === "label") ids[record.note.name] = record.note.id;
    }
  }
  return { result, ids, progress };
}

async function pixelsOf(png: Blob): Promise<Uint32Array> {
  const bitmap = await createImageBitmap(png);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d")!;
  context.drawImage(bitmap, 0, 0);
  return new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
}

/** Plays the trace, and holds each canvas against what the live page saw at the end of the same frame. */
export async function comparePictures(url: string, pictures: Picture[]) {
  const trace = await open(url);
  const player = new Player(trace);
  const comparisons = [];
  for await (const frame of trace.frames()) {
    await player.play(frame);
    for (const { context, png } of pictures.filter((picture) => picture.frame === frame.index)) {
      const { canvas } = [...player.contexts.values()].at(context < 0 ? context : context - 1)!;
      const live = await pixelsOf(await (await fetch(png)).blob());
      const played = await pixelsOf(await canvas.convertToBlob());
      const differing =
        live.filter((pixel, at) => pixel !== played[at]).length + Math.abs(live.length - played.length);
      comparisons.push({ context, frame: frame.index, differing, colors: new Set(live).size });
    }
  }
  player.dispose();
  return { comparisons, leftOut: [...player.leftOut] };
}
