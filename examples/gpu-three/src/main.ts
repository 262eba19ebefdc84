import { color, float, Fn, instancedArray, instanceIndex, mix, uniform, vec3 } from "three/tsl";
import * as THREE from "three/webgpu";
import { gust } from "./gust.js";
import { spawn } from "./spawn.js";

const COUNT = 20_000;
/** The seconds that pass in a frame. */
const STEP = 1 / 60;
const box = new THREE.Box3(new THREE.Vector3(-5, 0, -5), new THREE.Vector3(5, 10, 5));

async function run(status: HTMLElement): Promise<void> {
  // three.js would fall back to WebGL, which runs no WGSL.
  if (!(await navigator.gpu?.requestAdapter())) throw new Error("This page needs a browser with WebGPU.");
  const renderer = await new THREE.WebGPURenderer({ canvas: document.querySelector("canvas")! }).init();

  const positions = instancedArray(COUNT, "vec3");
  const velocities = instancedArray(COUNT, "vec3");
  const frame = uniform(0, "uint");
  const move = Fn(() => {
    const position = positions.element(instanceIndex);
    const push = gust(instanceIndex, frame) as THREE.Node<"vec3">;
    const moved = position.add(velocities.element(instanceIndex).add(push).mul(STEP));
    // A flake that leaves the box comes back on the other side.
    const corner = vec3(box.min);
    position.assign(
      moved
        .sub(corner)
        .mod(vec3(box.getSize(new THREE.Vector3())))
        .add(corner),
    );
  })().compute(COUNT);

  renderer.compute(move);
  await spawn(renderer, box, positions.value, velocities.value);

  const flakes = new THREE.Sprite(
    new THREE.SpriteNodeMaterial({
      positionNode: positions.toAttribute(),
      scaleNode: float(0.04),
      colorNode: mix(color(0x3060ff), color(0xffffff), velocities.toAttribute().length().sub(0.5).saturate()),
    }),
  );
  flakes.count = COUNT;
  flakes.frustumCulled = false;
  const scene = new THREE.Scene().add(flakes, new THREE.Box3Helper(box, 0x808080));
  scene.background = new THREE.Color(0x080c18);
  const camera = new THREE.PerspectiveCamera(40, 4 / 3);
  camera.position.set(13, 11, 19);
  camera.lookAt(0, 4.5, 0);

  await renderer.setAnimationLoop(() => {
    frame.value++;
    renderer.compute(move);
    renderer.render(scene, camera);
    status.textContent = `Frame ${frame.value}`;
  });
}

const status = document.getElementById("status")!;
run(status).catch((error: Error) => (status.textContent = error.message));
