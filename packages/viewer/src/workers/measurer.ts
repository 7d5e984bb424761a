// Replays on the GPU. It has a worker to itself because reading pixels back blocks the thread.
import { measure } from "@glscope/replay";
import { openTrace } from "@glscope/trace";
import { messageOf } from "../format.js";
import type { FromMeasurer, TraceLocation } from "./messages.js";
import { sourceAt } from "./source.js";

const post = (message: FromMeasurer): void => postMessage(message);

onmessage = async ({ data: location }: MessageEvent<TraceLocation>) => {
  const onProgress = (done: number, frames: number): void => post({ type: "progress", done, frames });
  const measurements = await openTrace(sourceAt(location))
    .then((trace) => measure(trace, { onProgress }))
    .catch((error: unknown) => ({ reason: `replay failed: ${messageOf(error)}` }));
  post({ type: "measured", measurements });
};
