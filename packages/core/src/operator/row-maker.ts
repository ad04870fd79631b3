import { curveAt } from "../market/curve.js";
import { volAt } from "../market/market.js";
import type { Cell, NodeGrid, Stencil, Triple } from "../parts.js";
import type { Market } from "../problem/problem.js";

/** Receives the rows of the interior nodes from `first` to `last`, which are all alike. The arguments are reused. */
export type RowVisitor = (first: number, last: number, row: Triple, mass: Triple, cell: Cell) => void;

// Not 0, which would make V8 lay the fields out for small integers and then convert every such object.
const triple = (): Triple => ({ lower: 0.5, centre: 0.5, upper: 0.5 });

function shiftIn(into: Triple, value: number): void {
  into.lower = into.centre;
  into.centre = into.upper;
  into.upper = value;
}

/** The Black-Scholes equation in a grid's frame, as a stencil's rows. */
export class RowMaker {
  private readonly cell: Cell = {
    behind: 0.5,
    ahead: 0.5,
    dt: 0.5,
    diffusion: triple(),
    drift: triple(),
    decay: triple(),
  };
  private readonly row = triple();
  private readonly mass = triple();
  private readonly stencil: Stencil;
  private readonly grid: NodeGrid;
  private readonly market: Market;

  constructor(stencil: Stencil, grid: NodeGrid, market: Market) {
    this.stencil = stencil;
    this.grid = grid;
    this.market = market;
  }

  private enter(node: number, time: number): void {
    const { cell, market } = this;
    const { frame, spots } = this.grid;
    const { tilt } = frame;
    const spot = spots[node];
    const rate = curveAt(market.rate, time);
    const halfVariance = spot > 0 ? (volAt(market, spot, time) * spot) ** 2 / 2 : 0;
    const slope = frame.slope(spot);
    const diffusion = halfVariance * slope * slope;
    const drift = halfVariance * frame.bend(spot) + (rate - curveAt(market.dividend, time)) * spot * slope;
    shiftIn(cell.diffusion, diffusion);
    shiftIn(cell.drift, drift + 2 * diffusion * tilt);
    shiftIn(cell.decay, rate + frame.growth - (drift + diffusion * tilt) * tilt);
  }

  /** Visits every interior row at a time from today. */
  each(time: number, visit: RowVisitor, dt = 0): void {
    const { cell, row, mass } = this;
    const { nodes, frame } = this.grid;
    const cells = nodes.length - 1;
    const alike = frame.logarithmic && typeof this.market.vol !== "function";
    const roundOff = 4 * Number.EPSILON * (Math.abs(nodes[0]) + Math.abs(nodes[cells]));
    cell.dt = dt;
    this.enter(0, time);
    this.enter(1, time);
    for (let first = 1, last = 1; first < cells; first = ++last) {
      if (!alike || first === 1) this.enter(first + 1, time);
      cell.behind = nodes[first] - nodes[first - 1];
      cell.ahead = nodes[first + 1] - nodes[first];
      if (alike && Math.abs(cell.ahead - cell.behind) <= roundOff) {
        while (last + 1 < cells && Math.abs(nodes[last + 2] - nodes[last + 1] - cell.behind) <= roundOff) last++;
        cell.behind = cell.ahead = (nodes[last + 1] - nodes[first - 1]) / (last - first + 2);
      }
      row.lower = row.centre = row.upper = mass.lower = mass.upper = 0;
      mass.centre = 1;
      this.stencil.weights(cell, row, mass);
      visit(first, last, row, mass, cell);
    }
  }
}
