/** The draws that take a fixed number of words. Where each batch starts is known beforehand. */
import type { PhiloxState } from "@nprand/bitgen-philox";
import type { Context } from "../context.js";
import { COPY_DST, STORAGE, WORKGROUP_SIZE } from "../flags.js";
import { bindingOf, part, type Stretch } from "../layout.js";
import type { Scratch } from "../scratch.js";
import { BATCH_WORDS, BLOCK_WORDS, INTERIOR_FROM } from "./geometry.js";
import { programsOf } from "./programs.js";
import type { DirectRecipe } from "./recipes.js";
import { carriesBefore, firstPosition, stateAt } from "./stream.js";
import { Submission } from "./submission.js";
import { makeTables } from "./tables.js";

/** The blocks of the whole workgroups, but for the first. */
function interiorBlocks(end: number): number {
  return Math.max(Math.floor(end / BLOCK_WORDS / WORKGROUP_SIZE) - 1, 0) * WORKGROUP_SIZE;
}

function bindTable(context: Context, scratch: Scratch, { thresholds }: DirectRecipe): GPUBufferBinding {
  if (!thresholds) return { buffer: scratch.constant("tables", makeTables) };
  const buffer = scratch.buffer("thresholds", thresholds.byteLength, STORAGE | COPY_DST);
  context.device.queue.writeBuffer(buffer, 0, thresholds);
  return { buffer, size: thresholds.byteLength };
}

/** Resolves, once the values are written, to the state after them. */
export async function fillDirectly(
  method: string,
  context: Context,
  scratch: Scratch,
  recipe: DirectRecipe,
  start: PhiloxState,
  whole: Stretch,
): Promise<PhiloxState> {
  const { device } = context;
  const { entryPoint, width, transform, thresholds } = recipe;
  const large = whole.count >= INTERIOR_FROM;
  const [general, fast] = await context.run(method, () =>
    Promise.all(
      [false, large].map((interior) =>
        programsOf(device).pipeline(thresholds ? "weighted" : "direct", entryPoint, { transform, interior }),
      ),
    ),
  );
  // The words of the stream for each word of the output.
  const pace = thresholds ? 2 : 1;
  const after = (done: number): PhiloxState =>
    stateAt(start, width, firstPosition(start, width) + (recipe.constant ? 0 : pace * done));
  const most = BATCH_WORDS / pace;
  const batches = Array.from({ length: Math.ceil(whole.count / most) }, (_, i) => {
    const state = after(i * most);
    const target = part(whole, i * most, most);
    const [output, outputStart] = bindingOf(device, target);
    const end = firstPosition(state, width) + pace * target.count;
    const interior = large && !carriesBefore(state, end) ? interiorBlocks(end) : 0;
    return { state, width, end, output, outputStart, outputCount: target.count, interior };
  });
  await context.run(method, () => {
    const submission = new Submission(context, scratch, batches, recipe);
    const table = bindTable(context, scratch, recipe);
    for (const [i, { end, output, interior }] of batches.entries()) {
      submission.encode(
        i,
        programsOf(device).directLayout,
        [output, table],
        [
          [general, end / BLOCK_WORDS - interior],
          [fast, interior],
        ],
      );
    }
    return submission.finish();
  });
  return after(whole.count);
}
