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

function webglCanvas() {
  const canvas = Object.assign(document.createElement("canvas"), { width: 16, height: 16 });
  const gl = canvas.getContext("webgl", { preserveDrawingBuffer: true });
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(2, 3, 9, 5);
  gl.clearColor(0.1, 0.2, 0.3, 0.4);
  gl.clear(gl.COLOR_BUFFER_BIT);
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
  "a WebGL canvas": webglCanvas,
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

const SETTING_SCENES = Object.entries(SOURCES).map(([name, make]) => ({
  name: `${name} under each unpack setting`,
  async play(stage) {
    const source = await make();
    await stage.frame(() => {
      uploadEachWay(stage, source);
      source.close?.();
      source.data?.fill(0);
      source.getContext?.("2d")?.reset();
    });
  },
}));

// A trace holds 8 bits for each channel, and a browser rounds to other depths in one way for a source on
// the GPU and in another for one in memory. So these formats can be off by a step, of `tolerance` in 255.
const FORMATS = [
  { names: "SRGB8_ALPHA8 RGBA UNSIGNED_BYTE" },
  { names: "R8 RED UNSIGNED_BYTE" },
  { names: "LUMINANCE_ALPHA LUMINANCE_ALPHA UNSIGNED_BYTE" },
  { names: "ALPHA ALPHA UNSIGNED_BYTE" },
  { names: "RGB565 RGB UNSIGNED_SHORT_5_6_5", tolerance: 9 },
  { names: "RGBA4 RGBA UNSIGNED_SHORT_4_4_4_4", tolerance: 17 },
  { names: "RGBA16F RGBA HALF_FLOAT", tolerance: 1 },
  { names: "RGBA32F RGBA FLOAT", tolerance: 1 },
];

export const SOURCE_SCENES = [
  ...SETTING_SCENES,
  ...FORMATS.map(({ names, tolerance }) => ({
    tolerance,
    name: `DOM sources into ${names.split(" ")[0]}`,
    apis: ["webgl2"],
    async play({ gl, draw, frame }) {
      const sources = await Promise.all([
        imageOf(translucent()),
        translucent(),
        createImageBitmap(translucent()),
      ]);
      await frame(() => {
        for (let cell = 0; cell < 6; cell++) {
          gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, cell & 1);
          gl.texImage2D(gl.TEXTURE_2D, 0, ...names.split(" ").map((name) => gl[name]), sources[cell >> 1]);
          draw(cell);
        }
      });
    },
  })),
  {
    name: "DOM sources converted to a wide gamut",
    apis: ["webgl2"],
    async play(stage) {
      const image = await imageOf(translucent());
      stage.gl.unpackColorSpace = "display-p3";
      await stage.frame(() => uploadEachWay(stage, image));
    },
  },
];
