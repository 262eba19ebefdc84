/**
 * What `vonmises` needs of angles, by fdlibm's methods and coefficients (Sun Microsystems, 1993). `cos` and `acos` differ
 * from glibc's in a last bit now and then, and those bits are frozen.
 */
import { chop, double, highWord } from "./bits";

/** π/2 as the nearest double, and what that lacks. */
const RIGHT_ANGLE = 1.5707963267948966;
const RIGHT_ANGLE_TAIL = 6.123233995736766e-17;

/** cos(x + tail) for |x| up to π/4. */
function smallCos(x: f64, tail: f64): f64 {
  const z = x * x;
  const near = double(0x3fa555555555554c) + z * (double(0xbf56c16c16c15177) + z * double(0x3efa01a019cb1590));
  const far = double(0xbe927e4f809c52ad) + z * (double(0x3e21ee9ebdb4b1c4) + z * double(0xbda8fae9be8838d4));
  const head = 1 - 0.5 * z;
  return head + (1 - head - 0.5 * z + (z * (z * near + z * z * (z * z) * far) - x * tail));
}

/** sin(x + tail) for |x| up to π/4. */
function smallSin(x: f64, tail: f64): f64 {
  const z = x * x;
  const near = double(0x3f8111111110f8a6) + z * (double(0xbf2a01a019c161d5) + z * double(0x3ec71de357b1fe7d));
  const series = near + z * (z * z) * (double(0xbe5ae5e68a2b9ceb) + z * double(0x3de5d93a5acfd57c));
  const cube = z * x;
  return x - (z * (0.5 * tail - cube * series) - tail - cube * double(0xbfc5555555555549));
}

/** For x from 0 to π. */
export function cos(x: f64): f64 {
  if (highWord(x) <= 0x3fe921fb) return smallCos(x, 0);
  // Take off one or two right angles, in pieces of 33 bits. Where most digits cancel, that takes one more piece.
  const turns = nearest(x * 0.6366197723675814);
  let head = x - turns * double(0x3ff921fb54400000);
  let rest = turns * double(0x3dd0b4611a626331);
  if (turns == 1 ? highWord(x) == 0x3ff921fb : abs(head - rest) < 0.000030517578125) {
    head -= turns * double(0x3dd0b4611a600000);
    rest = turns * double(0x3ba3198a2e037073);
  }
  const left = head - rest;
  const tail = head - left - rest;
  return -(turns == 1 ? smallSin(left, tail) : smallCos(left, tail));
}

/** asin(s) / s − 1 for z = s² up to 1/4. */
function excessOfAsin(z: f64): f64 {
  let above = double(0x3f49efe07501b288) + z * double(0x3f023de10dfdf709);
  above = double(0x3fc9c1550e884455) + z * (double(0xbfa48228b5688f3b) + z * above);
  above = double(0x3fc5555555555555) + z * (double(0xbfd4d61203eb6f7d) + z * above);
  let below = double(0xbfe6066c1b8d0159) + z * double(0x3fb3b8c5b12e9282);
  below = double(0xc0033a271c8a2d4b) + z * (double(0x40002ae59c598ac8) + z * below);
  return (z * above) / (1 + z * below);
}

export function acos(x: f64): f64 {
  if (abs(x) < 0.5) return RIGHT_ANGLE - (x - (RIGHT_ANGLE_TAIL - x * excessOfAsin(x * x)));
  if (x == 1) return 0;
  // acos |x| is twice the arcsine of s.
  const z = 0.5 - abs(x) * 0.5;
  const s = sqrt(z);
  const excess = excessOfAsin(z) * s;
  if (x < 0) return 2 * (RIGHT_ANGLE - (s + (excess - RIGHT_ANGLE_TAIL)));
  const head = chop(s, 32);
  return 2 * (head + (excess + (z - head * head) / (s + head)));
}

/** C's `fmod(x, 2π)` for x >= 0, by long division, in which every step is exact. */
export function withinTurn(x: f64): f64 {
  const turn = 4 * RIGHT_ANGLE;
  if (x < turn) return x;
  if (!(x < Infinity)) return NaN;
  const fraction = reinterpret<u64>(turn) & 0x000fffffffffffff;
  for (let turns = double(reinterpret<u64>(chop(x, 52)) | fraction); turns >= turn; turns *= 0.5) {
    if (x >= turns) x -= turns;
  }
  return x;
}
