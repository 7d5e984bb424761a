// A map from data made here: raster tiles, fills, patterns, dashes, icons, a heat map and extrusions.
import * as maplibre from "/node_modules/maplibre-gl/dist/maplibre-gl.mjs";
import { tiles } from "./images.js";
import { snap } from "./kit.js";

maplibre.addProtocol("made", async () => ({ data: await createImageBitmap(tiles(256, 5)) }));

const feature = (type, coordinates) => ({ type: "Feature", properties: {}, geometry: { type, coordinates } });
const source = (...features) => ({ type: "geojson", data: { type: "FeatureCollection", features } });
// prettier-ignore
const square = (x, y) => feature("Polygon", [[[x, y], [x + 6, y], [x + 6, y + 6], [x, y + 6], [x, y]]]);
const layer = (type, from, paint, layout = {}) => ({
  id: `${type} of ${from}`,
  type,
  source: from,
  paint,
  layout,
});

const container = document.body.appendChild(document.createElement("div"));
container.style = "width: 160px; height: 160px";
const map = new maplibre.Map({
  container,
  zoom: 2,
  center: [0, 0],
  fadeDuration: 0,
  attributionControl: false,
  interactive: false,
  style: {
    version: 8,
    sources: {
      ground: { type: "raster", tiles: ["made://{z}/{x}/{y}"], tileSize: 256 },
      fields: source(square(-11, 3)),
      blocks: source(square(4, -10)),
      // prettier-ignore
      roads: source(feature("LineString", [[-12, -9], [-2, -1], [12, 3]])),
      places: source(feature("Point", [7, 8]), feature("Point", [-6, -8])),
    },
    layers: [
      { id: "background", type: "background", paint: { "background-color": "#dde" } },
      layer("raster", "ground", { "raster-opacity": 0.6, "raster-fade-duration": 0 }),
      layer("fill", "blocks", { "fill-color": "#264" }),
      layer("line", "roads", { "line-width": 4, "line-color": "#a22", "line-dasharray": [2, 1] }),
      layer("heatmap", "places", { "heatmap-radius": 24 }),
      layer("circle", "places", { "circle-radius": 5 }),
      layer("fill-extrusion", "blocks", { "fill-extrusion-height": 300_000, "fill-extrusion-color": "#fa3" }),
    ],
  },
});

await map.once("load");
map.addImage("tile", tiles(16, 2).getContext("2d").getImageData(0, 0, 16, 16));
map.addLayer(layer("fill", "fields", { "fill-pattern": "tile" }));
map.addLayer(layer("symbol", "places", {}, { "icon-image": "tile", "icon-offset": [12, 0] }));
await map.once("idle");

for (let frame = 0; frame < 3; frame++) {
  map.jumpTo({ pitch: frame * 20, bearing: frame * 10 });
  await new Promise((resolve) => {
    map.once("render", () => resolve(snap(map.getCanvas(), `frame ${frame}`)));
  });
}
