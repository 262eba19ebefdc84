/**
 * fdlibm's cosine (Sun Microsystems, 1993), for the half turn that `vonmises` needs. The compiler's has the same bits, and a
 * kilobyte more for larger angles.
 */

function double(bits: u64): f64 {
  return reinterpret<f64>(bits);
}

function highWord(x: f64): u32 {
  return u32(reinterpret<u64>(x) >> 32);
}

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
