import type { CachedNormal, WordStream } from "../stream/word-stream.js";
import { Instance } from "./instance.js";
import type { CompiledModule } from "./memory.js";
import { copyNormal, whileReading } from "./reader.js";

/** For code that two packages compile in, and that so knows only its `#kernel`. */
export const KERNELS: WeakMap<CompiledModule, Kernels> = /* @__PURE__ */ new WeakMap();

function withNormal<T>(work: (instance: Instance) => T, normal: CachedNormal): (instance: Instance) => T {
  return (instance) => {
    copyNormal(normal, instance.cachedNormal);
    const result = work(instance);
    copyNormal(instance.cachedNormal, normal);
    return result;
  };
}

/** A package's module of samplers. Nothing is compiled before the first draw. */
export class Kernels {
  /** The user's code may run within a call, and itself draw. Such a nested call needs an instance in another memory. */
  readonly #instances: Instance[] = [];

  /**
   * @param imports - What the module imports beyond `core/assembly/`.
   * @param cachesNormals - Whether the kernels make normals in pairs.
   */
  constructor(
    readonly module: CompiledModule,
    readonly imports?: object,
    readonly cachesNormals = false,
  ) {
    KERNELS.set(module, this);
  }

  get isCompiled(): boolean {
    return this.#instances.length > 0;
  }

  /** The instance that serves all calls but nested ones. */
  get first(): Instance {
    return (this.#instances[0] ??= new Instance(this.module, this.imports));
  }

  /**
   * Lets `work` run jobs on a stream, and refuses any other use of it meanwhile. If `work` throws, the stream and `normal`
   * are left as they were.
   */
  run<T>(method: string, stream: WordStream, work: (instance: Instance) => T, normal?: CachedNormal): T {
    stream.checkFree(method);
    let instance = this.first;
    for (let depth = 1; instance.memory.busyWith !== undefined; depth++)
      instance = this.#instances[depth] ??= new Instance(this.module, this.imports);
    const all = normal ? withNormal(work, normal) : work;
    return stream.withBuffer(method, whileReading<Instance, T>, normal, stream, instance, all);
  }
}
