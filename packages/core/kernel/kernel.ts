// AssemblyScript. The SIMD twin of src/kernel/script-kernel.ts; src/kernel/kernel.ts describes the calls and layout.

/** Added in each sweep, so that values decaying in the far tails never become subnormal, which is slow. */
const floor: f64 = 1e-250;

function get(address: usize): v128 {
  return v128.load(address);
}

function swap(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + b·c */
function plus(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** The byte offset of the innermost pair. */
function innermost(cells: usize): usize {
  return (cells >> 1) << 4;
}

/** The byte offset of the pair whose lanes, swapped, are the inner neighbours of the innermost pair. */
function mirror(cells: usize): usize {
  return ((cells - 1) >> 1) << 4;
}

/** With an even count of cells both lanes hold the middle node, and round-off must not part them. */
function join(cells: usize, pair: v128): v128 {
  return cells & 1 ? pair : v128.shuffle<f64>(pair, pair, 0, 0);
}

export function apply(cells: usize, matrix: usize, out: usize, u: usize): void {
  const last = innermost(cells);
  v128.store(u + last + 16, swap(get(u + mirror(cells))));
  let outer = get(u);
  let centre = get(u + 16);
  let sum = f64x2.splat(0);
  v128.store(out, sum);
  for (let p: usize = 16, row = matrix + 48; p <= last; p += 16, row += 48) {
    const inner = v128.load(u + p, 16);
    sum = plus(plus(times(get(row), outer), v128.load(row, 16), centre), v128.load(row, 32), inner);
    v128.store(out + p, sum);
    outer = centre;
    centre = inner;
  }
  v128.store(out + last, join(cells, sum));
}

export function combine(cells: usize, out: usize, a: f64, x: usize, b: f64, y: usize): void {
  const last = innermost(cells);
  const first = f64x2.splat(a);
  const second = f64x2.splat(b);
  for (let p: usize = 0; p <= last; p += 16) v128.store(out + p, plus(times(first, get(x + p)), second, get(y + p)));
}

export function factorise(cells: usize, factors: usize, mass: usize, c: f64, matrix: usize): void {
  const last = innermost(cells);
  const backward = factors + 2 * (last + 32);
  const scale = f64x2.splat(-c);
  let k = f64x2.splat(0);
  v128.store(backward, k);
  for (let p: usize = 16; p <= last; p += 16) {
    const m = mass + 3 * p;
    const l = matrix + 3 * p;
    const outer = plus(get(m), scale, get(l));
    const pivot = f64x2.div(f64x2.splat(1), plus(plus(v128.load(m, 16), scale, v128.load(l, 16)), outer, k));
    k = times(f64x2.neg(plus(v128.load(m, 32), scale, v128.load(l, 32))), pivot);
    v128.store(factors + 2 * p, pivot);
    v128.store(factors + 2 * p, times(f64x2.neg(outer), pivot), 16);
    v128.store(backward + p, k);
  }
}

// Each sweep takes two pairs a turn and jumps the recurrence over the first, which halves the chain of latencies.
function eliminate(last: usize, factors: usize, scratch: usize, right: usize, edge: v128): void {
  const lift = f64x2.splat(floor);
  let y = edge;
  let p: usize = 16;
  let f = factors + 32;
  v128.store(scratch, y);
  for (; p < last; p += 32, f += 64) {
    const first = plus(lift, get(f), get(right + p));
    const second = times(v128.load(f, 32), v128.load(right + p, 16));
    const f0 = v128.load(f, 16);
    const f1 = v128.load(f, 48);
    v128.store(scratch + p, plus(first, f0, y));
    y = plus(plus(second, f1, first), times(f1, f0), y);
    v128.store(scratch + p, y, 16);
  }
  if (p === last) v128.store(scratch + p, plus(times(get(f), get(right + p)), v128.load(f, 16), y));
}

export function solve(
  cells: usize,
  factors: usize,
  mass: usize,
  scratch: usize,
  out: usize,
  alpha: f64,
  beta: f64,
  b: usize,
  gamma: f64,
  extra: usize,
  lower: f64,
  upper: f64,
): void {
  const last = innermost(cells);
  const backward = factors + 2 * (last + 32);
  const edge = f64x2(lower, upper);
  const ofW = f64x2.splat(alpha);
  const ofB = f64x2.splat(beta);
  const ofExtra = f64x2.splat(gamma);
  const known = plus(times(ofB, get(b)), ofExtra, get(extra));
  if (mass) apply(cells, mass, scratch, b);
  eliminate(last, factors, scratch, mass ? scratch : b, f64x2.div(f64x2.sub(edge, known), ofW));

  const k = get(backward + last);
  const meeting = f64x2.sub(f64x2.splat(1), times(k, swap(get(backward + mirror(cells)))));
  let w = join(cells, f64x2.div(plus(get(scratch + last), k, swap(get(scratch + mirror(cells)))), meeting));
  v128.store(out + last, plus(plus(times(ofW, w), ofB, get(b + last)), ofExtra, get(extra + last)));
  let p = last;
  while (p > 32) {
    p -= 32;
    const k0 = v128.load(backward + p, 16);
    const k1 = get(backward + p);
    const y0 = v128.load(scratch + p, 16);
    let first = plus(times(ofW, plus(y0, k0, w)), ofB, v128.load(b + p, 16));
    w = plus(plus(get(scratch + p), k1, y0), times(k1, k0), w);
    let second = plus(times(ofW, w), ofB, get(b + p));
    if (extra !== b) {
      first = plus(first, ofExtra, v128.load(extra + p, 16));
      second = plus(second, ofExtra, get(extra + p));
    }
    v128.store(out + p, first, 16);
    v128.store(out + p, second);
  }
  if (p === 32) {
    w = plus(get(scratch + 16), get(backward + 16), w);
    v128.store(out + 16, plus(plus(times(ofW, w), ofB, get(b + 16)), ofExtra, get(extra + 16)));
  }
  v128.store(out, edge);
}
