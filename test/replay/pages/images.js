/** A canvas of coloured tiles, the same for the same seed. */
export function tiles(size, seed, { alpha = 1 } = {}) {
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  const context = canvas.getContext("2d");
  for (let tile = 0; tile < 16; tile++) {
    context.fillStyle = `hsla(${(seed * 47 + tile * 67) % 360}, 70%, 55%, ${tile % 3 ? 1 : alpha})`;
    context.fillRect(((tile % 4) * size) / 4, ((tile >> 2) * size) / 4, size / 4, size / 4);
  }
  return canvas;
}

export async function imageOf(canvas) {
  const image = Object.assign(new Image(), { src: canvas.toDataURL() });
  await image.decode();
  return image;
}
