import type { Finding, Reproduction } from "@thetalab/papers";

/** How a paper fared. */
export interface Score {
  /** Counts of its printed numbers. */
  readonly agree: number;
  readonly differ: number;
  readonly findings: readonly Finding[];
  readonly unconfirmed: readonly Finding[];
}

/** Adds up the marks and the findings of a paper's sections. */
export function scoreOf({ sections }: Reproduction): Score {
  const comparisons = sections.flatMap((section) => section.comparisons ?? []);
  const findings = sections.flatMap((section) => section.findings ?? []);
  const agree = comparisons.filter(({ agrees }) => agrees).length;
  const unconfirmed = findings.filter(({ confirmed }) => !confirmed);
  return { agree, differ: comparisons.length - agree, findings, unconfirmed };
}
