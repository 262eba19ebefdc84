/**
 * The draws that take a varying number of words. The batches lie at fixed places of the stream, and overlap a little.
 * Each hands the next its position and count on the GPU, so only the last outcome is read back.
 */
import type { PhiloxState } from "@nprand/bitgen-philox";
import type { Context } from "../context.js";
import { STORAGE, WORKGROUP_SIZE } from "../flags.js";
import { bindingOf, part, wordsPerBinding, type Stretch } from "../layout.js";
import type { Scratch } from "../scratch.js";
import { BATCH_STRIDE, BATCH_WORDS, BLOCK_WORDS, CHUNK_WORDS, HELD_WORDS } from "./geometry.js";
import { programsOf } from "./programs.js";
import type { RejectionRecipe } from "./recipes.js";
import { firstPosition, stateAt } from "./stream.js";
import { Submission, type Batch } from "./submission.js";
import { makeTables } from "./tables.js";

/** The sizes of the structs of rejection.wgsl. */
const MARKS_BYTES = 12;
const CHUNK_BYTES = 16;

/** Enough batches that they nearly always finish the draw. More follow if they do not. */
function planBatches(
  start: PhiloxState,
  outputStart: number,
  outputCount: number,
  wordsPerValue: number,
): Batch[] {
  const expected = outputCount * wordsPerValue;
  const batches: Batch[] = [];
  for (let left = HELD_WORDS + expected + 5 * Math.sqrt(expected), state = start; ; left -= BATCH_STRIDE) {
    const end = Math.min(Math.ceil(left / CHUNK_WORDS) * CHUNK_WORDS, BATCH_WORDS);
    batches.push({ state, width: 32, end, outputStart, outputCount });
    if (left <= BATCH_WORDS) return batches;
    state = stateAt(state, 32, BATCH_STRIDE + HELD_WORDS);
  }
}

/** Returns bindings 2 to 6. */
function bindScratch(scratch: Scratch, words: number): GPUBufferBinding[] {
  return [
    scratch.constant("tables", makeTables),
    scratch.buffer("words", 4 * words, STORAGE),
    scratch.buffer("values", 4 * words, STORAGE),
    scratch.buffer("marks", (MARKS_BYTES * words) / BLOCK_WORDS, STORAGE),
    scratch.buffer("chunks", (CHUNK_BYTES * words) / CHUNK_WORDS, STORAGE),
  ].map((buffer) => ({ buffer }));
}

/** Resolves, once the values are written, to the state after them. */
export async function fillByRejection(
  method: string,
  context: Context,
  scratch: Scratch,
  recipe: RejectionRecipe,
  start: PhiloxState,
  whole: Stretch,
): Promise<PhiloxState> {
  const { device } = context;
  const [tryWords, walkChunks, joinChunks, writeValues] = await context.run(method, () => {
    const programs = programsOf(device);
    return Promise.all([
      programs.pipeline(recipe.sampler, "try_words"),
      programs.pipeline(recipe.sampler, "walk_chunks"),
      programs.pipeline("collect", "join_chunks"),
      programs.pipeline("collect", "write_values", { transform: recipe.transform }),
    ]);
  });
  let state = start;
  for (let done = 0; done < whole.count;) {
    const rest = part(whole, done, Infinity);
    const target = part(rest, 0, wordsPerBinding(device, rest));
    const [output, lead] = bindingOf(device, target);
    const batches = planBatches(state, lead, target.count, recipe.wordsPerValue);
    const outcome = await context.run(method, () => {
      const submission = new Submission(context, scratch, batches, recipe);
      const bindings = [output, ...bindScratch(scratch, batches[0].end), { buffer: submission.outcome }];
      for (const [i, { end }] of batches.entries()) {
        if (i > 0) submission.handOver(i);
        submission.encode(i, programsOf(device).rejectionLayout, bindings, [
          [tryWords, end / BLOCK_WORDS],
          [walkChunks, end / CHUNK_WORDS],
          [joinChunks, WORKGROUP_SIZE],
          [writeValues, end / BLOCK_WORDS],
        ]);
      }
      return submission.finish();
    });
    const [, , , left, position, number] = new Uint32Array(outcome);
    const last = batches[number] as Batch | undefined;
    if (!last || position > last.end || (number === 0 && position <= firstPosition(state, 32))) {
      throw new Error(`${method}: the GPU did not run the sampler to its end`);
    }
    state = stateAt(last.state, 32, position);
    done += target.count - left;
  }
  return state;
}
