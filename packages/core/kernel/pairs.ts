// AssemblyScript. Arithmetic on the pairs of a folded vector.

/** `tailFloor` of src/kernel/kernel.ts. */
export const floor: f64 = 1e-250;

export function get(address: usize): v128 {
  return v128.load(address);
}

export function swap(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + b·c */
export function plus(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** The byte offset of the innermost pair. */
export function innermost(cells: usize): usize {
  return (cells >> 1) << 4;
}

/** The byte offset of the pair whose lanes, swapped, are the inner neighbours of the innermost pair. */
export function mirror(cells: usize): usize {
  return ((cells - 1) >> 1) << 4;
}

/** With an even count of cells both lanes hold the middle node, and round-off must not part them. */
export function join(cells: usize, pair: v128): v128 {
  return cells & 1 ? pair : v128.shuffle<f64>(pair, pair, 0, 0);
}
