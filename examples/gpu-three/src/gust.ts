/** The second way: the samplers run inside a shader of three.js. */
import { SeedSequence } from "@nprand/seedsequence";
import { philoxWgsl, samplersWgsl } from "@nprand/webgpu";
import { wgsl, wgslFn } from "three/tsl";

// Not the seed of spawn.ts, whose sampler would use the same words.
const key = new SeedSequence(7).generateState(2);

// One call names all the samplers of a shader, since two results would define the same functions.
const samplers = wgsl(philoxWgsl + samplersWgsl("vonmises", "rayleigh"));

/** A level push, mostly along the x axis. It is new for each flake and frame. */
export const gust = wgslFn(
  `fn gust(flake: u32, frame: u32) -> vec3f {
    var s = philox_stream(vec2u(${key[0]}, ${key[1]}), flake, frame);
    let heading = philox_vonmises(&s, 0.0, 1.0);
    let speed = 0.5 * philox_rayleigh(&s);
    return speed * vec3f(cos(heading), 0.0, sin(heading));
  }`,
  [samplers],
);
