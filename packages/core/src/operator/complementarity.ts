import type { EdgePair } from "./operator.js";
import { type Band, emptyBand, type System } from "./system.js";

/**
 * Solves min(Ax − b, x − floor) = 0 for A = mass − c·matrix. A Brennan-Schwartz sweep does so at once when the
 * contact set touches one end of the mesh. Its answer is checked, and policy iteration goes on from it otherwise.
 */
export class Complementarity {
  /** The obstacle by node; −Infinity where there is none. */
  readonly floor: Float64Array;
  private readonly system: System;
  private readonly band: Band;
  private readonly right: Float64Array;
  private readonly x: Float64Array;
  private readonly pivots: Float64Array;
  private readonly ratios: Float64Array;
  private readonly contact: Uint8Array;
  /** The sweep substitutes from this end, where the obstacle is higher, in direction `sense`. */
  private readonly origin: number;
  private readonly sense: number;
  private c = Number.NaN;
  private version = -1;

  constructor(system: System, floor: readonly number[]) {
    const nodes = system.cells + 1;
    this.system = system;
    this.floor = Float64Array.from(floor);
    this.band = emptyBand(nodes);
    this.right = new Float64Array(nodes);
    this.x = new Float64Array(nodes);
    this.pivots = new Float64Array(nodes);
    this.ratios = new Float64Array(nodes);
    this.contact = new Uint8Array(nodes);
    this.sense = floor[0] >= floor[nodes - 1] ? 1 : -1;
    this.origin = this.sense > 0 ? 0 : nodes - 1;
  }

  /** Eliminates toward the origin and substitutes back. `fixed` rows lie on the floor; otherwise each is clipped. */
  private sweep(fixed: boolean, factorise: boolean): void {
    const { band, right, x, pivots, ratios, contact, floor, origin, sense } = this;
    const end = this.system.cells - origin;
    const toward = sense > 0 ? band.lower : band.upper;
    const away = sense > 0 ? band.upper : band.lower;
    for (let i = end - sense; i !== origin; i -= sense) {
      if (fixed && contact[i]) {
        ratios[i] = 0;
        x[i] = floor[i];
        continue;
      }
      if (factorise) {
        pivots[i] = 1 / (band.centre[i] + away[i] * ratios[i + sense]);
        ratios[i] = -toward[i] * pivots[i];
      }
      x[i] = (right[i] + 1e-250) * pivots[i] - away[i] * pivots[i] * x[i + sense];
    }
    for (let i = origin + sense; i !== end; i += sense) {
      x[i] += ratios[i] * x[i - sense];
      if (fixed) continue;
      contact[i] = x[i] < floor[i] ? 1 : 0;
      if (contact[i]) x[i] = floor[i];
    }
    this.system.work += factorise ? 14 : 8;
  }

  /** Moves nodes into or out of contact. Returns whether x already solves the problem. */
  private improvePolicy(): boolean {
    const { right, x, contact, floor } = this;
    const { lower, centre, upper } = this.band;
    let solved = true;
    for (let i = this.system.cells - 1; i > 0; i--) {
      const residual = lower[i] * x[i - 1] + centre[i] * x[i] + upper[i] * x[i + 1] - right[i];
      const noise = 1e-14 * Math.abs(centre[i]) * (Math.abs(x[i - 1]) + Math.abs(x[i]) + Math.abs(x[i + 1])) + 1e-200;
      if (contact[i] ? residual < -noise : x[i] < floor[i] - noise) {
        contact[i] ^= 1;
        solved = false;
      } else if (!contact[i] && Math.abs(residual) > noise) solved = false;
    }
    this.system.work += 6;
    return solved;
  }

  /** Solves for the right-hand side in the vector `right`, which already includes the mass matrix. */
  solve(out: number, c: number, right: number, edges: EdgePair): void {
    const { system, x, floor } = this;
    const stale = c !== this.c || system.version !== this.version;
    if (stale) system.unfoldBand(this.band, 1, -c);
    this.c = c;
    this.version = system.version;
    system.unfold(right, this.right);
    x[0] = edges.lower;
    x[system.cells] = edges.upper;
    this.sweep(false, stale);
    // With an M-matrix this ends, mostly within three turns. With any other it may cycle, hence the cap and the clip.
    for (let turn = 0; turn < 100 && !this.improvePolicy(); turn++) {
      this.sweep(true, true);
      this.c = Number.NaN;
    }
    if (Number.isNaN(this.c)) for (let i = 1; i < system.cells; i++) x[i] = Math.max(x[i], floor[i]);
    system.fold(out, x);
  }
}
