import type { Measurements, NotMeasured } from "@glscope/analyzer";
import type { FrameRange } from "../commands/values.js";
import { ReplayFault, type Replayer } from "./replayer.js";

/** Whatever goes wrong with the browser becomes the reason why nothing was measured. */
export async function measureWith(
  replayer: Replayer,
  frames?: FrameRange,
): Promise<Measurements | NotMeasured> {
  try {
    return await replayer.run("measure", { frames });
  } catch (error) {
    if (error instanceof ReplayFault) return { reason: error.message };
    throw error;
  }
}
