export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** An element where there is a document, since an OffscreenCanvas rounds translucent pixels differently. */
export function createCanvas(width: number, height: number): Canvas {
  if (typeof document === "undefined") return new OffscreenCanvas(width, height);
  return Object.assign(document.createElement("canvas"), { width, height });
}

/** Takes the picture at once, and encodes it later where it must. */
export async function encodePng(canvas: Canvas): Promise<Uint8Array> {
  if (!("toDataURL" in canvas)) return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  const text = atob(canvas.toDataURL().split(",")[1]);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
