// Every kind of DOM source, under every unpack setting and into several formats.
import { imageOf, tiles } from "./images.js";

const translucent = () => tiles(16, 1, { alpha: 0.37 });

/** A PNG that declares a gamma of 1.0, so that colour conversion changes its texels. */
async function linearImage() {
  const bytes = new Uint8Array(await (await fetch(translucent().toDataURL())).arrayBuffer());
  const gammaChunk = [0, 0, 0, 4, 0x67, 0x41, 0x4d, 0x41, 0, 1, 0x86, 0xa0, 0x31, 0xe8, 0x96, 0x5f];
  const headerEnd = 33;
  const hasSrgbChunk = String.fromCharCode(...bytes.subarray(headerEnd + 4, headerEnd + 8)) === "sRGB";
  const rest = bytes.subarray(headerEnd + (hasSrgbChunk ? 13 : 0));
  const blob = new Blob([bytes.subarray(0, headerEnd), new Uint8Array(gammaChunk), rest], {
    type: "image/png",
  });
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode();
  return image;
}

async function video() {
  const canvas = tiles(16, 4);
  const element = Object.assign(document.createElement("video"), { muted: true });
  element.srcObject = canvas.captureStream();
  // A stream sends a frame only when its canvas is drawn on.
  const repaint = setInterval(() => canvas.getContext("2d").drawImage(canvas, 0, 0), 20);
  await Promise.all([element.play(), new Promise((resolve) => element.requestVideoFrameCallback(resolve))]);
  clearInterval(repaint);
  element.pause();
  return element;
}

function offscreenCanvas() {
  const canvas = new OffscreenCanvas(16, 16);
  canvas.getContext("2d").drawImage(translucent(), 0, 0);
  return canvas;
}

function yuvFrame() {
  const planes = Uint8Array.from({ length: 16 * 16 * 1.5 }, (_, at) => 40 + ((at * 7) % 180));
  return new VideoFrame(planes, { format: "I420", codedWidth: 16, codedHeight: 16, timestamp: 0 });
}

const SOURCES = {
  "an image": () => imageOf(translucent()),
  "an image with a gamma": linearImage,
  "a canvas": translucent,
  "an OffscreenCanvas": offscreenCanvas,
  "an ImageBitmap": () => createImageBitmap(translucent()),
  "a flipped, straight ImageBitmap": () =>
    createImageBitmap(translucent(), { premultiplyAlpha: "none", imageOrientation: "flipY" }),
  ImageData: () => translucent().getContext("2d").getImageData(0, 0, 16, 16),
  "a video": video,
  "a VideoFrame": yuvFrame,
};

function uploadEachWay({ gl, draw }, source) {
  for (let cell = 0; cell < 24; cell++) {
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, cell & 1);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, cell & 2);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, cell & 4 ? gl.NONE : gl.BROWSER_DEFAULT_WEBGL);
    const format = cell >> 3 === 1 ? gl.RGB : gl.RGBA;
    if (cell < 16) gl.texImage2D(gl.TEXTURE_2D, 0, format, format, gl.UNSIGNED_BYTE, source);
    else {
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 16, 16, 0, format, gl.UNSIGNED_BYTE, null);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, format, gl.UNSIGNED_BYTE, source);
    }
    draw(cell);
  }
  // The app's settings still hold for an array.
  const bytes = Uint8Array.from({ length: 16 }, (_, at) => 250 - at * 13);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  draw(24);
}

export const SOURCE_SCENES = Object.entries(SOURCES).map(([name, make]) => ({
  name: `${name} under each unpack setting`,
  // The picture then holds the texels as they are.
  attributes: { premultipliedAlpha: false },
  async play(stage) {
    const source = await make();
    await stage.frame(() => {
      uploadEachWay(stage, source);
      source.close?.();
      source.data?.fill(0);
      source.getContext?.("2d").reset();
    });
  },
}));
