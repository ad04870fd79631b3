import { normalTail, peak } from "../normal.js";
import { Cell, widestCell } from "./cell.js";
import { hermite, legendre, order } from "./gauss-rules.js";
import type { Panel } from "./panel.js";

/** A normal variable is further than this many deviations to one side with a chance of 1e-17. */
export const reach = 8.5;

/** A function of the Brownian motion at one date: constant beyond `lower` and `upper`, else 0 off its panels. */
export interface Layer {
  /** Rising, and each ends where the next starts. */
  readonly panels: readonly Panel[];
  readonly lower: number;
  readonly upper: number;
  readonly below: number;
  readonly above: number;
  /** The stretch round the panels that has no jump or kink. It is endless on a side that just holds the last value. */
  readonly smoothFrom: number;
  readonly smoothTo: number;
}

const { nodes, weights } = legendre;

/** The expected value of a layer after a normal step of a given standard deviation. */
export class Diffusion {
  /** Nominal floating-point operations so far. */
  work = 0;
  private readonly layer: Layer;
  private readonly deviation: number;
  /** Each panel is cut into equal cells, which are made when first needed: a wide one may have billions. */
  private readonly cells: Map<number, Cell>[];

  constructor(layer: Layer, deviation: number) {
    this.layer = layer;
    this.deviation = deviation;
    this.cells = layer.panels.map(() => new Map());
  }

  /** From a start at `y`. */
  at(y: number): number {
    const { deviation } = this;
    const { panels, lower, upper, below, above, smoothFrom, smoothTo } = this.layer;
    const from = y - reach * deviation;
    const to = y + reach * deviation;
    let first = 0;
    while (first < panels.length && panels[first].to <= from) first++;
    let end = first;
    let smooth = from >= smoothFrom && to <= smoothTo;
    for (; end < panels.length && panels[end].from < to; end++) {
      smooth &&= panels[end].to - panels[end].from >= 12 * deviation;
    }
    if (smooth && end > first) return this.byHermite(y, first);
    let sum = 0;
    if (below !== 0 && lower > from) sum += below * normalTail((y - lower) / deviation);
    if (above !== 0 && upper < to) sum += above * normalTail((upper - y) / deviation);
    for (let index = first; index < end; index++) {
      const panel = panels[index];
      const count = this.countOf(panel);
      const density = count / (panel.to - panel.from);
      const last = Math.min(count - 1, Math.floor((to - panel.from) * density));
      for (let part = Math.max(0, Math.floor((from - panel.from) * density)); part <= last; part++) {
        sum += (this.cells[index].get(part) ?? this.makeCell(index, part)).at(y);
        this.work += 130;
      }
    }
    return sum;
  }

  /** From a start at 0, with two derivatives in the start, measured in deviations. The layer must lie within reach. */
  derivatives(): readonly [number, number, number] {
    const { deviation } = this;
    const { panels, lower, upper, below, above } = this.layer;
    const low = lower / deviation;
    const high = upper / deviation;
    const atLow = below * peak * Math.exp((-low * low) / 2);
    const atHigh = above * peak * Math.exp((-high * high) / 2);
    let value = below * normalTail(-low) + above * normalTail(high);
    let slope = atHigh - atLow;
    let curvature = atHigh * high - atLow * low;
    for (const { from, to, values } of panels) {
      for (let i = 0; i < order; i++) {
        const z = (from + to + (to - from) * nodes[i]) / 2 / deviation;
        const mass = ((to - from) / deviation) * weights[i] * values[i] * peak * Math.exp((-z * z) / 2);
        value += mass;
        slope += mass * z;
        curvature += mass * (z * z - 1);
      }
    }
    this.work += 35 * order * panels.length;
    return [value, slope, curvature];
  }

  private countOf({ from, to }: Panel): number {
    return Math.ceil((to - from) / (widestCell * this.deviation));
  }

  private makeCell(index: number, part: number): Cell {
    const whole = this.layer.panels[index];
    const count = this.countOf(whole);
    const edge = (at: number): number =>
      at === count ? whole.to : whole.from + ((whole.to - whole.from) * at) / count;
    const cell = new Cell(count === 1 ? whole : whole.part(edge(part), edge(part + 1)), this.deviation);
    this.cells[index].set(part, cell);
    this.work += order * (count === 1 ? 100 : 100 + 2 * order);
    return cell;
  }

  /** Where the layer varies slowly against the step, a few of its values suffice. */
  private byHermite(y: number, first: number): number {
    const { panels } = this.layer;
    const { from } = panels[0];
    const { to } = panels[panels.length - 1];
    let index = first;
    let sum = 0;
    for (let i = 0; i < order / 2; i++) {
      const point = Math.min(Math.max(y + this.deviation * hermite.nodes[i], from), to);
      while (panels[index].to < point) index++;
      sum += hermite.weights[i] * panels[index].at(point);
    }
    this.work += order * order;
    return sum;
  }
}
