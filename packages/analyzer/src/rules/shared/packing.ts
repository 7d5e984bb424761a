// Lays textures out on atlas pages, or as the layers of an array.
// The main file is UMD in a package of type "module", so it exports nothing to Node or esbuild.
import { MaxRectsPacker } from "maxrects-packer/dist/maxrects-packer.mjs";
import type { AtlasPage } from "../../report.js";

export interface Tile {
  texture: number;
  width: number;
  height: number;
}

/** The room that a tile takes. */
interface Box {
  tile: Tile;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PackingLimits {
  maxSide: number;
  padding: number;
  /** Tiles start at multiples of this, which must divide the padding. */
  grid: number;
  powerOfTwo: boolean;
}

export function packPages(
  tiles: readonly Tile[],
  { maxSide, padding, grid, powerOfTwo }: PackingLimits,
): AtlasPage[] {
  const options = { smart: true, pot: powerOfTwo, square: false, allowRotation: false };
  const packer = new MaxRectsPacker<Box>(maxSide, maxSide, padding, options);
  const onGrid = (side: number): number => Math.ceil(side / grid) * grid;
  packer.addArray(
    tiles.map((tile) => ({ tile, x: 0, y: 0, width: onGrid(tile.width), height: onGrid(tile.height) })),
  );
  return packer.bins.map((bin) => ({
    width: bin.width,
    height: bin.height,
    placements: bin.rects.map(({ tile, x, y }) => ({ ...tile, x, y })).sort((a, b) => a.texture - b.texture),
  }));
}

export function stackLayers(tiles: readonly Tile[]): AtlasPage[] {
  return tiles.map((tile) => ({
    width: tile.width,
    height: tile.height,
    placements: [{ ...tile, x: 0, y: 0 }],
  }));
}
