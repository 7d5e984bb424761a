// The pictures, painted with the 2D canvas. Nothing here is at fault.
import { CAPTION, PIXEL_RATIO, SHORE, WIDTH } from "./scene.js";

const SILKS = [
  ["#e8484f", "#fff0d6"],
  ["#17a3a5", "#ffe3a3"],
  ["#ff9a3c", "#7a2f7d"],
  ["#ffd166", "#ef476f", "#26547c"],
  ["#f4f1ff", "#3f66d4"],
  ["#ff7096", "#ffd9c0"],
  ["#2fb58a", "#fff3d1", "#f4793b"],
  ["#e63950", "#ff8f3f", "#ffd56b", "#fff2dc"],
];

export function createPen(width, height, scale = PIXEL_RATIO) {
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen.scale(scale, scale);
  return pen;
}

/** The same numbers on every run. */
function seededRandom(seed) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

function withStops(gradient, stops) {
  for (const [at, colour] of stops) gradient.addColorStop(at, colour);
  return gradient;
}

function fade(pen, top, bottom, ...stops) {
  return withStops(pen.createLinearGradient(0, top, 0, bottom), stops);
}

function glow(pen, x, y, radius, ...stops) {
  return withStops(pen.createRadialGradient(x, y, 0, x, y, radius), stops);
}

function disc(pen, x, y, radius, style) {
  pen.fillStyle = style;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

/** Mountains that dip towards the sunrise. */
function paintRidge(pen, seed, height, peakColour, mistColour) {
  pen.fillStyle = fade(pen, SHORE - height, SHORE + 6, [0, peakColour], [1, mistColour]);
  pen.beginPath();
  pen.moveTo(0, SHORE);
  for (let x = 0; x <= WIDTH; x += 2) {
    let crags = 0;
    for (const octave of [1, 2.3, 5.1, 11.7, 27]) {
      crags += (1 - Math.abs(Math.sin((x * octave) / 130 + seed * octave))) / octave;
    }
    const valley = 1 - 0.8 * Math.exp(-(((x - 300) / 170) ** 2));
    pen.lineTo(x, SHORE - height * valley * (0.35 + 0.45 * crags));
  }
  pen.lineTo(WIDTH, SHORE);
  pen.fill();
}

function paintPines(pen, random) {
  pen.fillStyle = "#191838";
  for (let x = 0; x < WIDTH; x += 2 + random() * 4) {
    const height = Math.max(150 - x, (x - 590) * 0.7, 0) ** 0.7 * (0.6 + random() * 0.7);
    pen.beginPath();
    pen.moveTo(x - height / 5, SHORE);
    pen.lineTo(x, SHORE - height);
    pen.lineTo(x + height / 5, SHORE);
    pen.fill();
  }
}

export function paintSky() {
  const pen = createPen(WIDTH, SHORE);
  const random = seededRandom(7);
  pen.fillStyle = fade(
    pen,
    0,
    SHORE,
    [0, "#141a4a"],
    [0.35, "#40357f"],
    [0.62, "#a8548f"],
    [0.82, "#f58a7a"],
    [1, "#ffc98b"],
  );
  pen.fillRect(0, 0, WIDTH, SHORE);
  for (let star = 0; star < 170; star++) {
    const y = random() ** 1.6 * 150;
    disc(pen, random() * WIDTH, y, 0.35 + random() * 0.6, `rgb(255 255 255 / ${0.9 - y / 170})`);
  }
  disc(pen, 300, 280, 300, glow(pen, 300, 280, 300, [0, "#fff3c4e0"], [0.25, "#ffbe7a70"], [1, "#ff8a7a00"]));
  disc(pen, 300, 272, 21, "#fffbe6");
  paintRidge(pen, 4.1, 128, "#71498f", "#f5a08c");
  paintRidge(pen, 1.3, 88, "#4c377a", "#c4708d");
  paintRidge(pen, 8.6, 50, "#2b2559", "#70477f");
  paintPines(pen, random);
  return pen.canvas;
}

/** The same picture at any size. */
export function paintMoon(texels) {
  const pen = createPen(128, 128, texels / 128);
  const random = seededRandom(4242);
  disc(pen, 64, 64, 63, glow(pen, 64, 64, 63, [0.55, "#d9d4ff50"], [0.75, "#c9c0ff18"], [1, "#c9c0ff00"]));
  disc(pen, 64, 64, 38, glow(pen, 48, 74, 64, [0, "#fff8ec"], [0.6, "#e4defa"], [1, "#9791cf"]));
  pen.clip();
  for (let mark = 0; mark < 70; mark++) {
    const [x, y] = [26 + random() * 76, 26 + random() * 76];
    const radius = mark < 12 ? 9 + random() * 11 : 0.8 + random() ** 3 * 4;
    disc(pen, x, y, radius, glow(pen, x, y, radius, [0.55, "#716cae38"], [1, "#716cae00"]));
  }
  return pen.canvas;
}

/** The envelope between two seams, which run from -1 on the left to 1 on the right. */
function traceGore(pen, left, right) {
  pen.beginPath();
  pen.moveTo(50, 4);
  pen.bezierCurveTo(50 + 28 * left, 4, 50 + 46 * left, 22, 50 + 46 * left, 46);
  pen.bezierCurveTo(50 + 46 * left, 72, 50 + 22 * left, 90, 50 + 10 * left, 108);
  pen.lineTo(50 + 10 * right, 108);
  pen.bezierCurveTo(50 + 22 * right, 90, 50 + 46 * right, 72, 50 + 46 * right, 46);
  pen.bezierCurveTo(50 + 46 * right, 22, 50 + 28 * right, 4, 50, 4);
}

export function paintBalloon({ width, height, index }) {
  const pen = createPen(width, height);
  const silks = SILKS[index % SILKS.length];
  // Painted on a 100 × 140 grid, with a clear pixel all round so that its edges stay soft.
  pen.translate(1, 1);
  pen.scale((width - 2) / 100, (height - 2) / 140);
  pen.fillStyle = "#35213a";
  for (const x of [42, 47, 52, 57]) pen.fillRect(x, 106, 0.9, 16);
  pen.beginPath();
  pen.roundRect(41, 121, 18, 13, [1, 1, 4, 4]);
  pen.fill();
  disc(pen, 50, 112, 10, glow(pen, 50, 112, 10, [0.15, "#fff6c8"], [0.4, "#ffb347c0"], [1, "#ff8a3c00"]));
  for (let gore = 0; gore < 11; gore++) {
    traceGore(pen, -Math.cos((gore * Math.PI) / 11), 1);
    pen.fillStyle = silks[Math.abs(gore - 5) % silks.length];
    pen.fill();
  }
  traceGore(pen, -1, 1);
  pen.fillStyle = glow(pen, 46, 72, 74, [0.3, "#23185000"], [1, "#231850b8"]);
  pen.fill();
  pen.fillStyle = glow(pen, 50, 104, 52, [0, "#ffe9a0e8"], [1, "#ffb35c00"]);
  pen.fill();
  // Haze: the smaller, the farther.
  pen.globalCompositeOperation = "source-atop";
  pen.fillStyle = `rgb(150 88 146 / ${Math.max(0, 0.66 - width / 70)})`;
  pen.fillRect(0, 0, 100, 140);
  return pen.canvas;
}

const captionPen = createPen(CAPTION.width, CAPTION.height);

export function paintCaption(seconds) {
  const clock = new Date(Date.UTC(2000, 0, 1, 5, 42) + seconds * 1000).toISOString().slice(11, 22);
  captionPen.clearRect(0, 0, CAPTION.width, CAPTION.height);
  captionPen.font = "12px ui-monospace, monospace";
  captionPen.fillStyle = "#ffe9d6d0";
  captionPen.fillText(`${clock}  ·  wind 4 kn W`, 2, 16);
  return captionPen.canvas;
}
