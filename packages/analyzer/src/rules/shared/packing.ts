// Lays textures out on atlas pages, or as the layers of an array.
// The main file is UMD in a package of type "module", so it exports nothing to Node or esbuild.
import { MaxRectsPacker } from "maxrects-packer/dist/maxrects-packer.mjs";
import type { AtlasPage } from "../../report.js";

export interface Tile {
  texture: number;
  width: number;
  height: number;
}

export interface PackingLimits {
  maxSide: number;
  padding: number;
  powerOfTwo: boolean;
}

export function packPages(
  tiles: readonly Tile[],
  { maxSide, padding, powerOfTwo }: PackingLimits,
): AtlasPage[] {
  const options = { smart: true, pot: powerOfTwo, square: false, allowRotation: false };
  const packer = new MaxRectsPacker<AtlasPage["placements"][0]>(maxSide, maxSide, padding, options);
  packer.addArray(tiles.map((tile) => ({ ...tile, x: 0, y: 0 })));
  return packer.bins.map((bin) => ({
    width: bin.width,
    height: bin.height,
    placements: bin.rects
      .map(({ texture, x, y, width, height }) => ({ texture, x, y, width, height }))
      .sort((a, b) => a.texture - b.texture),
  }));
}

export function stackLayers(tiles: readonly Tile[]): AtlasPage[] {
  return tiles.map((tile) => ({
    width: tile.width,
    height: tile.height,
    placements: [{ ...tile, x: 0, y: 0 }],
  }));
}
