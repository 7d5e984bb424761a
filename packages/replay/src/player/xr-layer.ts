import { GL, type Note } from "@glscope/trace";
import type { PlayedContext } from "./context.js";
import { createColorTexture, createDepthStencil, readColor, whileBound } from "./targets.js";

/** Stands for the opaque framebuffer of an XR session, which only a headset can make. */
export class XrLayer {
  readonly framebuffer: WebGLFramebuffer;
  readonly width: number;
  readonly height: number;
  readonly #context: PlayedContext;

  constructor(context: PlayedContext, { width, height }: Note<"xrLayer">) {
    const { gl, drawTarget } = context;
    this.#context = context;
    this.width = width;
    this.height = height;
    this.framebuffer = gl.createFramebuffer();
    const color = createColorTexture(context, width, height);
    const depth = createDepthStencil(context, width, height);
    whileBound(context, this.framebuffer, () => {
      gl.framebufferTexture2D(drawTarget, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, color, 0);
      gl.framebufferRenderbuffer(drawTarget, GL.DEPTH_STENCIL_ATTACHMENT, GL.RENDERBUFFER, depth);
    });
  }

  /** Top row first, and not premultiplied. */
  image(): ImageData {
    const { width, height } = this;
    const bytes = new Uint8Array(width * height * 4);
    readColor(this.#context, this.framebuffer, width, height, bytes);
    const image = new ImageData(width, height);
    for (let row = 0; row < height; row++) {
      image.data.set(bytes.subarray(row * width * 4, (row + 1) * width * 4), (height - 1 - row) * width * 4);
    }
    const { data } = image;
    for (let at = 0; at < data.length; at += 4) {
      for (let channel = 0; channel < 3; channel++) data[at + channel] *= 255 / (data[at + 3] || 255);
    }
    return image;
  }
}
