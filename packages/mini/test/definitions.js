/** Bit generators as a third party would define them. They import nothing, so every engine's test can use them. */

/** Doty-Humphrey's sfc32, whose state is a typed array. */
export const sfc32 = {
  name: "SFC32",
  bits: 32,
  seed: (seedSeq) => Int32Array.of(...seedSeq.generateState(3, "uint32"), 0),
  fill(s, words) {
    for (let i = 0; i < words.length; i++) {
      const output = (words[i] = s[0] + s[1] + s[3]++);
      s[0] = s[1] ^ (s[1] >>> 9);
      s[1] = s[2] + (s[2] << 3);
      s[2] = ((s[2] << 21) | (s[2] >>> 11)) + output;
    }
  },
};

/** SplitMix64's output for a counter. */
export function splitMix(counter) {
  let z = BigInt.asUintN(64, counter * 0x9e3779b97f4a7c15n);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

/** Writes 64-bit outputs as pairs of words, low half first. */
function fillWith(words, next) {
  for (let i = 0; i < words.length; i += 2) {
    const output = next();
    words[i] = Number(output & 0xffffffffn);
    words[i + 1] = Number(output >> 32n);
  }
}

/** SplitMix64, whose state has every kind of leaf and branch that a checkpoint must carry. */
export const splitMix64 = {
  name: 'Split "Mix" 64',
  bits: 64,
  seed: (seedSeq) => ({
    counter: seedSeq.generateState(1, "uint64"),
    calls: { outputs: 0, odd: false },
    leaves: [-(1n << 70n), 0.1, -0, 1e21, 2 ** 60, 5e-324, '1 é\\"😀 2', true, null, [Float32Array.of(0.1)]],
  }),
  fill(state, words) {
    fillWith(words, () => {
      state.calls.odd = ++state.calls.outputs % 2 === 1;
      return splitMix(++state.counter[0]);
    });
  },
};

/** Three words in four are all zeros or all ones, but for some low bits. So rejections, wedges and tails are common. */
export const lumpy = (bits) => ({
  name: "Lumpy",
  bits,
  seed: (seedSeq) => sfc32.seed(seedSeq),
  fill(state, words) {
    sfc32.fill(state, words);
    words.forEach((word, i) => (words[i] = [0, word | 0xfffff000, word & ~0xff, word][(word >>> 12) & 3]));
  },
});

/** Gives the 64-bit `outputs`, and SplitMix64's after them. Its state counts the draws. */
export const scripted = (outputs) => ({
  name: "Scripted",
  bits: 64,
  seed: () => ({ drawn: 0 }),
  fill: (state, words) => fillWith(words, () => outputs[state.drawn++] ?? splitMix(BigInt(state.drawn))),
});
