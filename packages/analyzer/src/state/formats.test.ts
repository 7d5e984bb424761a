import { GL } from "@glscope/trace";
import { describe, expect, test } from "vitest";
import { analyzeApp } from "../testing/rule-tester.js";
import { testState } from "../testing/state-tester.js";
import { formatOf } from "./formats.js";

describe("bytes of a texel", () => {
  const unsized = { RGBA: 4, RGB: 3, LUMINANCE_ALPHA: 2, LUMINANCE: 1, ALPHA: 1 };
  const channelBytes = { UNSIGNED_BYTE: 1, HALF_FLOAT_OES: 2, FLOAT: 4 };
  const sized = (suffixes, bytes) =>
    ["R", "RG", "RGB", "RGBA"].flatMap((channels) =>
      suffixes.map((suffix) => [channels + suffix, "NONE", channels.length * bytes]),
    );

  test.each([
    ...Object.entries(unsized).flatMap(([format, channels]) =>
      Object.entries(channelBytes).map(([type, bytes]) => [format, type, channels * bytes]),
    ),
    ["SRGB_ALPHA_EXT", "UNSIGNED_BYTE", 4],
    ["SRGB_EXT", "UNSIGNED_BYTE", 3],
    ["RGB", "UNSIGNED_SHORT_5_6_5", 2],
    ["RGBA", "UNSIGNED_SHORT_4_4_4_4", 2],
    ["RGBA", "UNSIGNED_SHORT_5_5_5_1", 2],
    ["DEPTH_COMPONENT", "UNSIGNED_SHORT", 2],
    ["DEPTH_COMPONENT", "UNSIGNED_INT", 4],
    ["DEPTH_STENCIL", "UNSIGNED_INT_24_8_WEBGL", 4],
    ...sized(["8", "8_SNORM", "8I", "8UI"], 1),
    ...sized(["16F", "16I", "16UI", "16_EXT", "16_SNORM_EXT"], 2),
    ...sized(["32F", "32I", "32UI"], 4),
    ...Object.entries({
      RGB565: 2,
      RGBA4: 2,
      RGB5_A1: 2,
      SRGB8: 3,
      SRGB8_ALPHA8: 4,
      RGB10_A2: 4,
      RGB10_A2UI: 4,
      R11F_G11F_B10F: 4,
      RGB9_E5: 4,
      DEPTH_COMPONENT16: 2,
      DEPTH_COMPONENT24: 3,
      DEPTH_COMPONENT32F: 4,
      DEPTH24_STENCIL8: 4,
      DEPTH32F_STENCIL8: 5,
      STENCIL_INDEX8: 1,
    }).map(([format, bytes]) => [format, "NONE", bytes]),
  ])("%s with %s: %i", (format, type, bytes) => {
    expect(formatOf(GL[format], GL[type]).bytes(5, 3)).toBe(15 * bytes);
  });
});

describe("bytes of a compressed image", () => {
  const half = /DXT1|ETC1|RGB8_ETC2|PUNCHTHROUGH|_R11_EAC|RED_RGTC1/;
  const names = Object.keys(GL).filter((name) => /^COMPRESSED_(?!TEXTURE)/.test(name));

  test.each(names.filter((name) => !/ASTC|PVRTC/.test(name)))("%s has 4×4 blocks", (name) => {
    expect(formatOf(GL[name]).bytes(10, 5)).toBe(3 * 2 * (half.test(name) ? 8 : 16));
  });

  test.each([
    ["COMPRESSED_RGBA_ASTC_4x4_KHR", 25, 25, 7 * 7 * 16],
    ["COMPRESSED_RGBA_ASTC_10x5_KHR", 25, 25, 3 * 5 * 16],
    ["COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR", 25, 25, 3 * 3 * 16],
    ["COMPRESSED_RGB_PVRTC_4BPPV1_IMG", 4, 32, (8 * 32) / 2],
    ["COMPRESSED_RGBA_PVRTC_2BPPV1_IMG", 8, 4, (16 * 8) / 4],
  ])("%s at %i×%i: %i", (name, width, height, bytes) => {
    expect(formatOf(GL[name]).bytes(width, height)).toBe(bytes);
  });
});

describe("bytes of a texture in the report", () => {
  const image = (gl, width, height) =>
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  const mipped = (width, height) => (gl) => (image(gl, width, height), gl.generateMipmap(gl.TEXTURE_2D));

  test.each([
    ["1024² with mipmaps", "TEXTURE_2D", mipped(1024, 1024), 5592404],
    ["sides stop at 1", "TEXTURE_2D", mipped(10, 2), (20 + 5 + 2 + 1) * 4],
    ["a new size replaces the old", "TEXTURE_2D", (gl) => (image(gl, 64, 64), image(gl, 2, 2)), 16],
    [
      "a cube has six faces",
      "TEXTURE_CUBE_MAP",
      (gl) => gl.texStorage2D(gl.TEXTURE_CUBE_MAP, 3, gl.R8, 4, 4),
      6 * 21,
    ],
    [
      "layers never shrink",
      "TEXTURE_2D_ARRAY",
      (gl) => gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 3, gl.R8, 4, 4, 8),
      8 * 21,
    ],
    [
      "depth halves",
      "TEXTURE_3D",
      (gl) => gl.texStorage3D(gl.TEXTURE_3D, 4, gl.R8, 4, 4, 8),
      128 + 16 + 2 + 1,
    ],
    [
      "small compressed levels take a whole block",
      "TEXTURE_2D",
      (gl) => gl.texStorage2D(gl.TEXTURE_2D, 4, gl.COMPRESSED_RGB8_ETC2, 8, 8),
      (4 + 1 + 1 + 1) * 8,
    ],
    [
      "filling storage adds nothing",
      "TEXTURE_2D",
      (gl) => {
        gl.texStorage2D(gl.TEXTURE_2D, 2, gl.RGBA8, 4, 4);
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 4, 4, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(64));
        gl.generateMipmap(gl.TEXTURE_2D);
      },
      (16 + 4) * 4,
    ],
  ])("%s", async (_, target, fill, bytes) => {
    const { report } = await analyzeApp({
      run(gl, app) {
        gl.bindTexture(gl[target], gl.createTexture());
        fill(gl);
        return () => app.draw();
      },
    });
    expect(report.textures).toMatchObject([{ bytes }]);
  });
});

testState(
  "an upload reads padded rows but for the last, and fails on a short view",
  ({ gl, app, failed, check }) => {
    const reads = (bytes) => check((state) => expect(state.upload.bytes).toBe(bytes));
    const rgb = (length) =>
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, new Uint8Array(length));
    app.texture();
    rgb(64);
    reads(12 + 12 + 9);
    failed(rgb(32));
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 7);
    rgb(64);
    reads(24 + 24 + 9);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, gl.RGB, gl.UNSIGNED_BYTE, app.image(3, 3));
    reads(27);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, null);
    reads(0);
  },
);
