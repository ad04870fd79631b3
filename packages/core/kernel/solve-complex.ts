// AssemblyScript. The SIMD twin of src/kernel/solve-complex.ts.

import { floor, get, innermost, join, mirror, plus, swap, times } from "./pairs";

/** sum + Re[z·(re + i·im)], for the complex pair z at an address. */
function real(sum: v128, z: usize, re: v128, im: v128): v128 {
  return f64x2.sub(plus(sum, get(z), re), times(get(z + 16), im));
}

/** sum + Im[z·(re + i·im)]. */
function imaginary(sum: v128, z: usize, re: v128, im: v128): v128 {
  return plus(plus(sum, get(z), im), get(z + 16), re);
}

export function solveComplex(cells: usize, factors: usize, y: usize, out: usize, b: usize, ofRe: f64, ofIm: f64): void {
  const last = innermost(cells);
  const lift = f64x2.splat(floor);
  const zero = f64x2.splat(0);
  let re = get(y);
  let im = get(y + 16);
  for (let p: usize = 16; p <= last; p += 16) {
    const f = factors + 6 * p;
    const next = real(plus(lift, get(f), get(b + p)), f + 32, re, im);
    im = imaginary(times(get(f + 16), get(b + p)), f + 32, re, im);
    re = next;
    v128.store(y + 2 * p, re);
    v128.store(y + 2 * p, im, 16);
  }
  const middle = factors + 6 * last;
  const otherRe = swap(get(y + 2 * mirror(cells)));
  const otherIm = swap(get(y + 2 * mirror(cells) + 16));
  const sumRe = real(re, middle + 64, otherRe, otherIm);
  const sumIm = imaginary(im, middle + 64, otherRe, otherIm);
  re = join(cells, real(zero, middle + 96, sumRe, sumIm));
  im = join(cells, imaginary(zero, middle + 96, sumRe, sumIm));
  const first = f64x2.splat(ofRe);
  const second = f64x2.splat(ofIm);
  v128.store(out + last, plus(times(first, re), second, im));
  for (let p = last; p > 0; ) {
    p -= 16;
    const k = factors + 6 * p + 64;
    const next = real(get(y + 2 * p), k, re, im);
    im = imaginary(get(y + 2 * p + 16), k, re, im);
    re = next;
    v128.store(out + p, plus(times(first, re), second, im));
  }
}
