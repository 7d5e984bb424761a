// Bundled for the replay benchmark. Each function opens the trace anew, so that reading it is timed too.
import { measure, Player, pngOf } from "../../packages/replay/src/index.ts";
import { bytesSource, openTrace } from "../../packages/trace/src/index.ts";

const open = async () => openTrace(bytesSource(new Uint8Array(await (await fetch("/trace")).arrayBuffer())));

globalThis.playAll = async () => {
  const trace = await open();
  const player = new Player(trace);
  for await (const frame of trace.frames()) await player.play(frame);
  // Taking the picture waits for the GPU.
  await pngOf(player.contexts.get(1));
  player.dispose();
};

globalThis.measureAll = async () => {
  const { reason, textures, profiles } = await measure(await open());
  if (reason || textures.length === 0 || !profiles[0].passes[0].pixelsShaded) {
    throw new Error(`the scene was not measured: ${reason}`);
  }
};
