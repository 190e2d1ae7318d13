import { Arena } from "./arena.js";
import type { Kernel } from "./kernel.js";

/** Below this length a loop copies faster than a view can be made. */
const SHORT = 64;

/** The arena through which functions on ordinary arrays reach the kernel. */
export class Scratch extends Arena {
  declare readonly kernel: Kernel;
  readonly base = this.mark();

  /** Copies in the first `length` entries of `source` and returns their address. */
  store(source: Float64Array, length: number): number {
    if (source.length < length) throw new RangeError(`Expected ${length} entries, got ${source.length}.`);
    const address = this.reserve(length);
    this.f64.set(source.length === length ? source : source.subarray(0, length), address);
    return address;
  }

  /** Copies `length` entries out, into `target` if one is given. */
  load(address: number, length: number, target: Float64Array = new Float64Array(length)): Float64Array {
    const memory = this.f64;
    if (length > SHORT) target.set(memory.subarray(address, address + length));
    else for (let i = 0; i < length; i++) target[i] = memory[address + i];
    return target;
  }
}

let shared: Scratch | undefined;

/** The shared arena, emptied: nothing in it outlives the next call. */
export function emptyScratch(): Scratch {
  shared ??= new Scratch();
  shared.release(shared.base);
  return shared;
}
