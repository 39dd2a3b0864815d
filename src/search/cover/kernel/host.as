// host.ts in AssemblyScript. It takes that file's place when `npm run wasm` compiles the kernel.
@external("host", "grow") export declare function grow(length: i32): i32;
@external("host", "shiftTable") export declare function shiftTable(axis: i32, by: i32, degree: i32): i32;
@external("host", "quotientTable") export declare function quotientTable(axis: i32, degree: i32): i32;
@external("host", "productTable") export declare function productTable(order: i32): i32;
@external("host", "lineageTable") export declare function lineageTable(order: i32): i32;
@external("host", "chebyshevTable") export declare function chebyshevTable(order: i32): i32;
@external("host", "expandExactly") export declare function expandExactly(form: i32, depth: i32, out: i32): void;

@inline export function forgetLists(): void { heap.reset(); }
