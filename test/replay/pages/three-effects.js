// Skinning, morph targets, instancing, two kinds of shadow, and post-processing on multisampled half floats.
import * as THREE from "three";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { RenderPass } from "three/addons/postprocessing/RenderPass.js";
import { UnrealBloomPass } from "three/addons/postprocessing/UnrealBloomPass.js";
import { tiles } from "./images.js";
import { animate, attachIfLate, snap } from "./kit.js";

const SIZE = 128;
const renderer = new THREE.WebGLRenderer();
renderer.setSize(SIZE, SIZE);
renderer.shadowMap.enabled = true;
document.body.append(renderer.domElement);

const scene = new THREE.Scene();
scene.background = new THREE.Color(0x101828);
const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 30);
camera.position.set(0, 3, 6);
camera.lookAt(0, 1, 0);

const sun = new THREE.DirectionalLight(0xffffff, 2);
sun.position.set(3, 6, 2);
const lamp = new THREE.PointLight(0xff9955, 12);
lamp.position.set(-2, 2.5, 1);
for (const light of [sun, lamp]) {
  light.castShadow = true;
  light.shadow.mapSize.set(64, 64);
  scene.add(light);
}

function add(mesh) {
  mesh.castShadow = mesh.receiveShadow = true;
  scene.add(mesh);
  return mesh;
}
const paint = (seed) => ({ map: new THREE.CanvasTexture(tiles(128, seed)) });

add(new THREE.Mesh(new THREE.PlaneGeometry(8, 8), new THREE.MeshLambertMaterial(paint(1)))).rotateX(
  -Math.PI / 2,
);

function skinnedArm() {
  const geometry = new THREE.CylinderGeometry(0.3, 0.4, 3, 8, 6).translate(0, 1.5, 0);
  const heights = geometry.attributes.position.array.filter((_, at) => at % 3 === 1);
  const weights = [...heights].flatMap((y) => [1 - y / 3, y / 3, 0, 0]);
  const indices = [...heights].flatMap(() => [0, 1, 0, 0]);
  geometry.setAttribute("skinWeight", new THREE.Float32BufferAttribute(weights, 4));
  geometry.setAttribute("skinIndex", new THREE.Uint16BufferAttribute(indices, 4));
  geometry.morphAttributes.position = [geometry.clone().scale(2, 1, 2).attributes.position];
  const [shoulder, elbow] = [new THREE.Bone(), new THREE.Bone()];
  shoulder.add(elbow.translateY(1.5));
  const mesh = add(new THREE.SkinnedMesh(geometry, new THREE.MeshPhongMaterial(paint(2)))).add(shoulder);
  mesh.bind(new THREE.Skeleton([shoulder, elbow]));
  return { mesh, elbow };
}
const arm = skinnedArm();

const boxes = add(
  new THREE.InstancedMesh(new THREE.BoxGeometry(0.5, 0.5, 0.5), new THREE.MeshBasicMaterial(paint(3)), 3),
);
for (let index = 0; index < 3; index++) {
  boxes.setMatrixAt(index, new THREE.Matrix4().makeTranslation(index * 1.5 - 1.5, 0.5, 1.5));
}

const target = new THREE.WebGLRenderTarget(SIZE, SIZE, { type: THREE.HalfFloatType, samples: 4 });
const composer = new EffectComposer(renderer, target);
composer.addPass(new RenderPass(scene, camera));
composer.addPass(new UnrealBloomPass(new THREE.Vector2(SIZE, SIZE), 0.6, 0.3, 0.5));
composer.addPass(new OutputPass());

function draw(frame) {
  arm.elbow.rotation.z = 0.4 * frame;
  arm.mesh.morphTargetInfluences[0] = 0.3 * frame;
  composer.render(0.016);
  snap(renderer.domElement, `frame ${frame}`);
}
await attachIfLate(draw);
await animate(3, draw);
