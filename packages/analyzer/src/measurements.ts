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
  /** Up to three typical frames of each context, pass by pass and draw by draw. */
  profiles?: FrameProfile[];
  /** Of the programs that the measured frames draw with. */
  programs?: { measured: number; total: number };
  /** What the replay could not do as the app did. */
  leftOut?: string[];
}

export interface FrameProfile {
  frame: number;
  passes: PassProfile[];
}

/** A figure that could not be measured is null. */
export interface GpuWork {
  /** Pixels with at least one fragment that passed the tests and was not discarded. */
  pixelsCovered: number | null;
  /** The number of such fragments. */
  pixelsShaded: number | null;
  /** Shaded over covered. Null where nothing is covered. */
  overdraw: number | null;
  /** Null without timer queries. On software GL it is the processor's time. */
  gpuMs: number | null;
  /** Those that it still shows at the end of the pass. A pass has the lowest figure of its draws. */
  textures: { id: number; texelsPerPixel: number }[];
  /** Why pixels were not counted. */
  reason?: string;
}

/** A run of draws into one target. */
export interface PassProfile extends GpuWork {
  context: number;
  /** `canvas`, or `framebuffer 3`. */
  target: string;
  /** 0 is the canvas. */
  framebuffer: number;
  width: number;
  height: number;
  draws: DrawProfile[];
}

export interface DrawProfile extends GpuWork {
  /** Of the call, in its frame. */
  index: number;
  program: number;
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
