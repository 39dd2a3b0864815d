// Kernels in WebAssembly. Each has a plain twin that gives the same bits, for a page whose policy forbids WebAssembly.
const PAGE_BYTES = 1 << 16;

export interface Workspace {
  /** At least so many doubles, from address 0. Earlier views are no longer valid. */
  reserve(length: number): Float64Array;
}

/** A module that exports its memory. @throws where WebAssembly or its SIMD is missing. */
export function instantiate<Exports>(base64: string): Exports & Workspace {
  const binary = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
  const memory = exports.memory as WebAssembly.Memory;
  let doubles = new Float64Array(memory.buffer);
  const reserve = (length: number): Float64Array => {
    if (length <= doubles.length) return doubles;
    memory.grow(Math.ceil((Float64Array.BYTES_PER_ELEMENT * (length - doubles.length)) / PAGE_BYTES));
    return (doubles = new Float64Array(memory.buffer));
  };
  return { ...(exports as Exports), reserve };
}

/** Gives the first kernel if it can be made, and otherwise the second. Neither is made before it is needed. */
export function either<Kernel>(simd: () => Kernel, plain: () => Kernel): () => Kernel {
  let kernel: Kernel | undefined;
  return () => {
    try {
      return (kernel ??= simd());
    } catch {
      return (kernel = plain());
    }
  };
}
