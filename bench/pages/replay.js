// Bundled for the replay benchmark. Each function opens the trace anew, so that reading it is timed too.
import { measure, renderPicture } from "../../packages/replay/src/index.ts";
import { bytesSource, openTrace } from "../../packages/trace/src/index.ts";

const open = async () => openTrace(bytesSource(new Uint8Array(await (await fetch("/trace")).arrayBuffer())));

globalThis.playAll = async () => void (await renderPicture(await open()));

globalThis.measureAll = async () => {
  const { reason, textures, profiles } = await measure(await open());
  if (reason || textures.length === 0 || !profiles[0].passes[0].pixelsShaded) {
    throw new Error(`the scene was not measured: ${reason}`);
  }
};
