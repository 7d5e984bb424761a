// What replay measured on a GPU, as plain data.

export interface Measurements {
  renderer: string;
  software: boolean;
  /** The frames that were measured. */
  frames: number[];
  /** Textures that were seen in a measured frame, and whose every lookup there could be measured. */
  textures: TextureMeasurement[];
  /** Textures that a draw used and that could not be measured. None of them is in `textures`. */
  unmeasured: { id: number; reason: string }[];
}

export interface TextureMeasurement {
  id: number;
  /** In the measured frame that shows it closest. */
  texelsPerPixel: number;
  /** That frame, and a draw in it that samples the texture. */
  frame: number;
  index: number;
  /** The size of level 0, and of the canvas, in that frame. */
  width: number;
  height: number;
  canvas: { width: number; height: number };
  /** Some visible lookup fell outside 0..1. */
  repeats: boolean;
  /** Read by `texelFetch` or in the vertex stage, so it holds data and not a picture. */
  readAsData: boolean;
}

/** Stands in for measurements where there are none. */
export interface NotMeasured {
  reason: string;
}
