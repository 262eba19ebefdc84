/** Runs one command line. */
import { WORDS } from "@nprand/core/internal";
import { chooseBitGenerator } from "./bit-generators.js";
import { readRequest, type Request } from "./command/request.js";
import { asTyped } from "./draw/as-typed.js";
import { draw } from "./draw/draw.js";
import type { Block } from "./draw/result.js";
import { asUsage, Failure, UsageError } from "./errors.js";
import { cleanUp, report, type Context } from "./context.js";
import { chooseFormat, isBinary, type Format } from "./output/formats.js";
import { drawBars, histogramFor } from "./output/histogram.js";
import { writeResult } from "./output/write-result.js";
import { atomicSink, deviceSink, finalPath, kindOfOutput, streamSink, type Sink } from "./output/sinks.js";
import { resumedSource, seededSource } from "./source.js";
import { readStateFile } from "./state-file.js";
import { lockForRun, lockForSaving } from "./state-lock.js";
import { ClosedPipe, writing } from "./system-errors.js";

type Destination = ReturnType<typeof kindOfOutput> | "nowhere";

const resolved = (path: string): string => writing(path, () => finalPath(path));

function checkCombination({ entry, args, options }: Request, destination: Destination, format: Format): void {
  const { hist, out, state } = options;
  if (out === "" || state === "")
    throw new UsageError(`--${out === "" ? "out" : "state"} needs a file's name`);
  if (state === "-") throw new UsageError("--state needs a file, which it reads and then replaces");
  if (hist && (destination === "stdout" || (destination === "nowhere" && options.format !== undefined))) {
    throw new UsageError("--hist takes standard output; name a file with --out to keep the values too");
  }
  if (hist && entry.signature.result === "complex128")
    throw new UsageError("--hist cannot draw complex numbers");
  if (destination === "file" && state !== undefined && resolved(out as string) === resolved(state)) {
    throw new UsageError(`--out and --state must be different files, got ${out} for both`);
  }
  const mustEnd =
    hist || state !== undefined || destination === "file" || format === "npy" || format === "json";
  if (!entry.method && args.size === undefined && mustEnd) {
    throw new UsageError("raw: needs a --size here; without one it never ends, which suits only a pipe");
  }
}

/** `randomRaw` widens the outputs of a 32-bit generator, and a test suite would see the zeros. */
function* lowHalves(blocks: Iterable<Block>): Iterable<Block> {
  for (const block of blocks) {
    const halves = new Uint32Array((block as BigUint64Array).buffer);
    for (let i = 0; i < block.length; i++) halves[i] = halves[2 * i];
    yield halves.subarray(0, block.length);
  }
}

async function openOutput(context: Context, destination: Destination, path = ""): Promise<Sink | undefined> {
  if (destination === "nowhere") return undefined;
  if (destination === "stdout") return streamSink(context.stdout);
  return destination === "device" ? deviceSink(path) : openFile(context, path);
}

function openFile(context: Context, path: string): Sink {
  const sink = atomicSink(path);
  context.undo.push(sink.discard);
  return sink;
}

/** Waits for the other runs on a state file, and returns its text if it has any. */
async function takeState(context: Context, path: string): Promise<string | undefined> {
  // What cannot be a state is refused before a lock is put beside it.
  readStateFile(path);
  context.undo.push(await lockForRun(path, () => report(context, `waiting for another run on ${path}`)));
  return readStateFile(path);
}

async function execute(context: Context, request: Request): Promise<void> {
  const { entry, args, options } = request;
  const { state } = options;
  const destination =
    options.hist && options.out === undefined ? "nowhere" : kindOfOutput(options.out, context.stdout);
  const format = chooseFormat(options.format, options.out, entry.method ? "text" : "raw");
  checkCombination(request, destination, format);

  const chosen = await chooseBitGenerator(options);
  const saved = state === undefined ? undefined : await takeState(context, state);
  const { rng, note } =
    saved === undefined ? seededSource(options, chosen) : resumedSource(options, chosen, saved);
  // Both files are opened first, so that a wrong path costs no long wait.
  const stateSink = state === undefined ? undefined : openFile(context, state);
  const sink = await openOutput(context, destination, options.out);
  if (sink?.isTerminal && isBinary(format)) {
    throw new UsageError(`${format} output is binary; send it to a pipe or --out, or pass --format text`);
  }
  const typed = sink && (format === "text" || format === "csv") ? asTyped(entry, args) : undefined;
  let result = asUsage(() => draw(rng, entry, typed?.args ?? args));
  if (!entry.method && format === "raw" && !rng[WORDS].buffer.wide) {
    result = { ...result, dtype: "uint32", blocks: lowHalves(result.blocks) };
  }
  if (note) report(context, note);

  const histogram = options.hist && histogramFor(typed ?? result);
  await writeResult(context, result, sink, format, (block) =>
    histogram?.add(typed?.toNumbers(block) ?? block),
  );
  if (histogram)
    await streamSink(context.stdout).write(drawBars(histogram.rows(), context.stdout.columns || 80));
  await sink?.finish();
  if (state === undefined || !stateSink) return sink?.commit();

  await stateSink.write(`${rng.checkpoint()}\n`);
  await stateSink.finish();
  context.undo.push(await lockForSaving(state));
  if (readStateFile(state) !== saved) {
    throw new Failure(
      `${state} changed during this run, so another may have drawn the same values; no file was replaced`,
    );
  }
  // In this order a crash between the two repeats values, and never skips any.
  if (sink) sink.commit(stateSink.commit);
  else stateSink.commit();
}

/** Returns the exit status. */
export async function run(argv: readonly string[], context: Context): Promise<number> {
  let request: Request | undefined;
  try {
    let help = "";
    request = readRequest(argv, (text) => (help += text));
    await (request ? execute(context, request) : streamSink(context.stdout).write(help));
    cleanUp(context);
    return 0;
  } catch (error) {
    cleanUp(context);
    if (error instanceof ClosedPipe) {
      const state = request?.options.state;
      if (state === undefined) return 0;
      report(context, `the pipe closed before the output was whole, so ${state} is unchanged`);
      return 1;
    }
    if (!(error instanceof Failure)) throw error;
    report(context, error.message);
    return error.status;
  }
}
