import type { Measurements, NotMeasured } from "@glscope/analyzer";
import { ReplayFault, type Replayer } from "./replayer.js";

/** Whatever goes wrong with the browser becomes the reason why nothing was measured. */
export async function measureWith(replayer: Replayer): Promise<Measurements | NotMeasured> {
  try {
    return await replayer.run("measure", undefined);
  } catch (error) {
    if (error instanceof ReplayFault) return { reason: error.message };
    throw error;
  }
}
