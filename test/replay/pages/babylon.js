// Standard and PBR materials, a shadow, sprites and FXAA. The wall is square to an orthographic camera,
// where one unit is 16 pixels.
import { tiles } from "./images.js";
import { animate, attachIfLate, label, loadScript, snap } from "./kit.js";

await loadScript("/node_modules/babylonjs/babylon.js");
const { BABYLON } = window;
const { MeshBuilder, Vector3 } = BABYLON;

const canvas = document.body.appendChild(
  Object.assign(document.createElement("canvas"), { width: 128, height: 128 }),
);
const engine = new BABYLON.Engine(canvas, true, { stencil: true });
const scene = new BABYLON.Scene(engine);
const camera = new BABYLON.FreeCamera("camera", new Vector3(0, 0, -8), scene);
Object.assign(camera, { orthoLeft: -4, orthoRight: 4, orthoBottom: -4, orthoTop: 4 });
camera.mode = BABYLON.Camera.ORTHOGRAPHIC_CAMERA;
new BABYLON.FxaaPostProcess("fxaa", 1, camera);

const sun = new BABYLON.DirectionalLight("sun", new Vector3(0.4, -0.5, 1), scene);
sun.position = new Vector3(-2, 3, -6);
const shadows = new BABYLON.ShadowGenerator(64, sun);
shadows.usePercentageCloserFiltering = true;

const textures = new Map();

function texture(name, size) {
  const made = new BABYLON.DynamicTexture(name, tiles(size, name.length), scene, true);
  made.update();
  textures.set(name, made);
  return made;
}

function panel(size, x, y, z, material) {
  const mesh = Object.assign(MeshBuilder.CreatePlane("panel", { size }, scene), { material });
  mesh.position.set(x, y, z);
  return mesh;
}

const standard = new BABYLON.StandardMaterial("standard", scene);
standard.diffuseTexture = texture("wall", 256);
panel(8, 0, 0, 0, standard).receiveShadows = true;

const pbr = Object.assign(new BABYLON.PBRMaterial("pbr", scene), { metallic: 0.1, roughness: 0.7 });
pbr.albedoTexture = texture("albedo", 512);
pbr.bumpTexture = texture("bumps", 128);
const turning = panel(2, -1, 1, -1, pbr);
shadows.addShadowCaster(turning);

const sprites = new BABYLON.SpriteManager("sprites", "", 1, 256, scene, 0);
sprites.texture = texture("sprite", 256);
new BABYLON.Sprite("sprite", sprites).position.set(2, -2, -2);

await scene.whenReadyAsync();
// Post-processes and shadows compile on first use, and are skipped until they have.
function draw() {
  engine.beginFrame();
  scene.render();
  engine.endFrame();
}
do await animate(1, draw);
while (!engine.areAllEffectsReady() || !scene.isReady());

await attachIfLate(draw);
for (const [name, made] of textures)
  label(made.getInternalTexture()._hardwareTexture.underlyingResource, name);

await animate(3, (frame) => {
  turning.rotation.z = frame * 0.3;
  draw();
  snap(canvas, `frame ${frame}`);
});
