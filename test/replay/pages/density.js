import { casesFor, CELL } from "./density-cases.js";
import { animate, FLAVORS, Kit } from "./kit.js";

const COLUMNS = 6;
const kits = Object.keys(FLAVORS).map((flavor) => new Kit(flavor, COLUMNS * CELL, COLUMNS * CELL));

await animate(1, () => {
  for (const kit of kits) {
    kit.size = [CELL, CELL];
    // Measuring must not trip over the app's own layout for reading pixels.
    kit.gl.pixelStorei(kit.gl.PACK_ALIGNMENT, 8);
    if (kit.glsl === 300) {
      kit.gl.pixelStorei(kit.gl.PACK_SKIP_ROWS, 3);
      kit.gl.bindBuffer(kit.gl.PIXEL_PACK_BUFFER, kit.gl.createBuffer());
    }
    casesFor(kit.glsl).forEach(({ name, draw }, index) => {
      const cell = { x: (index % COLUMNS) * CELL, y: Math.floor(index / COLUMNS) * CELL };
      kit.scope = name;
      kit.gl.viewport(cell.x, cell.y, CELL, CELL);
      draw(kit, cell);
    });
  }
});
