import { tailFloor } from "./kernel.js";

/** `Kernel.solveComplex` in JavaScript, with each address as an index into `heap`. */
export function solveComplex(
  heap: Float64Array,
  cells: number,
  [factors, y, out, b]: readonly number[],
  ofRe: number,
  ofIm: number,
): void {
  const last = cells >> 1;
  /** Adds the factor at `z` times the number at `from` to the number at `to`. */
  function addProduct(to: number, z: number, from: number): void {
    heap[to] += heap[z] * heap[from] - heap[z + 2] * heap[from + 2];
    heap[to + 2] += heap[z] * heap[from + 2] + heap[z + 2] * heap[from];
  }
  for (let pair = 1; pair <= last; pair++) {
    for (let lane = 0; lane < 2; lane++) {
      const at = y + 4 * pair + lane;
      const pivot = factors + 12 * pair + lane;
      heap[at] = tailFloor + heap[pivot] * heap[b + 2 * pair + lane];
      heap[at + 2] = heap[pivot + 2] * heap[b + 2 * pair + lane];
      addProduct(at, pivot + 4, at - 4);
    }
  }
  const middle = y + 4 * last;
  const spare = middle + 4;
  heap[spare] = heap[middle];
  heap[spare + 2] = heap[middle + 2];
  addProduct(spare, factors + 12 * last + 8, y + 4 * ((cells - 1) >> 1) + 1);
  heap[middle] = heap[middle + 2] = 0;
  addProduct(middle, factors + 12 * (last + 1), spare);
  if (cells & 1) addProduct(middle + 1, factors + 12 * last + 9, middle);
  else for (const part of [0, 2]) heap[middle + part + 1] = heap[middle + part];
  for (let pair = last; pair >= 0; pair--) {
    for (let lane = 0; lane < 2; lane++) {
      const at = y + 4 * pair + lane;
      if (pair < last) addProduct(at, factors + 12 * pair + 8 + lane, at + 4);
      heap[out + 2 * pair + lane] = ofRe * heap[at] + ofIm * heap[at + 2];
    }
  }
}
