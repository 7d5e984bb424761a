// What is where. Sizes are in CSS pixels, from the top left.
export const WIDTH = 800;
export const HEIGHT = 450;
export const SHORE = 306;
export const PIXEL_RATIO = devicePixelRatio > 1 ? 2 : 1;

export const SKY = { x: 0, y: 0, width: WIDTH, height: SHORE };
export const WHOLE = { x: 0, y: 0, width: WIDTH, height: HEIGHT };
export const MOON = { x: 596, y: 8, width: 136, height: 136 };
export const CAPTION = { x: 18, y: HEIGHT - 38, width: 256, height: 24 };

/** Far to near, which is the order to draw them in. Each is [x, y, width]. */
export const BALLOONS = [
  [372, 196, 12],
  [706, 178, 13],
  [64, 176, 14],
  [468, 148, 15],
  [288, 122, 17],
  [760, 128, 18],
  [540, 196, 20],
  [28, 84, 22],
  [416, 62, 24],
  [226, 178, 27],
  [650, 160, 31],
  [318, 22, 34],
  [586, 82, 40],
  [336, 150, 50],
  [462, 160, 68],
  [112, 62, 104],
].map(([x, y, width], index) => ({ x, y, width, height: Math.round(width * 1.4), index }));

/** Nearer balloons drift faster, and come back in on the left. */
export function balloonAt({ x, y, width, height, index }, seconds) {
  const lap = WIDTH + width;
  return {
    x: ((x + width + seconds * (1.5 + width * 0.09)) % lap) - width,
    y: y + Math.sin(seconds * 0.45 + index * 2.4) * (3 + width * 0.09),
    width,
    height,
  };
}
