// How many bytes a pixel transfer touches. Enums are spelled out to keep the constants out of the shim.

const CHANNELS: Record<number, number | undefined> = {
  0x1902: 1, // DEPTH_COMPONENT
  0x1903: 1, // RED
  0x1906: 1, // ALPHA
  0x1909: 1, // LUMINANCE
  0x8d94: 1, // RED_INTEGER
  0x190a: 2, // LUMINANCE_ALPHA
  0x8227: 2, // RG
  0x8228: 2, // RG_INTEGER
  0x1907: 3, // RGB
  0x8c40: 3, // SRGB_EXT
  0x8d98: 3, // RGB_INTEGER
  0x1908: 4, // RGBA
  0x8c42: 4, // SRGB_ALPHA_EXT
  0x8d99: 4, // RGBA_INTEGER
};

const CHANNEL_BYTES: Record<number, number | undefined> = {
  0x1400: 1, // BYTE
  0x1401: 1, // UNSIGNED_BYTE
  0x1402: 2, // SHORT
  0x1403: 2, // UNSIGNED_SHORT
  0x140b: 2, // HALF_FLOAT
  0x8d61: 2, // HALF_FLOAT_OES
  0x1404: 4, // INT
  0x1405: 4, // UNSIGNED_INT
  0x1406: 4, // FLOAT
};

const PACKED_BYTES: Record<number, number | undefined> = {
  0x8033: 2, // UNSIGNED_SHORT_4_4_4_4
  0x8034: 2, // UNSIGNED_SHORT_5_5_5_1
  0x8363: 2, // UNSIGNED_SHORT_5_6_5
  0x8368: 4, // UNSIGNED_INT_2_10_10_10_REV
  0x84fa: 4, // UNSIGNED_INT_24_8
  0x8c3b: 4, // UNSIGNED_INT_10F_11F_11F_REV
  0x8c3e: 4, // UNSIGNED_INT_5_9_9_9_REV
  0x8dad: 8, // FLOAT_32_UNSIGNED_INT_24_8_REV
};

/** 0 where the pair is not valid. */
export function bytesPerPixel(format: number, type: number): number {
  return PACKED_BYTES[type] ?? (CHANNELS[format] ?? 0) * (CHANNEL_BYTES[type] ?? 0);
}

/** The UNPACK_* or PACK_* parameters. */
export interface PixelLayout {
  alignment: number;
  rowLength: number;
  imageHeight: number;
  skipPixels: number;
  skipRows: number;
  skipImages: number;
}

/** A transfer passes over `skip` bytes and then touches `span`. 2D transfers give no depth. */
export function pixelSpan(
  layout: PixelLayout,
  pixelBytes: number,
  width: number,
  height: number,
  depth?: number,
): { skip: number; span: number } {
  const layers = depth ?? 1;
  if (width <= 0 || height <= 0 || layers <= 0) return { skip: 0, span: 0 };
  const row = Math.ceil(((layout.rowLength || width) * pixelBytes) / layout.alignment) * layout.alignment;
  const image = (layout.imageHeight || height) * row;
  const skippedImages = depth === undefined ? 0 : layout.skipImages;
  return {
    skip: skippedImages * image + layout.skipRows * row + layout.skipPixels * pixelBytes,
    span: (layers - 1) * image + (height - 1) * row + width * pixelBytes,
  };
}
