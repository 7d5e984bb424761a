// A context of our own, for what we may not do to the app's: enabling extensions and reading images.
import { bare, type Gl } from "./bare.js";
import { liveContextCount } from "./registry.js";

let scratch: Gl | undefined;
let renderer: string | undefined;

/** Chromium takes a context away from the page once it has more than this many. */
function contextLimit(): number {
  if (typeof document === "undefined") return 4;
  return /Android/.test(navigator.userAgent) ? 8 : 16;
}

export function createCanvas(width: number, height: number): OffscreenCanvas {
  if (typeof OffscreenCanvas !== "undefined") return bare(new OffscreenCanvas(width, height));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return bare(canvas) as unknown as OffscreenCanvas;
}

/** Undefined where the browser has none to give, or where one more could cost the app its own. */
export function createContext(type: "webgl" | "webgl2"): Gl | undefined {
  if (liveContextCount() + 2 > contextLimit()) return undefined;
  const gl = createCanvas(1, 1).getContext(type as "webgl2", { antialias: false, depth: false });
  return gl ? bare(gl) : undefined;
}

export function scratchContext(): Gl | undefined {
  if (!scratch || scratch.isContextLost()) scratch = createContext("webgl2") ?? createContext("webgl");
  return scratch;
}

/** Gives our context up where the app is about to need its place. */
export function makeRoomForContext(): void {
  if (!scratch || liveContextCount() + 3 <= contextLimit()) return;
  const extension = scratch.getExtension("WEBGL_lose_context");
  if (extension) bare(extension).loseContext();
  scratch = undefined;
}

export function rendererName(gl: Gl): string {
  const plain: string | null = gl.getParameter(gl.RENDERER);
  // Firefox names the GPU here, and warns when the extension is used.
  if (plain && plain !== "WebKit WebGL") return plain;
  if (renderer === undefined) {
    const info = scratchContext()?.getExtension("WEBGL_debug_renderer_info");
    renderer = info ? (scratch!.getParameter(info.UNMASKED_RENDERER_WEBGL) ?? undefined) : undefined;
  }
  return renderer ?? plain ?? "";
}
