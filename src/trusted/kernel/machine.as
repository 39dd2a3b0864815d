// machine.ts in AssemblyScript. It takes that file's place when `npm run wasm` compiles a kernel.
export type Int = i32;
export type Pair = v128;

@inline export function get(at: Int): f64 { return load<f64>(at << 3); }
@inline export function set(at: Int, x: f64): void { store<f64>(at << 3, x); }
@inline export function getInt(at: Int): Int { return load<i32>(at << 2); }
@inline export function setInt(at: Int, x: Int): void { store<i32>(at << 2, x); }
@inline export function getPair(at: Int): Pair { return v128.load(at << 3); }
@inline export function setPair(at: Int, x: Pair): void { v128.store(at << 3, x); }

@inline export function pair(x: f64, y: f64): Pair { return f64x2.replace_lane(f64x2.splat(x), 1, y); }
@inline export function twice(x: f64): Pair { return f64x2.splat(x); }
@inline export function first(x: Pair): f64 { return f64x2.extract_lane(x, 0); }
@inline export function second(x: Pair): f64 { return f64x2.extract_lane(x, 1); }
@inline export function swapped(x: Pair): Pair { return v128.shuffle<f64>(x, x, 1, 0); }
@inline export function abs(x: Pair): Pair { return f64x2.abs(x); }
@inline export function add(x: Pair, y: Pair): Pair { return f64x2.add(x, y); }
@inline export function sub(x: Pair, y: Pair): Pair { return f64x2.sub(x, y); }
@inline export function mul(x: Pair, y: Pair): Pair { return f64x2.mul(x, y); }
