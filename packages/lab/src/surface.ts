import { InputError, type Level, limits } from "@thetalab/core";

/** The values on the whole grid, as `values[time][spot]`, with times rising from today. */
export interface Surface {
  readonly times: readonly number[];
  readonly spots: readonly number[];
  readonly values: readonly (readonly number[])[];
}

/** Throws if a surface of this many values would be past the limit. */
export function checkSurfaceSize(values: number): void {
  if (values <= limits.surface) return;
  throw new InputError("the size of the surface", values, `keep nodes × time levels within ${limits.surface}`);
}

/** The surface of the levels that a run showed. On a date it has the values just before that date's events. */
export function surfaceOf(levels: readonly Level[]): Surface {
  const kept = levels.filter((level, i) => level.time !== levels[i + 1]?.time).reverse();
  return {
    times: kept.map((level) => level.time),
    spots: kept[0]?.spots ?? [],
    values: kept.map((level) => level.values),
  };
}
