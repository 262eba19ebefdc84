/** The scalar functions of `@nprand/math` that the methods call. That package's own module is 3 KB larger after gzip. */
export { acos } from "../../math/assembly/acos";
export { exp } from "../../math/assembly/exp";
export { log } from "../../math/assembly/log";
export { signedPow as pow } from "../../math/assembly/signed-pow";
export { cos, sin } from "../../math/assembly/sin-cos";
