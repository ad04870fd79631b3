import type { RankedScheme, Reach, Standing } from "../results/findings.js";
import type { Results } from "../results/results.js";

const quantities = ["price", "delta", "gamma", "max"] as const;

function geometricMean(values: readonly (number | undefined)[]): number | undefined {
  const logs = values.flatMap((value) => (value ? Math.log(value) : []));
  return logs.length > 0 ? Math.exp(logs.reduce((sum, log) => sum + log) / logs.length) : undefined;
}

function median(values: number[]): number {
  values.sort((a, b) => a - b);
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

type Score = Pick<Standing, "reached" | "relativeCost">;
const byScore = (a: Score, b: Score): number =>
  b.reached - a.reached || (a.relativeCost ?? Number.MAX_VALUE) - (b.relativeCost ?? Number.MAX_VALUE);

/** The schemes from best to worst. Those that reach no target go by how near they came. */
export function rankSchemes({
  study,
  schemes,
  reach,
  orders,
}: Pick<Results, "study" | "schemes" | "reach" | "orders">): RankedScheme[] {
  const keyOf = (entry: Reach): string => `${entry.target} ${entry.case}`;
  const cheapest = new Map<string, number>();
  const reachOf = new Map(schemes.map(({ name }): [string, Reach[]] => [name, []]));
  for (const entry of reach) {
    const cost = entry[study.cost];
    if (cost) cheapest.set(keyOf(entry), Math.min(cost, cheapest.get(keyOf(entry)) ?? cost));
    if (entry.status !== "unknown") reachOf.get(entry.scheme)?.push(entry);
  }
  const scoreOf = (entries: readonly Reach[]): Score => ({
    reached: entries.filter(({ status }) => status === "reached").length,
    relativeCost: geometricMean(entries.map((entry) => (entry[study.cost] ?? 0) / (cheapest.get(keyOf(entry)) ?? 1))),
  });
  const rows = [...reachOf].map(([scheme, entries]) => ({
    scheme,
    ...scoreOf(entries),
    nearest: geometricMean(entries.map(({ best }) => best)) ?? Number.MAX_VALUE,
    standings: study.targets.map((target): Standing => {
      const own = entries.filter((entry) => entry.target === target);
      return {
        target,
        cases: own.length,
        ...scoreOf(own),
        refused: own.filter(({ status }) => status === "refused").length,
        failed: own.filter(({ status }) => status === "failed").length,
        seconds: geometricMean(own.map(({ seconds }) => seconds)),
        work: geometricMean(own.map(({ work }) => work)),
      };
    }),
  }));
  rows.sort((a, b) => byScore(a, b) || a.nearest - b.nearest);
  const atTarget = study.targets.map((_, i) => rows.map(({ standings }) => standings[i]).sort(byScore));
  return rows.map(({ scheme, standings }, place) => {
    const own = orders.filter((order) => order.scheme === scheme);
    const medians = quantities.flatMap((quantity) => {
      const observed = own.flatMap((order) => (order.quantity === quantity ? order.observed : []));
      return observed.length > 0 ? [[quantity, median(observed)]] : [];
    });
    return {
      scheme,
      rank: place + 1,
      targets: standings.map((standing, i) =>
        standing.reached > 0 ? { ...standing, rank: atTarget[i].indexOf(standing) + 1 } : standing,
      ),
      orders: Object.fromEntries(medians),
    };
  });
}
