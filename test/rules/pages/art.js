/** A canvas with a soft disc on a coloured ground. Each `seed` gives other colours. */
export function picture(width, height, seed) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  paint(canvas, seed);
  return canvas;
}

export function paint(canvas, seed) {
  const { width, height } = canvas;
  const context = canvas.getContext("2d");
  const [x, y] = [width * 0.4, height * 0.3];
  const gradient = context.createRadialGradient(x, y, 0, x, y, Math.max(width, height) * 0.8);
  gradient.addColorStop(0, `hsl(${seed * 47} 90% 70%)`);
  gradient.addColorStop(1, `hsl(${seed * 47 + 70} 70% 30%)`);
  context.fillStyle = gradient;
  context.fillRect(0, 0, width, height);
}

/** Tests wait on `framesDrawn`. One that sets `framesToRecord` waits on `isRecorded`. */
export function animate(draw) {
  let framesRecorded = 0;
  globalThis.framesDrawn = 0;
  requestAnimationFrame(async function tick() {
    if (framesRecorded === globalThis.framesToRecord) {
      await glscope.stop();
      globalThis.isRecorded = true;
      return;
    }
    draw(globalThis.framesDrawn++);
    if (globalThis.glscope) framesRecorded++;
    requestAnimationFrame(tick);
  });
}
