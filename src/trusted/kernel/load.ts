// A kernel is a file NAME-kernel.ts of hot loops, with a memory of its own. It runs as WebAssembly, from NAME-binary.ts,
// and as the JavaScript that it is where a page forbids that. Both give the same bits.
import { type Memory, use } from './machine.js';

const PAGE_DOUBLES = 1 << 13;
/** Addresses in bytes stay below 2³¹. */
const MAX_DOUBLES = 1 << 28;

export class Kernel<Routines> implements Memory {
  doubles = new Float64Array(0);
  integers = new Int32Array(0);

  /** `grow` gives a memory of so many pages that starts like the old one. */
  constructor(
    readonly routines: Routines,
    private readonly grow: (pages: number) => ArrayBuffer,
  ) {}

  /** At least so many doubles. Earlier views of the memory are no longer valid. @throws RangeError if too many. */
  reserve(length: number): Float64Array {
    if (length <= this.doubles.length) return this.doubles;
    if (!(length <= MAX_DOUBLES)) throw new RangeError(`a kernel would need over ${MAX_DOUBLES} numbers`);
    const buffer = this.grow(Math.ceil(Math.min(1.5 * length, MAX_DOUBLES) / PAGE_DOUBLES));
    this.integers = new Int32Array(buffer);
    return (this.doubles = new Float64Array(buffer));
  }
}

/** @throws where WebAssembly or its SIMD is missing. */
function simdKernel<Routines>(base64: string, host: object): Kernel<Routines> {
  const text = atob(base64);
  const binary = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { host: { ...host } });
  const memory = exports.memory as WebAssembly.Memory;
  return new Kernel(exports as Routines, (pages) => {
    memory.grow(pages - memory.buffer.byteLength / (8 * PAGE_DOUBLES));
    return memory.buffer;
  });
}

function plainKernel<Routines extends object>(source: Routines): Kernel<Routines> {
  const routines = Object.entries(source).map(([name, routine]) => [
    name,
    (...numbers: number[]): unknown => {
      const earlier = use(kernel);
      const result = routine(...numbers);
      use(earlier);
      return result;
    },
  ]);
  const kernel: Kernel<Routines> = new Kernel(Object.fromEntries(routines), (pages) => {
    const larger = new Int32Array(2 * pages * PAGE_DOUBLES);
    larger.set(kernel.integers);
    return larger.buffer;
  });
  return kernel;
}

/** `host` has the functions that the kernel may call. */
export function loadKernel<Routines extends object>(
  source: Routines,
  base64: string,
  host = {},
): Kernel<Routines> {
  try {
    return simdKernel(base64, host);
  } catch {
    return plainKernel(source);
  }
}

/** The same, once it is needed. */
export function lazyKernel<Routines extends object>(
  source: Routines,
  base64: string,
  host = {},
): () => Kernel<Routines> {
  let kernel: Kernel<Routines> | undefined;
  return () => (kernel ??= loadKernel(source, base64, host));
}
