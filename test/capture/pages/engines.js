// One small scene in each engine. Each maker gives a function that draws a frame and, for the same
// frame number, always the same picture.
const ATTRIBUTES = { antialias: false, preserveDrawingBuffer: true };
const SIZE = 64;

async function three(canvas) {
  const THREE = await import("/node_modules/three/build/three.module.js");
  const renderer = new THREE.WebGLRenderer({ canvas, ...ATTRIBUTES });
  const map = new THREE.CanvasTexture(kit.paint(kit.canvas()));
  const box = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshLambertMaterial({ map }));
  const scene = new THREE.Scene().add(box, new THREE.HemisphereLight());
  const camera = new THREE.PerspectiveCamera();
  camera.position.z = 2;
  return (frame) => {
    box.rotation.y = frame / 5;
    renderer.render(scene, camera);
  };
}

async function babylon(canvas) {
  await kit.load("/node_modules/babylonjs/babylon.js");
  const { Engine, Scene, FreeCamera, HemisphericLight, MeshBuilder, Vector3 } = globalThis.BABYLON;
  const engine = new Engine(canvas, false, ATTRIBUTES);
  const scene = new Scene(engine);
  new FreeCamera("camera", new Vector3(0, 0, -3), scene);
  new HemisphericLight("sky", new Vector3(1, 1, -1), scene);
  const box = MeshBuilder.CreateBox("box", {}, scene);
  await scene.whenReadyAsync();
  return (frame) => {
    box.rotation.y = frame / 5;
    engine.beginFrame();
    scene.render();
    engine.endFrame();
  };
}

async function pixi(canvas) {
  const PIXI = await import("/node_modules/pixi.js/dist/pixi.mjs");
  const renderer = new PIXI.WebGLRenderer();
  // WebGL 1 takes it through its extensions.
  await renderer.init({ canvas, width: SIZE, height: SIZE, preferWebGLVersion: 1, ...ATTRIBUTES });
  const stage = new PIXI.Container();
  const sprite = stage.addChild(PIXI.Sprite.from(kit.paint(kit.canvas())));
  stage.addChild(new PIXI.Graphics().circle(40, 40, 12).fill(0x44cc88));
  return (frame) => {
    sprite.x = frame * 3;
    renderer.render(stage);
  };
}

async function maplibre(placeholder) {
  const { Map } = await import("/node_modules/maplibre-gl/dist/maplibre-gl.mjs");
  const container = Object.assign(document.createElement("div"), {
    style: `width:${SIZE}px;height:${SIZE}px`,
  });
  placeholder.replaceWith(container);
  const data = {
    type: "Polygon",
    coordinates: [
      [
        [-4, -4],
        [5, -2],
        [0, 5],
        [-4, -4],
      ],
    ],
  };
  const layers = ["fill", "line"].map((type) => ({ id: type, type, source: "land" }));
  const map = new Map({
    container,
    zoom: 2,
    attributionControl: false,
    canvasContextAttributes: ATTRIBUTES,
    style: { version: 8, sources: { land: { type: "geojson", data } }, layers },
  });
  await map.once("idle");
  return Object.assign((frame) => map.setBearing(frame * 5).redraw(), { canvas: map.getCanvas() });
}

async function ogl(canvas) {
  const { Renderer, Program, Mesh, Plane, Transform } = await import("/node_modules/ogl/src/index.js");
  const renderer = new Renderer({ canvas, width: SIZE, height: SIZE, ...ATTRIBUTES });
  const program = new Program(renderer.gl, {
    vertex: "attribute vec3 position; void main() { gl_Position = vec4(position, 1); }",
    fragment: "void main() { gl_FragColor = vec4(1, .5, 0, 1); }",
  });
  const scene = new Transform();
  for (const width of [0.5, 1.5]) {
    new Mesh(renderer.gl, {
      geometry: new Plane(renderer.gl, { width, height: 2 - width }),
      program,
    }).setParent(scene);
  }
  return () => renderer.render({ scene });
}

/** Draws `framesBefore` frames, lets a late tag in, and draws `frames` more. */
globalThis.runEngine = async ({ engine, framesBefore = 0, frames }) => {
  const canvas = kit.canvas(SIZE, SIZE);
  const draw = await { three, babylon, pixi, maplibre, ogl }[engine](canvas);
  const shown = draw.canvas ?? canvas;
  kit.contexts.push(shown.getContext("webgl2") ?? shown.getContext("webgl"));
  if (framesBefore > 0) await kit.frames(framesBefore, draw);
  await kit.attach();
  await kit.frames(frames, (frame) => draw(framesBefore + frame));
};
